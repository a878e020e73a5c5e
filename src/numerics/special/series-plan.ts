/** Sizes up a hypergeometric series in doubles, before it is summed: how many terms, how large, and how uncertain. */
import { logAdd } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import type { ComplexBall } from '../arithmetic/complex-ball';
import { spend } from '../job';

/** The sum of t[k], where t[0] = 1 and t[k+1] = t[k] z prod (upper + k) / prod (lower + k). A k! is a lower 1. */
export interface Series {
  upper: ComplexBall[];
  /** Real. The tail is bounded best where each is about as large as the upper parameter in the same position. */
  lower: ComplexBall[];
  z: ComplexBall;
  /** Only so many terms belong to the sum. */
  terms?: number;
  /** For a series that need not converge: log2 of a bound on the remainder after n terms, over |t[n]|. */
  remainder?: (n: number) => number;
}

/** All but `terms` are base-2 logarithms. */
export interface Plan {
  terms: number;
  /** The largest term. */
  peak: number;
  /** The largest ratio of a term to an earlier one. */
  rise: number;
  /** The least of 1 and all |parameter + k|. */
  nearest: number;
  /** The error from stopping. */
  tail: number;
  /** The error from the radii of z and the parameters. */
  inherited: number;
}

/** With these two limits, a series that is out of reach is recognized within some hundredths of a second. */
const MOST_TERMS = 300_000;
const HIGHEST_RISE = 200_000;
/** Beyond 2^500 a parameter is not changed by adding k, and its square is no double. */
const HUGE = 500;
const WORK_PER_TERM = 0.1;

const logModulus = (re: big.BigFloat, im: big.BigFloat): number => logAdd(2 * big.log2Of(re), 2 * big.log2Of(im)) / 2;

/** A parameter in doubles, split so that a + k stays accurate where it nearly vanishes. */
class Parameter {
  readonly whole: number;
  readonly radius: number;
  private readonly rest: number;
  private readonly im: number;
  private readonly logRest: number;
  private readonly logHuge: number;

  constructor({ re, im }: ComplexBall) {
    const whole = big.nearestInteger(re.mid);
    const rest = big.sub(re.mid, whole, 53);
    this.whole = big.toNumber(whole);
    this.rest = big.toNumber(rest);
    this.im = big.toNumber(im.mid);
    this.radius = logAdd(re.radius, im.radius);
    this.logRest = logModulus(rest, im.mid);
    this.logHuge = Math.max(re.mid.exponent, im.mid.exponent) > HUGE ? logModulus(re.mid, im.mid) : 0;
  }

  /** log2 |a + k| at the midpoint. */
  at(k: number): number {
    if (this.logHuge > 0) return this.logHuge;
    if (this.whole + k === 0) return this.logRest;
    const re = this.whole + k + this.rest;
    return this.im === 0 ? Math.log2(Math.abs(re)) : Math.log2(re * re + this.im * this.im) / 2;
  }

  /** log2 of the largest and the least |a + k| in the ball; NaN if that may be near zero. */
  most(k: number): number {
    return logAdd(this.at(k), this.radius);
  }

  least(k: number): number {
    const size = this.at(k);
    const doubt = this.radius - size;
    return doubt < -40 ? size : doubt < -1 ? size + Math.log2(1 - 2 ** doubt) : NaN;
  }

  isPositiveFrom(k: number): boolean {
    return this.whole + k + this.rest > 0;
  }
}

/** The tail from term n on, over that term, by a geometric series: |a + k|/(b + k) never exceeds 1 or its start. */
function geometricTail(upper: Parameter[], lower: Parameter[], z: number, n: number): number {
  if (upper.length > lower.length || !lower.every((b) => b.isPositiveFrom(n))) return Infinity;
  const ratio = lower.reduce(
    (total, b, j) => total + (j < upper.length ? Math.max(0, upper[j].most(n) - b.least(n)) : -b.least(n)),
    z,
  );
  return ratio < 0 ? -Math.log2(1 - 2 ** ratio) : Infinity;
}

/**
 * Follows a bound on the terms until the tail is `bits` bits below 2^`floor`, by default below the largest term.
 * There is no plan if the series diverges first, is too long, or may meet a zero denominator.
 */
export function planSeries(series: Series, bits: number, floor?: number): Plan | undefined {
  const [upper, lower] = [series.upper, series.lower].map((list) => list.map((a) => new Parameter(a)));
  const argument = new Parameter(series.z);
  const z = logAdd(logModulus(series.z.re.mid, series.z.im.mid), argument.radius);
  const plan = { terms: 1, peak: 0, rise: 0, nearest: 0, tail: -Infinity, inherited: -Infinity };
  let [size, dip, lastRatio] = [0, 0, Infinity];
  // The relative error of a product is at most the sum of those of its factors, each taken at its largest.
  let doubt = -Infinity;
  for (let k = 0; z > -Infinity && plan.terms !== series.terms; k++, plan.terms++) {
    let ratio = z;
    doubt = logAdd(doubt, argument.radius - z);
    for (const a of upper) {
      const factor = a.most(k);
      if (factor === -Infinity) return plan;
      ratio += factor;
      doubt = logAdd(doubt, a.radius - factor);
      plan.nearest = Math.min(plan.nearest, factor);
    }
    for (const b of lower) {
      const factor = b.least(k);
      ratio -= factor;
      doubt = logAdd(doubt, b.radius - factor);
      plan.nearest = Math.min(plan.nearest, factor);
    }
    size += ratio;
    const target = (floor ?? plan.peak) - bits;
    if (size <= target) {
      const tail = size + (series.remainder?.(k + 1) ?? geometricTail(upper, lower, z, k + 1));
      if (tail <= target) return { ...plan, tail };
    }
    const diverges = series.remainder && ratio >= Math.max(0, lastRatio) && upper.every((a) => a.isPositiveFrom(k - 1));
    plan.peak = Math.max(plan.peak, size);
    dip = Math.min(dip, size);
    plan.rise = Math.max(plan.rise, size - dip);
    if (diverges || k >= MOST_TERMS || !(plan.rise <= HIGHEST_RISE)) {
      spend(k * WORK_PER_TERM);
      return undefined;
    }
    plan.inherited = logAdd(plan.inherited, size + doubt);
    lastRatio = ratio;
  }
  return plan;
}
