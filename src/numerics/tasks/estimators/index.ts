import type { EstimatorTasks } from '../contract';
import type { Handlers } from '../handler';

export const estimatorsHandlers: Handlers<EstimatorTasks> = {};
