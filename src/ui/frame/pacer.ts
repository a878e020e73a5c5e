/** A step waits no longer than this, so that one slow task of a cell does not hold back its quick ones. */
export const LONGEST_HOLD_MS = 100;

/**
 * Lets the steps of a drag through as fast as a cell answers them, the newest only. Every other step would cost a
 * rendering of the whole cell, and its tasks would be replaced before they began. A step is taken along with the last
 * answer to the one before, so that one rendering serves both.
 */
export class Pacer {
  private awaited = 0;
  private held?: { step(): void; timer: ReturnType<typeof setTimeout> };

  /** Holds steps back until `answer` has come. */
  waitFor(answer: Promise<unknown>): void {
    this.awaited++;
    void answer.finally(() => --this.awaited === 0 && this.flush());
  }

  offer(step: () => void): void {
    if (this.held) this.held.step = step;
    else if (this.awaited === 0) step();
    else this.held = { step, timer: setTimeout(() => this.flush(), LONGEST_HOLD_MS) };
  }

  /** Takes the step that is waiting, if there is one. */
  flush(): void {
    const { held } = this;
    this.held = undefined;
    clearTimeout(held?.timer);
    held?.step();
  }
}
