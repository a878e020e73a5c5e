/** First approximations to the zeros of the polynomial of degree n: the eigenvalues of its Jacobi matrix. */
import { type Arithmetic, bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { cost, spend } from '../job';
import type { Recurrence } from '../measures/measure';

const MOST_SWEEPS = 60;

/**
 * The eigenvalues of a symmetric tridiagonal matrix, ascending, by the QL method with Wilkinson's shift. Costs
 * O(n^2); each errs by a few roundings of the largest. `beside[k]` couples rows k and k + 1. Both arrays are used up.
 */
export function tridiagonalEigenvalues(diagonal: Float64Array, beside: Float64Array): Float64Array {
  const n = diagonal.length;
  for (let top = 0; top < n; top++) {
    spend(0.04 * (n - top));
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      let end = top;
      while (
        end < n - 1 &&
        Math.abs(beside[end]) > 2 ** -54 * (Math.abs(diagonal[end]) + Math.abs(diagonal[end + 1])) + 1e-150
      )
        end++;
      if (end === top) break;
      const half = (diagonal[top + 1] - diagonal[top]) / 2;
      const shift = diagonal[top] - beside[top] ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, beside[top]));
      let sin = 1;
      let cos = 1;
      let moved = 0;
      let pivot = diagonal[end] - shift;
      for (let k = end - 1; k >= top; k--) {
        const bulge = sin * beside[k];
        const kept = cos * beside[k];
        const length = Math.sqrt(bulge * bulge + pivot * pivot);
        beside[k + 1] = length;
        sin = length > 0 ? bulge / length : 0;
        cos = length > 0 ? pivot / length : 1;
        const lower = diagonal[k + 1] - moved;
        const mixed = (diagonal[k] - lower) * sin + 2 * cos * kept;
        moved = sin * mixed;
        diagonal[k + 1] = lower + moved;
        pivot = cos * mixed - kept;
      }
      diagonal[top] -= moved;
      beside[top] = pivot;
      beside[end] = 0;
    }
  }
  return diagonal.sort();
}

/** The pivots of t - J, eliminated from the top: the ratios p[k+1](t) / p[k](t). A zero becomes `tiny`. */
export function pivots<T>(a: Arithmetic<T>, alpha: T[], beta: T[], t: T, tiny: T): T[] {
  const ratios: T[] = [];
  for (let k = 0; k < alpha.length; k++) {
    const ratio = k === 0 ? a.sub(t, alpha[0]) : a.sub(a.sub(t, alpha[k]), a.div(beta[k], ratios[k - 1]));
    ratios.push(a.sign(ratio) === 0 ? tiny : ratio);
  }
  spend(cost(4 * alpha.length, a.bits));
  return ratios;
}

/**
 * Separates a cluster of zeros that doubles cannot, by bisection on the Sturm count: as many zeros lie below t as
 * there are positive pivots. Each is narrowed until its bracket is small against the distance to the others.
 *
 * @param first The index of the first zero in (low, high), which holds `count` of them.
 */
export function separate(
  { alpha, beta }: Recurrence,
  low: BigFloat,
  high: BigFloat,
  first: number,
  count: number,
  bits: number,
): BigFloat[] {
  const a = bigFloats(bits);
  const finest = Math.max(big.magnitude(low), big.magnitude(high)) - 4 * bits;
  const tiny = big.scale(big.ONE, finest - bits);
  const zeros: BigFloat[] = [];
  const pending = [{ low, high, first, count, polish: 24 }];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const middle = big.scale(a.add(part.low, part.high), -1);
    const length = big.magnitude(a.sub(part.high, part.low));
    if (part.polish === 0 || length < Math.max(finest, big.magnitude(middle) - bits + 4)) {
      for (let k = 0; k < part.count; k++) zeros.push(middle);
      continue;
    }
    const below = pivots(a, alpha, beta, middle, tiny).filter(({ sign }) => sign > 0).length;
    const left = Math.min(part.count, Math.max(0, below - part.first));
    const polish = part.polish - (part.count === 1 ? 1 : 0);
    if (left < part.count)
      pending.push({ ...part, low: middle, first: part.first + left, count: part.count - left, polish });
    if (left > 0) pending.push({ ...part, high: middle, count: left, polish });
  }
  return zeros;
}
