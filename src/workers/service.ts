/** What a worker offers to the page. */
import type { ComputeOptions, Progress, Result, Task } from '../numerics';
import { holdLifeline } from './lifeline';

/** The least time before and between progress reports: quick jobs send none, and long ones do not flood the page. */
export const PROGRESS_INTERVAL_MS = 100;

export interface Service {
  /** Answers once the script has loaded, with the name of a lock that the worker holds for life, if it can. */
  ping(): Promise<string | undefined>;
  /** Fetches the code for tasks of that name. It must have settled before one is computed. */
  load(name: string): Promise<void>;
  compute(task: Task): Result;
}

export type Compute = (task: Task, options: ComputeOptions) => Result;

/** Travels on the worker's own channel, not through a comlink proxy, so that it cannot arrive after its result. */
export interface ProgressMessage {
  progress: Progress;
}

export function createService(
  load: (name: string) => Promise<Compute>,
  post: (message: ProgressMessage) => void,
): Service {
  const loaded = new Map<string, Compute>();
  return {
    ping: holdLifeline,
    load: async (name) => void loaded.set(name, await load(name)),
    compute(task: Task): Result {
      let reported = performance.now();
      return loaded.get(task.task)!(task, {
        onProgress(progress: Progress): void {
          const now = performance.now();
          if (now - reported < PROGRESS_INTERVAL_MS) return;
          reported = now;
          post({ progress });
        },
      });
    },
  };
}
