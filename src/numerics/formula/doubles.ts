/**
 * A formula as a function of doubles, with the rounding, overflow and cancellation that a program in IEEE arithmetic
 * would see. The published integrators need that; everything else uses `evaluate`, which bounds its error.
 */
import { EXACT_ZERO } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import { spend } from '../job';
import { type Value, evaluate, isDefined } from './evaluate';
import { type Expr, constantsOf, rationalOf, wholeOf } from './expression';
import { evaluateOrLimit } from './values';

export type RealFunction = (x: number) => number;

/** Enough beyond 53 that a value is nearly always rounded to the nearest double. */
const BITS = 64;
/** A constant is computed once, so it can afford to make a wrong second rounding far less likely still. */
const CONSTANT_BITS = 128;
/** A formula that has had no limit this often is undefined over a stretch, and each search is costly. */
const MOST_FAILED_LIMITS = 16;
/** In the microseconds of `spend`. */
const WORK_PER_NODE = 0.03;

const UNARY: Record<string, RealFunction | undefined> = {
  exp: Math.exp,
  expm1: Math.expm1,
  log: Math.log,
  log2: Math.log2,
  log10: Math.log10,
  log1p: Math.log1p,
  cbrt: Math.cbrt,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  cot: (x) => 1 / Math.tan(x),
  sec: (x) => 1 / Math.cos(x),
  csc: (x) => 1 / Math.sin(x),
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  coth: (x) => 1 / Math.tanh(x),
  sech: (x) => 1 / Math.cosh(x),
  csch: (x) => 1 / Math.sinh(x),
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  // Adding 0 turns -0, which no formula means, into 0.
  acot: (x) => Math.atan(1 / (x + 0)),
  asec: (x) => Math.acos(1 / x),
  acsc: (x) => Math.asin(1 / x),
  asinh: Math.asinh,
  acosh: Math.acosh,
  atanh: Math.atanh,
  acoth: (x) => Math.atanh(1 / x),
  asech: (x) => Math.acosh(1 / x),
  acsch: (x) => Math.asinh(1 / x),
  abs: Math.abs,
  sign: Math.sign,
  floor: Math.floor,
};

const BINARY: Record<string, ((x: number, y: number) => number) | undefined> = {
  log: (x, base) => Math.log(x) / Math.log(base),
  atan2: (y, x) => Math.atan2(y + 0, x + 0),
  min: Math.min,
  max: Math.max,
};

function rounded(value: Value): number {
  const known = value.accurate || value.re.radius < value.re.mid.exponent - 1;
  return known && isDefined(value) && value.im === EXACT_ZERO ? big.toNumber(value.re.mid) : NaN;
}

const valueOfConstant = (x: Expr): Value => evaluate(x, undefined, { bits: CONSTANT_BITS });

/** The true value of `f`, or its limit where it is 0/0, rounded once. NaN where that is not real. */
export function roundedOnce(f: Expr): RealFunction {
  return (x) => (Number.isFinite(x) ? rounded(evaluateOrLimit(f, { offset: big.fromNumber(x) }, { bits: BITS })) : NaN);
}

function throughBalls(f: Expr): RealFunction {
  return (x) => (Number.isFinite(x) ? rounded(evaluate(f, { offset: big.fromNumber(x) }, { bits: BITS })) : NaN);
}

function powerOf(base: RealFunction, exponent: Expr, compile: (part: Expr) => RealFunction): RealFunction {
  const fixed = rationalOf(exponent);
  if (fixed?.equals(-1)) return (x) => 1 / base(x);
  if (fixed?.d === 2n && fixed.s * fixed.n === 1n) return (x) => Math.sqrt(base(x));
  if (fixed?.equals(2)) {
    return (x) => {
      const value = base(x);
      return value * value;
    };
  }
  const power = compile(exponent);
  return (x) => base(x) ** power(x);
}

function productOf(factors: readonly Expr[], compile: (part: Expr) => RealFunction): RealFunction {
  const divides = factors.map((factor) => factor.kind === 'power' && wholeOf(factor.args[1]) === -1);
  const parts = factors.map((factor, k) => compile(divides[k] ? factor.args[0] : factor));
  return (x) => {
    let total = 1;
    for (let k = 0; k < parts.length; k++) total = divides[k] ? total / parts[k](x) : total * parts[k](x);
    return total;
  };
}

function closureOf(f: Expr, compile: (part: Expr) => RealFunction): RealFunction {
  if (!f.varies) {
    const value = rounded(valueOfConstant(f));
    return () => value;
  }
  switch (f.kind) {
    case 'sum': {
      const terms = f.args.map(compile);
      return (x) => {
        let total = 0;
        for (const term of terms) total += term(x);
        return total;
      };
    }
    case 'product':
      return productOf(f.args, compile);
    case 'power':
      return powerOf(compile(f.args[0]), f.args[1], compile);
    case 'call': {
      const unary = f.args.length === 1 ? UNARY[f.name] : undefined;
      const binary = f.args.length === 2 ? BINARY[f.name] : undefined;
      const [first, second] = unary || binary ? f.args.map(compile) : [];
      if (unary) return (x) => unary(first(x));
      return binary ? (x) => binary(first(x), second(x)) : throughBalls(f);
    }
    case 'cases': {
      const [test, negative, zero, positive] = f.args.map(compile);
      return (x) => {
        const side = test(x);
        return side < 0 ? negative(x) : side > 0 ? positive(x) : side === 0 ? zero(x) : NaN;
      };
    }
    default:
      return (x) => x;
  }
}

function hasComplexConstant(f: Expr): boolean {
  return constantsOf(f).some(
    (x) => x.kind !== 'rational' && big.isFinite(valueOfConstant(x).im.mid) && valueOfConstant(x).im !== EXACT_ZERO,
  );
}

/**
 * Compiles `f` to a tree of closures. Each constant is rounded once, and comparisons and `floor` are exact. A function
 * that `Math` lacks, or a whole formula with a complex constant, is evaluated in ball arithmetic and rounded.
 *
 * Where doubles give NaN, as for 0/0 or for a product of 0 and an overflow, the true value or limit stands in. What
 * remains NaN is undefined or not real.
 */
export function inDoubles(f: Expr): RealFunction {
  const compiled = new Map<Expr, RealFunction>();
  const compile = (part: Expr): RealFunction => {
    const closure = compiled.get(part) ?? closureOf(part, compile);
    compiled.set(part, closure);
    return closure;
  };
  const plain = hasComplexConstant(f) ? throughBalls(f) : compile(f);
  const careful = roundedOnce(f);
  const work = WORK_PER_NODE * f.size;
  let failures = 0;
  return (x) => {
    spend(work);
    const value = plain(x);
    if (!Number.isNaN(value) || failures >= MOST_FAILED_LIMITS) return value;
    const limit = careful(x);
    if (Number.isNaN(limit)) failures++;
    return limit;
  };
}
