/** Integration to a tolerance. */
import type { PublishedMethod } from '../../adaptive/published/names';
import type { IntegrationStatus } from '../../adaptive/status';
import type { Trace } from '../../adaptive/trace';
import type { Expression, MeasureSpec } from '../../measures/spec';
import type { Accuracy, ComplexOf, Decimal, Success, TaskOptions } from './common';

export type IntegrationMethod = 'auto' | PublishedMethod;

/** The integral of `f` over a range or against a measure, to a tolerance. */
export interface IntegrateTask extends TaskOptions {
  task: 'integrate';
  f: Expression;
  /** The ends, with any break points between them. In descending order they flip the sign. */
  on?: Expression[];
  /** In place of `on`. */
  measure?: MeasureSpec;
  method?: IntegrationMethod;
  /** Relative; by default 1e-10, or what `digits` needs. */
  tolerance?: Expression;
  /** The looser of the two tolerances counts. */
  absoluteTolerance?: Expression;
  /** Asks for the record of the run. */
  trace?: boolean;
}
export interface IntegrateResult extends Omit<Success, keyof Accuracy> {
  /** For `auto`, `converged` promises that the tolerance was met. For a published method, its own test passed. */
  status: IntegrationStatus;
  /** With any other status: the cause, and the place if there is one. */
  reason?: string;
  /** null where the method has no finite one. */
  value: Decimal | ComplexOf<Decimal> | null;
  /** Absolute; null likewise. */
  errorEstimate: Decimal | null;
  evaluations: number;
  /** The further points at which `auto` evaluated the formula or its parts, to read it. */
  surveyEvaluations: number;
  trace?: Trace;
}

export interface IntegrationTasks {
  integrate: [IntegrateTask, IntegrateResult];
}
