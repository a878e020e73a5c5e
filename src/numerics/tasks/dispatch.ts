/** Hands a task to its handler, and turns whatever stops it into a failure. */
import { Refusal, refuse } from '../failure';
import { runJob } from '../job';
import type { ComputeOptions, Result } from './contract';

type HandlersByName = Record<string, (task: object) => object>;

function answer(handlers: HandlersByName, task: unknown): object {
  if (typeof task !== 'object' || task === null || !('task' in task)) {
    refuse('invalid-task', 'A task is an object with a field “task”.', 'task');
  }
  const name = typeof task.task === 'string' ? task.task : '';
  if (!Object.hasOwn(handlers, name)) {
    const names = Object.keys(handlers).sort().join(', ');
    refuse('unknown-task', `There is no task “${name}”. The tasks are ${names}.`, 'task');
  }
  return handlers[name](task);
}

export function dispatch(handlers: HandlersByName, task: unknown, options?: ComputeOptions): Result {
  try {
    return runJob((warnings) => ({ ok: true, ...answer(handlers, task), warnings }) as Result, options?.onProgress);
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, error: error.notice };
    const cause = error instanceof Error ? error.message : String(error);
    return { ok: false, error: { code: 'internal', message: `The computation failed unexpectedly: ${cause}` } };
  }
}
