/** Exact fractions as a field, and their recognition in digits. */
import Fraction from 'fraction.js';
import type { Field } from './arithmetic';
import * as big from './bigfloat';
import type { BigFloat } from './bigfloat';
import { bitLength } from './integers';

export const fractions: Field<Fraction> = {
  zero: new Fraction(0),
  one: new Fraction(1),
  fromNumber: (x) => new Fraction(x),
  add: (a, b) => a.add(b),
  sub: (a, b) => a.sub(b),
  mul: (a, b) => a.mul(b),
  div: (a, b) => a.div(b),
  neg: (a) => a.neg(),
};

/**
 * The first convergent of x that lies within 2^`tolerance` of it, if its denominator has at most `mostBits` bits.
 * A number taken at random has one with the chance 2^(2 mostBits + tolerance).
 */
export function nearbyFraction(x: BigFloat, tolerance: number, mostBits: number): Fraction | undefined {
  if (big.magnitude(x) <= tolerance) return fractions.zero;
  if (!big.isFinite(x) || tolerance >= 0 || x.exponent > 2 * x.length || x.exponent < -mostBits) return undefined;
  const point = Math.ceil(8 - tolerance);
  let [rest, divisor] = [big.toBigInt(big.abs(x), point), 1n << BigInt(point)];
  let [p, lastP, q, lastQ] = [1n, 0n, 0n, 1n];
  for (;;) {
    const whole = rest / divisor;
    [rest, divisor] = [divisor, rest - whole * divisor];
    [p, lastP, q, lastQ] = [whole * p + lastP, p, whole * q + lastQ, q];
    if (bitLength(q) > mostBits) return undefined;
    // The convergent errs by divisor / (q 2^point).
    if (divisor <= q << 8n) return new Fraction(BigInt(x.sign) * p, q);
  }
}
