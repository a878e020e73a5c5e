/** Estimates of the derivative in a rule's error term. Equations are those of Gonnet 2009. */
import { gauss } from '../gauss-rules';
import { interpolatory } from '../published/interpolant';
import { type Estimator, compared, verdict } from './estimator';
import { compound, newtonCotes, sumOf } from './rules';

/** Gallaher's empirical factor. */
const CAUTION = 14.6;

/** (2.17): the midpoint rule on three parts, of which the middle takes from a sixth to a half of the panel. */
export const gallaher = (): Estimator => ({
  degree: 1,
  evaluations: 3,
  examine(f, chance) {
    const middle = (1 + 2 * chance) / 3;
    const side = 1 - middle / 2;
    const [centre, sides] = [f(0), f(side / 2 - 1) + f(1 - side / 2)];
    return verdict(side * sides + middle * centre, CAUTION * (sides - 2 * centre) * side);
  },
});

/**
 * (2.64): the 6-point Gauss rule once and twice. Halving the step divides its error by 2^12, where the equation
 * has 2^13.
 */
export function garribba(): Estimator {
  const rule = gauss(6);
  return {
    degree: 11,
    evaluations: 18,
    examine(f) {
      const value = compound(rule, 2, f);
      return verdict(value, (value - sumOf(rule, f)) / (2 ** 12 - 1));
    },
  };
}

/**
 * (2.73): the error term of the 9-point Newton-Cotes rule, with the tenth derivative from two more nodes. The rule less
 * that term is exact for degree 10, so it is the interpolatory rule on all 11 nodes.
 */
export function ninomiya(): Estimator {
  const rule = newtonCotes(9);
  const corrected = interpolatory([...rule.nodes, -7 / 8, 7 / 8].sort((x, y) => x - y));
  return { degree: 9, evaluations: 11, examine: (f) => compared(sumOf(rule, f), sumOf(corrected, f)) };
}
