/**
 * Polynomials on [-1, 1] as coefficients of the orthonormal Legendre polynomials p[0], p[1], ... The L2 norm of a
 * polynomial is then the length of its coefficients, and its mean is the first over sqrt(2).
 *
 * @see Gonnet 2009, section 3.1.
 */
import { once } from '../once';

export type Series = number[];
/** The left half of a panel, or the right. */
export type Side = 0 | 1;

/** The node polynomial of 33 nodes is the longest series in use. */
const LONGEST = 34;

/** x p[k] = COUPLING[k] p[k+1] + COUPLING[k-1] p[k-1]. */
export const COUPLING = Array.from({ length: LONGEST + 1 }, (_, k) => (k + 1) / Math.sqrt((2 * k + 1) * (2 * k + 3)));

/** p[0](x), ..., p[count - 1](x). */
export function basisAt(x: number, count: number): number[] {
  const p = [Math.SQRT1_2];
  for (let k = 0; k + 1 < count; k++) p.push((x * p[k] - (k > 0 ? COUPLING[k - 1] * p[k - 1] : 0)) / COUPLING[k]);
  return p;
}

/** Over the length of `a`; `b` may be longer. */
export function dot(a: number[], b: number[]): number {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += a[k] * b[k];
  return total;
}

export const meanOf = (c: Series): number => c[0] * Math.SQRT1_2;

/** Beyond these a sum of squares may have lost terms to overflow or underflow. */
const [LEAST_SQUARES, MOST_SQUARES] = [1e-280, 1e280];

export function norm(c: Series): number {
  const squares = dot(c, c);
  return squares > LEAST_SQUARES && squares < MOST_SQUARES ? Math.sqrt(squares) : Math.hypot(...c);
}

export function distance(a: Series, b: Series): number {
  return a.length < b.length ? distance(b, a) : norm(a.map((x, k) => (k < b.length ? x - b[k] : x)));
}

/** c times (x - root). */
export function timesLinear(c: Series, root: number): Series {
  const product = new Array<number>(c.length + 1).fill(0);
  for (let k = 0; k < c.length; k++) {
    product[k + 1] += COUPLING[k] * c[k];
    product[k] -= root * c[k];
    if (k > 0) product[k - 1] += COUPLING[k - 1] * c[k];
  }
  return product;
}

/** c over (x - root), which must divide it, by back substitution. */
export function overLinear(c: Series, root: number): Series {
  const quotient = new Array<number>(c.length + 1).fill(0);
  for (let k = c.length - 2; k >= 0; k--) {
    quotient[k] = (c[k + 1] + root * quotient[k + 1] - COUPLING[k + 1] * quotient[k + 2]) / COUPLING[k];
  }
  return quotient.slice(0, c.length - 1);
}

/** For each half, the series of p[k]((x - 1)/2) or p[k]((x + 1)/2), from the recurrence. */
const halves = once(() =>
  [1, -1].map((root) => {
    const series: Series[] = [[1]];
    for (let k = 0; k + 1 < LONGEST; k++) {
      const lag = (j: number): number => (j < k ? COUPLING[k - 1] * series[k - 1][j] : 0);
      series.push(timesLinear(series[k], root).map((x, j) => (x / 2 - lag(j)) / COUPLING[k]));
    }
    return series;
  }),
);

/** The same polynomial on one half of its panel, stretched to [-1, 1]. Costs O(n^2). */
export function restrict(c: Series, side: Side): Series {
  const series = halves()[side];
  const half = new Array<number>(c.length).fill(0);
  for (let k = 0; k < c.length; k++) {
    const column = series[k];
    for (let j = 0; j <= k; j++) half[j] += c[k] * column[j];
  }
  return half;
}
