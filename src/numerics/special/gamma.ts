/** The gamma function of a complex argument, by Stirling's series after a shift to the right, and its logarithm. */
import { EXACT_ZERO, signOf } from '../arithmetic/ball';
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { eulerGamma } from '../arithmetic/constants';
import { cost, spend } from '../job';
import { bernoulliSeries, stepsToSeries } from './bernoulli';
import type { Definitions } from './definition';
import { Memory, cached } from './memory';
import { NOT_KNOWN, NO_VALUE, blurred, guarded, isInfinite, isPositive, isZero } from './working';
import { leadingBits, lengthened, near, ofReals, piOf, plus, radiusOf, sinCosPi, sizeOf } from './working';
import { blurredRelatively, twice, wholeOf, widened } from './working';

/** Products of up to so many factors are multiplied out, which is quicker, and exact for whole numbers. */
export const LONGEST_PRODUCT = 2000;
/** Beyond 2^64 gamma over- or underflows, and no further bits of its logarithm matter. */
const OVERFLOW_BITS = 64;

/** gamma = exp(`logarithm`) / `divisor`. Neither overflows, and at a pole the divisor is zero. */
export interface GammaParts {
  logarithm: ComplexBall;
  divisor: ComplexBall;
}

export const isPole = (c: ComplexBalls, z: ComplexBall): boolean => (wholeOf(c, z) ?? 1) <= 0;

/** z (z + 1) ... (z + n - 1). Splitting it in halves keeps the error bound tight. */
export function rising(c: ComplexBalls, z: ComplexBall, n: number): ComplexBall {
  spend(cost(2 * n, c.real.bits));
  const product = (from: number, to: number): ComplexBall => {
    const middle = (from + to) >> 1;
    return middle === from ? plus(c, z, from) : c.mul(product(from, middle), product(middle, to));
  };
  return n === 0 ? c.one : product(0, n);
}

/** DLMF 5.11.1, and to the left of 1/2 the reflection formula 5.5.3. */
function stirling(c: ComplexBalls, z: ComplexBall): GammaParts {
  if (radiusOf(z) > Math.max(0, sizeOf(z)) - 4) return { logarithm: NOT_KNOWN, divisor: c.one };
  if (near(z) < 0.5) {
    const { logarithm, divisor } = stirling(c, c.sub(c.one, z));
    return { logarithm: c.neg(logarithm), divisor: c.div(sinCosPi(c, z)[0], c.mul(piOf(c), divisor)) };
  }
  const steps = stepsToSeries(c, z);
  const far = plus(c, z, steps);
  const leading = c.sub(c.mul(plus(c, far, -0.5), c.log(far)), far);
  return {
    logarithm: c.add(leading, bernoulliSeries(c, c.zero, far)),
    divisor: c.div(rising(c, z, steps), c.sqrt(twice(c, piOf(c)))),
  };
}

/** With the logarithm right to `functionBits` bits after the point, unless that takes over `most` further bits. */
function partsOf(c: ComplexBalls, z: ComplexBall, most = Infinity): GammaParts {
  if (isPole(c, z)) return { logarithm: c.zero, divisor: c.zero };
  return stirling(widened(c, radiusOf(z) > 0 ? 0 : Math.min(most, leadingBits(z))), z);
}

export const gammaParts = cached(partsOf);

function gammaByStirling(c: ComplexBalls, z: ComplexBall): ComplexBall {
  const { logarithm, divisor } = partsOf(c, z, c.isReal(z) ? OVERFLOW_BITS : Infinity);
  // A product, unlike a quotient, hands an overflow on, so that 1/gamma underflows.
  return c.mul(c.exp(logarithm), c.inverse(divisor));
}

/** Values at positive arguments, by the first bits of their fractional parts. */
const footholds = new Memory<number, { x: ComplexBall; value: ComplexBall; bits: number }>();
/** Up to 2^FRACTION_BITS, a double holds as many bits of the fractional part, and |psi| < 2^PSI_BITS from 1/2 on. */
const FRACTION_BITS = 20;
const PSI_BITS = 4;

