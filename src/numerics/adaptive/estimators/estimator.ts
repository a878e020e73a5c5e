/** What the estimators share. Each looks at the one panel [-1, 1]. */
import type { RealFunction } from '../../formula/doubles';

export interface Verdict {
  value: number;
  /** Of the absolute error. Infinite where the estimator would subdivide whatever the tolerance. */
  estimate: number;
}

/** The verdict for an absolute tolerance. It depends on that only where an estimator has several stages. */
export type Judge = (tolerance: number) => Verdict;

export interface Estimator {
  /** The n of the polynomial families: where two rules are compared, the degree of the lower. */
  degree: number;
  /** The most distinct points at which it looks. */
  evaluations: number;
  /** `chance` is uniform in (0, 1), for an estimator that places its nodes at random. */
  examine(f: RealFunction, chance: number): Judge;
}

export function verdict(value: number, estimate: number): Judge {
  const fixed = { value, estimate: Math.abs(estimate) };
  return () => fixed;
}

/** Keeps the better value, and takes its distance from the rough one for the error. */
export const compared = (rough: number, better: number): Judge => verdict(better, better - rough);

/** The first stage that meets the tolerance, or else the last. */
export function firstWithin(stages: Verdict[]): Judge {
  return (tolerance) => stages.find(({ estimate }) => estimate <= tolerance) ?? stages[stages.length - 1];
}

/** Differences of rules below this are rounding (4.35). */
export function noiseOf(values: number[]): number {
  return 20 * Number.EPSILON * Math.max(...values.map(Math.abs));
}
