/** The runs of an Adaptive cell, each judged against the true value of the very integral that it was made for. */
import { judge, type Judgement, type Truth, truthOf } from '../../../notebook/cells/adaptive/judgement';
import { METHODS } from '../../../notebook/cells/adaptive/methods';
import type { AdaptiveTasks, TruthTask } from '../../../notebook/cells/adaptive/tasks';
import type {
  IntegrateResult,
  IntegrateTask,
  IntegrationMethod,
  Notice,
  Panel,
} from '../../../numerics/tasks/contract';
import { keyOf } from '../../../workers';
import { useCell } from '../../frame/context';
import { type Answer, useTask, useTasks } from '../../frame/useTask';
import { pool } from '../../state/pool';

export interface JudgedRun {
  method: IntegrationMethod;
  task: IntegrateTask;
  run: IntegrateResult;
  panels: readonly Panel[];
  judgement: Judgement;
  /** Whether the true value is still to come. */
  waiting: boolean;
  stale: boolean;
}

export interface Runs {
  /** While a slider moves, these lag behind the cell, in step with the true value. */
  tasks: AdaptiveTasks;
  truth: Answer<TruthTask, AdaptiveTasks>;
  /** Nothing while it is being computed. */
  truthFor(task: TruthTask | undefined): Truth | undefined;
  runs: JudgedRun[];
}

const BEYOND_PUBLICATION =
  'Except for auto and tanh-sinh, the methods were made for finite ranges. They get the infinite end brought in by the substitution (1 − u)/u, as the axis shows it.';

const NO_PANELS: Panel[] = [];

/** A run's own troubles stand in its row, and those with a method say which. */
export function redirect(notice: Notice, method: string): Notice | undefined {
  if (notice.code === 'divergent' || notice.code === 'not-converged') return undefined;
  if (notice.code === 'beyond-publication') return { ...notice, message: BEYOND_PUBLICATION };
  if (notice.code !== 'method-does-not-apply') return notice;
  return { ...notice, message: `${METHODS[method as IntegrationMethod].title}: ${notice.message}` };
}

export function useRuns(wanted: AdaptiveTasks): Runs {
  const { moving } = useCell();
  const truth = useTask(wanted.truth, {
    context: wanted,
    redirect: (notice) => (notice.field === 'expression' ? { ...notice, field: 'exact' } : notice),
  });
  const behind = moving && !truth.settled && truth.solved?.context;
  const tasks = behind || wanted;
  const answers = useTasks(tasks.runs, { context: tasks.truth, redirect });

  function truthFor(task: TruthTask | undefined): Truth | undefined {
    if (!task) return 'unknown';
    const key = keyOf(task);
    const result = key === keyOf(truth.solved?.task) ? truth.value : pool.peek(task);
    if (result?.ok) return truthOf(result);
    return result || (truth.settled && key === keyOf(wanted.truth)) ? 'unknown' : undefined;
  }

  const runs = Object.values(answers).flatMap(({ solved, stale }): JudgedRun[] => {
    if (!solved) return [];
    // The task of a run does not change with the closed form, so the newest true value is the one to take if it can be.
    const { task, value: run, context } = solved;
    const method = task.method!;
    const known = truthFor(keyOf(task) === keyOf(tasks.runs[method]) ? tasks.truth : context);
    const judgement = judge(method, run, known ?? 'unknown');
    return [{ method, task, run, panels: run.trace?.panels ?? NO_PANELS, judgement, waiting: !known, stale }];
  });
  return { tasks, truth, truthFor, runs };
}
