/** The weights of any rule over the weight function at their nodes. */
import * as big from '../arithmetic/bigfloat';
import { brief } from '../arithmetic/decimal';
import { type Quantity, type Rung, TooFewBits } from '../arithmetic/ladder';
import { refuse } from '../failure';
import { isFinite } from '../formula/evaluate';
import { type Expr, product } from '../formula/expression';
import { evaluateOrLimit } from '../formula/values';
import type { Discrete, Measure } from '../measures/measure';

/** The weight function of a measure that is a single one. */
export function weightFunctionOf({ components }: Measure): Expr | undefined {
  const [only] = components;
  if (components.length > 1 || only.kind !== 'density') return undefined;
  return only.window ? product(only.weight, only.window) : only.weight;
}

/** Returns the function that scales the weights of a rule of this measure. */
export function scaling(measure: Measure): (rule: Discrete, rung: Rung) => Quantity {
  const weight =
    weightFunctionOf(measure) ??
    refuse('no-weight-function', 'Scaled weights need a measure that is a single weight function.', 'scaled');
  return ({ points, masses }, { arithmetic: { bits } }) => ({
    values: points.map((x, j) => {
      const value = evaluateOrLimit(weight, { offset: x }, { bits });
      if (value.accurate && isFinite(value) && value.re.mid !== big.ZERO) return big.div(masses[j], value.re.mid, bits);
      // The node may only have been rounded onto an end.
      const message = `At the node t = ${brief(x, 10)} the weight function is zero or infinite, so there is no scaled weight.`;
      throw new TooFewBits(() => refuse('not-finite', message, 'scaled'), true);
    }),
  });
}
