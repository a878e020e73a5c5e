/** Gauss rules, polynomial and rational. */
import { bigFloats } from '../arithmetic/arithmetic';
import type { BigFloat } from '../arithmetic/bigfloat';
import type { Rung } from '../arithmetic/ladder';
import type { Divisor } from '../measures/divisor';
import type { Discrete, Recurrence } from '../measures/measure';
import { gaussRule } from '../recurrences/gauss';

/**
 * The Gauss rule of the measure over omega, with each weight multiplied by omega at its node. It integrates exactly
 * the polynomials of degree 2n - 1 over omega: those of degree 2n - m - 1, and the m fractions at the poles.
 *
 * @param recurrence Of the measure over omega.
 * @see Gautschi 1993, Theorem 1.1.
 */
export function rationalGauss(recurrence: Recurrence, divisor: Divisor, { arithmetic: a }: Rung): Discrete {
  const { points, masses } = gaussRule(a, recurrence);
  if (divisor.degree === 0) return { points, masses };
  return {
    points,
    masses: masses.map((mass, j) => a.toBig(a.mul(a.from(mass), divisor.valueAt(a, a.from(points[j]))))),
  };
}

/**
 * beta[0] ... beta[n] / (2n)!, if beta[n] is given. The rule's error is this times the derivative of order 2n of
 * omega f at some point.
 *
 * @see Gautschi 1993, (1.18).
 */
export function errorConstant({ alpha, beta }: Recurrence, bits: number): BigFloat | undefined {
  const r = bigFloats(bits);
  if (beta.length <= alpha.length) return undefined;
  return beta.reduce((product, next, k) => r.div(r.mul(product, next), r.fromNumber(2 * k * (2 * k - 1))));
}
