/** The tasks of the first screen. A worker starts with these alone, and loads the others when one is asked for. */
import { convergenceTask } from './convergence';
import { curveTask } from './curve';
import { errorMapTask } from './error-map';
import { evaluateTask } from './evaluate';
import { measureTask } from './measure';
import { poleListTask } from './pole-list';
import { recurrenceTask } from './recurrence';
import { referenceTask } from './reference';
import { ruleTask } from './rule';

export const FIRST_HANDLERS = {
  evaluate: evaluateTask,
  curve: curveTask,
  measure: measureTask,
  recurrence: recurrenceTask,
  rule: ruleTask,
  reference: referenceTask,
  convergence: convergenceTask,
  'pole-list': poleListTask,
  'error-map': errorMapTask,
};
