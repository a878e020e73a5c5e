/** The error functions of a complex argument, and Dawson's integral and the repeated integrals of a real one. */
import { Balls, EXACT_ZERO, accuracy } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import { type ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { asymptotic } from './asymptotic';
import type { Definitions } from './definition';
import { gamma } from './gamma';
import { kummer } from './kummer';
import { sumSeries } from './series';
import { MOST_LOSS, NOT_KNOWN, NO_VALUE, blurred, blurredRelatively, guarded, hides, isInfinite } from './working';
import { isPositive, leadingBits, lengthened, midpoint, near, notWhole, ofReals, piOf } from './working';
import { twice, wholeOf, widened } from './working';

/** With so many right bits, an argument's square is known to a thousandth. */
const LEAST_BITS = 16;

/** z^2, with all the bits that its exponential needs. */
const squared = (c: ComplexBalls, z: ComplexBall): ComplexBall => lengthened(c, leadingBits(z, 2)).mul(z, z);
const overRootPi = (c: ComplexBalls, z: ComplexBall): ComplexBall => c.div(z, c.sqrt(piOf(c)));

/** DLMF 7.6.2 near the real axis and 7.6.1 near the imaginary one: each cancels least there. */
function erfBySeries(c: ComplexBalls, z: ComplexBall): ComplexBall {
  const square = squared(c, z);
  const [half, threeHalves] = [c.fromNumber(0.5), c.fromNumber(1.5)];
  const sum =
    near(square) >= 0
      ? c.mul(c.exp(c.neg(square)), sumSeries(c, { upper: [], lower: [threeHalves], z: square }))
      : sumSeries(c, { upper: [half], lower: [threeHalves, c.one], z: c.neg(square) });
  return overRootPi(c, c.mul(twice(c, z), sum));
}

/** The n-th repeated integral for a large z with Re z >= 0 (DLMF 7.18.10 and 7.18.14); erfc itself for n = 0. */
function farIntegral(c: ComplexBalls, n: number, z: ComplexBall): ComplexBall | undefined {
  const square = squared(c, z);
  const sum = asymptotic(c, c.fromNumber((n + 1) / 2), c.fromNumber(n / 2 + 1), square);
  return sum && overRootPi(c, c.mul(twice(c, c.exp(c.neg(square))), c.div(sum, c.powInt(twice(c, z), n + 1))));
}

/**
 * The n-th repeated integral at x > 0 by a `formula` that cancels, as its terms grow like exp(2 x sqrt(n/2)) while
 * the value falls like that and like exp(-x^2). The logarithmic derivative is below 2 (x + sqrt(n + 1) + 1).
 */
function cancelling(
  c: ComplexBalls,
  n: number,
  x: ComplexBall,
  formula: (wide: ComplexBalls, x: ComplexBall) => ComplexBall,
): ComplexBall {
  const t = near(x);
  const loss = (t * t + 2 * t * Math.sqrt(2 * n)) * Math.LOG2E + Math.log2(1 + t);
  if (loss > MOST_LOSS) return NOT_KNOWN;
  return blurredRelatively(
    formula(widened(c, loss), midpoint(x)),
    x.re.radius + Math.log2(2 * (t + Math.sqrt(n + 1) + 1)),
  );
}

/** DLMF 7.5.1 with 7.6.1: x M(1, 3/2, -x^2). */
function dawson(c: ComplexBalls, x: ComplexBall): ComplexBall {
  if (isInfinite(x)) return c.zero;
  const [a, b, square] = [c.one, c.fromNumber(1.5), c.neg(squared(c, x))];
  const far = asymptotic(c, a, c.fromNumber(0.5), square);
  return far ? c.div(far, twice(c, x)) : c.mul(x, kummer(c, a, b, square));
}

function erf(c: ComplexBalls, z: ComplexBall): ComplexBall {
  if (near(z) < 0) return c.neg(erf(c, c.neg(z)));
  if (isInfinite(z)) return c.one;
  if (z.re === EXACT_ZERO) {
    const y = c.lift(z.im);
    return c.timesI(overRootPi(c, c.mul(twice(c, c.exp(squared(c, y))), dawson(c, y))));
  }
  hides(c, Math.abs(near(squared(c, z))));
  // On the real line erfc(x) < exp(-x^2), and only those of its bits count that show beside 1.
  const hidden =
    c.isReal(z) && accuracy(z.re) > LEAST_BITS ? Math.floor(0.999 * Math.min(near(z), 1e6) ** 2 * Math.LOG2E) : 0;
  const shown = c.real.functionBits - hidden;
  if (shown <= 0) return blurred(c.one, -hidden);
  const far = farIntegral(hidden > LEAST_BITS ? new ComplexBalls(new Balls(shown + LEAST_BITS)) : c, 0, z);
  return far ? c.sub(c.one, far) : erfBySeries(c, z);
}

function erfc(c: ComplexBalls, z: ComplexBall): ComplexBall {
  if (!isPositive(z)) return c.sub(c.one, erf(c, z));
  if (isInfinite(z)) return c.zero;
  const complement = (wide: ComplexBalls, x: ComplexBall): ComplexBall => wide.sub(c.one, erfBySeries(wide, x));
  const far = farIntegral(c, 0, z);
  if (far || c.isReal(z)) return far ?? cancelling(c, 0, z, complement);
  const loss = (near(z) ** 2 - big.toNumber(z.im.mid) ** 2) * Math.LOG2E;
  return loss <= MOST_LOSS ? complement(widened(c, loss), z) : NOT_KNOWN;
}

/** The even and the odd part of the n-th repeated integral (DLMF 7.18.9, after Kummer's transformation). */
function integralByParts(c: ComplexBalls, n: number, x: ComplexBall): ComplexBall {
  const square = c.neg(squared(c, x));
  const part = (odd: number): ComplexBall =>
    c.div(
      kummer(c, c.fromNumber((odd - n) / 2), c.fromNumber(odd + 0.5), square),
      gamma(c, c.fromNumber((n - odd) / 2 + 1)),
    );
  return c.lift(c.real.scale(c.sub(part(0), c.mul(twice(c, x), part(1))).re, -n));
}

/** Beyond this order, 2^-n / gamma(n/2 + 1) is near the end of the exponents of BigInt floats. */
const HIGHEST_ORDER = 2 ** 40;

/** For a whole n >= -1 (DLMF 7.18.1 and 7.18.2). */
function ierfc(c: ComplexBalls, order: ComplexBall, x: ComplexBall): ComplexBall {
  const n = wholeOf(c, order);
  if (n === undefined) return notWhole(c, order);
  if (n < -1) return NO_VALUE;
  if (n > HIGHEST_ORDER) return NOT_KNOWN;
  if (n === 0) return erfc(c, x);
  if (isInfinite(x)) return near(x) > 0 || n < 0 ? c.zero : c.neg(x);
  if (n < 0) return overRootPi(c, twice(c, c.exp(c.neg(squared(c, x)))));
  if (isPositive(x)) return farIntegral(c, n, x) ?? cancelling(c, n, x, (wide, t) => integralByParts(wide, n, t));
  hides(c, near(x) ** 2);
  return integralByParts(c, n, x);
}

export const ERF: Definitions = {
  erf: { apply: guarded(erf), parity: 'odd', costly: true },
  erfc: { apply: guarded(erfc), costly: true },
  dawson: { apply: ofReals(dawson), parity: 'odd', costly: true },
  ierfc: { apply: ofReals(ierfc), costly: true },
};
