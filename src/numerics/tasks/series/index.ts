import type { SeriesTasks } from '../contract';
import type { Handlers } from '../handler';
import { logKernelTask } from './log-kernel';
import { matrixFunctionalTask } from './matrix-functional';
import { seriesTask } from './series';

export const seriesHandlers: Handlers<SeriesTasks> = {
  series: seriesTask,
  'log-kernel': logKernelTask,
  'matrix-functional': matrixFunctionalTask,
};
