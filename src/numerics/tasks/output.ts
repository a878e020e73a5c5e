/** From the ladder's numbers to those of a result: doubles or decimal strings, and the digits that they can claim. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { BITS_PER_DIGIT, brief, toDecimal } from '../arithmetic/decimal';
import { type Aim, type Climbed, type Quantity, largest, warnOfZero } from '../arithmetic/ladder';
import { refuse } from '../failure';
import { warn } from '../job';
import type { Accuracy, ComplexOf, Decimal, TaskOptions } from './contract';

/** A rounded double is right to 15.95 digits. */
const DOUBLE_DIGITS = 15;
/** Doubles are aimed at so many digits; fewer get a warning. */
const ENOUGH_DOUBLE_DIGITS = 13;

export class Output {
  private readonly digits?: number;
  /** The fewest digits that a number kept when it became a double. */
  private kept = Infinity;

  constructor(private readonly options: TaskOptions) {
    this.digits = options.digits;
  }

  /** @param loss Bits that the computation is expected to lose. */
  aim(loss = 0): Aim {
    const bits = this.digits === undefined ? 52 : Math.ceil(this.digits * BITS_PER_DIGIT) + 2;
    return { bits, loss: loss + Math.max(0, 40 - bits), workingDigits: this.options.workingDigits };
  }

  /** log10 of the unit roundoff of the numbers that are given out. */
  get roundingLevel(): number {
    return this.digits === undefined ? -53 / BITS_PER_DIGIT : -this.digits;
  }

  /** Whether x can be given with all its digits. */
  holds(x: BigFloat): boolean {
    return this.digits !== undefined || x === big.ZERO || (x.exponent > -1021 && x.exponent < 1024);
  }

  /**
   * @param scale log2 of the size that its error is measured against.
   * @param remedy What to tell the user to do if it is below the range of doubles.
   */
  number(x: BigFloat, name: string, scale = big.magnitude(x), remedy?: string): Decimal {
    if (!big.isFinite(x)) refuse('breakdown', `The computation broke down at this precision: ${name} is not finite.`);
    if (this.digits !== undefined) return toDecimal(x, this.digits);
    const near = big.toNumber(x);
    if (!Number.isFinite(near)) {
      refuse(
        'overflow',
        `The result is beyond the range of doubles: ${name} reaches ${brief(x)}. Ask for a number of digits instead.`,
        'digits',
      );
    }
    if (!this.holds(x) && scale < -1021) {
      warn(
        'underflow',
        `Part of the result (${name}) is below the range of doubles. ${remedy ?? 'Ask for a number of digits to get it in full.'}`,
        'digits',
      );
      this.kept = Math.min(this.kept, Math.max(0, Math.floor((scale + 1073) / BITS_PER_DIGIT)));
    }
    return near + 0;
  }

  list({ values, scale }: Quantity, name: string, remedy?: string): Decimal[] {
    return values.map((x) => this.number(x, name, scale, remedy));
  }

  /** From the real and imaginary parts. */
  value(parts: BigFloat[], name: string): Decimal | ComplexOf<Decimal> {
    const [re, im] = parts.map((x) => this.number(x, name, largest(parts) + 1));
    return parts[1] === big.ZERO ? re : { re, im };
  }

  /** A list in which all are complex if one is. */
  values(list: BigFloat[][], name: string): Decimal[] | ComplexOf<Decimal>[] {
    if (list.every(([, im]) => im === big.ZERO)) return list.map(([re]) => this.number(re, name));
    return list.map((parts) => {
      const [re, im] = parts.map((x) => this.number(x, name, largest(parts) + 1));
      return { re, im };
    });
  }

  /** To be called when all numbers have been given out. Warns if the digits are fewer than asked. */
  accuracy({ bits, reason, zeroWithin }: Omit<Climbed<unknown>, 'result'>): Accuracy {
    const digits = Math.max(0, Math.min(this.digits ?? DOUBLE_DIGITS, Math.floor(bits / BITS_PER_DIGIT)));
    if (zeroWithin !== undefined) warnOfZero(zeroWithin);
    if (digits < (this.digits ?? ENOUGH_DOUBLE_DIGITS)) {
      const count = digits === 0 ? 'No digit is' : digits === 1 ? 'Only 1 digit is' : `Only ${digits} digits are`;
      warn('fewer-digits', `${count} known to be right: ${reason ?? 'the precision ran out'}.`);
    }
    return this.kept < digits ? { correctDigits: this.kept, correctDigitsInRange: digits } : { correctDigits: digits };
  }
}
