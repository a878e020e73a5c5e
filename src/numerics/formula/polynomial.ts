/** Reads polynomials and products of powers off an expression. */
import { type Expr, ONE, ZERO, call, product, sum, wholeOf } from './expression';
import { signOf } from './values';

function multiply(a: Expr[], b: Expr[]): Expr[] {
  return Array.from({ length: a.length + b.length - 1 }, (_, k) =>
    sum(...a.flatMap((x, j) => (b[k - j] && !isZero(x) && !isZero(b[k - j]) ? [product(x, b[k - j])] : []))),
  );
}

const isZero = (x: Expr): boolean => wholeOf(x) === 0;

/** An upper bound on the degree; Infinity if `x` is no polynomial. */
export function degreeOf(x: Expr): number {
  if (!x.varies || x.kind === 'variable') return x.varies ? 1 : 0;
  if (x.kind === 'sum') return Math.max(...x.args.map(degreeOf));
  if (x.kind === 'product') return x.args.reduce((total, arg) => total + degreeOf(arg), 0);
  const k = x.kind === 'power' ? wholeOf(x.args[1]) : undefined;
  return k !== undefined && k > 0 ? k * degreeOf(x.args[0]) : Infinity;
}

function expand(x: Expr): Expr[] {
  if (!x.varies) return [x];
  if (x.kind === 'variable') return [ZERO, ONE];
  if (x.kind === 'power') return new Array<Expr[]>(wholeOf(x.args[1]) ?? 1).fill(expand(x.args[0])).reduce(multiply);
  const parts = x.args.map(expand);
  if (x.kind === 'product') return parts.reduce(multiply);
  const length = Math.max(...parts.map((part) => part.length));
  return Array.from({ length }, (_, k) => sum(...parts.map((part) => part[k] ?? ZERO)));
}

/** The coefficients from the constant up, the last of them not zero, if `x` is a polynomial of at most that degree. */
export function coefficientsOf(x: Expr, highestDegree: number): Expr[] | undefined {
  if (degreeOf(x) > highestDegree) return undefined;
  const coefficients = expand(x);
  while (coefficients.length > 1 && vanishes(coefficients[coefficients.length - 1])) coefficients.pop();
  return coefficients;
}

const vanishes = (x: Expr): boolean => signOf(x.kind === 'rational' ? x : call('abs', x)) === 0;

export interface Factor {
  base: Expr;
  /** A constant. */
  exponent: Expr;
}

/**
 * The varying factors of `x`, whose moduli multiply to |x| up to a constant. (The factors themselves need not: the
 * root of a product of two negative numbers is not the product of their roots.)
 */
export function factorsOf(x: Expr, exponent: Expr = ONE): Factor[] {
  if (!x.varies) return [];
  if (x.kind === 'product') return x.args.flatMap((arg) => factorsOf(arg, exponent));
  if (x.kind === 'power' && !x.args[1].varies) return factorsOf(x.args[0], product(exponent, x.args[1]));
  return [{ base: x, exponent }];
}
