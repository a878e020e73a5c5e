/**
 * A formula with its parameters filled in, in the few forms that the numerics work with. The constructors fold
 * rational numbers exactly, so 0.1 + 0.2 == 0.3 holds and 1 + 1e-12 lies exactly 1e-12 from 1.
 */
import Fraction from 'fraction.js';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { type Real, remembered } from '../arithmetic/constants';
import { splitDecimal } from '../arithmetic/decimal';
import { bitLength } from '../arithmetic/integers';
import { refuse } from '../failure';
import { FUNCTIONS } from '../special/functions';

type Form =
  | { kind: 'rational'; value: Fraction }
  /** A number known only through its digits, such as a root that the survey found. */
  | { kind: 'real'; digits: Real }
  | { kind: 'variable' }
  | { kind: 'sum' | 'product' }
  /** The base and the exponent. */
  | { kind: 'power' }
  | { kind: 'call'; name: string }
  /** A test, and the values where it is negative, zero and positive. */
  | { kind: 'cases' };

export type Expr = Form & {
  readonly args: readonly Expr[];
  /** Whether it contains the variable. */
  readonly varies: boolean;
  /** Whether it calls a costly function. */
  readonly costly: boolean;
  /** Its nodes, shared ones counted at each use. */
  readonly size: number;
};

/** Longer rationals stay unfolded, as their greatest common divisors take quadratic time. */
const LONGEST_FOLDED = 8000;
/** Parameters that refer to each other can make a short text a huge tree. */
const LARGEST_SIZE = 100_000;

function node(form: Form, args: readonly Expr[] = []): Expr {
  const distinct = form.kind === 'cases' ? [...new Set(args)] : args;
  const size = distinct.reduce((total, arg) => total + arg.size, 1);
  if (size > LARGEST_SIZE) refuse('formula-too-long', 'Written out in full, this formula is too long.');
  const varies = form.kind === 'variable' || args.some((arg) => arg.varies);
  const costly = (form.kind === 'call' && FUNCTIONS[form.name].costly === true) || args.some((arg) => arg.costly);
  return Object.assign(form, { args, size, varies, costly });
}

export const rational = (value: Fraction): Expr => node({ kind: 'rational', value });
export const whole = (k: number | bigint): Expr => rational(new Fraction(BigInt(k), 1n));
export const real = (digits: Real): Expr => node({ kind: 'real', digits: remembered(digits) });

export const VARIABLE = node({ kind: 'variable' });
export const ZERO = whole(0);
export const ONE = whole(1);
export const MINUS_ONE = whole(-1);
export const HALF = rational(new Fraction(1n, 2n));

export const rationalOf = (x: Expr): Fraction | undefined => (x.kind === 'rational' ? x.value : undefined);
export const wholeOf = (x: Expr): number | undefined =>
  x.kind === 'rational' && x.value.d === 1n ? Number(x.value.s * x.value.n) : undefined;
const lengthOf = (value: Fraction): number => bitLength(value.n) + bitLength(value.d);

/** A finite BigInt float, exactly. */
export function dyadic(x: BigFloat): Expr {
  const unit = x.exponent - x.length;
  return product(whole(BigInt(x.sign) * x.mantissa), power(whole(2), whole(x.length > 0 ? unit : 0)));
}

export function decimal(text: string): Expr {
  const { digits, power: exponent } = splitDecimal(text) ?? refuse('out-of-range', `${text} is out of range.`);
  return product(whole(digits), power(whole(10), whole(exponent)));
}

export const fromNumber = (x: number): Expr => dyadic(big.fromNumber(x));

function chain(kind: 'sum' | 'product', operands: Expr[]): Expr {
  const neutral = kind === 'sum' ? 0n : 1n;
  let folded: Fraction | undefined;
  const others: Expr[] = [];
  for (const x of operands) {
    for (const operand of x.kind === kind ? x.args : [x]) {
      if (operand.kind !== 'rational' || (folded && lengthOf(folded) > LONGEST_FOLDED)) others.push(operand);
      else folded = !folded ? operand.value : kind === 'sum' ? folded.add(operand.value) : folded.mul(operand.value);
    }
  }
  if (folded && (folded.d !== 1n || folded.s * folded.n !== neutral)) others.unshift(rational(folded));
  if (others.length === 0) return whole(neutral);
  return others.length === 1 ? others[0] : node({ kind }, others);
}

export const sum = (...terms: Expr[]): Expr => chain('sum', terms);
/** Exponentials are joined, so that exp(t) exp(-t) is 1 however large t is. */
export function product(...factors: Expr[]): Expr {
  const all = chain('product', factors);
  const exponents = all.kind === 'product' ? all.args.map(exponentOf) : [];
  const joined = exponents.filter((exponent) => exponent !== undefined);
  if (joined.length < 2) return all;
  return chain('product', [...all.args.filter((_, k) => !exponents[k]), call('exp', sum(...joined))]);
}

