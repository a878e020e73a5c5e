/** An approximation beside what it approximates, for a plot. */
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { EXACT_ZERO } from '../../arithmetic/ball';
import type { Expr } from '../../formula/expression';
import { evaluateOrLimit } from '../../formula/values';
import type { Comparison } from '../contract';
import { orNull } from '../plotting';

/** No plot needs more bits, even to show a tiny error. */
export const MOST_PLOT_BITS = 200;

export interface Compared {
  t: number;
  /** NaN where there is none. */
  f: BigFloat;
  p: BigFloat;
  /** log2 of the error of p. A difference below it is shown as 0. */
  noise: number;
}

/** NaN where the formula has no finite real value. */
export function valueOrNaN(f: Expr, t: BigFloat, bits: number): BigFloat {
  const { re, im, accurate } = evaluateOrLimit(f, { offset: t }, { bits, mostBits: 10 * MOST_PLOT_BITS });
  return accurate && im === EXACT_ZERO && big.isFinite(re.mid) ? re.mid : big.NAN;
}

export function errorOf({ f, p, noise }: Compared): number | null {
  const error = big.sub(f, p, 53);
  return big.isFinite(error) && big.log2Of(error) < noise ? 0 : orNull(big.toNumber(error));
}

export function largestOf(errors: (number | null)[]): number | null {
  return errors.reduce((most, error) => (error === null ? most : Math.max(most ?? 0, Math.abs(error))), null);
}

export function comparisonOf(points: Compared[]): Comparison {
  const error = points.map(errorOf);
  return {
    t: points.map(({ t }) => t),
    f: points.map(({ f }) => orNull(big.toNumber(f))),
    p: points.map(({ p }) => orNull(big.toNumber(p))),
    error,
    largestError: largestOf(error),
  };
}
