import type { MeasureSpec, Task } from '../numerics/tasks/contract';
import type { CountSlot, Slot } from './slots';

/** What a cell kind may ask of the notebook around it, to turn a cell into tasks. */
export interface Resolver {
  /**
   * Builds a task from `slots`, and gives it just the parameters that they use, so that no other change recomputes it.
   * Gives nothing, and does not call `build`, while a slot or anything behind it cannot be read.
   */
  task<T extends Task>(slots: readonly Slot[], build: () => T): T | undefined;
  /** The measure that a slot names. Only for use inside `build`. */
  measure(name: string): MeasureSpec;
  /** The number in a slot; nothing if it is blank or cannot be read. */
  count(slot: CountSlot): number | undefined;
  /** Whether a formula in k depends on k. */
  usesIndex(formula: string): boolean;
  /** The same notebook with other values for some parameters. */
  assuming(values: Record<string, string>): Resolver;
}
