/** What the special functions share: their working precision, and small questions about a ball. */
import { type Ball, Balls, EXACT_ZERO, UNDEFINED, UNKNOWN, accuracy, exact, logAdd } from '../arithmetic/ball';
import { signOf, undecided, upperMagnitude } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import { type ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { pi } from '../arithmetic/constants';
import type { FunctionDefinition } from './definition';

type Apply = FunctionDefinition['apply'];

/** Covers the rounding in a few dozen ball operations, whose bounds each give away a bit or two. */
const GUARD = 24;
/** No more bits than these are added for cancellation, as a gamma function would then take many seconds. */
export const MOST_LOSS = 8000;
/** Nor more than these for the length of a large argument; 1e5000 has 16610. */
const MOST_LENGTH = 30_000;

export const NOT_KNOWN: ComplexBall = { re: UNKNOWN, im: EXACT_ZERO };
export const NO_VALUE: ComplexBall = { re: UNDEFINED, im: EXACT_ZERO };

/** The value for an argument x that was not found to lie in the domain, x > 0 or x >= 0. */
export const outside = (x: ComplexBall): ComplexBall => (Number.isNaN(signOf(x.re)) ? NOT_KNOWN : NO_VALUE);
export const isZero = (z: ComplexBall): boolean => z.re === EXACT_ZERO && z.im === EXACT_ZERO;
export const isInfinite = (x: ComplexBall): boolean => !big.isFinite(x.re.mid);
export const isPositive = (x: ComplexBall): boolean => signOf(x.re) > 0;
export const near = (x: ComplexBall): number => big.toNumber(x.re.mid);
export const modulus = (z: ComplexBall): number => Math.hypot(near(z), big.toNumber(z.im.mid));
/** log2 of a bound on either part. */
export const sizeOf = (z: ComplexBall): number => Math.max(upperMagnitude(z.re), upperMagnitude(z.im));
export const radiusOf = (z: ComplexBall): number => Math.max(z.re.radius, z.im.radius);
export const midpoint = (z: ComplexBall): ComplexBall => ({ re: exact(z.re.mid), im: exact(z.im.mid) });
export const realPart = (z: ComplexBall): ComplexBall => ({ re: z.re, im: EXACT_ZERO });
export const plus = (c: ComplexBalls, z: ComplexBall, k: number): ComplexBall => c.add(z, c.fromNumber(k));
export const twice = ({ real }: ComplexBalls, z: ComplexBall): ComplexBall => ({
  re: real.scale(z.re, 1),
  im: real.scale(z.im, 1),
});
export const piOf = (c: ComplexBalls): ComplexBall => c.lift(c.real.constant(pi));

/** A real x with a further error of 2^`error`. */
export function blurred(x: ComplexBall, error: number): ComplexBall {
  return error === -Infinity ? x : { re: { mid: x.re.mid, radius: logAdd(x.re.radius, error) }, im: x.im };
}

/** A real x whose logarithm has a further error of 2^`change`. */
export function blurredRelatively(x: ComplexBall, change: number): ComplexBall {
  return change > -3 ? NOT_KNOWN : blurred(x, sizeOf(x) + change + 1);
}

/** The real part of z less its nearest whole number. */
export function fractionOf(c: ComplexBalls, z: ComplexBall): Ball {
  return c.real.sub(z.re, exact(big.nearestInteger(z.re.mid)));
}

/** z as a whole number, if it is known to be one. */
export function wholeOf(c: ComplexBalls, z: ComplexBall): number | undefined {
  return c.isReal(z) && fractionOf(c, z) === EXACT_ZERO ? Math.round(near(z)) : undefined;
}

/** The value for an argument that must be whole, and was not found to be. */
export function notWhole(c: ComplexBalls, z: ComplexBall): ComplexBall {
  return outside(c.lift(fractionOf(c, z)));
}

/** For a formula that is expected to lose `extra` bits. Nothing that cancels in it is taken for zero. */
export function widened(c: ComplexBalls, extra: number): ComplexBalls {
  const more = Math.ceil(Math.max(0, extra));
  return new ComplexBalls(new Balls(c.real.bits + more, c.real.functionBits + more));
}

/** The bits before the point of z^`power` log z, which an exponent or a phase of that size needs in addition. */
export function leadingBits(z: ComplexBall, power = 1): number {
  const size = Math.max(0, sizeOf(z));
  return Math.min(MOST_LENGTH, Math.ceil(power * size + Math.log2(1 + size)));
}

/** Like `c`, but for sums and products, which keep `extra` more bits. */
export function lengthened({ real }: ComplexBalls, extra: number): ComplexBalls {
  return new ComplexBalls(new Balls(real.bits + extra, real.functionBits, real.settling));
}

/** An arithmetic in which sums of a and b keep their bits after the point. */
export const longFor = (c: ComplexBalls, a: ComplexBall, b: ComplexBall): ComplexBalls =>
  lengthened(c, Math.max(leadingBits(a), leadingBits(b)));

/** An arithmetic that squares z, or adds it to a short number, with no rounding for a series to magnify. */
export function unrounded(c: ComplexBalls, z: ComplexBall): ComplexBalls {
  return lengthened(c, 2 * Math.max(z.re.mid.length, z.im.mid.length));
}

/** Tells the evaluator that a value hides a part of the relative size exp(-`exponent`). */
export function hides(c: ComplexBalls, exponent: number): void {
  c.real.reach(Math.min(exponent * Math.LOG2E, Number.MAX_SAFE_INTEGER));
}

/**
 * Runs `f` with guard bits. Only its last argument may be infinite, and only along the real line. An argument far
 * from 1 makes the terms of an expansion lie far apart, which the evaluator is told.
 */
export function guarded(f: Apply): Apply {
  return (c, ...args) => {
    const { real } = c;
    for (const [k, z] of args.entries()) {
      if (z.re.mid === big.NAN || !big.isFinite(z.im.mid)) return NO_VALUE;
      if (radiusOf(z) === Infinity) return NOT_KNOWN;
      if (isInfinite(z) && (k < args.length - 1 || !c.isReal(z))) return NO_VALUE;
      for (const part of [z.re, z.im]) {
        if (part.mid.length > 0 && accuracy(part) > 1) real.reach(Math.abs(part.mid.exponent));
      }
    }
    const inner = new Balls(real.bits + GUARD, real.functionBits + GUARD, real.settling);
    const { re, im } = f(new ComplexBalls(inner), ...args);
    real.reach(inner.depth);
    real.settled ||= inner.settled;
    const finished = (x: Ball): Ball =>
      x.radius === -Infinity ? x : real.result(x.mid, x.radius, real.functionBits + 4, -Infinity);
    if (re.mid === big.NAN || im.mid === big.NAN) return NO_VALUE;
    return radiusOf({ re, im }) < Infinity ? { re: finished(re), im: finished(im) } : NOT_KNOWN;
  };
}

/** Like `guarded`, and undefined unless the first `count` arguments are real; by default, all of them. */
export function ofReals(f: Apply, count = Infinity): Apply {
  return guarded((c, ...args) => {
    const complex = args.find((z, k) => k < count && !c.isReal(z));
    if (!complex) return f(c, ...args);
    return Number.isNaN(signOf(complex.im)) ? c.lift(undecided(complex.im)) : NO_VALUE;
  });
}

/** sin(pi z) and cos(pi z), with a multiple of 1/2 taken out of z first so that their zeros are exact. */
export function sinCosPi(c: ComplexBalls, z: ComplexBall): [sin: ComplexBall, cos: ComplexBall] {
  const halves = big.nearestInteger(big.scale(z.re.mid, 1));
  const [sin, cos] = c.sinCos(c.mul(c.sub(z, c.lift(exact(big.scale(halves, -1)))), piOf(c)));
  const quadrant = big.isInteger(big.scale(halves, -2)) ? 0 : Number(big.toBigInt(halves) & 3n);
  const cycle = [sin, cos, c.neg(sin), c.neg(cos)];
  return [cycle[quadrant], cycle[(quadrant + 1) % 4]];
}

/** exp(i pi x), for a real x. */
export function turn(c: ComplexBalls, x: ComplexBall): ComplexBall {
  const [sin, cos] = sinCosPi(c, x);
  return { re: cos.re, im: sin.re };
}

/**
 * A positive function of a real order and x > 0, from a formula that loses `loss` bits, and more near whole orders.
 *
 * The formula gets exact midpoints, so that its cancellation does not magnify the arguments' errors. Those are added
 * from bounds that K and E share: |d log f / dx| <= s = 1 + (2 |order| + 1)/x and |d log f / d order| <= 1 + log s.
 */
export function fromMidpoints(
  c: ComplexBalls,
  order: ComplexBall,
  x: ComplexBall,
  loss: number,
  formula: (wide: ComplexBalls, order: ComplexBall, x: ComplexBall) => ComplexBall,
): ComplexBall {
  const whole = big.nearestInteger(order.re.mid);
  const gap = big.magnitude(big.sub(order.re.mid, whole, 8));
  const snapped = gap <= Math.max(order.re.radius, -c.real.functionBits);
  const extra = loss + (snapped ? 0 : -gap);
  if (extra > MOST_LOSS) return NOT_KNOWN;
  const value = formula(widened(c, extra), c.lift(exact(snapped ? whole : order.re.mid)), midpoint(x));
  const slope = logAdd(0, logAdd(sizeOf(order) + 1, 0) - big.log2Of(x.re.mid));
  const orderError = snapped ? logAdd(order.re.radius, gap) : order.re.radius;
  return blurredRelatively(value, logAdd(x.re.radius + slope, orderError + Math.log2(1 + slope)));
}
