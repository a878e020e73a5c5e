/** The test of an error estimator on a single panel. */
import type { EstimatorName, PanelFamilyName } from '../../adaptive/estimators/names';
import type { Success, TaskOptions } from './common';

/** How often an estimator judges a panel rightly, over random integrands. It works in doubles, whatever `digits` says. */
export interface EstimatorTestTask extends TaskOptions {
  task: 'estimator-test';
  estimator: EstimatorName;
  /** By default all. */
  families?: PanelFamilyName[];
  /** Relative to the true integral; by default 1e-1, 1e-3, 1e-6, 1e-9 and 1e-12. */
  tolerances?: number[];
  /** Of each family; by default 1000, and at most 100,000. */
  draws?: number;
  /** A whole number from 1 to 2147483646; by default 1. */
  seed?: number;
}

/** A drawn integrand. `estimate` and `error` are relative to its true integral, like the tolerance. */
export interface EstimatorExample {
  /** A formula in x. */
  f: string;
  on: [a: number, b: number];
  estimate: number;
  error: number;
}

/** A value is right if its true error is within the tolerance, and accepted if its estimate is. */
export interface EstimatorTestRow {
  family: PanelFamilyName;
  tolerance: number;
  /** The sum of the four counts. */
  draws: number;
  rightAccepted: number;
  /** The thesis's false positives. */
  wrongAccepted: number;
  /** The thesis's false negatives. */
  rightRejected: number;
  wrongRejected: number;
  /** The wrongly accepted draw with the largest error, if there is one. */
  example?: EstimatorExample;
}

/** It holds counts, so `correctDigits` is 0. */
export interface EstimatorTestResult extends Success {
  /** Of the integrand, on one panel. For an estimator that may stop early, the most. */
  evaluations: number;
  /** The n of the polynomial families. */
  degree: number;
  /** For each family, each tolerance. */
  rows: EstimatorTestRow[];
}

export interface EstimatorTasks {
  'estimator-test': [EstimatorTestTask, EstimatorTestResult];
}
