/** The mass of a discretized measure, refined until it has converged. */
import { type Sum, totalMass } from '../measures/mass';
import type { Discrete, Refinable } from '../measures/measure';
import { type Refined, refine } from './refine';

export function convergedMass(source: Refinable, goal: number): Refined<Discrete, Sum> {
  return refine(source, goal, {
    solve: totalMass,
    measure: ({ total, size }) => ({ sum: { values: [total], scale: size } }),
    points: ({ points }) => points.length,
    leastPoints: 0,
  });
}
