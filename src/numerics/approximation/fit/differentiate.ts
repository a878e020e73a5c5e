/** The derivative of a formula as a formula, wherever it has one: a jump leaves no trace in it. */
import { refuse } from '../../failure';
import { formula } from '../../formula/bind';
import { type Expr, MINUS_ONE, ONE, ZERO, call, cases } from '../../formula/expression';
import { power, product, quotient, sum, wholeOf } from '../../formula/expression';

/**
 * By name and count of arguments: the derivative in each of a, b and c, where it is known. A real formula may have
 * complex parts, as abs(sqrt(t)) has, so each rule either holds on the function's own branch or has no value there.
 * That is why `abs` and `sign` are written with comparisons, which take only real numbers.
 */
const PARTIALS: Record<string, (string | undefined)[] | undefined> = {
  exp: ['exp(a)'],
  expm1: ['exp(a)'],
  log: ['1/a'],
  'log 2': ['1/(a log(b))', '-log(a)/(b log(b)^2)'],
  log2: ['1/(a log(2))'],
  log10: ['1/(a log(10))'],
  log1p: ['1/(1 + a)'],
  cbrt: ['cbrt(a)^(-2)/3'],
  'nthroot 2': ['nthroot(a, b)/(a b)'],
  sin: ['cos(a)'],
  cos: ['-sin(a)'],
  tan: ['sec(a)^2'],
  cot: ['-csc(a)^2'],
  sec: ['sec(a) tan(a)'],
  csc: ['-csc(a) cot(a)'],
  sinh: ['cosh(a)'],
  cosh: ['sinh(a)'],
  tanh: ['sech(a)^2'],
  coth: ['-csch(a)^2'],
  sech: ['-sech(a) tanh(a)'],
  csch: ['-csch(a) coth(a)'],
  asin: ['1/sqrt(1 - a^2)'],
  acos: ['-1/sqrt(1 - a^2)'],
  atan: ['1/(1 + a^2)'],
  acot: ['-1/(1 + a^2)'],
  asec: ['1/(a^2 sqrt(1 - a^-2))'],
  acsc: ['-1/(a^2 sqrt(1 - a^-2))'],
  asinh: ['1/sqrt(1 + a^2)'],
  acosh: ['1/(sqrt(a - 1) sqrt(a + 1))'],
  atanh: ['1/(1 - a^2)'],
  acoth: ['1/(1 - a^2)'],
  asech: ['-1/(a^2 sqrt(1/a - 1) sqrt(1/a + 1))'],
  acsch: ['-1/(a^2 sqrt(1 + a^-2))'],
  'atan2 2': ['b/(a^2 + b^2)', '-a/(a^2 + b^2)'],
  abs: ['a < 0 ? -1 : a > 0'],
  sign: ['a < 0 ? 0 : 0'],
  floor: ['0'],
  'min 2': ['a < b', 'a >= b'],
  'max 2': ['a > b', 'a <= b'],
  gamma: ['gamma(a) digamma(a)'],
  factorial: ['factorial(a) digamma(a + 1)'],
  lgamma: ['digamma(a)'],
  digamma: ['trigamma(a)'],
  erf: ['2 exp(-a^2)/sqrt(pi)'],
  erfc: ['-2 exp(-a^2)/sqrt(pi)'],
  dawson: ['1 - 2 a dawson(a)'],
  'expint 2': [undefined, '-expint(a - 1, b)'],
  'gammainc 2': [undefined, 'b^(a - 1) exp(-b)/gamma(a)'],
  'betainc 3': [undefined, undefined, 'c^(a - 1) (1 - c)^(b - 1)/beta(a, b)'],
  'besselj 2': [undefined, '(besselj(a - 1, b) - besselj(a + 1, b))/2'],
  'besseli 2': [undefined, '(besseli(a - 1, b) + besseli(a + 1, b))/2'],
  'besselk 2': [undefined, '-(besselk(a - 1, b) + besselk(a + 1, b))/2'],
  lambertw: ['exp(-lambertw(a))/(1 + lambertw(a))'],
  'hyp1f1 3': [undefined, undefined, 'a hyp1f1(a + 1, b + 1, c)/b'],
};

const isZero = (x: Expr): boolean => wholeOf(x) === 0;
const times = (...factors: Expr[]): Expr => (factors.some(isZero) ? ZERO : product(...factors));
const holdsImaginaryUnit = (x: Expr): boolean =>
  (x.kind === 'call' && x.name === 'i') || x.args.some(holdsImaginaryUnit);

function refuseFunction(name: string): never {
  refuse(
    'no-derivative',
    `There is no formula here for the derivative of ${name}. Take f at equally spaced points, where any function will do.`,
  );
}

function partial(name: string, args: readonly Expr[], index: number): Expr {
  const text = PARTIALS[args.length > 1 ? `${name} ${args.length}` : name]?.[index] ?? refuseFunction(name);
  return formula(text, 'none', Object.fromEntries(args.map((arg, k) => ['abc'[k], arg])));
}

function derive(x: Expr, done: Map<Expr, Expr>): Expr {
  const { args } = x;
  const of = (arg: Expr): Expr => {
    if (!done.has(arg)) done.set(arg, arg.varies ? derive(arg, done) : ZERO);
    return done.get(arg) as Expr;
  };
  if (x.kind === 'sum') return sum(...args.map(of));
  if (x.kind === 'product') return sum(...args.map((arg, k) => times(...args.with(k, of(arg)))));
  if (x.kind === 'cases') return cases(args[0], of(args[1]), of(args[2]), of(args[3]));
  if (x.kind === 'call')
    return sum(...args.map((arg, k) => (arg.varies ? times(partial(x.name, args, k), of(arg)) : ZERO)));
  if (x.kind !== 'power') return x.varies ? ONE : ZERO;
  const [base, exponent] = args;
  if (!exponent.varies) return times(exponent, power(base, sum(exponent, MINUS_ONE)), of(base));
  const rate = sum(times(of(exponent), call('log', base)), times(of(base), quotient(exponent, base)));
  return times(x, rate);
}

/** Refuses a function whose derivative the formulas cannot express. */
export function differentiate(f: Expr): Expr {
  if (holdsImaginaryUnit(f)) refuseFunction('a formula with i in it');
  return derive(f, new Map());
}
