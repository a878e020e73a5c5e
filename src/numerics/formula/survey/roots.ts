/** Zeros and turning points of a part of a formula, as numbers that can be had to any precision. */
import { type Ball, Balls, exact, signOf } from '../../arithmetic/ball';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { ComplexBalls } from '../../arithmetic/complex-ball';
import { interpret } from '../evaluate';
import { type Expr, negative, quotient, real } from '../expression';
import { coefficientsOf } from '../polynomial';

type Signal = (x: BigFloat, bits: number) => Ball;

/** A function that needs more steps than a few for each bit has no isolated zero here. */
const STEPS_PER_BIT = 3;

/** Narrows a bracket by secant steps, and bisects whenever three of them have not halved it. */
function narrow(signal: Signal, bracket: [BigFloat, BigFloat], lowSign: number, bits: number): BigFloat {
  const working = bits + 16;
  const iterates = bracket.map((x) => ({ x, y: signal(x, bits).mid }));
  const lengths: number[] = [];
  for (let step = 0; step < STEPS_PER_BIT * bits; step++) {
    const [low, high] = bracket;
    const middle = big.scale(big.add(low, high, working), -1);
    const length = big.log2Of(big.sub(high, low, 53));
    const tolerance = big.magnitude(middle) - bits;
    if (length <= tolerance) break;
    const [a, b] = iterates.slice(-2);
    const slope = big.div(big.sub(b.y, a.y, working), big.sub(b.x, a.x, working), working);
    let change = big.div(b.y, slope, working);
    // A last step of the tolerance itself lands beyond the zero, and closes the bracket.
    if (big.magnitude(change) < tolerance - 1) change = big.scale(big.fromNumber(change.sign), tolerance - 1);
    let x = big.sub(b.x, change, working);
    lengths.push(Math.min(length, big.log2Of(change)));
    const slow = lengths.length > 3 && lengths[step] > lengths[step - 3] - 3;
    if (slow || !(big.compare(x, low) > 0 && big.compare(x, high) < 0)) x = middle;
    const y = signal(x, bits);
    if (!signOf(y)) return x;
    bracket[y.mid.sign === lowSign ? 0 : 1] = x;
    iterates.push({ x, y: y.mid });
  }
  return bracket[0];
}

function signalOf(part: Expr, bitsFor: (bits: number) => number): Signal {
  return (x, bits) => {
    const c = new ComplexBalls(new Balls(bitsFor(bits)));
    return interpret(part, c, c.lift(exact(x))).re;
  };
}

/** The zero of a linear part, exactly. */
export function linearZero(part: Expr): Expr | undefined {
  const [constant, slope] = coefficientsOf(part, 1) ?? [];
  return slope && negative(quotient(constant, slope));
}

/** The zero of `part` between two points where it has opposite signs. */
export function zeroBetween(part: Expr, low: BigFloat, high: BigFloat, lowSign: number): Expr {
  const signal = signalOf(part, (bits) => Math.ceil(1.5 * bits) + 32);
  const bracket: [BigFloat, BigFloat] = [low, high];
  return real((bits) => narrow(signal, bracket, lowSign, bits));
}

/** The point where `part` turns, as the zero of a central difference; undefined if that does not change sign. */
export function turnBetween(part: Expr, low: BigFloat, high: BigFloat, bits: number): Expr | undefined {
  const values = signalOf(part, (wanted) => 2 * wanted + 64);
  const size = big.magnitude(big.sub(high, low, 8));
  const signal: Signal = (x, wanted) => {
    const step = big.scale(big.ONE, size - Math.ceil(0.75 * wanted));
    const [before, after] = [big.sub, big.add].map((move) => values(move(x, step, 3 * wanted), wanted));
    return new Balls(2 * wanted).sub(after, before);
  };
  const lowSign = signOf(signal(low, bits));
  if (!(lowSign * signOf(signal(high, bits)) < 0)) return undefined;
  // The difference changes with the precision, so each request starts from the first bracket.
  return real((wanted) => narrow(signal, [low, high], lowSign, wanted));
}
