/** The task `work-curve`: one method at many tolerances. */
import { announce, aside } from '../../job';
import type { WorkCurveResult, WorkCurveTask } from '../contract';
import { handler } from '../handler';
import { expression, listOf } from '../schemas';
import { integrate, requestFields } from './integrate';

const MOST_TOLERANCES = 100;
/** A run that fails may take its whole budget, and a tighter one would only do the same. */
const FAILURES_IN_A_ROW = 2;

const { tolerance: _single, ...fields } = requestFields;

export const workCurveTask = handler<WorkCurveTask>(
  { ...fields, tolerances: listOf(expression, 1, MOST_TOLERANCES) },
  (task, scope) => {
    const runs: WorkCurveResult['runs'] = [];
    let failures = 0;
    for (const tolerance of task.tolerances) {
      announce('Tightening the tolerance', runs.length / task.tolerances.length);
      const run = aside(() => integrate({ ...task, tolerance }, scope));
      runs.push(run);
      failures = run.status === 'converged' ? 0 : failures + 1;
      if (failures === FAILURES_IN_A_ROW) break;
    }
    return { runs };
  },
);
