/** From a rule of the measure over omega to the rational rule of the measure itself. */
import { type Arithmetic, bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import type { Divisor } from '../measures/divisor';
import type { Recurrence } from '../measures/measure';
import { type Rule, weightsAt } from './rule';

/**
 * Applies the rule to omega f: each weight is multiplied by omega at its node, and by Leibniz's formula where there
 * are derivatives. A rule of degree d is then exact for the m fractions at the poles and for degree d - m.
 *
 * @see Gautschi 1993, Theorem 1.1.
 */
export function timesOmega<T>(a: Arithmetic<T>, rule: Rule, divisor: Divisor): Rule {
  if (divisor.degree === 0) return rule;
  const sizes = rule.sizes?.map((row) => [...row]);
  const rows = rule.points.map((x, j) => {
    const weights = weightsAt(rule, j).map((weight) => a.from(weight));
    const series = divisor.seriesAt(a, a.from(x), weights.length);
    return weights.map((_, d) => {
      let [sum, falling, size] = [a.zero, a.one, -Infinity];
      for (let e = d; e < weights.length; e++) {
        if (e > d) falling = a.mul(falling, a.fromNumber(e));
        const factor = a.mul(falling, series[e - d]);
        sum = a.add(sum, a.mul(weights[e], factor));
        size = Math.max(size, (rule.sizes?.[j][e] ?? -Infinity) + big.log2Of(a.toBig(factor)));
      }
      if (sizes) sizes[j][d] = size;
      return a.toBig(sum);
    });
  });
  return {
    ...rule,
    masses: rows.map(([first]) => first),
    higher: rule.higher && rows.map((row) => row.slice(1)),
    sizes,
  };
}

/**
 * beta[0] ... beta[n] / (2n)!, if beta[n] is given. The Gauss rule's error is this times the derivative of order 2n
 * of omega f at some point.
 *
 * @see Gautschi 1993, (1.18).
 */
export function errorConstant({ alpha, beta }: Recurrence, bits: number): BigFloat | undefined {
  const r = bigFloats(bits);
  if (beta.length <= alpha.length) return undefined;
  return beta.reduce((product, next, k) => r.div(r.mul(product, next), r.fromNumber(2 * k * (2 * k - 1))));
}
