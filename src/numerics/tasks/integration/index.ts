import type { IntegrationTasks } from '../contract';
import type { Handlers } from '../handler';
import { integrandTask } from './integrand';
import { integrateTask } from './integrate';
import { panelTask } from './panel';
import { reliabilityTask } from './reliability';
import { workCurveTask } from './work-curve';

export const integrationHandlers: Handlers<IntegrationTasks> = {
  integrate: integrateTask,
  integrand: integrandTask,
  panel: panelTask,
  'work-curve': workCurveTask,
  reliability: reliabilityTask,
};
