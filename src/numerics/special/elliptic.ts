/** The complete elliptic integral K, of the parameter m = k^2 < 1. */
import { bigFloats } from '../arithmetic/arithmetic';
import { accuracy, approximate } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { cost, spend } from '../job';
import type { Definitions } from './definition';
import { blurredRelatively, isInfinite, isPositive, ofReals, outside, piOf, twice } from './working';

/** Covers the rounding in the sixty or so steps that the most distant arguments need. */
const GUARD = 10;

/**
 * pi / (2 M(1, sqrt(1 - m))) (DLMF 19.8.5). The arithmetic-geometric mean M lies between its two iterates; it is
 * increasing and homogeneous, so it magnifies no relative error.
 */
function ellipticK(c: ComplexBalls, m: ComplexBall): ComplexBall {
  const complement = c.sub(c.one, m);
  if (!isPositive(complement)) return outside(complement);
  if (isInfinite(m)) return c.zero;
  const bits = c.real.functionBits;
  const real = bigFloats(bits + GUARD);
  let [a, g] = [real.one, real.sqrt(complement.re.mid)];
  while (big.magnitude(real.sub(a, g)) > a.exponent - bits) {
    spend(cost(8, bits));
    [a, g] = [big.scale(real.add(a, g), -1), real.sqrt(real.mul(a, g))];
  }
  return blurredRelatively(c.div(piOf(c), twice(c, c.lift(approximate(a, bits - 1)))), -accuracy(complement.re));
}

export const ELLIPTIC: Definitions = {
  ellipk: { apply: ofReals(ellipticK), singularities: [{ at: 1 }], costly: true },
};
