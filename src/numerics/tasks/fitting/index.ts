import type { FittingTasks } from '../contract';
import type { Handlers } from '../handler';

export const fittingHandlers: Handlers<FittingTasks> = {};
