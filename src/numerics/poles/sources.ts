/** Reads off a formula the equations whose solutions are the only places where it can be singular. */
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { FUNCTIONS } from '../special/functions';
import { I, PI, isZero, nearValue } from './numbers';

export type Kind = 'branch' | 'essential';

/** The values `at + k step` for whole k; for k >= 0 if `oneWay`. Without a step, `at` alone. */
export interface Row {
  at: Expr;
  step?: Expr;
  oneWay?: boolean;
}

/** What the formula may have at a point, if not a pole. With `ifUnbounded`, only where that part has a pole. */
export interface Suspicion {
  kind: Kind;
  /** The function or power that would be singular. */
  node: Expr;
  ifUnbounded?: Expr;
}

/** A node is singular where `argument` takes a value of `row`. */
export interface Source {
  argument: Expr;
  row: Row;
  /** Absent where the formula can have nothing worse than a pole. */
  suspicion?: Suspicion;
}

/** Functions that are quotients of entire ones: the numerator, if it is not 1, and the denominator. */
export const QUOTIENTS: Record<string, [string | undefined, string] | undefined> = {
  tan: ['sin', 'cos'],
  cot: ['cos', 'sin'],
  sec: [undefined, 'cos'],
  csc: [undefined, 'sin'],
  tanh: ['sinh', 'cosh'],
  coth: ['cosh', 'sinh'],
  sech: [undefined, 'cosh'],
  csch: [undefined, 'sinh'],
};

/** The `singularities` of these functions are poles; those of any other are taken for branch points. */
const MEROMORPHIC = new Set(['gamma', 'factorial', 'digamma', 'trigamma', 'zeta', 'beta', 'binomial', 'hyp1f1']);
/** These grow like a power or a logarithm, so a pole of the argument is a branch point, and not an essential one. */
const SLOW = /^(log.*|a(sin|cos|tan|cot|sec|csc)h?|cbrt|nthroot|lambertw|ellipk|legendre[pq])$/;

const IMAGINARY_UNITS = [I, ex.negative(I)];
/** Branch points that a definition does not list, as no real weight meets them. */
const UNLISTED: Record<string, Expr[] | undefined> = {
  atan: IMAGINARY_UNITS,
  acot: IMAGINARY_UNITS,
  asinh: IMAGINARY_UNITS,
  acsch: IMAGINARY_UNITS,
};

/** The value of a constant that is a whole number, however it is written. */
function wholeValue(x: Expr): number | undefined {
  if (x.varies || x.kind === 'rational') return ex.wholeOf(x);
  const k = Math.round(nearValue(x).re);
  return Number.isSafeInteger(k) && isZero(ex.difference(x, ex.whole(k))) ? k : undefined;
}

const isWhole = (x: Expr): boolean => wholeValue(x) !== undefined;

/** Whether the other arguments make a function regular at one of its usual singular values. */
function isSpared(name: string, args: readonly Expr[], at: number): boolean {
  if (['besselj', 'besseli', 'gammainc', 'coulombf'].includes(name)) return isWhole(args[0]);
  if (name === 'betainc') return isWhole(args[at]);
  if (name === 'binomial') return isWhole(args[1]);
  if (name === 'lambertw') return at === 0 && (args.length === 1 || wholeValue(args[1]) === 0);
  if (name === 'legendrep') return (wholeValue(args[1]) ?? 1) % 2 === 0 && (at === 1 || isWhole(args[0]));
  return false;
}

/** The gamma function has no zeros, and its reciprocal no singularities. */
export const isGamma = (x: Expr): boolean => x.kind === 'call' && (x.name === 'gamma' || x.name === 'factorial');

interface SingularValue {
  argument: Expr;
  row: Row;
  pole: boolean;
}

const zeroOf = (argument: Expr, pole: boolean): SingularValue => ({ argument, row: { at: ex.ZERO }, pole });

function singularValues(name: string, args: readonly Expr[]): SingularValue[] {
  const denominator = QUOTIENTS[name]?.[1];
  if (denominator) return [zeroOf(ex.call(denominator, args[0]), true)];
  const { singularities = [], period } = FUNCTIONS[name];
  const unit = period ? PI : ex.ONE;
  const pole = MEROMORPHIC.has(name) || (name === 'expint' && (wholeValue(args[0]) ?? 1) <= 0);
  const listed = singularities
    .filter(({ at }) => !isSpared(name, args, at))
    .map(({ argument = args.length - 1, at, over, every }) => ({
      argument: args[argument],
      pole,
      row: {
        at: ex.quotient(ex.product(ex.fromNumber(at), unit), over ? ex.call(over) : ex.ONE),
        step: every ? ex.product(ex.fromNumber(every), unit) : undefined,
        oneWay: (every ?? 0) < 0,
      },
    }));
  const unlisted = (UNLISTED[name] ?? []).map((at) => ({ argument: args[0], row: { at }, pole: false }));
  const base = name === 'log' && args[1] ? [zeroOf(args[1], false), zeroOf(ex.call('log', args[1]), true)] : [];
  return [...listed, ...unlisted, ...base];
}

/** A whole power of a root may be one of the radicand, as the square of a modulus is. */
function asWholePower(x: Expr): { base: Expr; k: number } | undefined {
  const k = x.kind === 'power' ? wholeValue(x.args[1]) : undefined;
  if (k === undefined) return undefined;
  const [base, exponent] = x.args;
  const joint = base.kind === 'power' ? wholeValue(ex.product(base.args[1], exponent)) : undefined;
  return joint === undefined ? { base, k } : { base: base.args[0], k: joint };
}

/** The sources of a formula that has no piecewise parts. Whether anything cancels there is left to `classify`. */
export function sourcesOf(f: Expr): Source[] {
  const sources: Source[] = [];
  /**
   * @param outer What a pole of `x` makes of the function around it.
   * @param divides Whether `x` is a factor of a denominator.
   */
  const visit = (x: Expr, outer?: Suspicion, divides = false): void => {
    if (!x.varies) return;
    const add = ({ argument, row, pole }: SingularValue): void => {
      if (argument.varies) sources.push({ argument, row, suspicion: pole ? outer : { kind: 'branch', node: x } });
    };
    const enter = (arg: Expr, kind: Kind): void => visit(arg, { kind, node: x, ifUnbounded: arg });
    const integral = asWholePower(x);
    if (integral) visit(integral.base, outer, divides !== integral.k < 0);
    else if (x.kind === 'product') for (const factor of x.args) visit(factor, outer, divides);
    else if (x.kind === 'power') {
      add(zeroOf(x.args[0], false));
      enter(x.args[0], 'branch');
      enter(x.args[1], 'essential');
    } else if (x.kind === 'call') {
      if (divides && !isGamma(x)) add(zeroOf(x, true));
      if (!(divides && (isGamma(x) || QUOTIENTS[x.name]))) singularValues(x.name, x.args).forEach(add);
      for (const arg of x.args) enter(arg, SLOW.test(x.name) ? 'branch' : 'essential');
    } else {
      if (divides) add(zeroOf(x, true));
      for (const term of x.args) visit(term, outer);
    }
  };
  visit(f);
  return sources;
}
