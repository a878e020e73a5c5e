import type { RecurrenceTasks } from '../contract';
import type { Handlers } from '../handler';
import { minimalSolutionTask } from './minimal-solution';
import { recursionTraceTask } from './recursion-trace';
import { sobolevTask } from './sobolev';

export const recurrenceHandlers: Handlers<RecurrenceTasks> = {
  'minimal-solution': minimalSolutionTask,
  'recursion-trace': recursionTraceTask,
  sobolev: sobolevTask,
};
