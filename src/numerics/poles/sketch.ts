/** A formula at complex points in doubles, for the thousands of values that a search takes. No digit given out rests on it. */
import { doubles } from '../arithmetic/arithmetic';
import { Balls } from '../arithmetic/ball';
import { ComplexField } from '../arithmetic/complex';
import { ComplexBalls } from '../arithmetic/complex-ball';
import { type Near, fromNear, midpoint, rightBits, scaled, sizeOf, toBall, toNear } from '../arithmetic/complex-float';
import { interpret, isFinite } from '../formula/evaluate';
import { type Expr, wholeOf } from '../formula/expression';
import { cost, spend } from '../job';
import { nearValue } from './numbers';

export type Sketch = (z: Near) => Near;

export const plane = new ComplexField(doubles);
export const modulus = ({ re, im }: Near): number => Math.hypot(re, im);
const logarithm = (z: Near): Near => ({ re: Math.log(modulus(z)), im: Math.atan2(z.im, z.re) });
export const exponential = ({ re, im }: Near): Near =>
  plane.scale({ re: Math.cos(im), im: Math.sin(im) }, Math.exp(re));

/** A difference of logarithms, with its imaginary part brought between -pi and pi. */
export const principal = ({ re, im }: Near): Near => ({ re, im: im - 2 * Math.PI * Math.round(im / (2 * Math.PI)) });

const NO_VALUE: Near = { re: NaN, im: NaN };
/** A sum that falls below this share of a term keeps too few bits in doubles, and is left to the balls. */
const CANCELLED = 2 ** -24;
/** The balls start with the first precision and double it up to the second, until the third is right. */
const [FIRST_BITS, MOST_BITS, WANTED_BITS] = [64, 1024, 44];
/** Beyond e to this power, or below its reciprocal, the square of a double may be out of range. */
const LARGEST_LOG = 300;

/** Points beyond |z| in Bessel's integral, after which the aliased orders are below rounding level. */
const BESSEL_SPARE = 12;

const cosine: Sketch = ({ re, im }) => ({ re: Math.cos(re) * Math.cosh(im), im: -Math.sin(re) * Math.sinh(im) });

const ENTIRE: Record<string, Sketch | undefined> = {
  exp: exponential,
  sin: ({ re, im }) => ({ re: Math.sin(re) * Math.cosh(im), im: Math.cos(re) * Math.sinh(im) }),
  cos: cosine,
  expm1: (z) => total([exponential(z), plane.lift(-1)]),
  sinh: ({ re, im }) => ({ re: Math.sinh(re) * Math.cos(im), im: Math.cosh(re) * Math.sin(im) }),
  cosh: ({ re, im }) => ({ re: Math.cosh(re) * Math.cos(im), im: Math.sinh(re) * Math.sin(im) }),
};

function wholePower(z: Near, k: number): Near {
  if (k < 0) return plane.div(plane.one, wholePower(z, -k));
  if (k <= 1) return k === 0 ? plane.one : z;
  return plane.mul(wholePower(plane.mul(z, z), Math.floor(k / 2)), k % 2 === 0 ? plane.one : z);
}

function total(terms: Near[]): Near {
  const sum = terms.reduce((a, b) => plane.add(a, b));
  const largest = (Math.abs(sum.re) + Math.abs(sum.im)) / CANCELLED;
  return terms.some(({ re, im }) => Math.abs(re) + Math.abs(im) > largest) ? NO_VALUE : sum;
}

/** J_n(z) for a whole n, by the midpoint rule on Bessel's integral (DLMF 10.9.2), which aliases only orders near twice its points. */
function besselJ(n: number, z: Near): Near {
  const points = Math.ceil(modulus(z) + Math.abs(n) / 2) + BESSEL_SPARE;
  if (!(points < LARGEST_LOG)) return NO_VALUE;
  spend(cost(10 * points, doubles.bits));
  const terms = Array.from({ length: points }, (_, k) => {
    const angle = (Math.PI * (k + 0.5)) / points;
    return cosine(plane.sub(plane.scale(z, Math.sin(angle)), plane.lift(n * angle)));
  });
  return plane.scale(total(terms), 1 / points);
}

/** Gives NaN for all that doubles cannot do: overflow, cancellation, and the functions that are not written here. */
function compile(x: Expr): Sketch {
  if (!x.varies) {
    const value = nearValue(x);
    return () => value;
  }
  if (x.kind === 'variable') return (z) => z;
  const args = x.args.map(compile);
  if (x.kind === 'product') return (z) => args.reduce((product, arg) => plane.mul(product, arg(z)), plane.one);
  if (x.kind === 'sum') return (z) => total(args.map((arg) => arg(z)));
  if (x.kind === 'power') {
    const k = wholeOf(x.args[1]);
    if (k !== undefined && Number.isSafeInteger(k)) return (z) => wholePower(args[0](z), k);
    return (z) => exponential(plane.mul(args[1](z), logarithm(args[0](z))));
  }
  const order = x.kind === 'call' && x.name === 'besselj' ? wholeOf(x.args[0]) : undefined;
  if (order !== undefined) return (z) => besselJ(order, args[1](z));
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
