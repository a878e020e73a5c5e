/** Bounds on all the derivatives of a formula over an interval, by Taylor series whose coefficients are intervals. */
import * as big from '../../arithmetic/bigfloat';
import { formula } from '../../formula/bind';
import { type Expr, dyadic, wholeOf } from '../../formula/expression';
import { compare, isReal, realValue } from '../../formula/values';
import { spend } from '../../job';
import * as iv from './intervals';
import type { Interval } from './intervals';

/** Coefficient k holds the kth derivative over k!, at every point of the interval. Those left out are 0. */
export type Taylor = Interval[];

/** Thrown where no series can be had: on this interval, or with `lacking` on any, as that function has no rule here. */
export class NoSeries extends Error {
  constructor(readonly lacking?: string) {
    super('no Taylor series');
  }
}

function fail(lacking?: string): never {
  throw new NoSeries(lacking);
}

const constants = new WeakMap<Expr, Interval>();

export function intervalOf(x: Expr): Interval {
  if (!constants.has(x)) {
    if (!isReal(x)) fail('complex numbers');
    const value = realValue(x, 64);
    const near = big.toNumber(value);
    const exact = x.kind === 'rational' && Number.isFinite(near) && compare(x, dyadic(big.fromNumber(near))) === 0;
    const size = iv.between(Math.abs(near), Math.abs(near), value.sign !== 0);
    constants.set(x, exact ? iv.point(near) : value.sign < 0 ? iv.neg(size) : size);
  }
  return constants.get(x) as Interval;
}

/** The work of a product and a sum of intervals, in microseconds. */
const STEP_COST = 0.1;

function times(x: Taylor, y: Taylor, order: number): Taylor {
  const result = new Array<Interval>(Math.min(order + 1, x.length + y.length - 1)).fill(iv.NOUGHT);
  x.forEach((left, i) => {
    if (iv.isNought(left)) return;
    spend(STEP_COST * y.length);
    for (let j = 0; j < y.length && i + j <= order; j++) result[i + j] = iv.add(result[i + j], iv.mul(left, y[j]));
  });
  return result;
}

function plus(x: Taylor, y: Taylor): Taylor {
  return (x.length > y.length ? x : y).map((_, k) => iv.add(x[k] ?? iv.NOUGHT, y[k] ?? iv.NOUGHT));
}

/** g(u), from the coefficients of g over the range of u. */
function composed(outer: Taylor, inner: Taylor, order: number): Taylor {
  const change = inner.with(0, iv.NOUGHT);
  let [total, power]: Taylor[] = [[outer[0]], change];
  for (let k = 1; k < outer.length; k++, power = times(power, change, order))
    total = plus(total, times([outer[k]], power, order));
  return total;
}

/** From the derivatives of a function, which repeat. */
function cyclic(derivatives: Interval[], order: number): Taylor {
  let factor = iv.point(1);
  return Array.from({ length: order + 1 }, (_, k) => {
    factor = iv.over(factor, Math.max(1, k));
    return iv.mul(factor, derivatives[k % derivatives.length]);
  });
}

/** A sine or a cosine moves no faster than its argument, and Math's are right to this. */
const WAVE_ERROR = 2 ** -50;

function wave(of: (x: number) => number, [low, high]: Interval): Interval {
  const middle = low / 2 + high / 2;
  const [, radius] = iv.add(iv.point(Math.max(high - middle, middle - low)), iv.point(WAVE_ERROR));
  const [least, most] = iv.add(iv.point(of(middle)), [-radius, radius]);
  return [Math.max(-1, least), Math.min(1, most)];
}

function circular(u: Interval, order: number, quarterTurns: number): Taylor {
  const [sin, cos] = [wave(Math.sin, u), wave(Math.cos, u)];
  const turns = [sin, cos, iv.neg(sin), iv.neg(cos)];
  return cyclic([...turns.slice(quarterTurns), ...turns.slice(0, quarterTurns)], order);
}

function hyperbolic([low, high]: Interval): [sinh: Interval, cosh: Interval] {
  const [near, far] = [Math.max(0, low, -high), Math.max(high, -low)];
  return [iv.between(Math.sinh(low), Math.sinh(high)), iv.between(Math.cosh(near), Math.cosh(far))];
}

