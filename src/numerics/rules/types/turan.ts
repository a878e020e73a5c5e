/** The Gauss-Turán rule: n nodes that each take 2s derivatives, for the degree 2(s + 1)n - 1. */
import type { Arithmetic } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { TooFewBits } from '../../arithmetic/ladder';
import { refuse } from '../../failure';
import { cost, during, spend } from '../../job';
import { type Discrete, type Recurrence, leading } from '../../measures/measure';
import { gaussRule } from '../../recurrences/gauss';
import { lanczos } from '../../recurrences/lanczos';
import { monicValues } from '../../recurrences/polynomials';
import { hermiteWeights } from '../hermite-weights';
import type { RuleType } from '../rule';

/** Far from the solution a step gains a fixed factor, and the start is wrong by a factor exponential in n s. */
const mostSteps = (n: number, s: number): number => 100 + 10 * n * s;

/**
 * The recurrence whose nth polynomial is the node polynomial p: the monic one that minimizes the integral of
 * p^(2s + 2). That is a convex problem. If q is the nth polynomial orthogonal for the measure times p^(2s), Newton's
 * step is (q - p)/(2s + 1); it is lengthened while that helps, which speeds the start. Only the values of p at the
 * nodes of an exact Gauss rule are kept, so a step costs O(s n^2).
 *
 * @see Gautschi 2006, section 13, for the problem.
 */
function powerOrthogonal<T>(a: Arithmetic<T>, start: Recurrence, { points, masses }: Discrete, s: number): Recurrence {
  const { bits } = a;
  const n = start.alpha.length;
  const symmetric = points.every(
    (x, i) =>
      big.add(x, points[points.length - 1 - i], 8) === big.ZERO &&
      big.compare(masses[i], masses[points.length - 1 - i]) === 0,
  );
  const valuesOf = (recurrence: Recurrence): BigFloat[] => points.map((x) => monicValues(recurrence, x, 0, bits)[0][n]);
  const total = (weights: BigFloat[], values: BigFloat[], power: number): BigFloat =>
    big.abs(
      values.reduce(
        (sum, value, i) => big.add(sum, big.mul(weights[i], big.powInt(value, power, bits), bits), bits),
        big.ZERO,
      ),
    );

  let values = valuesOf(start);
  for (let step = 0, lastMisfit = Infinity; step < mostSteps(n, s); step++) {
    const weights = values.map((value, i) => big.mul(masses[i], big.powInt(value, 2 * s, bits), bits));
    const found = during({ stage: `Newton's method for the nodes, step ${step + 1}` }, () =>
      lanczos(a, { points, masses: weights }, n),
    );
    const recurrence = symmetric ? { ...found, alpha: found.alpha.map(() => big.ZERO) } : found;
    const change = valuesOf(recurrence).map((value, i) => big.sub(value, values[i], bits));
    const misfit = (big.log2Of(total(weights, change, 2)) - big.log2Of(total(weights, values, 2))) / 2;
    if (misfit < 8 - bits || (misfit < -bits / 3 && misfit > lastMisfit - 1)) return recurrence;
    if (Number.isNaN(misfit)) break;
    lastMisfit = misfit;

    const moved = (length: number): BigFloat[] => {
      const share = big.div(big.fromNumber(length), big.fromNumber(2 * s + 1), bits);
      spend(cost(12 * points.length, bits));
      return values.map((value, i) => big.add(value, big.mul(share, change[i], bits), bits));
    };
    // Near the solution the integral is too flat to compare, and Newton's own step is best.
    const lengths = misfit < -8 ? [1] : [1, 2, s + 1, 2 * s + 1, 1 / 2, 1 / 8, 1 / 64];
    const trials = lengths.map(moved).map((next) => ({ next, integral: total(masses, next, 2 * s + 2) }));
    values = trials.reduce((best, trial) => (big.compare(trial.integral, best.integral) < 0 ? trial : best)).next;
  }
  throw new TooFewBits(() =>
    refuse('breakdown', "Newton's method for the Turán nodes did not converge at this precision."),
  );
}

export const turan: RuleType = {
  options: ['s'],
  prepare: (_, { s = 1 }) => ({
    title: 'Turán',
    leastN: 1,
    degree: (n) => 2 * (s + 1) * n - 1,
    build: ({ n, recurrence, rung: { arithmetic: a } }) => {
      const base = recurrence((s + 1) * n);
      if (base.beta.some((beta, k) => k > 0 && beta.sign < 0)) {
        refuse(
          'signed-measure',
          'A Turán rule needs a measure of one sign, also when divided by omega. The Gauss rule does not.',
          'type',
        );
      }
      const exact = gaussRule(a, base);
      const start = leading(base, 2 * n);
      const { points } = gaussRule(a, s > 0 ? powerOrthogonal(a, start, exact, s) : start);
      const rows = hermiteWeights(
        a,
        points.map((x) => ({ x, power: 2 * s + 2, wanted: 2 * s + 1 })),
        exact,
      );
      return {
        points,
        masses: rows.map(({ weights }) => weights[0]),
        higher: rows.map(({ weights }) => weights.slice(1)),
        sizes: rows.map(({ sizes }) => sizes),
      };
    },
  }),
};
