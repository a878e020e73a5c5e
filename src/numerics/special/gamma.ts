/** The gamma function of a complex argument, by Stirling's series after a shift to the right. */
import { bigFloats } from '../arithmetic/arithmetic';
import { UNDEFINED, UNKNOWN, exact, logAdd, upperMagnitude } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { type Complex, ComplexField } from '../arithmetic/complex';
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { pi } from '../arithmetic/constants';
import type { Definitions } from './definition';

/** Factorials up to this one are multiplied out, which is exact and quicker. */
const LARGEST_EXACT_FACTORIAL = 2000;

let tangentNumbers: bigint[] = [];

/** B[2k] for k >= 1, from the tangent numbers (Brent and Harvey 2011), which need whole numbers only. */
export function bernoulli(k: number, bits: number): BigFloat {
  if (k > tangentNumbers.length) {
    const row = [1n];
    const size = Math.ceil(1.5 * k) + 16;
    for (let j = 1; j < size; j++) row[j] = BigInt(j) * row[j - 1];
    for (let i = 1; i < size; i++) {
      for (let j = i; j < size; j++) row[j] = BigInt(j - i) * row[j - 1] + BigInt(j - i + 2) * row[j];
    }
    tangentNumbers = row;
  }
  const numerator = big.fromBigInt(BigInt(k % 2 === 1 ? 2 * k : -2 * k) * tangentNumbers[k - 1], -2 * k, bits + 8);
  return big.div(numerator, big.fromBigInt((1n << BigInt(2 * k)) - 1n), bits);
}

/** The sum of B[2k] / (2k (2k - 1) z^(2k - 1)), within 2^-bits. |z| must be at least `bits` / 4. */
function stirlingSum(z: Complex<BigFloat>, bits: number): Complex<BigFloat> {
  const real = bigFloats(bits + 8);
  const c = new ComplexField(real);
  let power = c.div(c.one, z);
  const step = c.mul(power, power);
  let sum = c.zero;
  for (let k = 1; ; k++) {
    const term = c.scale(power, real.div(bernoulli(k, real.bits), real.fromNumber(2 * k * (2 * k - 1))));
    // Off the real axis the remainder may be sec(arg(z)/2)^(2k) <= 2^k times the next term (DLMF 5.11(ii)).
    if (Math.max(big.magnitude(term.re), big.magnitude(term.im)) + (c.isReal(z) ? 0 : k) < -bits - 2) return sum;
    sum = c.add(sum, term);
    power = c.mul(power, step);
  }
}

/** For Re z > 0: gamma(z) = exp(`logarithm`) / `divisor`. */
export function stirling(c: ComplexBalls, z: ComplexBall): { logarithm: ComplexBall; divisor: ComplexBall } {
  const { real } = c;
  const bits = real.functionBits;
  const steps = Math.max(0, Math.ceil(bits / 3 - Math.hypot(big.toNumber(z.re.mid), big.toNumber(z.im.mid) / 2)));
  let divisor = c.one;
  for (let k = 0; k < steps; k++) divisor = c.mul(divisor, c.add(z, c.fromNumber(k)));
  const far = c.add(z, c.fromNumber(steps));

  const sum = stirlingSum({ re: far.re.mid, im: far.im.mid }, bits);
  const error = logAdd(logAdd(far.re.radius, far.im.radius) - 2 * upperMagnitude(c.abs(far)), -bits);
  const series = { re: { mid: sum.re, radius: error }, im: c.isReal(z) ? real.zero : { mid: sum.im, radius: error } };
  const leading = c.sub(c.mul(c.sub(far, c.fromNumber(0.5)), c.log(far)), far);
  const logRootOfTwoPi = c.half(c.lift(real.log(real.scale(real.constant(pi), 1))));
  return { logarithm: c.add(c.add(leading, series), logRootOfTwoPi), divisor };
}

/** sin(pi z), with the whole part of z taken out first so that its zeros are exact. */
export function sinPi(c: ComplexBalls, z: ComplexBall): ComplexBall {
  const whole = big.nearestInteger(z.re.mid);
  const [sin] = c.sinCos(c.scale(c.sub(z, c.lift(exact(whole))), c.real.constant(pi)));
  return big.isInteger(big.scale(whole, -1)) ? sin : c.neg(sin);
}

export function gamma(c: ComplexBalls, z: ComplexBall): ComplexBall {
  const { mid, radius } = z.re;
  if (!big.isFinite(mid) || !big.isFinite(z.im.mid)) return c.lift(mid === big.INFINITY ? z.re : UNDEFINED);
  if (Math.max(radius, z.im.radius) > -2) return c.lift(UNKNOWN);
  const near = big.toNumber(mid);
  if (c.isReal(z) && radius === -Infinity && big.isInteger(mid) && near >= 1 && near <= LARGEST_EXACT_FACTORIAL) {
    let product = 1n;
    for (let k = 2; k < near; k++) product *= BigInt(k);
    return c.mul(c.lift(exact(big.fromBigInt(product))), c.one);
  }
  if (near < 0.5) return c.div(c.lift(c.real.constant(pi)), c.mul(sinPi(c, z), gamma(c, c.sub(c.one, z))));
  const { logarithm, divisor } = stirling(c, z);
  return c.div(c.exp(logarithm), divisor);
}

export const GAMMA: Definitions = {
  gamma: { apply: gamma, singularities: [{ at: 0, every: -1 }], costly: true },
  factorial: { apply: (c, z) => gamma(c, c.add(z, c.one)), singularities: [{ at: -1, every: -1 }], costly: true },
};
