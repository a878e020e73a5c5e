/**
 * Pairs of doubles (Dekker 1971): a high part and a far smaller low part, whose sum carries about 104 bits. The error
 * of a sum is measured against its operands. Products need factors below 2^996.
 */
import * as big from './bigfloat';
import type { BigFloat } from './bigfloat';

const SPLITTER = 2 ** 27 + 1;

/** The low part of the last result. A typed array holds it without boxing. */
export const low = new Float64Array(1);

export function add(a: number, aLow: number, b: number, bLow: number): number {
  const sum = a + b;
  const part = sum - a;
  const error = a - (sum - part) + (b - part) + aLow + bLow;
  const high = sum + error;
  low[0] = error - (high - sum);
  return high;
}

export function mul(a: number, aLow: number, b: number, bLow: number): number {
  const product = a * b;
  const aSplit = SPLITTER * a;
  const aHead = aSplit - (aSplit - a);
  const bSplit = SPLITTER * b;
  const bHead = bSplit - (bSplit - b);
  const aTail = a - aHead;
  const bTail = b - bHead;
  low[0] = aHead * bHead - product + aHead * bTail + aTail * bHead + aTail * bTail + (a * bLow + aLow * b);
  return product;
}

/** x 2^-exponent as a pair. */
export function pair(x: BigFloat, exponent: number): number {
  const { sign, mantissa, length, exponent: own } = big.round(x, 110);
  const high = Number(mantissa);
  const unit = own - exponent < -900 ? 0 : sign * 2 ** (own - length - exponent);
  low[0] = Number(mantissa - BigInt(high)) * unit;
  return high * unit;
}

export const joined = (high: number, rest: number): BigFloat =>
  big.add(big.fromNumber(high), big.fromNumber(rest), 110);

/** A pair that is changed in place, as in `z.set(x).times(y).plus(c)`, so that loops allocate nothing. */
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
    return this.assign(x.high, x.low);
  }

  /** For a factor that is 0 or a power of two, with either sign. */
  scale(factor: number): this {
    return this.assign(this.high * factor, this.low * factor);
  }

  plus(x: Pair): this {
    this.high = add(this.high, this.low, x.high, x.low);
    this.low = low[0];
    return this;
  }

  minus(x: Pair): this {
    this.high = add(this.high, this.low, -x.high, -x.low);
    this.low = low[0];
    return this;
  }

  plusNumber(x: number): this {
    this.high = add(this.high, this.low, x, 0);
    this.low = low[0];
    return this;
  }

  times(x: Pair): this {
    return this.gather(mul(this.high, this.low, x.high, x.low), low[0]);
  }

  timesNumber(x: number): this {
    return this.gather(mul(this.high, this.low, x, 0), low[0]);
  }

  plusProduct(x: Pair, y: Pair): this {
    const product = mul(x.high, x.low, y.high, y.low);
    this.high = add(this.high, this.low, product, low[0]);
    this.low = low[0];
    return this;
  }

  over(x: Pair): this {
    const quotient = this.high / x.high;
    const product = mul(x.high, x.low, quotient, 0);
    return this.gather(quotient, (this.high - product - low[0] + this.low) / x.high);
  }

  /** Makes the high part the double nearest to the sum. */
  private gather(high: number, rest: number): this {
    this.high = high + rest;
    this.low = rest - (this.high - high);
    return this;
  }
}
