import * as v from 'valibot';
import type { MeasureSpec, MeasureTask, RuleTask } from '../../numerics/tasks/contract';
import { formOf, measureSchema } from '../measures/registry';
import { exampleWeight } from '../measures/weight';
import type { Resolver } from '../resolver';
import type { NameSlot, Slot } from '../slots';
import { type CellKind, named } from './kind';

const schema = v.strictObject({
  ...named,
  kind: v.literal('measure'),
  measure: measureSchema,
  /** Allows negative weights, for formal orthogonality. */
  signed: v.optional(v.boolean()),
});

export type MeasureCell = v.InferOutput<typeof schema>;

const slots = (cell: MeasureCell): Slot[] => formOf(cell.measure).slots(cell.measure);

/** The fields of a measure's description that only serve its plot. */
export const MEASURE_PICTURE = ['window', 'curve', 'atoms'];

export const measure: CellKind<MeasureCell> = {
  schema,
  example: ({ id, freeName }) => ({ id, kind: 'measure', name: freeName('w'), measure: exampleWeight() }),
  slots,
  run: (cell, resolver, solve) => solve('measure', measureTask(cell, resolver), MEASURE_PICTURE),
};

/** Whether the cell is still as it was inserted. */
export function isExample({ measure }: MeasureCell): boolean {
  const { weight, on } = exampleWeight();
  return measure.form === 'weight' && measure.weight === weight && measure.on.join() === on.join();
}

export function measureSpec({ measure, signed }: MeasureCell, resolver: Resolver): MeasureSpec {
  const spec = formOf(measure).spec(measure, resolver);
  return signed ? { ...spec, signed } : spec;
}

export function measureTask(cell: MeasureCell, resolver: Resolver): MeasureTask | undefined {
  return resolver.task(slots(cell), () => ({ task: 'measure', measure: measureSpec(cell, resolver) }));
}

/** Enough nodes to show a shape. */
const SKETCH_NODES = 12;

/** How many nodes the lists in a measure allow. A factor may use up more. */
function mostNodes(spec: MeasureSpec): number {
  const length = (sequence: unknown): number => (Array.isArray(sequence) ? sequence.length : Infinity);
  if ('family' in spec) return Infinity;
  if ('moments' in spec) return Math.floor(length(spec.moments) / 2);
  if ('alpha' in spec) return Math.min(length(spec.alpha), length(spec.beta));
  if ('sum' in spec) return Math.min(...spec.sum.map(mostNodes));
  return 'base' in spec ? mostNodes(spec.base) - ('induced' in spec ? spec.induced : 1) : Infinity;
}

/** A Gauss rule, to stand in the plot for a measure that is known only by its moments or its recurrence. */
export function sketchTask(task: MeasureTask): RuleTask {
  return { ...task, task: 'rule', n: Math.max(1, Math.min(SKETCH_NODES, mostNodes(task.measure))) };
}

/** Describes the measure that another cell names. It is the Measure cell's own task, so it is computed once. */
export function namedMeasureTask(slot: NameSlot, resolver: Resolver): MeasureTask | undefined {
  return resolver.task([slot], () => ({ task: 'measure', measure: resolver.measure(slot.text) }));
}
