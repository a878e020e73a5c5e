/** What a worker offers to the page. */
import type { ComputeOptions, Progress, Result, Task } from '../numerics';
import { holdLifeline } from './lifeline';

/** The least time before and between progress reports: quick jobs send none, and long ones do not flood the page. */
export const PROGRESS_INTERVAL_MS = 100;

export interface Service {
  /** Answers once the script has loaded, with the name of a lock that the worker holds for life, if it can. */
  ping(): Promise<string | undefined>;
  /** The names of the tasks that it can compute at once. */
  firstTasks(): string[];
  /** Must have settled before any other is computed. */
  loadAll(): Promise<void>;
  compute(task: Task): Result;
}

type Compute = (task: Task, options: ComputeOptions) => Result;

export interface Numerics {
  firstTasks: string[];
  computeFirst: Compute;
  loadAll(): Promise<Compute>;
}

/** Travels on the worker's own channel, not through a comlink proxy, so that it cannot arrive after its result. */
export interface ProgressMessage {
  progress: Progress;
}

export function createService(numerics: Numerics, post: (message: ProgressMessage) => void): Service {
  let compute = numerics.computeFirst;
  return {
    ping: holdLifeline,
    firstTasks: () => numerics.firstTasks,
    loadAll: async () => void (compute = await numerics.loadAll()),
    compute(task: Task): Result {
      let reported = performance.now();
      return compute(task, {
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
