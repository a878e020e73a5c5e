/** The runs of a Reliability cell, counted. */
import type { Family } from '../../../numerics/adaptive/families';
import type { IntegrationMethod, ReliabilityResult, Score, ScoredRun } from '../../../numerics/tasks/contract';
import type { Part } from './tasks';

export interface Trial extends ScoredRun {
  family: Family;
  method: IntegrationMethod;
  /** From 1. */
  draw: number;
  drawn: number[];
}

export function trialsOf({ family, task }: Part, { trials }: ReliabilityResult): Trial[] {
  return trials.flatMap(({ drawn, runs }, index) =>
    runs.map((run, place) => ({
      ...run,
      family,
      method: task.methods[place],
      draw: (task.skip ?? 0) + index + 1,
      drawn,
    })),
  );
}

export interface Tally extends Record<Score, number> {
  runs: number;
  /** Means. */
  evaluations: number;
  surveyEvaluations: number;
}

export function tallyOf(trials: readonly Trial[]): Tally {
  const tally = {
    correct: 0,
    warned: 0,
    silent: 0,
    unknown: 0,
    runs: trials.length,
    evaluations: 0,
    surveyEvaluations: 0,
  };
  for (const { score, evaluations, surveyEvaluations } of trials) {
    tally[score]++;
    tally.evaluations += evaluations / trials.length;
    tally.surveyEvaluations += surveyEvaluations / trials.length;
  }
  return tally;
}

/** The silent ones first, and within each sort the largest error first. */
export function failuresOf(trials: readonly Trial[]): Trial[] {
  const size = ({ error }: Trial): number => error ?? Number.MAX_VALUE;
  return (['silent', 'warned'] as const).flatMap((wanted) =>
    trials.filter(({ score }) => score === wanted).sort((a, b) => size(b) - size(a)),
  );
}
