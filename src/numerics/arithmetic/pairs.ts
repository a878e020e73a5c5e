/**
 * Pairs of doubles (Dekker 1971): a high part and a far smaller low part, whose sum carries about 104 bits. The error
 * of a sum is measured against its operands. Products need factors below 2^996.
 */
import * as big from './bigfloat';
import type { BigFloat } from './bigfloat';
import { twoTo } from './integers';

const SPLITTER = 2 ** 27 + 1;

/** The low part of the last result. A typed array holds it without boxing. */
export const low = new Float64Array(1);

/** What the double a + b lacks of the true sum (Knuth 1969). */
export function sumError(a: number, b: number): number {
  const part = a + b - a;
  return a - (a + b - part) + (b - part);
}

/** What the double a b lacks of the true product. */
export function productError(a: number, b: number): number {
  const aHead = SPLITTER * a - (SPLITTER * a - a);
  const bHead = SPLITTER * b - (SPLITTER * b - b);
  return aHead * bHead - a * b + aHead * (b - bHead) + (a - aHead) * bHead + (a - aHead) * (b - bHead);
}

/** This, `mul` and `pair` return the high part, and leave the other in `low`. They suit loops over typed arrays. */
export function add(a: number, aLow: number, b: number, bLow: number): number {
  const sum = a + b;
  const part = sum - a;
  const error = a - (sum - part) + (b - part) + aLow + bLow;
  const high = sum + error;
  low[0] = error - (high - sum);
  return high;
}

export function mul(a: number, aLow: number, b: number, bLow: number): number {
  low[0] = productError(a, b) + (a * bLow + aLow * b);
  return a * b;
}

/** x 2^-exponent as a pair; 0 below 2^-900. */
export function pair(x: BigFloat, exponent: number): number {
  const { sign, mantissa, length, exponent: own } = big.round(x, 110);
  const high = Number(mantissa);
  const unit = own - exponent < -900 ? 0 : sign * twoTo(own - length - exponent);
  low[0] = Number(mantissa - BigInt(high)) * unit;
  return high * unit;
}

export const joined = (high: number, rest: number): BigFloat =>
  big.add(big.fromNumber(high), big.fromNumber(rest), 110);

/**
 * A pair that is changed in place, as in `z.set(x).times(y).plus(c)`, for formulas too long for the engine to inline.
 * A double that is passed to a call is then boxed, which triples the cost, so `plus` and `times` call nothing.
 */
export class Pair {
  // A first value that is no integer makes the engine lay the fields out as doubles.
  high = NaN;
  low = NaN;

  constructor(high = 0, rest = 0) {
    this.assign(high, rest);
  }

  /** x 2^-exponent; 0 below 2^-900. */
  static from(x: BigFloat, exponent = 0): Pair {
    return new Pair(pair(x, exponent), low[0]);
  }

  toBig(exponent = 0): BigFloat {
    return big.scale(joined(this.high, this.low), exponent);
  }

  copy(): Pair {
    return new Pair(this.high, this.low);
  }

  assign(high: number, rest = 0): this {
    this.high = high;
    this.low = rest;
    return this;
  }

  set(x: Pair): this {
    this.high = x.high;
    this.low = x.low;
    return this;
  }

  /** For a factor that is 0 or a power of two, with either sign. */
  scale(factor: number): this {
    this.high *= factor;
    this.low *= factor;
    return this;
  }

  plus(x: Pair): this {
    const sum = this.high + x.high;
    const part = sum - this.high;
    const error = this.high - (sum - part) + (x.high - part) + (this.low + x.low);
    this.high = sum + error;
    this.low = error - (this.high - sum);
    return this;
  }

  times(x: Pair): this {
    const a = this.high;
    const b = x.high;
    const aHead = SPLITTER * a - (SPLITTER * a - a);
    const bHead = SPLITTER * b - (SPLITTER * b - b);
    const rounding = aHead * bHead - a * b + aHead * (b - bHead) + (a - aHead) * bHead + (a - aHead) * (b - bHead);
    const error = rounding + (a * x.low + this.low * b);
    this.high = a * b + error;
    this.low = error - (this.high - a * b);
    return this;
  }

  over(x: Pair): this {
    const quotient = this.high / x.high;
    const product = operand.assign(quotient).times(x);
    const rest = (this.high - product.high + (this.low - product.low)) / x.high;
    this.high = quotient + rest;
    this.low = rest - (this.high - quotient);
    return this;
  }

  minus(x: Pair): this {
    return this.plus(operand.set(x).scale(-1));
  }

  plusNumber(x: number): this {
    return this.plus(operand.assign(x));
  }

  timesNumber(x: number): this {
    return this.times(operand.assign(x));
  }

  plusProduct(x: Pair, y: Pair): this {
    return this.plus(operand.set(x).times(y));
  }
}

const operand = new Pair();
