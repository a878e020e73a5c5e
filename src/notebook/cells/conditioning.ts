import * as v from 'valibot';
import { LIMITS } from '../../numerics/limits';
import type { ConditioningTask, RecurrenceMethod } from '../../numerics/tasks/contract';
import { workingDigits, workingSlots } from '../precision';
import type { Resolver } from '../resolver';
import { countSlot, type CountSlot, nameSlot, type Slot } from '../slots';
import { type CellKind, named, typed } from './kind';

export const METHODS = [
  'lanczos',
  'chebyshev',
  'modified-chebyshev',
  'stieltjes',
] as const satisfies RecurrenceMethod[];

const schema = v.strictObject({
  ...named,
  kind: v.literal('conditioning'),
  measure: v.string(),
  n: v.string(),
  workingDigits: typed('double'),
  methods: v.optional(v.array(v.picklist(METHODS)), () => [...METHODS]),
});

export type ConditioningCell = v.InferOutput<typeof schema>;

const sizeSlot = (cell: ConditioningCell): CountSlot =>
  countSlot(cell, 'n', 'n', { what: 'n', min: 1, max: LIMITS.comparedDegree });

function slots(cell: ConditioningCell): Slot[] {
  return [nameSlot(cell, 'measure', 'measure', 'measure'), sizeSlot(cell), ...workingSlots(cell)];
}

export const conditioning: CellKind<ConditioningCell> = {
  schema,
  example: ({ id, freeName, measure }) => ({
    id,
    kind: 'conditioning',
    name: freeName('C'),
    // On an infinite range, as in the usual example, no classical basis fits the tail, and modified moments fail too.
    measure: measure({ form: 'weight', weight: 'log(1/t)', on: ['0', '1'] }),
    n: '25',
    workingDigits: 'double',
    methods: [...METHODS],
  }),
  slots,
  run: (cell, resolver, solve) => solve('conditioning', conditioningTask(cell, resolver)),
};

/** There is none while no method is chosen. */
export function conditioningTask(cell: ConditioningCell, resolver: Resolver): ConditioningTask | undefined {
  if (cell.methods.length === 0) return undefined;
  return resolver.task(slots(cell), () => ({
    task: 'conditioning',
    measure: resolver.measure(cell.measure),
    n: resolver.count(sizeSlot(cell))!,
    workingDigits: workingDigits(cell, resolver),
    methods: METHODS.filter((method) => cell.methods.includes(method)),
  }));
}
