/** The mass of a discretized measure, refined until it has converged. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { cost, spend } from '../job';
import type { Discrete, Refinable } from '../measures/measure';
import { type Refined, refine } from './refine';

export interface Sum {
  total: BigFloat;
  /** log2 of the sum of the moduli, which the convergence is measured against. */
  size: number;
}

function sumOf({ masses }: Discrete, bits: number): Sum {
  spend(cost(2 * masses.length, bits));
  const size = big.log2Of(masses.reduce((sum, m) => big.add(sum, big.abs(m), 32), big.ZERO));
  return { total: masses.reduce((sum, m) => big.add(sum, m, bits + 24), big.ZERO), size };
}

export function convergedMass(source: Refinable, goal: number): Refined<Discrete, Sum> {
  return refine(source, goal, {
    solve: sumOf,
    measure: ({ total, size }) => ({ sum: { values: [total], scale: size } }),
    points: ({ points }) => points.length,
    leastPoints: 0,
  });
}
