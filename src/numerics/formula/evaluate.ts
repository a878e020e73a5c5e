/**
 * Evaluates an expression to a given number of right bits: in ball arithmetic, again and again with more bits, until
 * the error bound is small enough (Ziv 1991). Cancellation therefore costs time, and never digits.
 */
import type Fraction from 'fraction.js';
import { type Ball, Balls, EXACT_ZERO, UNDEFINED, UNKNOWN, accuracy, approximate, exact } from '../arithmetic/ball';
import { signOf, undecided, upperMagnitude } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { type ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { bitLength } from '../arithmetic/integers';
import { cost, spend, tally } from '../job';
import { FUNCTIONS } from '../special/functions';
import type { Expr } from './expression';

/** The point `anchor + offset`. It can lie nearer to its anchor than any one float could. */
export interface Point {
  anchor?: Expr;
  offset: BigFloat;
}

export interface Demand {
  bits: number;
  /** Each part of a complex value must have the bits, not only the larger. */
  componentwise?: boolean;
  /** log2 of an error that is small enough, whatever the value. */
  negligible?: number;
  /** Gives up sooner than by default. */
  mostBits?: number;
}

export interface Value extends ComplexBall {
  /** Whether the demand was met. If not, the balls still bound the value. */
  accurate: boolean;
  /** Whether something that cancelled to nothing at every precision tried was taken for zero. */
  settled: boolean;
  /** See `Balls.depth`. */
  depth: number;
}

const GUARD_BITS = 12;
/** An error below 2^UNDERFLOW comes from a value beyond the exponents of BigInt floats. */
const UNDERFLOW = -(2 ** 40);

/** The bits that may cancel before a value is given up; far fewer where a special function would have to supply them. */
const [MOST_CANCELLED, MOST_CANCELLED_IF_COSTLY] = [100_000, 4000];

const constants = new WeakMap<Expr, { bits: number; value: Value }>();

function fromFraction({ s, n, d }: Fraction, bits: number): Ball {
  const [numerator, denominator] = [big.fromBigInt(s * n), big.fromBigInt(d)];
  if ((d & (d - 1n)) === 0n) return exact(big.scale(numerator, 1 - denominator.exponent));
  return approximate(big.div(numerator, denominator, bits), bits);
}

function shortened(x: Ball, bits: number): Ball {
  return x.mid.length <= bits + 64
    ? x
    : { mid: big.round(x.mid, bits), radius: Math.max(x.radius, x.mid.exponent - bits) + 1 };
}

/** A constant within a formula is evaluated once, and again only when more bits are wanted. */
function constant(x: Expr, balls: Balls): ComplexBall {
  const bits = x.costly ? balls.functionBits : balls.bits;
  let known = constants.get(x);
  if (!known || known.bits < bits) {
    const wanted = Math.max(bits, Math.ceil(1.5 * (known?.bits ?? 0)));
    known = { bits: wanted, value: evaluate(x, undefined, { bits: wanted, componentwise: true }) };
    constants.set(x, known);
  }
  const { re, im, depth, settled } = known.value;
  balls.reach(depth);
  balls.settled ||= settled;
  return { re: shortened(re, bits), im: shortened(im, bits) };
}

/** One pass over the tree, at the precision of `c`. `known` keeps the values of its parts at this point. */
export function interpret(
  x: Expr,
  c: ComplexBalls,
  variable: ComplexBall,
  known?: Map<Expr, ComplexBall>,
): ComplexBall {
  const kept = known?.get(x);
  if (kept) return kept;
  const value = apply(x, c, variable, (arg) =>
    x.varies && !arg.varies ? constant(arg, c.real) : interpret(arg, c, variable, known),
  );
  known?.set(x, value);
  return value;
}

function apply(x: Expr, c: ComplexBalls, variable: ComplexBall, visit: (arg: Expr) => ComplexBall): ComplexBall {
  const { real } = c;
  const { args } = x;
  switch (x.kind) {
    case 'variable':
      return variable;
    case 'rational':
      // 1 + 1e-400 is one number by now, as is 1e400 + 1, and its small part must not be taken for nothing.
      real.reach(bitLength(x.value.n > x.value.d ? x.value.n : x.value.d));
      return c.lift(fromFraction(x.value, real.bits));
    case 'real':
      return c.lift(real.constant(x.digits));
    case 'sum':
    case 'product': {
      let total = visit(args[0]);
      for (let k = 1; k < args.length; k++) {
        total = x.kind === 'sum' ? c.add(total, visit(args[k])) : c.mul(total, visit(args[k]));
      }
      return total;
    }
    case 'power':
    case 'call': {
      const values = args.map(visit);
      const lost = values.find((z) => Math.max(z.re.radius, z.im.radius) === Infinity || !isDefined(z));
      if (lost) return c.lift(isDefined(lost) ? UNKNOWN : UNDEFINED);
      const definition = x.kind === 'call' ? FUNCTIONS[x.name] : undefined;
      const cheap = !definition && args[1].kind === 'rational' && args[1].value.d <= 2n;
      spend(cost((cheap ? 1 : definition?.costly ? 60 : 4) * Math.sqrt(real.functionBits), real.functionBits));
      return definition ? definition.apply(c, ...values) : c.pow(values[0], values[1]);
    }
    case 'cases': {
      const test = visit(args[0]);
      const sign = signOf(test.re);
      if (!c.isReal(test)) {
        if (Number.isNaN(signOf(test.im))) return c.lift(undecided(test.im));
        // Complex numbers are equal or not, but have no order.
        return args[1] === args[3] ? visit(args[1]) : c.lift(UNDEFINED);
      }
      return Number.isNaN(sign) ? c.lift(undecided(test.re)) : visit(args[sign + 2]);
    }
  }
}

/** By how many bits a value misses the demand; Infinity when not even its size is known. */
function shortfall({ re, im }: ComplexBall, { bits, componentwise, negligible = UNDERFLOW }: Demand): number {
  const larger = Math.max(big.magnitude(re.mid), big.magnitude(im.mid));
  const miss = (part: Ball): number => {
    if (part.radius <= negligible) return 0;
    const size = componentwise ? big.magnitude(part.mid) : larger;
    return size - part.radius > 2 ? bits + 1 - (size - part.radius) : Infinity;
  };
  return Math.max(miss(re), miss(im));
}

/** How many leading bits of a point are its anchor's alone. */
function anchorBits(point: Point | undefined): number {
  if (!point?.anchor || point.offset === big.ZERO) return 0;
  const anchor = constant(point.anchor, new Balls(64)).re;
  return Math.max(0, Math.ceil(upperMagnitude(anchor) - point.offset.exponent));
}

/**
 * The value of `x` at a point, or of a constant. An undefined value has a NaN in it.
 *
 * What still cancels to nothing well beyond the widest gap among the formula's terms is taken for zero. Where that
 * gap is too wide to reach, the value comes back as not accurate.
 */
export function evaluate(x: Expr, point: Point | undefined, demand: Demand): Value {
  if (point) tally();
  const extra = anchorBits(point);
  const mostBits =
    demand.mostBits ?? 3 * demand.bits + (x.costly ? MOST_CANCELLED_IF_COSTLY : MOST_CANCELLED) + 2 * extra;
  let bits = demand.bits + GUARD_BITS + Math.ceil(Math.log2(x.size));
  let settling: boolean = false;
  for (;;) {
    const balls: Balls = new Balls(bits + extra, bits, settling);
    const c = new ComplexBalls(balls);
    const offset = point ? exact(point.offset) : EXACT_ZERO;
    const variable = c.lift(point?.anchor ? balls.add(constant(point.anchor, balls).re, offset) : offset);
    spend(cost(4 * x.size, balls.bits));
    const { re, im } = interpret(x, c, variable);

    const missing = re.mid === big.NAN || im.mid === big.NAN ? 0 : shortfall({ re, im }, demand);
    if (missing <= 0 || bits >= mostBits || (settling && missing === Infinity)) {
      const doubtful = !demand.componentwise && accuracy(im) <= 1 && missing <= 0 && im.mid !== big.NAN;
      return { re, im: doubtful ? EXACT_ZERO : im, accurate: missing <= 0, settled: balls.settled, depth: balls.depth };
    }
    // Beyond these bits what cancels is taken for zero. A formula may cancel the first few terms of a series in its gap.
    const hopeless: number = 2 * (demand.bits + extra) + 3 * balls.depth + 400;
    const wanted = missing < Infinity ? bits + missing + 16 : Math.max(2 * bits, demand.bits + extra + 32);
    settling ||= missing === Infinity && wanted >= hopeless;
    bits = Math.ceil(Math.min(wanted, mostBits));
    settling &&= bits >= hopeless;
  }
}

export const isDefined = (value: ComplexBall): boolean => value.re.mid !== big.NAN && value.im.mid !== big.NAN;
export const isFinite = (value: ComplexBall): boolean => big.isFinite(value.re.mid) && big.isFinite(value.im.mid);
