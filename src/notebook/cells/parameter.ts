import * as v from 'valibot';
import type { EvaluateTask } from '../../numerics/tasks/contract';
import type { Resolver } from '../resolver';
import { formulaSlot, type Slot } from '../slots';
import { type CellKind, named, typed } from './kind';

const schema = v.strictObject({
  ...named,
  kind: v.literal('parameter'),
  /** A number, or a formula in other parameters. */
  value: v.string(),
  min: v.string(),
  max: v.string(),
  /** Blank for a step that suits the range. */
  step: typed(),
  scale: v.optional(v.picklist(['linear', 'log']), 'linear'),
});

export type ParameterCell = v.InferOutput<typeof schema>;

const slots = (cell: ParameterCell): Slot[] => [formulaSlot(cell, 'value', 'expression', 'none')];

export const parameter: CellKind<ParameterCell> = {
  schema,
  example: ({ id, freeName }) => ({
    id,
    kind: 'parameter',
    name: freeName('a', 'b', 'c'),
    value: '1',
    min: '0',
    max: '5',
    step: '',
    scale: 'linear',
  }),
  slots,
  run: (cell, resolver, solve) => solve('value', parameterTask(cell, resolver)),
};

export function parameterTask(cell: ParameterCell, resolver: Resolver): EvaluateTask | undefined {
  return resolver.task(slots(cell), () => ({ task: 'evaluate', expression: cell.value }));
}
