/**
 * The recurrence of a measure times, or over, a linear or a quadratic factor, from the measure's own recurrence.
 * Each step costs O(n). A quadratic factor is two linear ones in complex arithmetic.
 *
 * @see Gautschi 2006, section 6, Algorithms 3 and 5; Gautschi 1994, section 5.1, for the squared factor.
 */
import type { Arithmetic, Field } from '../arithmetic/arithmetic';
import { type Complex, ComplexField } from '../arithmetic/complex';
import { refuse } from '../failure';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { coefficientsOf } from '../formula/polynomial';
import { isReal, realValue, signOf } from '../formula/values';
import { cost, spend } from '../job';
import type { Root } from '../measures/divisor';
import type { Recurrence } from '../measures/measure';

interface Coefficients<T> {
  alpha: T[];
  beta: T[];
}

/** A constant times powers of t - root, or of |t - root|^2 for a root that is not real. */
export interface RationalFactor {
  constant: Expr;
  factors: { root: Root; power: number }[];
}

const HIGHEST_POWER = 1000;

/** Times t - z. One coefficient of each kind is lost. */
function timesLinear<T>(f: Field<T>, { alpha, beta }: Coefficients<T>, z: T): Coefficients<T> {
  const ratios: T[] = [];
  alpha.forEach((a, k) => ratios.push(k === 0 ? f.sub(z, a) : f.sub(f.sub(z, a), f.div(beta[k], ratios[k - 1]))));
  return {
    alpha: alpha.slice(1).map((a, k) => f.add(a, f.sub(ratios[k + 1], ratios[k]))),
    beta: beta.slice(0, -1).map((b, k) => f.mul(b, k === 0 ? f.neg(ratios[0]) : f.div(ratios[k], ratios[k - 1]))),
  };
}

/** The ratios rho[k](z) / rho[k-1](z) of the Cauchy integrals, with rho[-1] = 1, backwards from the one after the last. */
export function cauchyRatios<T>(f: Field<T>, { alpha, beta }: Coefficients<T>, z: T, next: T): T[] {
  const ratios = new Array<T>(alpha.length + 1).fill(next);
  for (let k = alpha.length - 1; k >= 0; k--) ratios[k] = f.div(beta[k], f.sub(f.sub(z, alpha[k]), ratios[k + 1]));
  return ratios;
}

/** Over t - z. It is exact for the Gauss rule of the given length, so only the leading coefficients are the measure's. */
function overLinear<T>(f: Field<T>, given: Coefficients<T>, z: T): Coefficients<T> {
  const ratios = cauchyRatios(f, given, z, f.zero);
  return {
    alpha: given.alpha.map((a, k) => f.add(a, k === 0 ? ratios[1] : f.sub(ratios[k + 1], ratios[k]))),
    beta: given.beta.map((_, k) =>
      k === 0 ? f.neg(ratios[0]) : f.mul(given.beta[k - 1], f.div(ratios[k], ratios[k - 1])),
    ),
  };
}

/** Times (t - x)^2, by one QR step with the shift x. It holds for an x in the support, and for a zero of any p[k]. */
function timesSquare<T>(a: Arithmetic<T>, { alpha, beta }: Coefficients<T>, x: T): Coefficients<T> {
  const result: Coefficients<T> = { alpha: [], beta: [] };
  let diagonal = a.sub(alpha[0], x);
  let pivotSquared = a.mul(diagonal, diagonal);
  let [cosSquared, sinSquared] = [a.one, beta[0]];
  for (let k = 1; k < alpha.length; k++) {
    const length = a.add(pivotSquared, beta[k]);
    result.beta.push(a.mul(sinSquared, length));
    const [lastCosSquared, lastDiagonal] = [cosSquared, diagonal];
    [cosSquared, sinSquared] = [a.div(pivotSquared, length), a.div(beta[k], length)];
    diagonal = a.sub(a.mul(cosSquared, a.sub(alpha[k], x)), a.mul(sinSquared, lastDiagonal));
    result.alpha.push(a.add(alpha[k], a.sub(lastDiagonal, diagonal)));
    pivotSquared =
      a.sign(cosSquared) === 0 ? a.mul(lastCosSquared, beta[k]) : a.div(a.mul(diagonal, diagonal), cosSquared);
  }
  return result;
}

/** How many coefficients of each kind the multiplications use up. */
export function coefficientsLost({ factors }: RationalFactor): number {
  return factors.reduce((lost, { root, power }) => lost + Math.max(0, root.im ? 2 * power : Math.ceil(power / 2)), 0);
}

/** Takes as many alphas as betas. */
export function modify<T>(a: Arithmetic<T>, base: Recurrence, { constant, factors }: RationalFactor): Recurrence {
  const c = new ComplexField(a);
  const value = (x: Expr): T => a.from(realValue(x, a.bits + 8));
  const each = <From, To>({ alpha, beta }: Coefficients<From>, map: (x: From) => To): Coefficients<To> => ({
    alpha: alpha.map(map),
    beta: beta.map(map),
  });
  let current = each(base, (x) => a.from(x));
  for (const { root, power } of factors) {
    const re = value(root.re);
    const step = power > 0 ? timesLinear : overLinear;
    for (let left = Math.abs(power); left > 0; left--) {
      spend(cost((root.im ? 70 : 10) * current.alpha.length, a.bits));
      if (root.im) {
        const z: Complex<T> = { re, im: value(root.im) };
        current = each(
          step(
            c,
            step(
              c,
              each(current, (x) => c.lift(x)),
              z,
            ),
            c.conjugate(z),
          ),
          (x) => x.re,
        );
      } else if (power > 0 && left > 1) {
        current = timesSquare(a, current, re);
        left--;
      } else current = step(a, current, re);
    }
  }
  current.beta[0] = a.mul(current.beta[0], value(constant));
  return each(current, (x) => a.toBig(x));
}

function rootsOf([c, b, a]: Expr[]): Root[] {
  if (!a) return b ? [{ re: ex.negative(ex.quotient(c, b)) }] : [];
  const centre = ex.quotient(b, ex.product(ex.whole(-2), a));
  const square = ex.difference(ex.product(centre, centre), ex.quotient(c, a));
  const sign = signOf(square);
  const half = sign === 0 ? ex.ZERO : ex.power(ex.call('abs', square), ex.HALF);
  return sign < 0 ? [{ re: centre, im: half }] : [{ re: ex.difference(centre, half) }, { re: ex.sum(centre, half) }];
}

/** Reads a product of whole powers of linear and quadratic polynomials. */
export function rationalFactorOf(times: Expr, field: string): RationalFactor {
  const unfit = (): never =>
    refuse(
      'method-does-not-apply',
      'Modification needs a product of whole powers of linear and quadratic factors. Write the factor so, or take another method.',
      field,
    );
  const result: RationalFactor = { constant: ex.ONE, factors: [] };
  const visit = (x: Expr, power: number): void => {
    const k = x.kind === 'power' ? ex.wholeOf(x.args[1]) : undefined;
    if (x.varies && x.kind === 'product') return x.args.forEach((factor) => visit(factor, power));
    if (x.varies && k !== undefined) return visit(x.args[0], k * power);
    const coefficients = coefficientsOf(x, 2);
    if (!coefficients?.every(isReal) || Math.abs(power) > HIGHEST_POWER) unfit();
    else {
      result.constant = ex.product(result.constant, ex.power(coefficients[coefficients.length - 1], ex.whole(power)));
      result.factors.push(...rootsOf(coefficients).map((root) => ({ root, power })));
    }
  };
  visit(times, 1);
  return result;
}
