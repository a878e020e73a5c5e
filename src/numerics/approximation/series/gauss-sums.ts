/** The measure of a single weight, and the sums of its Gauss rules. */
import type { Quantity, Rung } from '../../arithmetic/ladder';
import type { Expr } from '../../formula/expression';
import { recognizeClassical } from '../../measures/classical';
import { Divisor } from '../../measures/divisor';
import type { Density, Measure } from '../../measures/measure';
import { gaussRule } from '../../recurrences/gauss';
import { Orthogonalizer } from '../../recurrences/orthogonalizer';
import { summation } from '../../rules/apply';
import { timesOmega } from '../../rules/rational';

/** The sum of a method's rule of n nodes, as its real and imaginary parts. */
export type Sums = (n: number, rung: Rung) => Quantity;

export function measureOfWeight(weight: Expr, on: Expr[], field: string): Measure {
  const density: Density = { kind: 'density', weight, on, signed: false, subject: 'weight', field };
  return { components: [density], known: recognizeClassical(density), signed: false, field };
}

/**
 * The Gauss rules of up to `most` nodes, applied to `f`. One recurrence serves them all.
 *
 * @param poles Makes them rational: the rule of n nodes matches the first poles, up to the degree `matched(n)`.
 */
export function gaussSums(
  measure: Measure,
  f: Expr,
  most: number,
  poles?: { divisor: Divisor; matched(n: number): number },
): Sums {
  const orthogonalizer = new Orthogonalizer(measure, most, poles?.divisor);
  const apply = summation(f, measure.field);
  return (n, rung) => {
    const divisor = poles?.divisor.upTo(poles.matched(n)) ?? new Divisor([]);
    const { alpha, beta } = orthogonalizer.recurrence({ n: poles ? n : most, divisor }, rung);
    const rule = gaussRule(rung.arithmetic, { alpha: alpha.slice(0, n), beta });
    return apply(timesOmega(rung.arithmetic, rule, divisor), rung);
  };
}
