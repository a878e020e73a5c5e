/** A formula at complex points in doubles, for the thousands of values that a search takes. No digit given out rests on it. */
import { doubles } from '../arithmetic/arithmetic';
import { Balls } from '../arithmetic/ball';
import { ComplexField } from '../arithmetic/complex';
import { ComplexBalls } from '../arithmetic/complex-ball';
import { interpret, isFinite } from '../formula/evaluate';
import { type Expr, wholeOf } from '../formula/expression';
import { cost, spend } from '../job';
import { type Near, fromNear, midpoint, nearValue, rightBits, scaled, sizeOf, toBall, toNear } from './numbers';

export type Sketch = (z: Near) => Near;

export const plane = new ComplexField(doubles);
export const modulus = ({ re, im }: Near): number => Math.hypot(re, im);
export const logarithm = (z: Near): Near => ({ re: Math.log(modulus(z)), im: Math.atan2(z.im, z.re) });
export const exponential = ({ re, im }: Near): Near =>
  plane.scale({ re: Math.cos(im), im: Math.sin(im) }, Math.exp(re));

const NO_VALUE: Near = { re: NaN, im: NaN };
/** A sum that falls below this share of a term keeps too few bits in doubles, and is left to the balls. */
const CANCELLED = 2 ** -24;
/** The balls start with the first precision and double it up to the second, until the third is right. */
const [FIRST_BITS, MOST_BITS, WANTED_BITS] = [64, 1024, 44];
/** Doubles lose bits to underflow below e^-LARGEST_LOG. */
const LARGEST_LOG = 300;

const ENTIRE: Record<string, Sketch | undefined> = {
  exp: exponential,
  sin: ({ re, im }) => ({ re: Math.sin(re) * Math.cosh(im), im: Math.cos(re) * Math.sinh(im) }),
  cos: ({ re, im }) => ({ re: Math.cos(re) * Math.cosh(im), im: -Math.sin(re) * Math.sinh(im) }),
  sinh: ({ re, im }) => ({ re: Math.sinh(re) * Math.cos(im), im: Math.cosh(re) * Math.sin(im) }),
  cosh: ({ re, im }) => ({ re: Math.cosh(re) * Math.cos(im), im: Math.sinh(re) * Math.sin(im) }),
};

function wholePower(z: Near, k: number): Near {
  if (k < 0) return plane.div(plane.one, wholePower(z, -k));
  if (k <= 1) return k === 0 ? plane.one : z;
  return plane.mul(wholePower(plane.mul(z, z), Math.floor(k / 2)), k % 2 === 0 ? plane.one : z);
}

/** Gives NaN for all that doubles cannot do: overflow, cancellation, and the functions that are not written here. */
function compile(x: Expr): Sketch {
  if (!x.varies) {
    const value = nearValue(x);
    return () => value;
  }
  if (x.kind === 'variable') return (z) => z;
  const args = x.args.map(compile);
  if (x.kind === 'product') return (z) => args.reduce((total, arg) => plane.mul(total, arg(z)), plane.one);
  if (x.kind === 'sum') {
    return (z) => {
      const terms = args.map((arg) => arg(z));
      const total = terms.reduce((a, b) => plane.add(a, b));
      const least = (Math.abs(total.re) + Math.abs(total.im)) / CANCELLED;
      return terms.some(({ re, im }) => Math.abs(re) + Math.abs(im) > least) ? NO_VALUE : total;
    };
  }
  if (x.kind === 'power') {
    const k = wholeOf(x.args[1]);
    if (k !== undefined && Number.isSafeInteger(k)) return (z) => wholePower(args[0](z), k);
    return (z) => exponential(plane.mul(args[1](z), logarithm(args[0](z))));
  }
  const apply = x.kind === 'call' && args.length === 1 && (x.name === 'log' ? logarithm : ENTIRE[x.name]);
  return apply ? (z) => apply(args[0](z)) : () => NO_VALUE;
}

function logByBalls(g: Expr, z: Near): Near {
  for (let bits = FIRST_BITS; bits <= MOST_BITS; bits *= 2) {
    spend(cost(40 * g.size, bits));
    const value = interpret(g, new ComplexBalls(new Balls(bits)), toBall(fromNear(z)));
    if (!isFinite(value)) break;
    if (!(rightBits(value) >= WANTED_BITS)) continue;
    const size = Math.round(sizeOf(midpoint(value)));
    if (size === -Infinity) return { re: size, im: 0 };
    return plane.add(logarithm(toNear(scaled(midpoint(value), -size))), plane.lift(size * Math.LN2));
  }
  return NO_VALUE;
}

/** log g, which cannot overflow; NaN where `g` has no value. */
export function logSketch(g: Expr): Sketch {
  const quick = compile(g);
  return (z) => {
    spend(cost(8 * g.size + 20, doubles.bits));
    const value = logarithm(quick(z));
    return Math.abs(value.re) < LARGEST_LOG ? value : Number.isFinite(modulus(z)) ? logByBalls(g, z) : NO_VALUE;
  };
}

/** Whether `g` has values off the real axis. It is tried at two arbitrary points, which are unlikely both to be singular. */
export function takesComplex(g: Expr): boolean {
  const logOf = logSketch(g);
  return [
    { re: 0.618, im: 0.377 },
    { re: -1.44, im: 0.089 },
  ].some((z) => !Number.isNaN(logOf(z).re));
}