/** The g for which x is exp(g), if x varies and is an exponential or a whole power of one. */
function exponentOf(x: Expr): Expr | undefined {
  if (x.varies && x.kind === 'call' && x.name === 'exp') return x.args[0];
  const inner = x.kind === 'power' && wholeOf(x.args[1]) !== undefined ? exponentOf(x.args[0]) : undefined;
  return inner && product(x.args[1], inner);
}

export const negative = (x: Expr): Expr => product(MINUS_ONE, x);
export const difference = (a: Expr, b: Expr): Expr => sum(a, negative(b));
export const quotient = (a: Expr, b: Expr): Expr => product(a, power(b, MINUS_ONE));

export function power(base: Expr, exponent: Expr): Expr {
  if (base.kind === 'call' && base.name === 'e') return call('exp', exponent);
  const k = wholeOf(exponent);
  if (k === 0 || k === 1) return k === 0 ? ONE : base;
  const value = rationalOf(base);
  if (value && k !== undefined && (value.n !== 0n || k > 0)) {
    if (value.n === value.d) return value.s > 0n || (rationalOf(exponent)?.n ?? 0n) % 2n === 0n ? ONE : MINUS_ONE;
    if (k === -1) return rational(value.inverse());
    if (lengthOf(value) * Math.abs(k) <= LONGEST_FOLDED) return rational(value.pow(k));
  }
  return node({ kind: 'power' }, [base, exponent]);
}

const EXACT_FUNCTIONS: Record<string, ((...args: Fraction[]) => Fraction) | undefined> = {
  abs: (x) => x.abs(),
  floor: (x) => x.floor(),
  sign: (x) => new Fraction(x.compare(0)),
  min: (x, y) => (x.lt(y) ? x : y),
  max: (x, y) => (x.gt(y) ? x : y),
};

export function call(name: string, ...args: Expr[]): Expr {
  const values = args.flatMap((arg) => rationalOf(arg) ?? []);
  const exactly = values.length === args.length ? EXACT_FUNCTIONS[name] : undefined;
  return exactly ? rational(exactly(...values)) : node({ kind: 'call', name }, args);
}

export function cases(test: Expr, whenNegative: Expr, whenZero: Expr, whenPositive: Expr): Expr {
  const branches = [whenNegative, whenZero, whenPositive];
  if (test.kind === 'rational') return branches[test.value.compare(0) + 1];
  // A comparison as the test: ask its own question directly.
  if (test.kind === 'cases' && test.args.slice(1).every((outcome) => outcome.kind === 'rational')) {
    const [inner, ...outcomes] = test.args;
    return node({ kind: 'cases' }, [inner, ...outcomes.map((x) => cases(x, whenNegative, whenZero, whenPositive))]);
  }
  return node({ kind: 'cases' }, [test, ...branches]);
}

/** Rebuilds `x` from the leaves up, with whatever `replace` returns in place of the nodes that it recognizes. */
export function rewrite(x: Expr, replace: (part: Expr) => Expr | undefined, done = new Map<Expr, Expr>()): Expr {
  const known = x.varies ? (done.get(x) ?? replace(x)) : x;
  if (known) return known;
  const args = x.args.map((arg) => rewrite(arg, replace, done));
  let rebuilt = x;
  if (x.kind === 'sum' || x.kind === 'product') rebuilt = chain(x.kind, args);
  else if (x.kind === 'power') rebuilt = power(args[0], args[1]);
  else if (x.kind === 'call') rebuilt = call(x.name, ...args);
  else if (x.kind === 'cases') rebuilt = cases(args[0], args[1], args[2], args[3]);
  done.set(x, rebuilt);
  return rebuilt;
}

/** `x` with `value` in place of the variable. */
export function substitute(x: Expr, value: Expr): Expr {
  return rewrite(x, (part) => (part.kind === 'variable' ? value : undefined));
}

/** The largest parts of `x` that do not vary. */
export const constantsOf = (x: Expr): Expr[] =>
  x.varies ? [...varyingParts(x)].flatMap(({ args }) => args.filter((arg) => !arg.varies)) : [x];

/** The distinct nodes of `x` that contain the variable, each after those within it. */
export function varyingParts(x: Expr, found = new Set<Expr>()): Set<Expr> {
  if (!x.varies || found.has(x)) return found;
  for (const arg of x.args) varyingParts(arg, found);
  return found.add(x);
}
