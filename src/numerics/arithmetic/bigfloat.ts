/**
 * Binary floating point of any length, on BigInt.
 *
 * A number keeps as many bits as it was given. Each operation takes its operands as exact and rounds the result to
 * the nearest number of `bits` bits, so precisions mix freely. A result shorter than `bits` was not rounded.
 * Exponents are doubles, so overflow is all but out of reach.
 */
import { bitLength, count, powerOfTwo, shift, squareRoot, twoTo } from './integers';

export class BigFloat {
  constructor(
    /** 1 or -1; 0 for zero and NaN. */
    readonly sign: number,
    readonly mantissa: bigint,
    /** Bits in the mantissa; 0 for zero, infinity and NaN. */
    readonly length: number,
    /** 2^(exponent - 1) <= |x| < 2^exponent. */
    readonly exponent: number,
  ) {}
}

export const ZERO = new BigFloat(0, 0n, 0, 0);
export const NAN = new BigFloat(0, 0n, 0, 1);
export const INFINITY = new BigFloat(1, 0n, 0, 1);
export const MINUS_INFINITY = new BigFloat(-1, 0n, 0, 1);
export const ONE = new BigFloat(1, 1n, 1, 1);
export const TWO = new BigFloat(1, 1n, 1, 2);

export const isZero = (x: BigFloat): boolean => x === ZERO;
export const isFinite = (x: BigFloat): boolean => x.length > 0 || x === ZERO;

/** An upper bound on log2 |x|, within 1 of it. */
export function magnitude(x: BigFloat): number {
  if (x.length > 0) return x.exponent;
  return x === ZERO ? -Infinity : Infinity;
}

/** A double that behaves like x where zero, infinity or NaN decides an operation. */
function standIn(x: BigFloat): number {
  if (x.length > 0 || x === ZERO) return x.sign;
  return x.sign * Infinity;
}

/** The number of these parts, where `mantissa` has `length` bits, rounded to `bits`. */
export function rounded(sign: number, mantissa: bigint, length: number, exponent: number, bits: number): BigFloat {
  const excess = length - bits;
  if (excess <= 0) return new BigFloat(sign, mantissa, length, exponent);
  const kept = (mantissa + powerOfTwo(excess - 1)) >> count(excess);
  if (kept === powerOfTwo(bits)) return new BigFloat(sign, powerOfTwo(bits - 1), bits, exponent + 1);
  return new BigFloat(sign, kept, bits, exponent);
}

export function round(x: BigFloat, bits: number): BigFloat {
  return x.length <= bits ? x : rounded(x.sign, x.mantissa, x.length, x.exponent, bits);
}

/** m 2^scale, exactly unless `bits` is given. */
export function fromBigInt(m: bigint, scale = 0, bits = Infinity): BigFloat {
  if (m === 0n) return ZERO;
  const size = m < 0n ? -m : m;
  const length = bitLength(size);
  return rounded(m < 0n ? -1 : 1, size, length, length + scale, bits);
}

/** x 2^scale, truncated to a whole number. */
export function toBigInt(x: BigFloat, scale = 0): bigint {
  if (x.length === 0 || x.exponent + scale <= 0) return 0n;
  const size = shift(x.mantissa, x.exponent + scale - x.length);
  return x.sign < 0 ? -size : size;
}

const view = new DataView(new ArrayBuffer(8));

export function fromNumber(x: number): BigFloat {
  if (x === 0) return ZERO;
  const sign = x < 0 ? -1 : 1;
  if ((x | 0) === x) {
    const length = 32 - Math.clz32(sign * x);
    return new BigFloat(sign, count(sign * x), length, length);
  }
  if (!Number.isFinite(x)) return x > 0 ? INFINITY : x < 0 ? MINUS_INFINITY : NAN;
  view.setFloat64(0, sign * x);
  const biased = view.getUint16(0) >> 4;
  if (biased === 0) return scale(fromNumber(x * 2 ** 64), -64);
  view.setUint16(0, (view.getUint16(0) & 15) | 16);
  return new BigFloat(sign, view.getBigUint64(0), 53, biased - 1022);
}

/** The nearest double; 0 or infinity beyond their range. */
export function toNumber(x: BigFloat): number {
  if (x.length === 0) return standIn(x);
  const short = round(x, 900);
  const fraction = Number(short.mantissa) * twoTo(-short.length);
  const half = short.exponent >> 1; // in two steps, as 2^1024 is no double
  if (Math.abs(short.exponent) > 1100) return x.sign * (short.exponent > 0 ? Infinity : 0);
  return x.sign * fraction * twoTo(half) * twoTo(short.exponent - half);
}

/** log2 |x| as a double, whatever the exponent. */
export function log2Of(x: BigFloat): number {
  if (x.length === 0) return Math.log2(Math.abs(standIn(x)));
  const short = round(x, 900);
  return Math.log2(Number(short.mantissa) * twoTo(1 - short.length)) + (short.exponent - 1);
}

/** 2^power, to the accuracy of doubles. */
export function fromLog2(power: number): BigFloat {
  if (!Number.isFinite(power)) return fromNumber(2 ** power);
  const whole = Math.floor(power);
  return scale(fromNumber(2 ** (power - whole)), whole);
}

/** x 2^power, for a whole power. */
export function scale(x: BigFloat, power: number): BigFloat {
  return x.length === 0 ? x : new BigFloat(x.sign, x.mantissa, x.length, x.exponent + power);
}

export function neg(x: BigFloat): BigFloat {
  return x.length === 0 ? fromNumber(-standIn(x)) : new BigFloat(-x.sign, x.mantissa, x.length, x.exponent);
}

