/**
 * Real numbers that carry a bound on their own error, so that cancellation is seen and more bits can be asked for.
 * Two precisions that agree prove nothing, as (1 + 1e-100) - 1 shows; a bound does.
 */
import type { Field } from './arithmetic';
import * as big from './bigfloat';
import type { BigFloat } from './bigfloat';
import type { Real } from './constants';
import * as elementary from './elementary';

export interface Ball {
  readonly mid: BigFloat;
  /** log2 of the error bound: -Infinity for an exact number, and Infinity when nothing is known. */
  readonly radius: number;
}

export const EXACT_ZERO: Ball = { mid: big.ZERO, radius: -Infinity };
/** No such number, at any precision: 0/0, or a pole. */
export const UNDEFINED: Ball = { mid: big.NAN, radius: -Infinity };
/** Not known at this precision. */
export const UNKNOWN: Ball = { mid: big.ZERO, radius: Infinity };
/** Too small even for the exponents of BigInt floats. */
const UNDERFLOW: Ball = { mid: big.ZERO, radius: -(2 ** elementary.LARGEST_EXP_MAGNITUDE) };

export function exact(mid: BigFloat): Ball {
  return mid === big.ZERO ? EXACT_ZERO : { mid, radius: -Infinity };
}

/** A number that is right to `bits` bits. */
export function approximate(mid: BigFloat, bits: number): Ball {
  return mid.length > 0 ? { mid, radius: mid.exponent - bits } : exact(mid);
}

const WIDEST_GAP = 40;
const STEPS_PER_BIT = 64;
/** log2(1 + 2^-gap). It is convex, so its chords lie above it, by less than 2e-5 of its value. */
const EXCESS = Float64Array.from({ length: WIDEST_GAP * STEPS_PER_BIT + 1 }, (_, k) =>
  Math.log2(1 + 2 ** (-k / STEPS_PER_BIT)),
);

/** log2(2^a + 2^b), for a bound. It may be repeated a million times. */
export function logAdd(a: number, b: number): number {
  const gap = Math.abs(a - b);
  if (!(gap < WIDEST_GAP)) return Math.max(a, b);
  const steps = gap * STEPS_PER_BIT;
  const k = steps | 0;
  return Math.max(a, b) + EXCESS[k] + (steps - k) * (EXCESS[k + 1] - EXCESS[k]);
}

/** log2 of a bound on |x|. */
export function upperMagnitude(x: Ball): number {
  return logAdd(big.magnitude(x.mid), x.radius);
}

/** How many leading bits are right; at most 0 when x may be zero. */
export function accuracy(x: Ball): number {
  return x.radius === -Infinity ? Infinity : big.magnitude(x.mid) - 1 - x.radius;
}

/** -1, 0 or 1; NaN when this precision does not tell, or x is undefined. */
export function signOf(x: Ball): number {
  return accuracy(x) > 1 && x.mid !== big.NAN ? x.mid.sign : NaN;
}

/** What to return for a function of x when the sign of x is NaN. */
export function undecided(x: Ball): Ball {
  return x.mid === big.NAN ? UNDEFINED : UNKNOWN;
}

export class Balls implements Field<Ball> {
  readonly zero = EXACT_ZERO;
  readonly one = exact(big.ONE);
  /** The widest gap, in bits, between two numbers that were added: cancellation may reach that deep. */
  depth = 0;
  /** Whether `settling` took something for zero. */
  settled = false;

  /**
   * @param bits The precision of sums, products and quotients.
   * @param functionBits The precision of the functions, which cost far more. In (1 - t)^a at a point very near 1,
   *   only the difference needs the extra bits.
   * @param settling Takes what cancels to nothing as exactly zero. No precision proves sin(pi) = 0, so the last
   *   attempt at a formula ends this way.
   */
  constructor(
    readonly bits: number,
    readonly functionBits: number = bits,
    readonly settling: boolean = false,
  ) {}

