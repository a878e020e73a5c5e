import type { FittingTasks } from '../contract';
import type { Handlers } from '../handler';
import { dataTableTask } from './data';
import { expansionTask } from './expansion';
import { leastSquaresTask } from './least-squares';
import { splineTask } from './spline';
import { splineErrorsTask } from './spline-errors';

export const fittingHandlers: Handlers<FittingTasks> = {
  expansion: expansionTask,
  'least-squares': leastSquaresTask,
  'data-table': dataTableTask,
  spline: splineTask,
  'spline-errors': splineErrorsTask,
};
