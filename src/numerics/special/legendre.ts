/** The associated Legendre functions of a real degree and a whole order, for x > 1; P of order 0 also to the left. */
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import type { Definitions } from './definition';
import { gamma, gammaRatio, isPole, rising } from './gamma';
import { regularizedGauss } from './gauss-series';
import { sumSeries } from './series';
import { NOT_KNOWN, NO_VALUE, isInfinite, isPositive, isZero, near, notWhole, ofReals, outside } from './working';
import { piOf, plus, twice, unrounded, wholeOf } from './working';

/** Beyond this degree or order the series are too long, except very near 1 or infinity. */
const LARGEST_INDEX = 100_000;

type Legendre = (c: ComplexBalls, nu: ComplexBall, m: number, x: ComplexBall) => ComplexBall;

const reflected = (c: ComplexBalls, nu: ComplexBall): ComplexBall => plus(unrounded(c, nu), c.neg(nu), -1);

/** P of the order -m <= 0 and a degree nu >= -1/2, over ((x - 1)/(x + 1))^(m/2) (DLMF 14.3.9). */
const reducedP: Legendre = (c, nu, m, x) => {
  const long = unrounded(unrounded(c, nu), x);
  const [below, above] = [-1, 1].map((k) => long.half(plus(long, x, k)));
  const [next, lower] = [plus(long, nu, 1), c.fromNumber(m + 1)];
  const n = wholeOf(c, nu);
  if (n !== undefined) {
    const upper = [c.fromNumber(-n), c.fromNumber(n + 1)];
    return c.div(sumSeries(c, { upper, lower: [lower, c.one], z: c.neg(below) }), gamma(c, lower));
  }
  if (near(x) < 1) return regularizedGauss(c, { a: c.neg(nu), b: next, lower, s: c.zero, z: c.neg(below), y: above });
  // Pfaff's transformation (DLMF 15.8.1) makes every term positive.
  const [z, y] = [long.div(below, above), long.inverse(above)];
  const s = plus(long, twice(c, nu), 1);
  return c.mul(c.pow(y, next), regularizedGauss(c, { a: plus(long, next, m), b: next, lower, s, z, y }));
};

/** A positive order follows from the negative one by DLMF 14.9.13, and a low degree from a high one by 14.9.11. */
const legendreP: Legendre = (c, degree, m, x) => {
  const nu = near(degree) < -0.5 ? reflected(c, degree) : degree;
  const n = m === 0 ? wholeOf(c, nu) : undefined;
  if (isInfinite(x)) return n === 0 ? c.one : NO_VALUE;
  if (n !== undefined && n % 2 === 1 && isZero(x)) return x;
  if (n !== undefined && near(x) < 0) return c.mul(c.fromNumber((-1) ** n), reducedP(c, nu, 0, c.neg(x)));
  const [below, above] = [-1, 1].map((k) => plus(c, x, k));
  if (m === 0) return n !== undefined || isPositive(above) ? reducedP(c, nu, 0, x) : outside(above);
  if (!isPositive(below)) return isZero(below) ? below : outside(below);
  const order = Math.abs(m);
  const factor = m > 0 ? rising(c, plus(unrounded(c, nu), nu, 1 - m), 2 * m) : c.one;
  if (isZero(factor)) return factor;
  return c.mul(c.mul(factor, c.pow(c.div(below, above), c.fromNumber(order / 2))), reducedP(c, nu, order, x));
};

/** DLMF 14.3.7, with the sign (-1)^m; but for its gamma function it is even in m (14.9.14). */
const legendreQ: Legendre = (c, degree, m, x) => {
  const long = unrounded(unrounded(c, degree), x);
  // At the degrees -3/2, -5/2, ... the series has a pole, and Q is that of the reflected degree (DLMF 14.9.12).
  const nu = isPole(c, plus(long, degree, 1.5)) ? reflected(c, degree) : degree;
  const below = plus(c, x, -1);
  if (!isPositive(below)) return outside(below);
  if (isPole(c, plus(long, nu, m + 1))) return NO_VALUE;
  if (isInfinite(x)) return isPositive(plus(c, nu, 1)) ? c.zero : NO_VALUE;
  const order = Math.abs(m);
  const z = long.inverse(long.mul(x, x));
  const y = long.mul(long.mul(plus(long, x, -1), plus(long, x, 1)), z);
  const b = long.half(plus(long, nu, order + 1));
  const gauss = { a: plus(long, b, 0.5), b, lower: plus(long, nu, 1.5), s: c.fromNumber(order), z, y };
  const exponent = c.neg(c.mul(plus(c, nu, 1), c.log(twice(c, x))));
  const front = c.mul(gammaRatio(c, [plus(long, nu, m + 1)], [], exponent), c.pow(y, c.fromNumber(order / 2)));
  const value = c.mul(c.mul(front, c.sqrt(piOf(c))), regularizedGauss(c, gauss));
  return m % 2 === 0 ? value : c.neg(value);
};

const define = (f: Legendre): Definitions[string] => ({
  apply: ofReals((c, nu, order, x) => {
    const m = wholeOf(c, order);
    if (m === undefined) return notWhole(c, order);
    return Math.max(Math.abs(m), Math.abs(near(nu))) > LARGEST_INDEX ? NOT_KNOWN : f(c, nu, m, x);
  }),
  singularities: [{ at: -1 }, { at: 1 }],
  costly: true,
});

export const LEGENDRE: Definitions = { legendrep: define(legendreP), legendreq: define(legendreQ) };
