/** The Euler-Maclaurin series that log gamma, its derivatives and zeta have in common. */
import { bigFloats } from '../arithmetic/arithmetic';
import { logAdd } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import { ComplexField } from '../arithmetic/complex';
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { type Real, remembered } from '../arithmetic/constants';
import { count, powerOfTwo } from '../arithmetic/integers';
import { cost, spend } from '../job';
import { NOT_KNOWN, modulus, near, radiusOf, sizeOf } from './working';

/** B[2k]/(2k)!, from k = 1. */
const coefficients: Real[] = [];
/** The last column in the triangle of tangent numbers, and (2k - 1)! for the last k. */
let column: bigint[] = [];
let factorial = 1n;

/** From the tangent numbers, which need whole numbers only (Brent and Harvey 2011), taken a column at a time. */
function coefficient(k: number): Real {
  for (let j = coefficients.length; j < k; j++) {
    spend(cost(j / 4, 10 * j));
    const next = [j === 0 ? 1n : count(j) * column[0]];
    for (let i = 1; i <= j; i++) next[i] = count(j - i) * (column[i] ?? 0n) + count(j - i + 2) * next[i - 1];
    column = next;
    if (j > 0) factorial *= count(2 * j * (2 * j + 1));
    const numerator = big.fromBigInt(j % 2 === 0 ? next[j] : -next[j], -2 * j - 2);
    const denominator = big.fromBigInt((powerOfTwo(2 * j + 2) - 1n) * factorial);
    coefficients.push(remembered((bits) => big.div(numerator, denominator, bits)));
  }
  return coefficients[k - 1];
}

/** How far z, with Re z > 0, must move right for `bernoulliSeries`: to bits/3, where it needs about bits/10 terms. */
export function stepsToSeries(c: ComplexBalls, z: ComplexBall): number {
  return Math.max(0, Math.ceil(c.real.functionBits / 3 - Math.hypot(near(z), big.toNumber(z.im.mid) / 2)));
}

/**
 * The sum over k >= 1 of B[2k] (s + 1)_(2k - 2) / ((2k)! z^(2k - 1)), within 2^-functionBits, for -1 < s < |z|.
 *
 * With s = 0 it is Stirling's series. For a real z the remainder is less than the next term (DLMF 2.10(i)); off the
 * axis, for s = 0, it may be sec(arg(z)/2)^(2k) <= 2^k times that (DLMF 5.11(ii)).
 */
export function bernoulliSeries(c: ComplexBalls, s: ComplexBall, z: ComplexBall): ComplexBall {
  const bits = c.real.functionBits;
  const real = bigFloats(bits + 8);
  const plain = new ComplexField(real);
  let power = plain.div(plain.one, { re: z.re.mid, im: z.im.mid });
  const step = plain.mul(power, power);
  let sum = plain.zero;
  for (let k = 1; ; k++) {
    const term = plain.scale(power, coefficient(k)(real.bits));
    if (Math.max(big.magnitude(term.re), big.magnitude(term.im)) + (c.isReal(z) ? 0 : k) < -bits - 2) break;
    if (k > Math.PI * modulus(z)) return NOT_KNOWN; // past the least term
    spend(cost(4, bits));
    sum = plain.add(sum, term);
    const [first, second] = [2 * k - 1, 2 * k].map((j) => real.add(s.re.mid, real.fromNumber(j)));
    power = plain.scale(plain.mul(power, step), real.mul(first, second));
  }
  // The sum is near 1/(12 z), and so changes by less than 1/(4 |z|^2) with z and by less than 1 with s.
  const radius = logAdd(logAdd(radiusOf(z) + 2 - 2 * sizeOf(z), s.re.radius), -bits);
  return { re: { mid: sum.re, radius }, im: c.isReal(z) ? z.im : { mid: sum.im, radius } };
}
