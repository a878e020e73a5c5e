import { type ActivityStore, isBusy } from './activity';

/** A step waits no longer than this, so that one slow task of a cell does not hold back its quick ones. */
export const LONGEST_HOLD_MS = 100;

/**
 * Lets the steps of a drag through as fast as the cell answers them, the newest only. Every other step would cost a
 * rendering of the whole cell, and its tasks would be replaced before they began.
 */
export class Pacer {
  private held?: { step(): void; release(): void };

  constructor(private readonly activity: ActivityStore) {}

  offer(step: () => void): void {
    if (this.held) this.held.step = step;
    else if (isBusy(this.activity.getState())) this.hold(step);
    else step();
  }

  /** Takes the step that is waiting, if there is one. */
  flush(): void {
    const { held } = this;
    this.held = undefined;
    held?.release();
    held?.step();
  }

  private hold(step: () => void): void {
    const timer = setTimeout(() => this.flush(), LONGEST_HOLD_MS);
    // A report that changes is withdrawn and filed again, so for an instant a busy cell may look idle.
    const unsubscribe = this.activity.subscribe(() =>
      queueMicrotask(() => isBusy(this.activity.getState()) || this.flush()),
    );
    const release = (): void => {
      clearTimeout(timer);
      unsubscribe();
    };
    this.held = { step, release };
  }
}
