/** Gonnet's estimates, from the L2 norm of the difference of two interpolants. Equations are those of Gonnet 2009. */
import { gonnetRefined } from '../published/gonnet-refined';
import { clenshawCurtis, interpolate } from '../published/interpolant';
import { distance, meanOf } from '../published/legendre';
import { type Estimator, verdict } from './estimator';

/** (4.20): the interpolants at 11 and 21 Clenshaw-Curtis nodes. */
export function naive(): Estimator {
  const [coarse, fine] = [clenshawCurtis(10), clenshawCurtis(20)];
  return {
    degree: 10,
    evaluations: 21,
    examine(f) {
      const values = fine.nodes.map((x) => f(x));
      const alternate = values.filter((_, k) => k % 2 === 0);
      const { c } = interpolate(fine, values);
      return verdict(2 * meanOf(c), 2 * distance(c, interpolate(coarse, alternate).c));
    },
  };
}

/** (4.27) on both halves. The method `gonnet-refined` bisects once and stops if any error will do. */
export const refined = (): Estimator => ({
  degree: 10,
  evaluations: 29,
  examine(f) {
    const { value, errorEstimate } = gonnetRefined(f, -1, 1, { relative: 0, absolute: Infinity });
    return verdict(value, errorEstimate);
  },
});
