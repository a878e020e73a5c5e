import type { Failure, Progress, Result, Task } from '../numerics';
import type { Connection } from './connection';
import type { Reserve } from './reserve';

/**
 * A job that has computed for this long is worth a worker to get rid of. Below it, waiting is cheaper: a terminated
 * worker goes on using its core for about two seconds.
 */
export const LONG_JOB_MS = 500;

export interface JobListener {
  onProgress(progress: Progress): void;
  onLong(): void;
  onResult(result: Result): void;
  /** Two workers died on this job. Unlike a refusal, that says nothing about the task. */
  onBreakdown(failure: Failure): void;
}

/** One task being computed. It starts at once, and moves to a second worker if its first dies. */
export class Job {
  long = false;
  progress?: Progress;
  private worker?: Connection;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly task: Task,
    private readonly reserve: Reserve,
    private readonly listener: JobListener,
  ) {
    this.attempt(1);
  }

  /** Ends the job with its worker. The listener hears no more. */
  abort(): void {
    this.release()?.terminate();
  }

  private attempt(retries: number): void {
    const worker = (this.worker = this.reserve.take());
    const run = worker.run(this.task, {
      // Loading is not counted: on a slow connection every job would be dropped before it began.
      onStart: () => {
        this.timer = setTimeout(() => {
          this.long = true;
          this.listener.onLong();
        }, LONG_JOB_MS);
      },
      onProgress: (progress) => {
        this.progress = progress;
        this.listener.onProgress(progress);
      },
    });
    run.then(
      (result) => {
        if (!this.release()) return;
        this.reserve.giveBack(worker);
        this.listener.onResult(result);
      },
      (error: unknown) => {
        if (!this.release()) return;
        worker.terminate();
        if (retries > 0) this.attempt(retries - 1);
        else this.listener.onBreakdown(breakdown(error));
      },
    );
  }

  /** Lets go of the worker and returns it, unless the job was aborted and has none. */
  private release(): Connection | undefined {
    const { worker } = this;
    this.worker = undefined;
    clearTimeout(this.timer);
    return worker;
  }
}

function breakdown(error: unknown): Failure {
  const cause = error instanceof Error ? error.message : String(error);
  const message =
    `The background worker that computes this failed twice: ${cause.replace(/\.$/, '')}. ` +
    'Reload the page; if it happens again, try a smaller n or fewer digits.';
  return { ok: false, error: { code: 'worker-failed', message } };
}
