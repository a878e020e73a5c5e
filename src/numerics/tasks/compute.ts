/** The one entry to the numerics. */
import { Refusal, refuse } from '../failure';
import { runJob } from '../job';
import { cauchyIntegralsTask } from './cauchy-integrals';
import { conditioningTask } from './conditioning';
import type { ComputeOptions, Result, Task, Tasks } from './contract';
import { convergenceTask } from './convergence';
import { curveTask } from './curve';
import { errorMapTask } from './error-map';
import { estimateTask } from './estimate';
import { evaluateTask } from './evaluate';
import { exactnessTask } from './exactness';
import type { Handlers } from './handler';
import { estimatorHandlers } from './estimators';
import { recurrenceHandlers } from './recurrences';
import { fittingHandlers } from './fitting';
import { seriesHandlers } from './series';
import { integrationHandlers } from './integration';
import { measureTask } from './measure';
import { orthogonalityTask } from './orthogonality';
import { poleListTask } from './pole-list';
import { polesTask } from './poles';
import { polynomialCoefficientsTask } from './polynomial-coefficients';
import { polynomialValuesTask } from './polynomial-values';
import { polynomialsTask } from './polynomials';
import { principalCurveTask, principalValueTask } from './principal-value';
import { recurrenceTask } from './recurrence';
import { referenceTask } from './reference';
import { ruleTask } from './rule';
import { tableTask } from './table';
import { valuesTask } from './values';

const HANDLERS: Handlers<Tasks> = {
  evaluate: evaluateTask,
  values: valuesTask,
  curve: curveTask,
  table: tableTask,
  measure: measureTask,
  recurrence: recurrenceTask,
  polynomials: polynomialsTask,
  'polynomial-values': polynomialValuesTask,
  'polynomial-coefficients': polynomialCoefficientsTask,
  orthogonality: orthogonalityTask,
  conditioning: conditioningTask,
  'cauchy-integrals': cauchyIntegralsTask,
  rule: ruleTask,
  exactness: exactnessTask,
  estimate: estimateTask,
  'principal-value': principalValueTask,
  'principal-curve': principalCurveTask,
  reference: referenceTask,
  convergence: convergenceTask,
  poles: polesTask,
  'pole-list': poleListTask,
  'error-map': errorMapTask,
  ...integrationHandlers,
  ...estimatorHandlers,
  ...recurrenceHandlers,
  ...fittingHandlers,
  ...seriesHandlers,
};

function answer(task: unknown): object {
  if (typeof task !== 'object' || task === null || !('task' in task)) {
    refuse('invalid-task', 'A task is an object with a field “task”.', 'task');
  }
  const name = typeof task.task === 'string' ? task.task : '';
  if (!Object.hasOwn(HANDLERS, name)) {
    refuse('unknown-task', `There is no task “${name}”. The tasks are ${Object.keys(HANDLERS).join(', ')}.`, 'task');
  }
  return HANDLERS[name as keyof Tasks](task);
}

/**
 * Computes a task. It never throws: a refusal is a result with `ok: false`. No result is kept between calls.
 *
 * @example
 * compute({ task: 'rule', measure: { weight: 'log(1/t)', on: [0, 1] }, n: 8, digits: 30 });
 */
export function compute<T extends Task>(task: T, options?: ComputeOptions): Result<T>;
export function compute(task: unknown, options?: ComputeOptions): Result;
export function compute(task: unknown, options?: ComputeOptions): Result {
  try {
    return runJob((warnings) => ({ ok: true, ...answer(task), warnings }) as Result, options?.onProgress);
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, error: error.notice };
    const cause = error instanceof Error ? error.message : String(error);
    return { ok: false, error: { code: 'internal', message: `The computation failed unexpectedly: ${cause}` } };
  }
}
