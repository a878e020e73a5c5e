/** The Gauss rule, and the anti-Gauss rule of Laurie (1996). */
import * as big from '../../arithmetic/bigfloat';
import { gaussRule } from '../../recurrences/gauss';
import type { RuleType } from '../rule';

export const gauss: RuleType = {
  prepare: () => ({
    title: 'Gauss',
    leastN: 1,
    degree: (n) => 2 * n - 1,
    build: ({ n, recurrence, rung }) => gaussRule(rung.arithmetic, recurrence(n)),
  }),
};

/** Doubling beta[n] gives n + 1 nodes whose error up to degree 2n + 1 is that of the n-point Gauss rule, reversed. */
export const antiGauss: RuleType = {
  prepare: () => ({
    title: 'anti-Gauss',
    leastN: 1,
    degree: (n) => 2 * n - 1,
    build: ({ n, recurrence, rung }) => {
      const { alpha, beta } = recurrence(n + 1);
      return gaussRule(rung.arithmetic, { alpha, beta: beta.with(n, big.scale(beta[n], 1)) });
    },
  }),
};
