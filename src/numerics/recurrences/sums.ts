/** The mass of a discretized measure, refined until it has converged. */
import { type Sum, sumOf } from '../measures/mass';
import type { Discrete, Refinable } from '../measures/measure';
import { type Refined, refine } from './refine';

export function convergedMass(source: Refinable, goal: number): Refined<Discrete, Sum> {
  return refine(source, goal, {
    solve: sumOf,
    measure: ({ total, size }) => ({ sum: { values: [total], scale: size } }),
    points: ({ points }) => points.length,
    leastPoints: 0,
  });
}
