/** Riemann's zeta function of a real argument, by the Euler-Maclaurin formula. */
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { cost, spend } from '../job';
import { bernoulliSeries, stepsToSeries } from './bernoulli';
import type { Definitions } from './definition';
import { gammaRatio } from './gamma';
import { NOT_KNOWN, NO_VALUE, blurred, hides, isInfinite, isZero, leadingBits, near, ofReals } from './working';
import { piOf, plus, sinCosPi, sizeOf, twice, widened } from './working';

/** Stands in for any larger s in the bound on a tail, which must stay within the exponents of BigInt floats. */
const LARGEST_POWER = 2 ** 40;

/** 1 + 2^-s + ... + n^-s, and its last term. Only the primes need a power of their own. */
function partialSum(c: ComplexBalls, s: ComplexBall, n: number): [sum: ComplexBall, last: ComplexBall] {
  const powers = [c.zero, c.one];
  let sum = c.one;
  for (let k = 2; k <= n; k++) {
    let factor = 2;
    while (k % factor !== 0) factor++;
    spend(cost(factor < k ? 2 : 8 * Math.sqrt(c.real.functionBits), c.real.functionBits));
    powers[k] = factor < k ? c.mul(powers[factor], powers[k / factor]) : c.pow(c.fromNumber(k), c.neg(s));
    sum = c.add(sum, powers[k]);
  }
  return [sum, powers[n]];
}

/** For s > -1: the Dirichlet series itself where it is the shorter, and otherwise DLMF 25.2.9. */
function zetaOnRight(c: ComplexBalls, s: ComplexBall): ComplexBall {
  const n = stepsToSeries(c, c.zero);
  const power = Math.min(near(s) * (1 - 2 ** (s.re.radius - sizeOf(s) + 2) - Number.EPSILON), LARGEST_POWER);
  const enough = power > 2 ? Math.floor(2 ** (c.real.functionBits / (power - 1))) : Infinity;
  // For s >= 2 the terms from m on add up to less than 2 m^(1 - s).
  if (enough < n) return blurred(partialSum(c, s, enough)[0], 1 + (1 - power) * Math.log2(enough + 1));
  if (s.re.radius > -4) return NOT_KNOWN;
  const [sum, last] = partialSum(c, s, n);
  const far = c.fromNumber(n);
  const tail = c.add(plus(c, c.div(far, plus(c, s, -1)), -0.5), c.mul(s, bernoulliSeries(c, s, far)));
  return c.add(sum, c.mul(last, tail));
}

/** Left of -1/2 by the functional equation, DLMF 25.4.2. */
function zeta(c: ComplexBalls, s: ComplexBall): ComplexBall {
  if (isInfinite(s)) return near(s) > 0 ? c.one : NO_VALUE;
  if (isZero(s)) return c.fromNumber(-0.5);
  if (isZero(plus(c, s, -1))) return NO_VALUE;
  hides(c, near(s) * Math.LN2);
  // Left of 1 the partial sum and the tail cancel, by up to n^(3/2).
  if (near(s) > -0.5) return zetaOnRight(widened(c, near(s) < 1 ? 1.5 * Math.log2(c.real.functionBits) : 0), s);
  const [sin] = sinCosPi(c, c.half(s));
  if (isZero(sin)) return sin;
  const wide = widened(c, leadingBits(s));
  const mirrored = wide.sub(c.one, s);
  const factor = gammaRatio(c, [mirrored], [], wide.neg(wide.mul(mirrored, wide.log(twice(wide, piOf(wide))))));
  return c.mul(c.mul(twice(c, sin), factor), zetaOnRight(c, mirrored));
}

export const ZETA: Definitions = { zeta: { apply: ofReals(zeta), singularities: [{ at: 1 }], costly: true } };
