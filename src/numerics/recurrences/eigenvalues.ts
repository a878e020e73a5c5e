/** First approximations to the zeros of the polynomial of degree n: the eigenvalues of its Jacobi matrix. */
import { type Arithmetic, bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { type Complex, ComplexField } from '../arithmetic/complex';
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
      let [sin, cos, moved, pivot] = [1, 1, 0, diagonal[end] - shift];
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

/** p[n](z) and its derivative. */
function valueAndSlope(
  c: ComplexField<BigFloat>,
  { alpha, beta }: Recurrence,
  z: Complex<BigFloat>,
  bits: number,
): Complex<BigFloat>[] {
  spend(cost(30 * alpha.length, bits));
  let [value, last, slope, lastSlope] = [c.one, c.zero, c.zero, c.zero];
  alpha.forEach((a, k) => {
    const gap = c.sub(z, c.lift(a));
    [slope, lastSlope] = [c.add(value, c.sub(c.mul(gap, slope), c.scale(lastSlope, beta[k]))), slope];
    [value, last] = [c.sub(c.mul(gap, value), c.scale(last, beta[k])), value];
  });
  return [value, slope];
}

/** Newton's method is tried from so many places, to show quickly that some zero is not real. */
const SCOUTS = 8;

/**
 * The zeros of p[n] for coefficients of any sign, by the iteration of Ehrlich and Aberth from the given starts, at
 * O(n^2) a sweep. Undefined if it does not settle.
 *
 * @param size log2 of the extent of the zeros.
 */
export function realZeros(
  recurrence: Recurrence,
  starts: BigFloat[],
  size: number,
  bits: number,
): BigFloat[] | 'complex' | undefined {
  const c = new ComplexField(bigFloats(bits));
  const n = starts.length;
  const isTiny = ({ re, im }: Complex<BigFloat>): boolean =>
    Math.max(big.magnitude(re), big.magnitude(im)) < size - 0.6 * bits;
  const offAxis = ({ im }: Complex<BigFloat>): boolean => big.isFinite(im) && big.magnitude(im) > size - bits / 4;
  const zeros = starts.map((re, k) => ({ re, im: big.scale(big.fromNumber(Math.cos(2.4 * k + 1) / n), size - 1) }));

  for (let scout = 0; scout < SCOUTS && n > 2 * SCOUTS; scout++) {
    let z = { re: starts[Math.floor(((scout + 0.5) * n) / SCOUTS)], im: big.scale(big.ONE, size - 3) };
    for (let step = 0; step < n + bits && offAxis(z); step++) {
      const [value, slope] = valueAndSlope(c, recurrence, z, bits);
      const change = c.div(value, slope);
      if (isTiny(change)) return 'complex';
      z = c.sub(z, change);
    }
  }
  const settled = zeros.map(() => false);
  for (let sweep = 0; sweep < 200 + bits; sweep++) {
    for (const [j, z] of zeros.entries()) {
      if (settled[j]) continue;
      const [value, slope] = valueAndSlope(c, recurrence, z, bits);
      spend(cost(10 * n, bits));
      const repulsion = zeros.reduce(
        (sum, other, k) => (k === j ? sum : c.add(sum, c.div(c.one, c.sub(z, other)))),
        c.zero,
      );
      const change = c.div(value, c.sub(slope, c.mul(value, repulsion)));
      zeros[j] = c.sub(z, change);
      settled[j] = isTiny(change);
      if (settled[j] && big.magnitude(zeros[j].im) > size - bits / 2) return 'complex';
    }
    if (settled.every(Boolean)) return zeros.map(({ re }) => re).sort(big.compare);
  }
  return undefined;
}