export function abs(x: BigFloat): BigFloat {
  return x.sign < 0 ? neg(x) : x;
}

/** `large` plus something too small to change its rounding. It is padded to `bits`, since it is not exact. */
function absorbed(sign: number, large: BigFloat, bits: number): BigFloat {
  if (large.length >= bits) return rounded(sign, large.mantissa, large.length, large.exponent, bits);
  return new BigFloat(sign, large.mantissa << count(bits - large.length), bits, large.exponent);
}

function addSigned(a: BigFloat, b: BigFloat, bSign: number, bits: number): BigFloat {
  if (a.length === 0 || b.length === 0) {
    if (b === ZERO) return round(a, bits);
    if (a === ZERO && b.length > 0) return rounded(bSign, b.mantissa, b.length, b.exponent, bits);
    return fromNumber(standIn(a) + bSign * Math.abs(standIn(b)));
  }
  const lead = a.exponent - b.exponent;
  if (lead > bits + 8) return absorbed(a.sign, a, bits);
  if (-lead > bits + 8) return absorbed(bSign, b, bits);

  const aUnit = a.exponent - a.length;
  const bUnit = b.exponent - b.length;
  const unit = Math.min(aUnit, bUnit);
  const x = aUnit > unit ? a.mantissa << count(aUnit - unit) : a.mantissa;
  const y = bUnit > unit ? b.mantissa << count(bUnit - unit) : b.mantissa;
  let length = Math.max(a.exponent, b.exponent) - unit;
  if (a.sign === bSign) {
    const sum = x + y;
    if (sum >= powerOfTwo(length)) length++;
    return rounded(bSign, sum, length, unit + length, bits);
  }
  const xLeads = x > y;
  const difference = xLeads ? x - y : y - x;
  if (difference < powerOfTwo(length - 1)) {
    if (difference === 0n) return ZERO;
    length = difference >= powerOfTwo(length - 2) ? length - 1 : bitLength(difference);
  }
  return rounded(xLeads ? a.sign : bSign, difference, length, unit + length, bits);
}

export function add(a: BigFloat, b: BigFloat, bits: number): BigFloat {
  return addSigned(a, b, b.sign, bits);
}

export function sub(a: BigFloat, b: BigFloat, bits: number): BigFloat {
  return addSigned(a, b, 0 - b.sign, bits);
}

export function mul(a: BigFloat, b: BigFloat, bits: number): BigFloat {
  if (a.length === 0 || b.length === 0) return fromNumber(standIn(a) * standIn(b));
  if (a.length === 1) return rounded(a.sign * b.sign, b.mantissa, b.length, a.exponent + b.exponent - 1, bits);
  if (b.length === 1) return rounded(a.sign * b.sign, a.mantissa, a.length, a.exponent + b.exponent - 1, bits);
  const product = a.mantissa * b.mantissa;
  const lost = product < powerOfTwo(a.length + b.length - 1) ? 1 : 0;
  return rounded(a.sign * b.sign, product, a.length + b.length - lost, a.exponent + b.exponent - lost, bits);
}

export function div(a: BigFloat, b: BigFloat, bits: number): BigFloat {
  if (a.length === 0 || b.length === 0) return fromNumber(standIn(a) / standIn(b));
  const quotient = shift(a.mantissa, bits + 2 + b.length - a.length) / b.mantissa;
  const gained = quotient >= powerOfTwo(bits + 2) ? 1 : 0;
  return rounded(a.sign * b.sign, quotient, bits + 2 + gained, a.exponent - b.exponent + gained, bits);
}

export function sqrt(x: BigFloat, bits: number): BigFloat {
  if (x.length === 0 || x.sign < 0) return fromNumber(Math.sqrt(standIn(x)));
  const length = 2 * (bits + 4) + Math.abs(x.exponent % 2);
  const root = squareRoot(shift(x.mantissa, length - x.length), length);
  return fromBigInt(root, (x.exponent - length) / 2, bits);
}

/** The sign of a - b; NaN if either is. */
export function compare(a: BigFloat, b: BigFloat): number {
  if (a === NAN || b === NAN) return NaN;
  if (a.sign !== b.sign) return a.sign > b.sign ? 1 : -1;
  if (a.length === 0 || b.length === 0) return a === b ? 0 : sub(a, b, 8).sign;
  if (a.exponent !== b.exponent) return a.exponent > b.exponent ? a.sign : -a.sign;
  const x = a.length < b.length ? a.mantissa << count(b.length - a.length) : a.mantissa;
  const y = b.length < a.length ? b.mantissa << count(a.length - b.length) : b.mantissa;
  return x > y ? a.sign : x < y ? -a.sign : 0;
}

export function isInteger(x: BigFloat): boolean {
  if (x.length === 0) return x === ZERO;
  const fractionBits = x.length - x.exponent;
  return fractionBits <= 0 || (x.exponent > 0 && BigInt.asUintN(fractionBits, x.mantissa) === 0n);
}

/** The nearest whole number, exactly; halves go away from zero. */
export function nearestInteger(x: BigFloat): BigFloat {
  if (x.length === 0 || x.length <= x.exponent) return x;
  if (x.exponent <= 0) return x.exponent < 0 ? ZERO : fromNumber(x.sign);
  return round(x, x.exponent);
}

/** x^k for a whole k, by repeated squaring. */
export function powInt(x: BigFloat, k: number, bits: number): BigFloat {
  const working = bits + 8 + Math.ceil(Math.log2(Math.abs(k) + 1));
  let power = ONE;
  let square = x;
  for (let rest = Math.abs(k); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) power = mul(power, square, working);
    if (rest > 1) square = mul(square, square, working);
  }
  return k < 0 ? div(ONE, power, bits) : round(power, bits);
}
