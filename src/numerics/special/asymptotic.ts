/** The one asymptotic expansion, that of Kummer's U, of which those of all the confluent functions are cases. */
import { signOf } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { trySeries } from './series';
import { MOST_LOSS, lengthened, modulus, near, radiusOf, sizeOf } from './working';

type Remainder = (n: number) => number;

/** Widens a bound in doubles beyond their rounding. */
const SLACK = 1 + 1e-14;

/**
 * For real a >= b and Re z >= 0, from Taylor's remainder of (1 + t/z)^-b in the integral DLMF 13.4.4: the first term
 * left out, once b + n >= 0, and before that at most (1 + (b + n)/|z|)^-max(a, 1) times it.
 */
function laplaceRemainder(a: number, b: number, distance: number, doubt: number): Remainder {
  return (n) => {
    const growth = Math.max(0, doubt - (b + n) * SLACK) / distance;
    if (!(a + n > doubt && growth < 1)) return Infinity;
    return -Math.max(a + doubt, 1) * Math.log1p(-growth) * Math.LOG2E;
  };
}

/** Olver's bound for any direction of z, in the form for the widest of his regions (DLMF 13.7.5 to 13.7.9). */
function olverRemainder(a: ComplexBall, b: ComplexBall, distance: number, doubt: number): Remainder {
  const [aRe, aIm, bRe, bIm] = [a.re, a.im, b.re, b.im].map(({ mid }) => big.toNumber(mid));
  const blur = doubt + (SLACK - 1) * (modulus(a) + modulus(b));
  const sigma = (Math.hypot(1 - aRe - bRe, aIm + bIm) + 2 * blur) / distance;
  if (!(sigma < 0.5)) return () => Infinity;
  const nu = (0.5 + 0.5 * Math.sqrt(1 - 4 * sigma ** 2)) ** -0.5;
  const alpha = 1 / (1 - nu * sigma);
  const coupling = Math.hypot(2 * (aRe * bRe - aIm * bIm) - aRe - bRe + 1, 2 * (aRe * bIm + aIm * bRe) - aIm - bIm);
  const rho = coupling / 2 + blur * (modulus(a) + modulus(b) + 2) + nu * sigma * (1 + (nu * sigma) / 4) * alpha ** 2;
  // chi(n) < sqrt(pi (n + 1)/2).
  const logC = (n: number): number =>
    Math.log2(Math.sqrt((Math.PI * (n + 1)) / 2) + sigma * nu ** 2 * n) + n * Math.log2(nu);
  const common = Math.log2(2 * alpha) + ((2 * alpha * rho * 2 ** logC(1) * nu) / distance) * Math.LOG2E;
  return (n) => (common < Infinity ? common + logC(n) : Infinity);
}

/**
 * z^a U(a, a - b + 1, z), whose expansion is the sum of (a)_k (b)_k / (k! (-z)^k) (DLMF 13.7.3); undefined where
 * that cannot give `functionBits`. On the negative real axis it is the real part, the same from either side.
 */
export function asymptotic(c: ComplexBalls, a: ComplexBall, b: ComplexBall, z: ComplexBall): ComplexBall | undefined {
  // The least term is about exp(-|z|); nearer in, a convergent series is cheap.
  const distance = (modulus(z) * (1 - 2 ** (radiusOf(z) - sizeOf(z) + 3))) / SLACK;
  if (!(distance > c.real.functionBits / 2) || modulus(a) + modulus(b) === Infinity) return undefined;
  const doubt = 2 ** (Math.max(radiusOf(a), radiusOf(b)) + 1);
  const bounds = [olverRemainder(a, b, distance, doubt)];
  if (c.isReal(a) && c.isReal(b) && signOf(z.re) >= 0) {
    const [smaller, larger] = [Math.min(near(a), near(b)), Math.max(near(a), near(b))];
    bounds.push(laplaceRemainder(larger, smaller, distance, doubt));
  }
  // The terms may rise to exp(|a b / z|) and the sum fall as far, which magnifies the rounding of 1/z.
  const loss = 2 * Math.LOG2E * Math.min((modulus(a) * modulus(b)) / distance || 0, MOST_LOSS);
  return trySeries(c, {
    upper: [a, b],
    lower: [c.one],
    z: c.neg(lengthened(c, Math.floor(loss)).inverse(z)),
    remainder: (n) => Math.min(...bounds.map((bound) => bound(n))),
  });
}