/** The arguments in a sequence of moments lie whole steps apart, and a product leads from one value to another. */
function gammaInSteps(c: ComplexBalls, x: ComplexBall): ComplexBall {
  const bits = c.real.functionBits;
  const key = Math.round((near(x) % 1) * 2 ** FRACTION_BITS);
  const foothold = footholds.get(key);
  const steps = foothold ? Math.round(near(x) - near(foothold.x)) : 0;
  if (foothold && foothold.bits >= bits && steps > 0 && steps <= bits / 2) {
    const miss = sizeOf(plus(c, c.sub(x, foothold.x), -steps));
    if (miss <= Math.max(radiusOf(x), -bits) + 2 && miss < -FRACTION_BITS)
      return blurredRelatively(c.mul(foothold.value, rising(c, foothold.x, steps)), miss + PSI_BITS);
  }
  const value = gammaByStirling(c, x);
  footholds.set(key, { x, value, bits });
  return value;
}

export const gamma = cached((c, z): ComplexBall => {
  const halves = wholeOf(c, twice(c, z)) ?? 0;
  if (halves > 0 && halves <= 2 * LONGEST_PRODUCT) {
    if (halves % 2 === 0) return rising(c, c.one, halves / 2 - 1);
    return c.mul(c.sqrt(piOf(c)), rising(c, c.fromNumber(0.5), (halves - 1) / 2));
  }
  const moderate = c.isReal(z) && isPositive(z) && sizeOf(z) <= FRACTION_BITS;
  return moderate && !c.real.settling ? gammaInSteps(c, z) : gammaByStirling(c, z);
});

/**
 * exp(`exponent`) times the gamma functions of `above` over those of `below`, with no overflow on the way. A pole
 * below gives zero. Large arguments must have been formed with `leadingBits` to spare.
 */
export function gammaRatio(
  c: ComplexBalls,
  above: ComplexBall[],
  below: ComplexBall[],
  exponent = c.zero,
): ComplexBall {
  const long = lengthened(c, Math.max(...[...above, ...below].map((z) => leadingBits(z))));
  let factor = c.one;
  for (const { logarithm, divisor } of above.map((z) => gammaParts(c, z))) {
    exponent = long.add(exponent, logarithm);
    factor = c.div(factor, divisor);
  }
  for (const { logarithm, divisor } of below.map((z) => gammaParts(c, z))) {
    exponent = long.sub(exponent, logarithm);
    factor = c.mul(factor, divisor);
  }
  return isZero(factor) ? factor : c.mul(factor, c.exp(exponent));
}

/** The principal branch, for a real x: each pole to the right of x adds -i pi. */
function logGamma(c: ComplexBalls, x: ComplexBall): ComplexBall {
  if (isInfinite(x)) return near(x) > 0 ? x : NO_VALUE;
  const root = near(x) < 1.5 ? 1 : 2;
  const offset = plus(c, x, -root);
  if (isZero(offset)) return c.zero;
  if (2 * sizeOf(offset) < -c.real.functionBits) {
    // Two terms of Taylor's series (DLMF 5.7.3); the rest is below offset^3.
    const slope = c.sub(c.fromNumber(root - 1), c.lift(c.real.constant(eulerGamma)));
    const bend = c.half(plus(c, c.div(c.powInt(piOf(c), 2), c.fromNumber(6)), 1 - root));
    return blurred(c.mul(c.add(slope, c.mul(bend, offset)), offset), 3 * sizeOf(offset));
  }
  if (isPole(c, x)) return NO_VALUE;
  const wide = widened(c, -sizeOf(offset));
  const { logarithm, divisor } = stirling(wide, x);
  const { re } = wide.sub(logarithm, wide.log(wide.lift(wide.real.abs(divisor.re))));
  return { re, im: signOf(x.re) > 0 ? EXACT_ZERO : c.real.mul(c.real.floor(x.re), piOf(c).re) };
}

const gammaOnLine = (c: ComplexBalls, z: ComplexBall): ComplexBall =>
  isInfinite(z) ? (near(z) > 0 ? z : NO_VALUE) : gamma(c, z);

export const GAMMA_POLES = [{ at: 0, every: -1 }];

export const GAMMA: Definitions = {
  gamma: { apply: guarded(gammaOnLine), singularities: GAMMA_POLES, costly: true },
  factorial: {
    apply: guarded((c, z) => gammaOnLine(c, plus(c, z, 1))),
    singularities: [{ at: -1, every: -1 }],
    costly: true,
  },
  lgamma: { apply: ofReals(logGamma), singularities: GAMMA_POLES, costly: true },
};
