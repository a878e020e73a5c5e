/** Many approximations to one number: each climbs the ladder, and is measured against the true value. */
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { BITS_PER_DIGIT } from '../../arithmetic/decimal';
import type { Climbed, Quantity, Rung } from '../../arithmetic/ladder';
import { insist } from '../../approximation/series/insist';
import type { Sums } from '../../approximation/series/gauss-sums';
import { sizeOfParts } from '../../arithmetic/parts';
import { attempt } from '../../attempt';
import { Refusal } from '../../failure';
import { during } from '../../job';
import type { Accuracy, Approximation, TaskOptions } from '../contract';
import { Output } from '../output';

/** The true value has so many bits more than the numbers that it judges: five digits. */
export const GUARD_BITS = 17;

export class Ledger {
  readonly output: Output;
  /** log10 of the least error that can be told. */
  roundingLevel: number;
  truth?: BigFloat[];
  private worst: Omit<Climbed<unknown>, 'result'> = { bits: Infinity };

  /** @param loss Bits that the approximations are expected to lose. */
  constructor(
    options: TaskOptions,
    private readonly loss: number,
  ) {
    this.output = new Output(options);
    this.roundingLevel = this.output.roundingLevel;
  }

  /** Computes the true value, which is never pinned to a working precision. */
  establish(run: (rung: Rung) => Quantity, loss = 0): BigFloat[] {
    const aim = this.output.aim(loss);
    const { result, ...accuracy } = insist({ bits: aim.bits + GUARD_BITS, loss: aim.loss }, run);
    this.worst = accuracy;
    this.roundingLevel = Math.max(this.roundingLevel, -accuracy.bits / BITS_PER_DIGIT);
    return (this.truth = result.value.values);
  }

  approximate(run: (rung: Rung) => Quantity): BigFloat[] {
    const { result, bits, reason, zeroWithin } = insist(this.output.aim(this.loss), run);
    this.worst.zeroWithin ??= zeroWithin;
    if (bits < this.worst.bits) this.worst = { ...this.worst, bits, reason };
    return result.value.values;
  }

  /** log10 of the size of `error` against `whole`; absolute where that is 0. */
  relative(error: BigFloat[], whole = this.truth ?? []): number {
    const scale = sizeOfParts(whole);
    return Math.max(this.roundingLevel, (sizeOfParts(error) - (scale === -Infinity ? 0 : scale)) / BITS_PER_DIGIT);
  }

  errorOf(value: BigFloat[]): number {
    return this.relative(value.map((x, k) => big.sub(x, this.truth?.[k] ?? big.ZERO, 53)));
  }

  /** A method's sums for 1 to `most`. One that fails leaves a gap, and after two in a row the rest are not tried. */
  curve(title: string, most: number, prepare: () => Sums): { steps: Approximation[]; missing?: string } {
    const steps: Approximation[] = [];
    let sums: Sums | undefined;
    let missing: string | undefined;
    for (let n = 1; n <= most && n <= (steps.at(-1)?.n ?? 0) + 2; n++) {
      const step = attempt(() =>
        during({ stage: `${title}: ${n} of ${most}`, fraction: (n / most) ** 2 }, () => {
          const value = this.approximate((rung) => (sums ??= prepare())(n, rung));
          return { n, value: this.output.value(value, 'a sum'), log10Error: this.errorOf(value) };
        }),
      );
      if (step instanceof Refusal) missing ??= step.notice.message;
      else steps.push(step);
    }
    return missing === undefined ? { steps } : { steps, missing };
  }

  /** To be called when all numbers have been given out. */
  accuracy(): Accuracy & { roundingLevel: number } {
    return { roundingLevel: this.roundingLevel, ...this.output.accuracy(this.worst) };
  }
}
