/** The beta function and the binomial coefficient, as ratios of gamma functions. */
import { exact } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import type { Definitions } from './definition';
import { LONGEST_PRODUCT, gammaRatio, isPole, rising } from './gamma';
import { NO_VALUE, isInfinite, isPositive, longFor, near, ofReals, outside } from './working';
import { plus, sizeOf, turn, wholeOf } from './working';

/** A binomial coefficient of up to so many bits is found in whole numbers, so that comparisons with it are exact. */
const LONGEST_EXACT = 20_000;

/** DLMF 5.12.1. */
function beta(c: ComplexBalls, a: ComplexBall, b: ComplexBall): ComplexBall {
  if (isInfinite(b)) return near(b) < 0 ? NO_VALUE : isPositive(a) ? c.zero : outside(a);
  return gammaRatio(c, [a, b], [longFor(c, a, b).add(a, b)]);
}

/** n (n - 1) ... (n - k + 1) / k! (DLMF 1.2.6). */
function fallingOverFactorial(c: ComplexBalls, n: ComplexBall, k: number): ComplexBall {
  if (k > 0 && wholeOf(c, n) !== undefined && k * sizeOf(n) <= LONGEST_EXACT) {
    const top = big.toBigInt(big.nearestInteger(n.re.mid));
    let value = 1n;
    for (let j = 0n; j < k; j++) value = (value * (top - j)) / (j + 1n);
    return c.lift(exact(big.fromBigInt(value)));
  }
  const ratio = c.div(rising(c, c.neg(n), k), rising(c, c.one, k));
  return k % 2 === 0 ? ratio : c.neg(ratio);
}

/** gamma(n + 1) / (gamma(k + 1) gamma(n - k + 1)); for a whole k >= 0, the polynomial in n. */
function binomial(c: ComplexBalls, n: ComplexBall, k: ComplexBall): ComplexBall {
  if (isInfinite(k)) return NO_VALUE;
  const long = longFor(c, n, k);
  const other = long.sub(n, k);
  const isShort = (j: number | undefined): j is number => j !== undefined && j >= 0 && j <= LONGEST_PRODUCT;
  const lower = wholeOf(c, k);
  if (lower === 0) return c.one;
  if (isShort(lower)) return fallingOverFactorial(c, n, lower);
  if (lower !== undefined && isPole(c, plus(long, n, 1))) {
    // For a negative k <= n the limits in n and in k disagree.
    if (lower < 0) return near(other) < 0 ? c.zero : NO_VALUE;
    return c.mul(turn(c, k), binomial(c, plus(long, long.neg(other), -1), k));
  }
  const complement = wholeOf(c, other);
  if (isShort(complement)) return binomial(c, n, c.fromNumber(complement));
  return gammaRatio(c, [plus(long, n, 1)], [plus(long, k, 1), plus(long, other, 1)]);
}

export const BETA: Definitions = {
  beta: {
    apply: ofReals(beta),
    singularities: [0, 1].map((argument) => ({ argument, at: 0, every: -1 })),
    costly: true,
  },
  binomial: { apply: ofReals(binomial), singularities: [{ argument: 0, at: -1, every: -1 }], costly: true },
};
