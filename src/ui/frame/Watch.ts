import type { Notice, Progress, SuccessOf, Task } from '../../numerics/tasks/contract';
import { keyOf, type Lane } from '../../workers';
import type { Pacer } from './pacer';

export interface Solved<T extends Task, C> {
  task: T;
  value: SuccessOf<T>;
  /** Whatever the caller passed with the task, to make sense of the value after the cell has moved on. */
  context: C;
}

export interface WatchState<T extends Task, C> {
  /** The key of the task that was answered or cancelled last. */
  settled?: string;
  cancelled?: boolean;
  failure?: Notice;
  /** The last success. It outlives failures, so that there is something to show dimmed. */
  solved?: Solved<T, C>;
  progress?: Progress;
}

/** Follows one changing task on a lane of its own. */
export class Watch<T extends Task, C> {
  private wanted?: { key: string; task: T; context: C };
  private isCancelled = false;

  constructor(
    private readonly lane: Lane,
    private readonly pacer: Pacer,
    private readonly update: (change: WatchState<T, C>) => void,
  ) {}

  want(task: T | undefined, context: C): void {
    const key = keyOf(task);
    if (key === this.wanted?.key) return;
    this.wanted = task && { key, task, context };
    if (task) this.resume();
    else this.lane.cancel();
  }

  resume(): void {
    if (!this.wanted) return;
    const { key, task, context } = this.wanted;
    if (this.isCancelled) this.update({ settled: undefined, cancelled: false });
    this.isCancelled = false;
    const answered = this.lane
      .submit(task, (progress) => this.update({ progress }))
      .then((outcome) => {
        if (typeof outcome === 'string') return;
        const settled = { settled: key, progress: undefined };
        if (outcome.ok) this.update({ ...settled, failure: undefined, solved: { task, value: outcome, context } });
        else this.update({ ...settled, failure: outcome.error });
      });
    this.pacer.waitFor(answered);
  }

  cancel(): void {
    this.lane.cancel();
    this.isCancelled = true;
    this.update({ settled: this.wanted?.key, cancelled: true, failure: undefined, progress: undefined });
  }

  dispose(): void {
    this.lane.dispose();
  }
}
