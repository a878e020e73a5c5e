/** Gauss's hypergeometric function on [0, 1), as far as the Legendre functions need it. */
import { upperMagnitude } from '../arithmetic/ball';
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { gammaRatio } from './gamma';
import { digamma } from './polygamma';
import { harmonicSeries, sumSeries } from './series';
import { MOST_LOSS, fractionOf, near, plus, wholeOf, widened } from './working';

/** The function F(a, b; a + b - s; z), whose singular part at z = 1 is y^-s, with y = 1 - z and s >= 0. */
export interface Gauss {
  a: ComplexBall;
  b: ComplexBall;
  /** The third parameter, a + b - s. */
  lower: ComplexBall;
  s: ComplexBall;
  z: ComplexBall;
  y: ComplexBall;
}

/** Nearer to 1 than this, the series in z needs over five terms a bit, and the expansion about 1 is cheaper. */
const NEAR_ONE = 1 / 8;

/** DLMF 15.8.4, or for a whole s = m its limit 15.8.10, after Euler's transformation. */
function aboutOne(c: ComplexBalls, { a, b, lower, s, y }: Gauss, m: number | undefined): ComplexBall {
  const shifted = [c.sub(lower, a), c.sub(lower, b)];
  const singular = { upper: shifted, lower: [c.one, c.sub(c.one, s)], z: y, terms: m };
  const head = m === 0 ? c.zero : c.mul(gammaRatio(c, [s], [a, b], c.neg(c.mul(s, c.log(y)))), sumSeries(c, singular));
  const order = plus(c, s, 1);
  const regular = { upper: [a, b], lower: [c.one, order], z: y };
  const sum = sumSeries(c, regular);
  if (m === undefined) return c.add(head, c.mul(gammaRatio(c, [c.neg(s)], shifted), sum));

  const digammas = c.sub(c.add(digamma(c, a), digamma(c, b)), c.add(digamma(c, c.one), digamma(c, order)));
  const logarithmic = c.add(c.mul(c.add(c.log(y), digammas), sum), harmonicSeries(c, regular));
  const tail = c.mul(gammaRatio(c, [], [...shifted, order]), logarithmic);
  return m % 2 === 0 ? c.sub(head, tail) : c.add(head, tail);
}

/** F(a, b; lower; z) / gamma(lower), where none of the three parameters is 0, -1, ... */
export function regularizedGauss(c: ComplexBalls, gauss: Gauss): ComplexBall {
  const { a, b, lower, s, z, y } = gauss;
  const m = wholeOf(c, s);
  // About 1 the two parts behave like I against a value like K, at the argument 2 sqrt(a b y).
  const growth = 4 * Math.sqrt(Math.abs(near(a) * near(b)) * near(y)) * Math.LOG2E;
  const loss = growth + (m === undefined ? -upperMagnitude(fractionOf(c, s)) : 0);
  if (near(y) < NEAR_ONE && growth < 2 * c.real.functionBits && loss < MOST_LOSS) {
    return aboutOne(widened(c, loss), m === undefined ? gauss : { ...gauss, s: c.fromNumber(m) }, m);
  }
  return c.mul(gammaRatio(c, [], [lower]), sumSeries(c, { upper: [a, b], lower: [lower, c.one], z }));
}