  /** `mid`, with the error that it inherits and its own rounding to `bits`. `scale` is the size of its inputs. */
  result(mid: BigFloat, inherited: number, bits: number, scale = 0): Ball {
    if (mid.length === 0 && (mid !== big.ZERO || inherited === -Infinity)) {
      return inherited === Infinity && mid !== big.NAN ? UNKNOWN : exact(mid);
    }
    const ball = { mid, radius: logAdd(inherited, big.magnitude(mid) - bits) };
    if (!(this.settling && accuracy(ball) <= 1 && ball.radius < scale - this.functionBits / 4)) return ball;
    this.settled = true;
    return EXACT_ZERO;
  }

  /** The result of a sum or product, which was not rounded if it is short. */
  private rounded(mid: BigFloat, inherited: number, scale: number): Ball {
    return this.result(mid, inherited, mid.length < this.bits ? Infinity : this.bits, scale);
  }

  fromNumber(x: number): Ball {
    return exact(big.fromNumber(x));
  }

  constant(real: Real): Ball {
    return approximate(real(this.bits), this.bits - 1);
  }

  neg(x: Ball): Ball {
    return x === EXACT_ZERO ? x : { mid: big.neg(x.mid), radius: x.radius };
  }

  abs(x: Ball): Ball {
    return x.mid.sign < 0 ? this.neg(x) : x;
  }

  /** x 2^power. */
  scale(x: Ball, power: number): Ball {
    return x === EXACT_ZERO ? x : { mid: big.scale(x.mid, power), radius: x.radius + power };
  }

  add(a: Ball, b: Ball): Ball {
    if (a === EXACT_ZERO || b === EXACT_ZERO) return a === EXACT_ZERO ? b : a;
    this.reachFrom(a, b);
    this.reachFrom(b, a);
    const scale = Math.max(a.mid.exponent, b.mid.exponent);
    return this.rounded(big.add(a.mid, b.mid, this.bits), logAdd(a.radius, b.radius), scale);
  }

  sub(a: Ball, b: Ball): Ball {
    return this.add(a, this.neg(b));
  }

  /** Notes that a value hides something `bits` bits below its lead, as erf(x) hides erfc(x). */
  reach(bits: number): void {
    if (bits > this.depth) this.depth = bits;
  }

  /** Notes that the second term of a function's series at a small x lies x^`power` below the first. */
  private reachSecondTerm(x: Ball, power: number): void {
    if (x.mid.length > 0 && accuracy(x) > 1) this.reach(-power * x.mid.exponent);
  }

  /** Notes how far `small` lies below `large`, or below the numbers that cancelled to leave `large` in doubt. */
  private reachFrom(large: Ball, small: Ball): void {
    if (small.mid.length === 0 || accuracy(small) <= 1 || large.radius === Infinity) return;
    const lead = accuracy(large) > 1 ? large.mid.exponent : large.radius + this.functionBits;
    this.reach(lead - small.mid.exponent);
  }

  mul(a: Ball, b: Ball): Ball {
    const mid = big.mul(a.mid, b.mid, this.bits);
    if (mid === big.NAN) return a.mid === big.NAN || b.mid === big.NAN || a.radius === b.radius ? UNDEFINED : UNKNOWN;
    if (a.radius === Infinity || b.radius === Infinity) return UNKNOWN;
    if (mid !== big.ZERO && mid.length === 0) return exact(mid);
    const inherited = logAdd(a.radius + upperMagnitude(b), b.radius + big.magnitude(a.mid));
    return this.rounded(mid, inherited, -Infinity);
  }

  div(a: Ball, b: Ball): Ball {
    const sign = signOf(b);
    if (!sign) return sign === 0 ? UNDEFINED : undecided(b);
    const mid = big.div(a.mid, b.mid, this.bits);
    if (a.radius === Infinity) return UNKNOWN;
    if (b.mid.length === 0) return mid === big.ZERO ? UNDERFLOW : exact(mid);
    const inherited = logAdd(a.radius, b.radius + big.magnitude(mid)) + 2 - b.mid.exponent;
    return this.result(mid, inherited, this.bits, -Infinity);
  }

  powInt(x: Ball, k: number): Ball {
    if (k < 0) return this.div(this.one, this.powInt(x, -k));
    if (k <= 1) return k === 0 ? this.one : x;
    const half = this.powInt(x, Math.floor(k / 2));
    const square = this.mul(half, half);
    return k % 2 === 0 ? square : this.mul(square, x);
  }

