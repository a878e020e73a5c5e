/** The one summation of hypergeometric series: Horner's rule in fixed point, with a bound on every error. */
import { type Ball, EXACT_ZERO, logAdd } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { count, powerOfTwo, shift } from '../arithmetic/integers';
import { spend } from '../job';
import { type Plan, type Series, planSeries } from './series-plan';
import { NOT_KNOWN, isPositive } from './working';

/** A sum that would take more microseconds than these is not attempted. */
const MOST_WORK = 5e6;
/** The work in one term, and in the product of two 64-bit words; in microseconds. */
const [TERM_WORK, WORD_WORK] = [0.5, 0.003];
/** A sum is repeated with more bits if it has lost more than these. Callers carry guard bits for the rest. */
const TOLERATED_LOSS = 10;
/** A sum is sought near its largest term, near 1 and far below 1; the last attempt knows its size. */
const ATTEMPTS = 4;
/** Among clustered roots a polynomial is tiny, and not zero: each may take so many bits from its value. */
const DEPTH_PER_ROOT = 64;

/** (re + i im) 2^-point. */
interface Fixed {
  re: bigint;
  im: bigint;
  point: number;
}

/** The bits after the point that z has, up to `most`. */
function pointOf({ re, im }: ComplexBall, most: number): number {
  const own = ({ mid }: Ball): number => (mid.length > 0 ? mid.length - mid.exponent : -Infinity);
  return re.mid === big.ZERO && im.mid === big.ZERO ? 0 : Math.min(most, Math.max(own(re), own(im)));
}

const exponentOf = ({ re, im }: ComplexBall): number => Math.max(big.magnitude(re.mid), big.magnitude(im.mid));

function fixed({ re, im }: ComplexBall, point: number): Fixed {
  return { re: big.toBigInt(re.mid, point), im: big.toBigInt(im.mid, point), point };
}

/**
 * Sums from the last term back, so that a rounding error at term k is magnified by |t[k]| and no more, however the
 * terms fall and rise. With `derive`, `im` is the derivative of a real sum as all its parameters move together.
 */
function horner(series: Series, plan: Plan, point: number, derive: boolean): Fixed | undefined {
  if (plan.terms === 1) return { re: derive ? 0n : 1n, im: 0n, point: 0 };
  const parameterPoint = (a: ComplexBall): number => Math.max(0, pointOf(a, point + Math.ceil(-plan.nearest)));
  const zPoint = pointOf(series.z, point + 1 - exponentOf(series.z));
  const factorBits = [...series.upper, ...series.lower].reduce(
    (total, a) => total + parameterPoint(a) + Math.max(0, exponentOf(a)),
    Math.max(0, zPoint + exponentOf(series.z)),
  );
  const words = (factorBits / 64 + 2) * ((point + plan.rise / 2 + factorBits / 2) / 64);
  const work = plan.terms * (TERM_WORK + WORD_WORK * words);
  if (work > MOST_WORK) return undefined;
  spend(work);

  const [upper, lower] = [series.upper, series.lower].map((list) => list.map((a) => fixed(a, parameterPoint(a))));
  const z = fixed(series.z, zPoint);
  const points = (list: Fixed[]): number => list.reduce((total, a) => total + a.point, 0);
  const scale = points(lower) - points(upper) - z.point;
  const complex = [z, ...upper].some((a) => a.im !== 0n);
  for (const a of [...upper, ...lower]) a.re += count(plan.terms - 1) << count(a.point);

  const one = powerOfTwo(point);
  let [re, im] = [one, 0n];
  for (let k = plan.terms - 2; k >= 0; k--) {
    let [p, q, divisor] = [z.re, z.im, 1n];
    for (const a of upper) {
      a.re -= powerOfTwo(a.point);
      if (complex) [p, q] = [p * a.re - q * a.im, p * a.im + q * a.re];
      else p *= a.re;
      if (derive) im += (re << count(a.point)) / a.re;
    }
    for (const b of lower) {
      b.re -= powerOfTwo(b.point);
      divisor *= b.re;
      if (derive) im -= (re << count(b.point)) / b.re;
    }
    const product = complex ? re * p - im * q : re * p;
    if (complex || derive) im = shift(complex ? re * q + im * p : im * p, scale) / divisor;
    re = one + shift(product, scale) / divisor;
  }
  return { re: derive ? im : re, im: derive ? 0n : im, point };
}

/** Each of n terms carries the rounding of up to n ratios, of at most six factors. */
const roundingBits = ({ terms }: Plan): number => Math.ceil(2 * Math.log2(terms)) + 6;

/**
 * The sum to `functionBits`, or undefined where that is out of reach. A sum that cancels is repeated with more bits,
 * unless the radii of its arguments, which cancellation magnifies, already outweigh the rounding.
 */
export function trySeries(c: ComplexBalls, series: Series): ComplexBall | undefined {
  const { real } = c;
  const bits = real.functionBits;
  const isReal = [series.z, ...series.upper].every((a) => c.isReal(a));
  // Most convergent series whose terms turn about come to something near their first term.
  let floor = series.remainder || (isReal && isPositive(series.z)) ? undefined : 0;
  for (let attempt = 1; ; attempt++) {
    const plan = planSeries(series, bits + 1, floor);
    if (!plan) return undefined;
    const error = (floor ?? plan.peak) - bits;
    const sum = horner(series, plan, Math.ceil(plan.peak - error) + roundingBits(plan), false);
    if (!sum) return undefined;
    if (plan.terms === 1 && plan.tail === -Infinity) return c.one;
    const [re, im] = [sum.re, sum.im].map((part) => big.fromBigInt(part, -sum.point));
    const radius = logAdd(error, plan.inherited) + 0.5;
    const size = Math.max(big.magnitude(re), big.magnitude(im));
    const lost = size < radius + 4;
    if (size - error < bits - TOLERATED_LOSS && plan.inherited < error && attempt < ATTEMPTS) {
      floor = !lost ? size - 2 : error > 0 ? 0 : Math.min(-plan.peak, error);
      continue;
    }
    // A sum may be as far below 1 as its terms rise above, as exp(-x) is. Only what is far smaller can be zero.
    if (lost) real.reach(plan.peak + (plan.tail === -Infinity ? DEPTH_PER_ROOT * plan.terms : 0));
    if (isReal) return c.lift(real.result(re, radius, Infinity, -plan.peak));
    return { re: { mid: re, radius }, im: { mid: im, radius } };
  }
}

export function sumSeries(c: ComplexBalls, series: Series): ComplexBall {
  return trySeries(c, series) ?? NOT_KNOWN;
}

/**
 * The sum of t[k] g[k], where g[k] sums 1/(upper + j) - 1/(lower + j) over j < k: what the digamma functions in a
 * logarithmic series add to their first values. For a real series whose terms end up falling by half or faster, and
 * whose parameters avoid 0, -1, ...; the error is relative to its largest term.
 */
export function harmonicSeries(c: ComplexBalls, series: Series): ComplexBall {
  const bits = c.real.functionBits;
  const plan = planSeries(series, bits + 1);
  const sum = plan && horner(series, plan, bits + roundingBits(plan), true);
  if (!plan || !sum) return NOT_KNOWN;
  const parameters = series.upper.length + series.lower.length;
  const largestWeight = Math.log2(parameters * (2 * Math.log(plan.terms) + 8)) - plan.nearest;
  const radius = logAdd(plan.peak - bits, plan.inherited) + largestWeight + 2;
  return { re: { mid: big.fromBigInt(sum.re, -sum.point), radius }, im: EXACT_ZERO };
}
