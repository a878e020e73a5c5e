import * as v from 'valibot';
import { LIMITS } from '../../../numerics/limits';
import type { MinimalSolutionTask, RecursionTraceTask, ThreeTermOptions } from '../../../numerics/tasks/contract';
import { workingDigits, workingSlots } from '../../precision';
import { LIVE_DIGITS, type LiveColumn, publishedSlots } from '../../published';
import type { Resolver } from '../../resolver';
import { countSlot, type CountSlot, digitsSlot, formulaSlot, type Slot } from '../../slots';
import type { CellKind } from '../kind';
import { RECURRENCE_PRESETS } from './presets';
import { schema, type ThreeTermCell } from './schema';

const sizeSlot = (cell: ThreeTermCell): CountSlot => countSlot(cell, 'n', 'n', { what: 'n', min: 1, max: LIMITS.n });
const startSlot = (cell: ThreeTermCell): CountSlot =>
  countSlot(cell, 'start', 'start', { what: 'The start index', min: 1, max: LIMITS.startIndex, optional: true });

function problemSlots(cell: ThreeTermCell): Slot[] {
  const scale =
    cell.scaledBy === 'first'
      ? [formulaSlot(cell, 'first', 'first', 'none')]
      : [formulaSlot(cell, 'weights', 'normalize.weights', 'k'), formulaSlot(cell, 'sum', 'normalize.sum', 'none')];
  return [
    formulaSlot(cell, 'a', 'a', 'k'),
    formulaSlot(cell, 'b', 'b', 'k'),
    ...scale,
    sizeSlot(cell),
    startSlot(cell),
  ];
}

function problemOf(cell: ThreeTermCell, resolver: Resolver): ThreeTermOptions {
  const { a, b, first, weights, sum, method } = cell;
  return {
    a,
    b,
    n: resolver.count(sizeSlot(cell))!,
    ...(cell.scaledBy === 'first' ? { first } : { normalize: { weights, sum } }),
    method,
    start: resolver.count(startSlot(cell)),
  };
}

export function solutionTask(cell: ThreeTermCell, resolver: Resolver): MinimalSolutionTask | undefined {
  return resolver.task([...problemSlots(cell), digitsSlot(cell)], () => ({
    task: 'minimal-solution',
    ...problemOf(cell, resolver),
    digits: resolver.count(digitsSlot(cell)),
  }));
}

export function traceTask(cell: ThreeTermCell, resolver: Resolver): RecursionTraceTask | undefined {
  return resolver.task([...problemSlots(cell), ...workingSlots(cell)], () => ({
    task: 'recursion-trace',
    ...problemOf(cell, resolver),
    workingDigits: workingDigits(cell, resolver),
  }));
}

function valueColumn(cell: ThreeTermCell): LiveColumn {
  return {
    tex: 'y_k',
    figure: ({ n, k = n }, resolver, need) => {
      const task = solutionTask({ ...cell, n: String(n), start: '', digits: String(LIVE_DIGITS) }, resolver);
      const value = need(task)?.values[k];
      return typeof value === 'object' ? undefined : value;
    },
  };
}

export const threeTerm: CellKind<ThreeTermCell> = {
  schema,
  example: ({ id, freeName }) => {
    const [{ fields, slider }] = RECURRENCE_PRESETS;
    return v.parse(schema, { id, kind: 'three-term', name: freeName('T'), ...fields(slider.value) });
  },
  slots: (cell) => [...problemSlots(cell), digitsSlot(cell), ...workingSlots(cell), ...publishedSlots(cell.published)],
  published: (cell) =>
    cell.published.map((table) => ({ ...table, indices: ['k'], columns: table.columns.map(() => valueColumn(cell)) })),
  run: (cell, resolver, solve) => solve('solution', solutionTask(cell, resolver)),
};
