import * as v from 'valibot';
import type { CurveTask, EvaluateTask, Span, ValuesResult, ValuesTask } from '../../numerics/tasks/contract';
import { listSlots, readList } from '../lists';
import type { Resolver } from '../resolver';
import { countSlot, type CountSlot, digitsSlot, formulaSlot, type Slot } from '../slots';
import { type CellKind, named, typed } from './kind';

const schema = v.strictObject({
  ...named,
  kind: v.literal('values'),
  f: v.string(),
  digits: typed(),
  /** `even` takes `count` points from `from` to `to`, and `listed` takes those in `at`. */
  points: v.optional(v.picklist(['even', 'listed']), 'even'),
  from: typed('0'),
  to: typed('1'),
  count: typed('11'),
  at: typed('1, 2, 3'),
  /** Of the plot's vertical axis. */
  scale: v.optional(v.picklist(['linear', 'log']), 'linear'),
});

export type ValuesCell = v.InferOutput<typeof schema>;

const MOST_POINTS = 10_000;

const functionSlot = (cell: ValuesCell): Slot => formulaSlot(cell, 'f', 'f', 't');
const pointsSlot = (cell: ValuesCell): CountSlot =>
  countSlot(cell, 'count', 'at.count', { what: 'The number of points', min: 1, max: MOST_POINTS });

function placeSlots(cell: ValuesCell): Slot[] {
  if (cell.points === 'listed') return listSlots(cell, 'at', 'at', 'none');
  return [formulaSlot(cell, 'from', 'at.from', 'none'), formulaSlot(cell, 'to', 'at.to', 'none')];
}

function slots(cell: ValuesCell): Slot[] {
  return [
    functionSlot(cell),
    digitsSlot(cell),
    ...placeSlots(cell),
    ...(cell.points === 'even' ? [pointsSlot(cell)] : []),
  ];
}

export const values: CellKind<ValuesCell> = {
  schema,
  example: ({ id, freeName }) =>
    v.parse(schema, {
      id,
      kind: 'values',
      name: freeName('V'),
      f: 'besselj(0, t)',
      to: '8',
      count: '9',
      at: '1/2, 1, pi',
    }),
  slots,
  run(cell, resolver, solve) {
    const constant = constantTask(cell, resolver);
    if (constant) solve('value', constant);
    else solve('values', valuesTask(cell, resolver));
  },
};

const listed = (cell: ValuesCell): string[] => [readList(cell.at)].flat();

/** There is none for a formula with the variable. */
export function constantTask(cell: ValuesCell, resolver: Resolver): EvaluateTask | undefined {
  const digits = digitsSlot(cell);
  return resolver.task([formulaSlot(cell, 'f', 'f', 'none'), digits], () => ({
    task: 'evaluate',
    expression: cell.f,
    digits: resolver.count(digits),
  }));
}

export function valuesTask(cell: ValuesCell, resolver: Resolver): ValuesTask | undefined {
  return resolver.task(slots(cell), () => ({
    task: 'values',
    f: cell.f,
    at:
      cell.points === 'listed'
        ? listed(cell)
        : { from: cell.from, to: cell.to, count: resolver.count(pointsSlot(cell))! },
    digits: resolver.count(digitsSlot(cell)),
  }));
}

/** The ends or the listed points, which may be formulas, as doubles. The plot then need not wait for the table. */
export function placesTask(cell: ValuesCell, resolver: Resolver): ValuesTask | undefined {
  const at = cell.points === 'listed' ? listed(cell) : [cell.from, cell.to];
  return resolver.task(placeSlots(cell), () => ({ task: 'values', f: '0', at }));
}

/** From the least of the places to the greatest, or around them if they are one. */
function windowOf({ rows }: ValuesResult): Span {
  const places = rows.map(({ t }) => Number(t));
  const [low, high] = [Math.min(...places), Math.max(...places)];
  const margin = low < high ? 0 : Math.abs(low) / 2 || 1;
  return [low - margin, high + margin];
}

export function curveTask(cell: ValuesCell, places: ValuesResult, resolver: Resolver): CurveTask | undefined {
  return resolver.task([functionSlot(cell)], () => ({ task: 'curve', f: cell.f, window: windowOf(places) }));
}
