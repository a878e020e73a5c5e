import * as v from 'valibot';
import type { MeasureTask } from '../../numerics/tasks/contract';
import { formOf, measureSchema } from '../measures/registry';
import { exampleWeight } from '../measures/weight';
import type { Resolver } from '../resolver';
import type { NameSlot, Slot } from '../slots';
import { type CellKind, named } from './kind';

const schema = v.strictObject({ ...named, kind: v.literal('measure'), measure: measureSchema });

export type MeasureCell = v.InferOutput<typeof schema>;

const slots = (cell: MeasureCell): Slot[] => formOf(cell.measure).slots(cell.measure);

export const measure: CellKind<MeasureCell> = {
  schema,
  example: ({ id, freeName }) => ({ id, kind: 'measure', name: freeName('w'), measure: exampleWeight() }),
  slots,
};

export function measureTask(cell: MeasureCell, resolver: Resolver): MeasureTask | undefined {
  return resolver.task(slots(cell), () => ({
    task: 'measure',
    measure: formOf(cell.measure).spec(cell.measure, resolver),
  }));
}

/** Describes the measure that another cell names. It is the Measure cell's own task, so it is computed once. */
export function namedMeasureTask(slot: NameSlot, resolver: Resolver): MeasureTask | undefined {
  return resolver.task([slot], () => ({ task: 'measure', measure: resolver.measure(slot.text) }));
}
