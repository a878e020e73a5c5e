/**
 * The recurrence of a measure over omega, by partial fractions: each fraction has a Gauss rule, from its modified
 * moments, and Stieltjes's procedure runs on all of those rules together.
 *
 * Two things cost it digits: the fractions cancel when the poles lie on one side, and on an infinite range the
 * modified moments are ill-conditioned. Poles may have any order.
 *
 * @see Gautschi 1993, section 2.1.
 */
import type { Arithmetic } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import { type Complex, ComplexField } from '../arithmetic/complex';
import { TooFewBits } from '../arithmetic/ladder';
import { refuse } from '../failure';
import { realValue } from '../formula/values';
import { cost, spend } from '../job';
import type { Discrete, Recurrence } from '../measures/measure';
import { chebyshev } from './chebyshev';
import { gaussRule } from './gauss';
import { type RationalFactor, cauchyRatios } from './modification';
import { stieltjes } from './stieltjes';

interface Pole<T> {
  z: Complex<T>;
  order: number;
}

/**
 * From the modified moments of a measure to those of that measure over t - z, by one tridiagonal solve. The kth moment
 * is divided by `roots[1]` ... `roots[k]`, the roots of the betas, so that none overflows.
 */
function divideMoments<T>(
  c: ComplexField<T>,
  base: { alpha: Complex<T>[]; beta: Complex<T>[]; roots: T[] },
  moments: Complex<T>[],
  z: Complex<T>,
): Complex<T>[] {
  const ratios = cauchyRatios(c, base, z, c.zero);
  const divided = moments.map(() => c.zero);
  for (let k = moments.length - 1; k >= 0; k--) {
    const above = k + 1 < moments.length ? c.scale(divided[k + 1], base.roots[k + 1]) : c.zero;
    divided[k] = c.div(c.mul(c.sub(above, moments[k]), ratios[k]), base.beta[k]);
  }
  for (let k = 1; k < moments.length; k++) {
    divided[k] = c.add(divided[k], c.div(c.mul(ratios[k], divided[k - 1]), c.lift(base.roots[k])));
  }
  return divided;
}

/** The Taylor coefficients at `pole`, up to its order, of one over the factors of all other poles. */
function residues<T>(c: ComplexField<T>, pole: Pole<T>, others: Pole<T>[]): Complex<T>[] {
  const series = Array.from({ length: pole.order }, (_, j) => (j === 0 ? c.one : c.zero));
  for (const { z, order } of others) {
    const gap = c.sub(pole.z, z);
    for (let k = 0; k < order; k++)
      series.forEach((term, j) => (series[j] = c.div(c.sub(term, series[j - 1] ?? c.zero), gap)));
  }
  return series;
}

/** Takes 2n + 1 or more coefficients of the base, with twice the highest order besides. The powers are all negative. */
export function byPartialFractions<T>(
  a: Arithmetic<T>,
  base: Recurrence,
  { constant, factors }: RationalFactor,
  n: number,
): Recurrence {
  const c = new ComplexField(a);
  const lifted = {
    alpha: base.alpha.map((x) => c.lift(a.from(x))),
    beta: base.beta.map((x) => c.lift(a.from(x))),
    roots: base.beta.map((x) => a.sqrt(a.from(big.abs(x)))),
  };
  const groups = factors.map(({ root, power }): Pole<T>[] => {
    const z = {
      re: a.from(realValue(root.re, a.bits + 8)),
      im: root.im ? a.from(realValue(root.im, a.bits + 8)) : a.zero,
    };
    return (root.im ? [z, c.conjugate(z)] : [z]).map((one) => ({ z: one, order: -power }));
  });
  const scale = a.from(realValue(constant, a.bits + 8));

  const all: Discrete = { points: [], masses: [] };
  for (const group of groups) {
    const [pole, conjugate] = group;
    let moments = lifted.beta.map((mass, k) => (k === 0 ? mass : c.zero));
    for (const { z, order } of group) for (let k = 0; k < order; k++) moments = divideMoments(c, lifted, moments, z);
    spend(cost(30 * group.length ** 2 * pole.order * moments.length, a.bits));
    const nodes = Math.min(base.alpha.length, n + Math.floor((group.length * pole.order) / 2));
    let norm = big.ONE;
    const real = Array.from({ length: 2 * nodes }, (_, k) => {
      if (!moments[k]) return big.ZERO;
      if (k > 0) norm = big.mul(norm, a.toBig(lifted.roots[k]), a.bits + 16);
      return big.mul(a.toBig(moments[k].re), norm, a.bits + 16);
    });
    // A measure with few points has no more polynomials; any others complete the basis.
    const basis = {
      alpha: real.map((_, k) => base.alpha[k] ?? big.ZERO),
      beta: real.map((_, k) => base.beta[k] ?? big.ZERO),
    };
    const recurrence = chebyshev(a, real, basis);
    const k = recurrence.beta.findIndex((beta, index) => index > 0 && beta.sign <= 0);
    if (k >= 0) {
      throw new TooFewBits(() =>
        refuse(
          'breakdown',
          `Partial fractions broke down at this precision: beta[${k}] of one fraction is not positive.`,
          'method',
        ),
      );
    }

    const series = residues(
      c,
      pole,
      groups.flat().filter((other) => other !== pole),
    );
    const { points, masses } = gaussRule(a, recurrence);
    points.forEach((x, j) => {
      const t = c.lift(a.from(x));
      let numerator = series.reduceRight((sum, term) => c.add(c.mul(sum, c.sub(t, pole.z)), term), c.zero);
      for (let power = 0; conjugate && power < pole.order; power++) numerator = c.mul(numerator, c.sub(t, conjugate.z));
      const share = a.mul(conjugate ? a.add(numerator.re, numerator.re) : numerator.re, scale);
      all.points.push(x);
      all.masses.push(a.toBig(a.mul(a.from(masses[j]), share)));
    });
  }
  return stieltjes(a, all, n);
}
