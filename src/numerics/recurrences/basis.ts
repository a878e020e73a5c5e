/** The polynomials against which the modified moments of a measure are taken. */
import { refuse } from '../failure';
import { formula } from '../formula/bind';
import { type Expr, dyadic } from '../formula/expression';
import { recognizeClassical } from '../measures/classical';
import type { Measure, Recurrence } from '../measures/measure';
import { hullOf } from '../measures/support';
import * as big from '../arithmetic/bigfloat';

/**
 * The base's own where that is known in closed form. Otherwise the classical polynomials of the same range: Legendre
 * on a finite one, and Laguerre or Hermite with the measure's own mean or variance.
 *
 * @param first The measure's leading coefficients, roughly.
 */
export function basisFor(measure: Measure, first: Recurrence): (count: number, bits: number) => Recurrence {
  const base = measure.modified?.base;
  const closed =
    base?.known && base.components.length === 1 && base.components[0].kind === 'density' ? base.known : undefined;
  const { from, to } = hullOf(measure);
  const short = (x: big.BigFloat | undefined): Expr => dyadic(big.round(x ?? big.ONE, 24));
  const mean = short(first.alpha[0]);
  const infinity = formula('inf', 'none');
  const weight =
    from && to
      ? formula('1', 't')
      : (from ?? to)
        ? formula('exp(-(t - a)/(m - a))', 't', { a: (from ?? to) as Expr, m: dyadic(first.alpha[0]) })
        : formula('exp(-(t - m)^2/(2 abs(v)))', 't', { m: mean, v: short(first.beta[1]) });
  const on = [from ?? formula('-inf', 'none'), to ?? infinity];
  const known =
    closed ?? recognizeClassical({ kind: 'density', weight, on, signed: false, subject: 'weight', field: 'method' });
  if (!known)
    refuse(
      'method-does-not-apply',
      'No basis of classical polynomials fits this measure. Take another method.',
      'method',
    );
  return (count, bits) => known.coefficients(2 * count, bits);
}
