/** A recurrence from moments, at whatever working precision their conditioning demands. */
import { type Arithmetic, bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { agreements } from '../arithmetic/ladder';
import { refuse } from '../failure';
import { cost, reserve } from '../job';
import { type Existence, type Recurrence, leading } from '../measures/measure';
import { chebyshev } from './chebyshev';

export interface Moments {
  /** The first `count` moments, or as many as there are, each right to `bits`. */
  values(count: number, bits: number): BigFloat[];
  /** At least `count` coefficients of each kind less one; none for ordinary moments. */
  basis?(count: number, bits: number): Recurrence;
  /** How many bits the given numbers span: a beta that is truly not zero does not hide much deeper than that. */
  scale: number;
  signed: boolean;
  field: string;
}

const GUARD = 24;
/** Coefficients that agree to fewer bits than this are noise. */
const NOISE = 6;
/** So many moments show how fast the digits are lost, where at least twice as many are wanted. */
const TRIAL = 32;

/** The right bits of beta[0], alpha[0], beta[1], ...: the order in which the moments determine them. */
function rightBits(rough: Recurrence, best: Recurrence): number[] {
  const betas = agreements(rough.beta, { values: best.beta });
  let scale = best.beta[1]?.length ? big.magnitude(best.beta[1]) / 2 : -Infinity;
  return betas.flatMap((bits, k) => {
    const own = best.beta[k].length > 0 ? bits : 0;
    if (k >= best.alpha.length) return [own];
    scale = Math.max(scale, big.magnitude(best.alpha[k]) - 1);
    return [own, agreements([rough.alpha[k]], { values: [best.alpha[k]], scale })[0]];
  });
}

function twoRuns(values: BigFloat[], basis: Recurrence | undefined, bits: number): Recurrence[] {
  return [bits, bits + GUARD].map((length) => chebyshev(bigFloats(length), values, basis));
}

/** The bits that all the moments would lose, at the rate of the first few; 0 if those do not tell. */
function foreseenLoss(values: BigFloat[], basis: Recurrence | undefined, bits: number): number {
  const [rough, best] = twoRuns(values.slice(0, TRIAL), basis, bits);
  const right = rightBits(rough, best);
  const [half, whole] = [TRIAL / 2, TRIAL].map((count) => bits - Math.min(bits, ...right.slice(0, count)));
  if (whole > bits - NOISE || best.beta.some(({ sign }) => sign < 0)) return 0;
  return whole + ((whole - half) / (TRIAL / 2)) * (values.length - TRIAL);
}

export class MomentSolver {
  /** The bits that the last computation lost. */
  loss = 0;
  private last?: { wanted: number; bits: number; recurrence: Recurrence; existence: Existence };

  constructor(private readonly moments: Moments) {}

  run<T>(a: Arithmetic<T>, count: number): Recurrence {
    return chebyshev(a, this.moments.values(count, a.bits + GUARD), this.moments.basis?.(count, a.bits + GUARD));
  }

  coefficients(count: number, bits: number): Recurrence {
    const { alpha, beta } = leading(this.solve(count, bits).recurrence, count);
    return { alpha: alpha.map((x) => big.round(x, bits)), beta: beta.map((x) => big.round(x, bits)) };
  }

  existence(wanted: number, bits: number): Existence {
    return this.solve(wanted, bits).existence;
  }

  /** Two runs, a few words apart, show how fast the digits are lost; that predicts the precision for the next two. */
  private solve(wanted: number, bits: number): { recurrence: Recurrence; existence: Existence } {
    if (this.last && this.last.wanted >= wanted && this.last.bits >= bits) return this.last;
    const { field, signed, scale } = this.moments;
    let stuck = { index: -1, since: 0 };
    for (let working = bits + this.loss + GUARD, trial = this.loss === 0; ; trial = false) {
      reserve(2 * cost(2 * wanted ** 2, working));
      const values = this.moments.values(wanted, working + 2 * GUARD);
      const basis = this.moments.basis?.(values.length, working + 2 * GUARD);
      const loss = trial && values.length >= 2 * TRIAL ? foreseenLoss(values, basis, working) : 0;
      if (loss > 2 * GUARD) {
        working = Math.ceil(Math.min(8 * working, working + 1.1 * loss));
        continue;
      }
      const [rough, recurrence] = twoRuns(values, basis, working);
      const right = rightBits(rough, recurrence);
      const lost = right.findIndex((agreed) => agreed < NOISE);
      const negative = signed ? -1 : recurrence.beta.findIndex((x, k) => x.sign < 0 && (lost < 0 || 2 * k < lost));
      if (lost !== stuck.index) stuck = { index: lost, since: working };
      const vanishes = lost >= 0 && working >= 2 * stuck.since + 2 * scale;
      const count = negative >= 0 ? 2 * negative : vanishes ? lost : lost < 0 ? values.length : undefined;

      const least = Math.min(...right.slice(0, count ?? lost), working);
      if (count !== undefined && least >= bits) {
        this.loss = Math.ceil(working - least);
        const n = Math.floor(count / 2);
        const most = n > 0 ? `n can be at most ${n}` : 'not even n = 1 is possible';
        const explain = (): never => {
          if (negative >= 0)
            refuse(
              'impossible-moments',
              `No positive measure has these moments: beta[${n}] is negative, so ${most}.`,
              field,
            );
          if (!vanishes)
            refuse('too-few-moments', `Only ${count} moment${count === 1 ? ' is' : 's are'} given, so ${most}.`, 'n');
          const cause =
            signed || n === 0
              ? `beta[${n}] is zero`
              : `These are the moments of a measure with only ${n} point${n === 1 ? '' : 's'}`;
          refuse('too-few-points', `${cause}, so ${most}.`, n > 0 ? 'n' : field);
        };
        this.last = { wanted, bits, recurrence, existence: { moments: count, refuse: explain } };
        return this.last;
      }
      const foreseen =
        count === undefined ? Math.min(8, (1.1 * values.length) / Math.max(1, lost)) * working + bits : 0;
      working = Math.ceil(Math.max(foreseen, working + bits - least + GUARD));
    }
  }
}
