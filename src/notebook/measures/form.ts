import type * as v from 'valibot';
import type { MeasureSpec } from '../../numerics/tasks/contract';
import type { Resolver } from '../resolver';
import type { Slot } from '../slots';

/** One way of giving a measure. */
export interface MeasureForm<M extends { form: string }> {
  schema: v.GenericSchema<unknown, M>;
  /** Their fields begin with `measure.`. */
  slots(measure: M): Slot[];
  spec(measure: M, resolver: Resolver): MeasureSpec;
}
