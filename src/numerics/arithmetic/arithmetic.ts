/** The arithmetics that an algorithm is written over: doubles, or BigInt floats of some length. */
import * as big from './bigfloat';
import type { BigFloat } from './bigfloat';

export interface Field<T> {
  readonly zero: T;
  readonly one: T;
  fromNumber(x: number): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  neg(a: T): T;
}

/** Numbers pass from one stage of a computation to the next as BigInt floats, through `from` and `toBig`. */
export interface Arithmetic<T> extends Field<T> {
  readonly bits: number;
  from(x: BigFloat): T;
  toBig(x: T): BigFloat;
  sqrt(a: T): T;
  /** -1, 0 or 1; 0 for NaN. */
  sign(a: T): number;
}

export const doubles: Arithmetic<number> = {
  bits: 53,
  zero: 0,
  one: 1,
  fromNumber: (x) => x,
  from: big.toNumber,
  toBig: big.fromNumber,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  neg: (a) => -a,
  sqrt: Math.sqrt,
  sign: (a) => Math.sign(a) || 0,
};

class BigFloats implements Arithmetic<BigFloat> {
  readonly zero = big.ZERO;
  readonly one = big.ONE;
  readonly fromNumber = big.fromNumber;
  readonly neg = big.neg;

  constructor(readonly bits: number) {}

  from(x: BigFloat): BigFloat {
    return big.round(x, this.bits);
  }
  toBig(x: BigFloat): BigFloat {
    return x;
  }
  add(a: BigFloat, b: BigFloat): BigFloat {
    return big.add(a, b, this.bits);
  }
  sub(a: BigFloat, b: BigFloat): BigFloat {
    return big.sub(a, b, this.bits);
  }
  mul(a: BigFloat, b: BigFloat): BigFloat {
    return big.mul(a, b, this.bits);
  }
  div(a: BigFloat, b: BigFloat): BigFloat {
    return big.div(a, b, this.bits);
  }
  sqrt(a: BigFloat): BigFloat {
    return big.sqrt(a, this.bits);
  }
  sign(a: BigFloat): number {
    return a.sign;
  }
}

export function bigFloats(bits: number): Arithmetic<BigFloat> {
  return new BigFloats(bits);
}
