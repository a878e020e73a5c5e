/** The one entry to the numerics. */
import { cauchyIntegralsTask } from './cauchy-integrals';
import { conditioningTask } from './conditioning';
import type { ComputeOptions, Result, Task, Tasks } from './contract';
import { dispatch } from './dispatch';
import { estimateTask } from './estimate';
import { exactnessTask } from './exactness';
import { FIRST_HANDLERS } from './first';
import type { Handlers } from './handler';
import { estimatorHandlers } from './estimators';
import { recurrenceHandlers } from './recurrences';
import { fittingHandlers } from './fitting';
import { seriesHandlers } from './series';
import { integrationHandlers } from './integration';
import { orthogonalityTask } from './orthogonality';
import { polesTask } from './poles';
import { polynomialCoefficientsTask } from './polynomial-coefficients';
import { polynomialValuesTask } from './polynomial-values';
import { polynomialsTask } from './polynomials';
import { principalCurveTask, principalValueTask } from './principal-value';
import { tableTask } from './table';
import { valuesTask } from './values';

const HANDLERS: Handlers<Tasks> = {
  ...FIRST_HANDLERS,
  values: valuesTask,
  table: tableTask,
  polynomials: polynomialsTask,
  'polynomial-values': polynomialValuesTask,
  'polynomial-coefficients': polynomialCoefficientsTask,
  orthogonality: orthogonalityTask,
  conditioning: conditioningTask,
  'cauchy-integrals': cauchyIntegralsTask,
  exactness: exactnessTask,
  estimate: estimateTask,
  'principal-value': principalValueTask,
  'principal-curve': principalCurveTask,
  poles: polesTask,
  ...integrationHandlers,
  ...estimatorHandlers,
  ...recurrenceHandlers,
  ...fittingHandlers,
  ...seriesHandlers,
};

/**
 * Computes a task. It never throws: a refusal is a result with `ok: false`. No result is kept between calls.
 *
 * @example
 * compute({ task: 'rule', measure: { weight: 'log(1/t)', on: [0, 1] }, n: 8, digits: 30 });
 */
export function compute<T extends Task>(task: T, options?: ComputeOptions): Result<T>;
export function compute(task: unknown, options?: ComputeOptions): Result;
export function compute(task: unknown, options?: ComputeOptions): Result {
  return dispatch(HANDLERS, task, options);
}
