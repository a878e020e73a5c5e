import { LIMITS } from '../../../numerics/limits';
import type {
  DataSpec,
  DataTableTask,
  ExpansionTask,
  FitOptions,
  LeastSquaresTask,
} from '../../../numerics/tasks/contract';
import { listSlots, readList } from '../../lists';
import { tableFields } from '../../measures/table';
import type { Resolver } from '../../resolver';
import { countSlot, type CountSlot, digitsSlot, formulaSlot, nameSlot, optionalSlot, type Slot } from '../../slots';
import { type ConstraintEntry, type FitCell, isExpansion } from './schema';

export type FitTask = ExpansionTask | LeastSquaresTask;

const degreeSlot = (cell: FitCell): CountSlot => countSlot(cell, 'n', 'n', { what: 'n', min: 0, max: LIMITS.n });
const pointsSlot = (cell: FitCell): CountSlot =>
  countSlot(cell, 'count', 'samples.count', { what: 'The number of points', min: 2, max: LIMITS.tableRows });
const orderSlot = (entry: ConstraintEntry, index: number): CountSlot =>
  countSlot(entry, 'derivative', `constraints.${index}.derivative`, {
    what: 'The order',
    min: 0,
    max: LIMITS.derivatives,
  });

const isBlank = (text: string): boolean => text.trim() === '';

function sourceSlots(cell: FitCell): Slot[] {
  if (cell.source === 'table') return [];
  const f = formulaSlot(cell, 'f', 'f', 't');
  if (cell.source === 'measure') return [f, nameSlot(cell, 'measure', 'measure', 'measure')];
  const ends = (['from', 'to'] as const).map((end) => formulaSlot(cell, end, `samples.${end}`, 'none'));
  return [f, ...ends, pointsSlot(cell), ...optionalSlot(cell, 'weight', 'samples.weight', 't')];
}

function constraintSlots(entry: ConstraintEntry, index: number): Slot[] {
  return [
    orderSlot(entry, index),
    formulaSlot(entry, 'at', `constraints.${index}.at`, 'none'),
    ...optionalSlot(entry, 'value', `constraints.${index}.value`, 'none'),
  ];
}

/** Those that decide the polynomial. */
export function problemSlots(cell: FitCell): Slot[] {
  return [
    ...sourceSlots(cell),
    degreeSlot(cell),
    digitsSlot(cell),
    ...cell.constraints.flatMap(constraintSlots),
    ...cell.sobolev.map((_, k) => formulaSlot(cell.sobolev, k, `sobolev.${k}`, 'none')),
  ];
}

export const placeSlots = (cell: FitCell): Slot[] => (isBlank(cell.at) ? [] : listSlots(cell, 'at', 'at', 'none'));

const dataOf = ({ data }: FitCell): DataSpec => ({ ...tableFields(data), weighted: data.weighted });

function sourceOf(cell: FitCell, resolver: Resolver): Pick<LeastSquaresTask, 'f' | 'measure' | 'samples' | 'data'> {
  const { f, from, to, weight } = cell;
  if (cell.source === 'table') return { data: dataOf(cell) };
  if (cell.source === 'measure') return { f, measure: resolver.measure(cell.measure) };
  return { f, samples: { from, to, count: resolver.count(pointsSlot(cell))!, ...(!isBlank(weight) && { weight }) } };
}

/** The fit, with whatever is to be read off it. */
export function fitTask(cell: FitCell, resolver: Resolver, wishes: Omit<FitOptions, 'n'> = {}): FitTask | undefined {
  return resolver.task([...problemSlots(cell), ...(wishes.at ? placeSlots(cell) : [])], (): FitTask => {
    const options = { n: resolver.count(degreeSlot(cell))!, digits: resolver.count(digitsSlot(cell)), ...wishes };
    if (isExpansion(cell)) {
      const { f, normalization } = cell;
      return { task: 'expansion', measure: resolver.measure(cell.measure), f, normalization, ...options };
    }
    const constraints = cell.constraints.map((entry, index) => ({
      at: entry.at,
      derivative: resolver.count(orderSlot(entry, index)),
      ...(!isBlank(entry.value) && { value: entry.value }),
    }));
    return { task: 'least-squares', ...sourceOf(cell, resolver), constraints, sobolev: cell.sobolev, ...options };
  });
}

export const plottedTask = (cell: FitCell, resolver: Resolver): FitTask | undefined =>
  fitTask(cell, resolver, { derivative: Number(cell.derivative), curve: {} });

/** There is none without points. */
export function valuesTask(cell: FitCell, resolver: Resolver): FitTask | undefined {
  if (isBlank(cell.at)) return undefined;
  return fitTask(cell, resolver, { derivative: Number(cell.derivative), at: [readList(cell.at)].flat() });
}

export const powersTask = (cell: FitCell, resolver: Resolver): FitTask | undefined =>
  fitTask(cell, resolver, { powers: true });

export const dataTask = (cell: FitCell): DataTableTask => ({
  task: 'data-table',
  data: dataOf(cell),
  derivatives: cell.sobolev.length,
});
