/**
 * The Cauchy integrals rho[k](z) of p[k](t) / (z - t), which satisfy the polynomials' own recurrence with rho[-1] = 1.
 *
 * @see Gautschi 2006, section 5.
 */
import type { Arithmetic } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import { type Complex, ComplexField } from '../arithmetic/complex';
import { BEST_GUARD, type Quantity, type Rung, largest } from '../arithmetic/ladder';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { compare, realValue, signOf } from '../formula/values';
import { Divisor, type Root } from '../measures/divisor';
import type { Measure } from '../measures/measure';
import { distanceFromSupport, hullOf } from '../measures/support';
import { existence } from '../recurrences/existence';
import { cauchyRatios } from '../recurrences/modification';
import { Orthogonalizer } from '../recurrences/orthogonalizer';
import { principalIntegration } from './folding';
import { integration } from './reference';

function numberOf<T>(a: Arithmetic<T>, { re, im }: Complex<Expr>): Complex<T> {
  return { re: a.from(realValue(re, a.bits)), im: signOf(im) === 0 ? a.zero : a.from(realValue(im, a.bits)) };
}

function quantityOf<T>(a: Arithmetic<T>, { re, im }: Complex<T>): Quantity {
  const values = [a.toBig(re), a.toBig(im)];
  return { values, scale: largest(values) };
}

/**
 * From rho[0] upwards. On the support that is stable, and some of the values may be exactly zero; off it the integrals
 * are the minimal solution, and the ladder makes up the loss.
 */
function forwards(
  source: Orthogonalizer,
  n: number,
  z: Complex<Expr>,
  first: Quantity,
  rung: Rung,
  onSupport: boolean,
): Quantity[] {
  const a = rung.arithmetic;
  const c = new ComplexField(a);
  const { alpha, beta } = n > 0 ? source.recurrence({ n }, rung) : { alpha: [], beta: [] };
  const point = numberOf(a, z);
  const results = [first];
  let [value, last] = [{ re: a.from(first.values[0]), im: a.from(first.values[1]) }, c.one];
  for (let k = 0; k < n; k++) {
    const lag = c.scale(last, a.from(beta[k]));
    [value, last] = [c.sub(c.mul(c.sub(point, c.lift(a.from(alpha[k]))), value), lag), value];
    // A value can vanish only by cancelling against the lagging term, or by inheriting a zero through it.
    const inherited = (results[k - 1]?.terms?.size ?? -Infinity) + big.log2Of(beta[k]);
    const size = Math.max(largest(quantityOf(a, lag).values), inherited);
    results.push({ ...quantityOf(a, value), ...(onSupport && { terms: { size, depth: first.terms?.depth ?? 0 } }) });
  }
  return results;
}

/**
 * From the ratio rho[n] / rho[n-1] downwards, which is stable. No start index has to be guessed, however near z lies:
 * the polynomial of degree n + 1 for the measure over |t - z|^2 is p[n+1] + s p[n] + u p[n-1], and its Cauchy integral
 * vanishes, which with the recurrence gives that ratio exactly (Gautschi 2006, (6.17)).
 */
function backwards(source: Orthogonalizer, divisor: Divisor, n: number, z: Complex<Expr>, rung: Rung): Quantity[] {
  const a = rung.arithmetic;
  const c = new ComplexField(a);
  const point = numberOf(a, z);
  const [own, divided] = [
    source.recurrence({ n, nextBeta: true }, rung),
    source.recurrence({ n: n + 1, nextBeta: true, divisor }, rung),
  ].map(({ alpha, beta }) => ({ alpha: alpha.map((x) => a.from(x)), beta: beta.map((x) => a.from(x)) }));
  // omega is |t - z|^2 / |z|^2, or t^2.
  const unit = a.sign(c.norm(point)) === 0 ? a.one : c.norm(point);
  let u = a.div(a.mul(divided.beta[n], divided.beta[n + 1]), unit);
  let shift = divided.alpha[n];
  for (let k = 0; k < n; k++) {
    u = a.mul(u, a.div(divided.beta[k], own.beta[k]));
    shift = a.add(shift, a.sub(divided.alpha[k], own.alpha[k]));
  }
  const top = c.div(c.lift(a.sub(own.beta[n], u)), c.sub(point, c.lift(shift)));
  const lifted = { alpha: own.alpha.map((x) => c.lift(x)), beta: own.beta.map((x) => c.lift(x)) };
  let value = c.one;
  return cauchyRatios(c, lifted, point, top).map((ratio) => quantityOf(a, (value = c.mul(value, ratio))));
}

/** Returns the function that gives rho[0](z), ..., rho[n](z) on a rung, each as its real and imaginary parts. */
export function cauchyIntegrals(measure: Measure, z: Expr, n: number, field: string): (rung: Rung) => Quantity[] {
  const parts = { re: ex.rationalOf(z) ? z : ex.call('re', z), im: ex.call('im', z) };
  const root: Root = { re: parts.re, im: signOf(parts.im) === 0 ? undefined : ex.call('abs', parts.im) };
  const { from, to } = hullOf(measure);
  const outside = root.im !== undefined || (from && compare(root.re, from) < 0) || (to && compare(root.re, to) > 0);
  const divisor = new Divisor(root.im ? [root] : [root, root]);
  const degree = Math.max(n, 1);
  const source = new Orthogonalizer(measure, degree + 2, outside ? divisor : undefined);
  const onSupport = !outside && distanceFromSupport(measure)(root.re) === big.ZERO;
  let first: ((rung: Rung) => Quantity) | undefined;
  return (rung) => {
    const enough = (m: number, wanted: number): boolean =>
      existence(measure, m, wanted, rung.goal + BEST_GUARD).moments >= wanted;
    if (outside && !measure.signed && enough(0, 2 * degree + 1) && enough(2, 2 * degree + 3)) {
      return backwards(source, divisor, degree, parts, rung).slice(0, n + 1);
    }
    const kernel = ex.power(ex.difference(z, ex.VARIABLE), ex.MINUS_ONE);
    first ??= onSupport ? principalIntegration(measure, kernel, root.re, field) : integration(measure, kernel, field);
    const centred = source.symmetric && !root.im && signOf(root.re) === 0;
    const integral = first(rung);
    return forwards(source, n, parts, centred ? { values: [big.ZERO, big.ZERO] } : integral, rung, onSupport);
  };
}
