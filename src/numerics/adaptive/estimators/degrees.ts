/** Estimates from rules of two degrees. Equations are those of Gonnet 2009. */
import { type Rule, gauss, kronrod } from '../gauss-rules';
import { interpolatory } from '../published/interpolant';
import { KronrodPanels } from '../published/kronrod-panels';
import { Run } from '../published/run';
import { type Estimator, compared, firstWithin, verdict } from './estimator';
import { pattersonRules } from './patterson';
import { sumOf } from './rules';

/** The nodes of `rough` are among those of `better`. */
function embedded(rough: Rule, better: Rule, degree: number): Estimator {
  return { degree, evaluations: better.nodes.length, examine: (f) => compared(sumOf(rough, f), sumOf(better, f)) };
}

/** (2.57): the 10-point Gauss rule against its Kronrod extension. */
export const piessens = (): Estimator => embedded(gauss(10), kronrod(10), 19);

/** (2.58): each of Patterson's rules against the one before, until two agree. */
export function patterson(): Estimator {
  const rules = pattersonRules();
  const { nodes } = rules[rules.length - 1];
  return {
    degree: 191,
    evaluations: nodes.length,
    examine(f) {
      const values = nodes.map((x) => f(x));
      const sums = rules.map(({ weights }) => {
        const stride = (nodes.length + 1) / (weights.length + 1);
        return weights.reduce((total, weight, k) => total + weight * values[(k + 1) * stride - 1], 0);
      });
      return firstWithin(sums.slice(1).map((value, k) => ({ value, estimate: Math.abs(value - sums[k]) })));
    },
  };
}

/** (2.97), which is the first panel of the method `gauss-kronrod`. */
export const qag = (): Estimator => ({
  degree: 19,
  evaluations: 21,
  examine(f) {
    const { value, errorEstimate } = new KronrodPanels(new Run(f, { relative: 0 }), -1, 1).whole;
    return verdict(value, errorEstimate);
  },
});

/** (2.99): the 21-point Gauss rule against the interpolatory rule without its middle node. */
export function berntsenEspelid(): Estimator {
  const rule = gauss(21);
  return embedded(interpolatory(rule.nodes.toSpliced(10, 1)), rule, 19);
}

/** (2.114): the 4-point Lobatto rule against its Kronrod extension. */
export function ganderGautschi(): Estimator {
  const [inner, outer] = [Math.sqrt(1 / 5), Math.sqrt(2 / 3)];
  return embedded(interpolatory([-1, -inner, inner, 1]), interpolatory([-1, -outer, -inner, 0, inner, outer, 1]), 5);
}