  /** A function's value at `x.mid`, where log2 |f'| is at most `slope` throughout the ball. */
  mapped(x: Ball, mid: BigFloat, slope: number): Ball {
    if (x.radius === Infinity) return UNKNOWN;
    if (x === EXACT_ZERO && mid === big.ONE) return this.one;
    const inherited = x.radius === -Infinity ? x.radius : x.radius + slope;
    return this.result(mid, inherited, this.functionBits - 2);
  }

  /** For x >= 0. */
  sqrt(x: Ball): Ball {
    if (x === EXACT_ZERO) return x;
    if (!(signOf(x) > 0)) return undecided(x);
    const mid = big.sqrt(x.mid, this.functionBits);
    return this.mapped(x, mid, 1 - mid.exponent);
  }

  exp(x: Ball): Ball {
    if (accuracy(x) > 1 && big.magnitude(x.mid) > elementary.LARGEST_EXP_MAGNITUDE && x.mid !== big.NAN) {
      return x.mid.sign > 0 ? exact(big.INFINITY) : x.mid.length === 0 ? EXACT_ZERO : UNDERFLOW;
    }
    if (x.radius > -1) {
      const top = big.toNumber(x.mid) + 2 ** x.radius;
      return top < 0 ? { mid: big.ZERO, radius: Math.max(top, UNDERFLOW.radius) } : UNKNOWN;
    }
    this.reachSecondTerm(x, 1);
    const mid = elementary.exp(x.mid, this.functionBits);
    return this.mapped(x, mid, mid.exponent + 1);
  }

  expm1(x: Ball): Ball {
    if (upperMagnitude(x) > -1) return this.sub(this.exp(x), this.one);
    this.reachSecondTerm(x, 1);
    return this.mapped(x, elementary.expm1(x.mid, this.functionBits), 1);
  }

  /** For x > 0. */
  log(x: Ball): Ball {
    const sign = signOf(x);
    if (!(sign > 0)) return sign <= 0 ? UNDEFINED : undecided(x);
    if (x.mid === big.INFINITY) return UNKNOWN; // it may stand for an overflow, whose logarithm is modest
    return this.mapped(x, elementary.log(x.mid, this.functionBits), 2 - x.mid.exponent);
  }

  /** For x > -1. */
  log1p(x: Ball): Ball {
    if (upperMagnitude(x) > -1) return this.log(this.add(this.one, x));
    this.reachSecondTerm(x, 1);
    return this.mapped(x, elementary.log1p(x.mid, this.functionBits), 1);
  }

  sinCos(x: Ball): [sin: Ball, cos: Ball] {
    if (x.radius > 0) return [x.radius === Infinity ? x : { mid: big.ZERO, radius: 0 }, { mid: big.ZERO, radius: 0 }];
    this.reachSecondTerm(x, 2);
    const [sin, cos] = elementary.sinCos(x.mid, this.functionBits);
    return [this.mapped(x, sin, 0), this.mapped(x, cos, 0)];
  }

  atan(x: Ball): Ball {
    const size = accuracy(x) > 1 && x.mid.length > 0 ? x.mid.exponent : 0;
    this.reach(Math.max(size, -2 * size));
    return this.mapped(x, elementary.atan(x.mid, this.functionBits), Math.min(0, 4 - 2 * size));
  }

  /** The largest whole number not above x. */
  floor(x: Ball): Ball {
    if (!big.isFinite(x.mid)) return x;
    // The part that is taken away lies after the point, however far down that is.
    if (x.radius > -Infinity) this.reach(x.mid.exponent);
    if (x.radius > 0 && accuracy(x) > 1) return { mid: x.mid, radius: x.radius + 1 };
    const nearest = exact(big.nearestInteger(x.mid));
    const rest = this.sub(x, nearest);
    const side = signOf(rest);
    if (Number.isNaN(side)) return UNKNOWN;
    return side < 0 ? this.sub(nearest, this.one) : nearest;
  }
}
