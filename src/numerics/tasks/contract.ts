/** The JSON contract of the numerics: what a task holds and what comes back. `docs/tasks.md` is its manual. */
import type { Failure } from '../failure';
import type { Progress } from '../job';
import type { EstimatorTasks } from './contract/estimators';
import type { FittingTasks } from './contract/fitting';
import type { FormulaTasks } from './contract/formulas';
import type { IntegrationTasks } from './contract/integration';
import type { PolynomialTasks } from './contract/polynomials';
import type { RecurrenceTasks } from './contract/recurrences';
import type { RuleTasks } from './contract/rules';
import type { SeriesTasks } from './contract/series';

export type { Score } from '../adaptive/score';
export type { IntegrationStatus } from '../adaptive/status';
export type { Panel, Trace } from '../adaptive/trace';
export type { Failure, Notice } from '../failure';
export type { Progress } from '../job';
export type { Expression, MeasureSpec, PoleSpec, TableKind } from '../measures/spec';
export type * from './contract/common';
export type * from './contract/estimators';
export type * from './contract/fitting';
export type * from './contract/formulas';
export type * from './contract/integration';
export type * from './contract/polynomials';
export type * from './contract/recurrences';
export type * from './contract/rules';
export type * from './contract/series';

/** Each task's request and its result, by name. */
export interface Tasks
  extends
    FormulaTasks,
    PolynomialTasks,
    RuleTasks,
    IntegrationTasks,
    EstimatorTasks,
    RecurrenceTasks,
    FittingTasks,
    SeriesTasks {}

export type Task = Tasks[keyof Tasks][0];
export type SuccessOf<T extends Task> = Tasks[T['task']][1];
export type Result<T extends Task = Task> = SuccessOf<T> | Failure;

export interface ComputeOptions {
  /** Called now and then during long work. */
  onProgress?: (progress: Progress) => void;
}
