/** Intervals of doubles, rounded outwards. An end may be infinite, and one that is 0 is exactly that. */

export type Interval = readonly [low: number, high: number];

/** More than the error of an operation on doubles, or of exp, log, pow and the like in any browser. */
const SLACK = 2 ** -48;
/** Below this, doubles lose bits. */
const TINY = 2 ** -1000;

export const NOUGHT: Interval = [0, 0];
export const point = (x: number): Interval => [x, x];
export const isNought = ([low, high]: Interval): boolean => low === 0 && high === 0;
export const isBounded = ([low, high]: Interval): boolean => Number.isFinite(low) && Number.isFinite(high);

/** An upper bound on a number that was rounded to x. If it is `positive`, then a 0 has underflowed. */
function above(x: number, positive = x > 0): number {
  if (Number.isNaN(x)) return Infinity;
  if (Math.abs(x) < TINY) return positive ? 2 * TINY : 0;
  return x === -Infinity ? -Number.MAX_VALUE / 2 : x + Math.abs(x) * SLACK;
}

const below = (x: number, negative = x < 0): number => -above(-x, negative);

export const neg = ([low, high]: Interval): Interval => [-high, -low];

/** From the rounded values of a function at the two ends. A `positive` one is never 0, though it may underflow. */
export function between(x: number, y: number, positive = false): Interval {
  return [below(Math.min(x, y)), above(Math.max(x, y), positive || Math.max(x, y) > 0)];
}

export function add(x: Interval, y: Interval): Interval {
  if (isNought(x) || isNought(y)) return isNought(x) ? y : x;
  return [below(x[0] + y[0]), above(x[1] + y[1])];
}

const productAbove = (x: number, y: number): number => (x === 0 || y === 0 ? 0 : above(x * y, x > 0 === y > 0));

function largestProduct([a, b]: Interval, [c, d]: Interval): number {
  return Math.max(productAbove(a, c), productAbove(a, d), productAbove(b, c), productAbove(b, d));
}

const isUnit = ([low, high]: Interval): boolean => low === high && Math.abs(low) === 1;

export function mul(x: Interval, y: Interval): Interval {
  if (isUnit(x)) return x[0] > 0 ? y : neg(y);
  return isUnit(y) ? mul(y, x) : [-largestProduct(neg(x), y), largestProduct(x, y)];
}

export const over = (x: Interval, k: number): Interval => (k === 1 ? x : mul(x, between(1 / k, 1 / k)));

/** x^p, where x is not negative or p is a single whole number. */
export function power([low, high]: Interval, p: Interval): Interval {
  if (isNought(p)) return point(1);
  if (low >= 0) {
    const corners = [low, high].flatMap((x) => p.map((y) => Math.abs(x) ** y));
    return between(Math.min(...corners), Math.max(...corners), true);
  }
  const left = power([Math.max(0, -high), -low], p);
  const mirrored = p[0] % 2 === 0 ? left : neg(left);
  if (high <= 0) return mirrored;
  const right = power([0, high], p);
  return [Math.min(mirrored[0], right[0]), Math.max(mirrored[1], right[1])];
}
