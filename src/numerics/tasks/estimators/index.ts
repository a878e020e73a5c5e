import type { EstimatorTasks } from '../contract';
import type { Handlers } from '../handler';
import { estimatorTestTask } from './estimator-test';

export const estimatorHandlers: Handlers<EstimatorTasks> = { 'estimator-test': estimatorTestTask };