/** The coefficients of a function over a range of its argument. */
const OUTER: Record<string, ((u: Interval, order: number) => Taylor) | undefined> = {
  exp: ([low, high], order) => cyclic([iv.between(Math.exp(low), Math.exp(high), true)], order),
  sin: (u, order) => circular(u, order, 0),
  cos: (u, order) => circular(u, order, 1),
  sinh: (u, order) => cyclic(hyperbolic(u), order),
  cosh: (u, order) => cyclic(hyperbolic(u).toReversed(), order),
  abs: (u) => (u[0] > 0 ? [u, iv.point(1)] : u[1] < 0 ? [iv.neg(u), iv.point(-1)] : fail()),
  log: (u, order) =>
    u[0] > 0
      ? Array.from({ length: order + 1 }, (_, k) =>
          k === 0
            ? iv.between(Math.log(u[0]), Math.log(u[1]))
            : iv.over(iv.power(u, iv.point(-k)), k % 2 === 0 ? -k : k),
        )
      : fail(),
};

/** Functions that are written in terms of those. */
const DERIVED: Record<string, string | undefined> = {
  expm1: 'exp(u) - 1',
  log1p: 'log(1 + u)',
  log2: 'log(u)/log(2)',
  log10: 'log(u)/log(10)',
  cbrt: 'u^(1/3)',
  tan: 'sin(u)/cos(u)',
  cot: 'cos(u)/sin(u)',
  sec: '1/cos(u)',
  csc: '1/sin(u)',
  tanh: '1 - 2/(exp(2 u) + 1)',
  coth: '1 + 2/(exp(2 u) - 1)',
  sech: '1/cosh(u)',
  csch: '1/sinh(u)',
};

/** A root of a linear base may reach 0, which it then does at an end of the whole range. It is continuous there. */
function powerSeries(base: Taylor, exponent: Expr, order: number): Taylor {
  const [u] = base;
  const p = intervalOf(exponent);
  const whole = wholeOf(exponent);
  const apart = u[0] > 0 || (whole !== undefined && u[1] < 0);
  const root = u[0] === 0 && p[0] > 0 && base.length === 2;
  if (!apart && !root && !(whole !== undefined && whole > 0)) fail();
  if (whole !== undefined && p[0] !== p[1]) fail('so high a power');
  let binomial = iv.point(1);
  const outer = Array.from(
    { length: Math.min(order, whole !== undefined && whole > 0 ? whole : order) + 1 },
    (_, k) => {
      const lowered = whole === undefined ? iv.add(p, iv.point(-k)) : iv.point(whole - k);
      const coefficient = iv.mul(binomial, iv.power(u, lowered));
      binomial = iv.over(iv.mul(binomial, lowered), k + 1);
      return coefficient;
    },
  );
  return composed(outer, base, order);
}

const rewritten = new WeakMap<Expr, Expr>();

function inSimplerTerms(x: Expr, text: string): Expr {
  if (!rewritten.has(x)) rewritten.set(x, formula(text, 'none', { u: x.args[0], w: x.args[1] ?? x.args[0] }));
  return rewritten.get(x) as Expr;
}

/** The series of f about every point of `range`, to that order. Costs O(order^2), or O(order^3) for nested functions. */
export function taylorOver(f: Expr, range: Interval, order: number): Taylor {
  const visit = (x: Expr): Taylor => {
    if (!x.varies) return [intervalOf(x)];
    if (x.kind === 'variable') return [range, iv.point(1)];
    if (x.kind === 'sum') return x.args.map(visit).reduce(plus);
    if (x.kind === 'product') return x.args.map(visit).reduce((left, right) => times(left, right, order));
    if (x.kind === 'power') {
      const [base, exponent] = x.args;
      return exponent.varies ? visit(inSimplerTerms(x, 'exp(w log(u))')) : powerSeries(visit(base), exponent, order);
    }
    if (x.kind !== 'call') return fail('a choice of cases');
    if (x.name === 'log' && x.args.length === 2) return visit(inSimplerTerms(x, 'log(u)/log(w)'));
    if (x.args.length > 1) return fail(x.name);
    const [derived, outer] = [DERIVED[x.name], OUTER[x.name]];
    if (derived) return visit(inSimplerTerms(x, derived));
    if (!outer) return fail(x.name);
    const inner = visit(x.args[0]);
    return composed(outer(inner[0], order), inner, order);
  };
  return visit(f);
}
