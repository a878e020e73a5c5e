/** The generalized exponential integral E_p(x), for a real order and x >= 0. */
import { bigFloats } from '../arithmetic/arithmetic';
import { approximate } from '../arithmetic/ball';
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { eulerGamma } from '../arithmetic/constants';
import { cost, spend } from '../job';
import { asymptotic } from './asymptotic';
import type { Definitions } from './definition';
import { gamma, gammaRatio } from './gamma';
import { sumSeries } from './series';
import type { Series } from './series-plan';
import { NOT_KNOWN, fromMidpoints, isInfinite, isPositive, isZero, leadingBits, near, ofReals } from './working';
import { outside, plus, wholeOf, widened } from './working';

/** From x = bits/4 on, the continued fraction is quicker than the series, and less than bits/4 levels deep. */
const FRACTION_FROM = 1 / 4;
/** From the order 2 bits on, with a smaller x than that, the first `bits` terms of the descent fall by 4 each. */
const DESCENT_FROM = 2;

/**
 * exp(x) E_p(x) = 1/(x + p/(1 + 1/(x + (p + 1)/(1 + 2/(x + ...))))), for exact p > 0 and x (DLMF 8.19.17). All is
 * positive, so the value lies between any two successive convergents, and rounding errors do not grow.
 */
function continuedFraction(c: ComplexBalls, p: ComplexBall, x: ComplexBall): ComplexBall {
  const bits = c.real.functionBits;
  const [order, argument] = [near(p), near(x)];
  if (!Number.isFinite(order * argument)) return NOT_KNOWN;
  // log2 of the gap between convergents, over the value's lower bound 1/(x + p), from the ratios of denominators.
  let gap = Math.log2(1 + order / argument);
  let depth = 0;
  for (let ratio = argument; gap > -bits; depth++) {
    const odd = 1 + (order + depth) / ratio;
    const even = argument + (depth + 1) / odd;
    gap += Math.log2(((order + depth + Number.MIN_VALUE) / (odd * ratio)) * ((depth + 1) / (even * odd)));
    ratio = even;
  }
  spend(cost(6 * depth, bits));
  const real = bigFloats(bits + Math.ceil(Math.log2(depth + 1)) + 4);
  let level = x.re.mid;
  for (let k = depth; k > 0; k--) {
    const count = real.fromNumber(k);
    const numerator = real.mul(real.add(p.re.mid, real.fromNumber(k - 1)), level);
    level = real.add(x.re.mid, real.div(numerator, real.add(level, count)));
  }
  return c.lift(approximate(real.div(real.one, level), bits - 1));
}

/** The terms that p E_(p+1) + x E_p = exp(-x) yields, taken downwards from p: exp(-x) x^k / ((p - 1) (2 - p)_k). */
function descent(c: ComplexBalls, p: ComplexBall, x: ComplexBall, limits: Partial<Series> = {}): ComplexBall {
  const sum = sumSeries(c, { upper: [], lower: [c.sub(c.fromNumber(2), p)], z: x, ...limits });
  return c.div(c.mul(c.exp(c.neg(x)), sum), plus(c, p, -1));
}

/** For exact arguments: DLMF 8.19.11, or at a positive whole order 8.19.7 with the series 6.6.2 for E_1. */
function bySeries(c: ComplexBalls, p: ComplexBall, x: ComplexBall): ComplexBall {
  const n = wholeOf(c, p) ?? 0;
  if (n < 1) {
    const wide = widened(c, leadingBits(p));
    const power = gammaRatio(c, [wide.sub(c.one, p)], [], wide.mul(plus(wide, p, -1), wide.log(x)));
    return c.add(power, descent(c, p, x));
  }
  const two = c.fromNumber(2);
  const entire = c.mul(x, sumSeries(c, { upper: [c.one], lower: [two, two], z: c.neg(x) }));
  const first = c.sub(entire, c.add(c.log(x), c.lift(c.real.constant(eulerGamma))));
  if (n === 1) return first;
  const last = c.div(c.mul(c.powInt(c.neg(x), n - 1), first), gamma(c, p));
  return c.add(last, descent(c, p, x, { terms: n - 1 }));
}

/** The expansion DLMF 8.20.2 for a large x, a continued fraction for a middling one, and series for a small one. */
function expint(c: ComplexBalls, p: ComplexBall, x: ComplexBall): ComplexBall {
  const excess = plus(c, p, -1);
  if (isZero(x)) return isPositive(excess) ? c.inverse(excess) : outside(excess);
  if (!isPositive(x)) return outside(x);
  if (isInfinite(x)) return c.zero;
  const bits = c.real.functionBits;
  const sum = asymptotic(c, c.one, p, x);
  if (sum) return c.mul(c.exp(c.neg(x)), c.div(sum, x));
  if (near(p) > 0 && near(x) >= FRACTION_FROM * bits) {
    return fromMidpoints(c, p, x, 0, (wide, q, t) => wide.mul(wide.exp(wide.neg(t)), continuedFraction(wide, q, t)));
  }
  // For a high order the descent ends before the order reaches 1, with a remainder below its next term.
  if (near(p) > DESCENT_FROM * bits) return descent(c, p, x, { remainder: (n) => (near(p) - n > 2 ? 0 : Infinity) });
  // The terms reach exp(x), or 1 where the order is negative, against a value near exp(-x) until x < -p.
  const loss = (near(p) > 0 ? 2 : 1) * Math.min(near(x), bits) * Math.LOG2E;
  return fromMidpoints(c, p, x, loss + Math.log2(2 + Math.max(0, near(p))), bySeries);
}

export const EXPINT: Definitions = { expint: { apply: ofReals(expint), singularities: [{ at: 0 }], costly: true } };
