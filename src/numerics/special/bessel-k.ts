/** The modified Bessel function K, of a real order and x > 0. */
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { eulerGamma } from '../arithmetic/constants';
import { HIGHEST_ORDER_BITS, hankelSum, leadingPower } from './bessel';
import type { Definitions } from './definition';
import { gamma } from './gamma';
import { digamma } from './polygamma';
import { harmonicSeries, sumSeries } from './series';
import { NOT_KNOWN, fromMidpoints, isInfinite, isPositive, near, ofReals, outside, piOf, plus } from './working';
import { sizeOf, twice, wholeOf } from './working';

/**
 * For exact nu >= 0 and x: the difference of I at the orders -nu and nu (DLMF 10.27.4), or at a whole order its
 * limit (10.31.1), in which the first series stops short of its pole and the second takes a logarithm.
 */
function bySeries(c: ComplexBalls, nu: ComplexBall, x: ComplexBall): ComplexBall {
  const n = wholeOf(c, nu);
  const z = c.powInt(c.half(x), 2);
  const power = leadingPower(c, nu, x);
  const regular = { upper: [], lower: [c.one, plus(c, nu, 1)], z };
  const singular = { upper: [], lower: [c.one, c.sub(c.one, nu)], z, terms: n };
  const head = n === 0 ? c.zero : c.mul(c.div(gamma(c, nu), power), sumSeries(c, singular));
  const sum = sumSeries(c, regular);
  if (n === undefined) return c.half(c.add(head, c.mul(c.mul(gamma(c, c.neg(nu)), power), sum)));

  const order = c.fromNumber(n + 1);
  const digammas = c.sub(digamma(c, order), c.lift(c.real.constant(eulerGamma)));
  const logarithmic = c.sub(c.mul(c.sub(digammas, c.log(z)), sum), harmonicSeries(c, regular));
  const tail = c.mul(c.div(power, gamma(c, order)), logarithmic);
  return c.half(n % 2 === 0 ? c.add(head, tail) : c.sub(head, tail));
}

/**
 * Hankel's expansion (DLMF 10.40.2) from about x = bits/3 on. Before that the series, whose terms reach exp(x)
 * against a value near exp(-x), with the bits that this costs.
 */
export function besselK(c: ComplexBalls, order: ComplexBall, x: ComplexBall): ComplexBall {
  if (!isPositive(x)) return outside(x);
  if (isInfinite(x)) return c.zero;
  if (sizeOf(order) > HIGHEST_ORDER_BITS) return NOT_KNOWN;
  const nu = c.lift(c.real.abs(order.re));
  const sum = hankelSum(c, nu, x);
  if (sum) return c.mul(c.mul(c.sqrt(c.div(piOf(c), twice(c, x))), c.exp(c.neg(x))), sum);
  return fromMidpoints(c, nu, x, 2 * near(x) * Math.LOG2E, bySeries);
}

export const BESSEL_K: Definitions = { besselk: { apply: ofReals(besselK), singularities: [{ at: 0 }], costly: true } };
