/** Estimates from one rule at two step sizes. Equations are those of Gonnet 2009. */
import type { RealFunction } from '../../formula/doubles';
import type { Rule } from '../gauss-rules';
import { type Estimator, compared } from './estimator';
import { SIMPSON, compound, newtonCotes, onHalf, sumOf } from './rules';

function againstCompound(rule: Rule, parts: number, degree: number): Estimator {
  return {
    degree,
    evaluations: parts * (rule.nodes.length - 1) + 1,
    examine: (f) => compared(sumOf(rule, f), compound(rule, parts, f)),
  };
}

/** (2.1): Simpson's rule once and twice. */
export const kuncir = (): Estimator => againstCompound(SIMPSON, 2, 3);

/** (2.5): Simpson's rule once and three times. */
export const mcKeeman = (): Estimator => againstCompound(SIMPSON, 3, 3);

/** (2.14): the 8-point Newton-Cotes rule once and seven times. */
export const mcKeemanVariableOrder = (): Estimator => againstCompound(newtonCotes(8), 7, 7);

/** (2.18) and (2.19), for the mean of f. */
function extrapolated(f: RealFunction): { mean: number; error: number } {
  const fine = compound(SIMPSON, 2, f) / 2;
  const correction = (fine - sumOf(SIMPSON, f) / 2) / 15;
  return { mean: fine + correction, error: Math.abs(correction) };
}

/** Two levels of SQUANK. If the panel fails and a half's estimate is larger still, that is taken for noise. */
export const lyness = (): Estimator => ({
  degree: 3,
  evaluations: 9,
  examine(f) {
    const whole = 2 * extrapolated(f).error;
    const [left, right] = [-1, 1].map((side) => extrapolated(onHalf(f, side)));
    const grew = Math.max(left.error, right.error) > whole;
    return (tolerance) => ({
      value: left.mean + right.mean,
      estimate: grew && whole > tolerance ? Infinity : left.error + right.error,
    });
  },
});
