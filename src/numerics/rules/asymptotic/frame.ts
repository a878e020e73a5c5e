/** Where a classical measure lies: its equation, and the map from that equation's variable to t. */
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { Pair } from '../../arithmetic/pairs';
import * as ex from '../../formula/expression';
import type { Expr } from '../../formula/expression';
import { compare, realValue, signOf } from '../../formula/values';
import type { Classical } from '../../measures/measure';
import { Equation, PAIR_BITS } from './equation';

/** An exponent plus 1 must lie between these. They are as far as the error bound has been tested. */
export const LEAST_EXPONENT_GAP = 1e-30;
export const LARGEST_EXPONENT = 1e7;
/** Ends and lengths within 2^500 either way leave room for a node's distance from its end, and for its low part. */
const WIDEST_SCALE = 500;

/** t = anchor + stretch s. */
export interface Side {
  anchor: Expr;
  origin: Pair;
  stretch: Pair;
}

export interface Frame {
  classical: Classical;
  equation: Equation;
  /** For s, and for the mirror image of s. */
  sides: [Side, Side];
  stretch: BigFloat;
  /** The measure is even in t. */
  even: boolean;
}

/** Undefined where the exponents or the scale are too extreme for pairs of doubles. */
export function frameOf(classical: Classical, n: number): Frame | undefined {
  const { family, alpha, beta, centre, unit } = classical;
  const finite = family === 'jacobi';
  const symmetric = family !== 'laguerre' && compare(alpha, beta) === 0;
  const even = symmetric && signOf(centre) === 0;
  const [p, q] = (finite ? [beta, alpha] : [alpha, beta]).map((x) =>
    Pair.from(realValue(ex.sum(x, ex.ONE), PAIR_BITS)),
  );
  if (![p, q].every(({ high }) => high >= LEAST_EXPONENT_GAP && high <= LARGEST_EXPONENT + 1)) return undefined;

  const length = realValue(unit, PAIR_BITS);
  const anchors = classical.ends ?? [centre, centre];
  const origins = finite && even ? [big.neg(length), length] : anchors.map((x) => realValue(x, PAIR_BITS));
  const stretch = big.scale(length, finite ? 1 : 0);
  if ([stretch, ...origins].some((x) => Math.abs(x.exponent) > WIDEST_SCALE)) return undefined;
  const side = (k: number): Side => ({
    anchor: anchors[k],
    origin: Pair.from(origins[k]),
    stretch: Pair.from(stretch).scale(k === 0 ? 1 : -1),
  });
  const equation = new Equation(family, n, family === 'hermite' ? new Pair() : p, symmetric ? p : q, symmetric);
  return { classical, equation, sides: [side(0), side(1)], stretch, even };
}
