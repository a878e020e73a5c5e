import * as v from 'valibot';
import { LIMITS } from '../../../numerics/limits';
import type { MeasureSpec, SobolevTask } from '../../../numerics/tasks/contract';
import { workingDigits, workingSlots } from '../../precision';
import { LIVE_DIGITS, type LiveColumn, publishedSlots } from '../../published';
import type { Resolver } from '../../resolver';
import { countSlot, type CountSlot, digitsSlot, formulaSlot, nameSlot, type Slot } from '../../slots';
import type { CellKind } from '../kind';
import { MEIJER } from './presets';
import { schema, type SobolevCell, type SobolevOrder } from './schema';

/** How many of the highest degrees are drawn. */
const CURVES = 3;

/** The task fields that the parts of an order fill. Without a factor, the named measure stands for itself. */
export function fieldsOf({ measure, weight }: SobolevOrder, order: number): Record<keyof SobolevOrder, string> {
  const path = `measures.${order}`;
  return {
    weight: `${path}.${measure ? 'times' : 'weight'}`,
    measure: measure && weight.trim() !== '1' ? `${path}.base` : path,
    from: `${path}.on.0`,
    to: `${path}.on.1`,
  };
}

function orderSlots(one: SobolevOrder, order: number): Slot[] {
  const fields = fieldsOf(one, order);
  const range = (['from', 'to'] as const).map((end) => formulaSlot(one, end, fields[end], 'none'));
  return [
    formulaSlot(one, 'weight', fields.weight, 't'),
    ...(one.measure ? [nameSlot(one, 'measure', fields.measure, 'measure')] : range),
  ];
}

function specOf({ weight, measure, from, to }: SobolevOrder, resolver: Resolver): MeasureSpec {
  if (!measure) return { weight, on: [from, to] };
  return weight.trim() === '1' ? resolver.measure(measure) : { base: resolver.measure(measure), times: weight };
}

const sizeSlot = (cell: SobolevCell): CountSlot =>
  countSlot(cell, 'n', 'n', { what: 'n', min: 1, max: LIMITS.plottedDegree });

const slots = (cell: SobolevCell): Slot[] => [
  ...cell.orders.flatMap(orderSlots),
  sizeSlot(cell),
  digitsSlot(cell),
  ...workingSlots(cell),
];

export function sobolevTask(cell: SobolevCell, resolver: Resolver, drawn = false): SobolevTask | undefined {
  return resolver.task(slots(cell), () => ({
    task: 'sobolev',
    measures: cell.orders.map((one) => specOf(one, resolver)),
    n: resolver.count(sizeSlot(cell))!,
    method: cell.method,
    digits: resolver.count(digitsSlot(cell)),
    workingDigits: workingDigits(cell, resolver),
    ...(drawn && { curves: CURVES }),
  }));
}

/** The same without derivatives, whose zeros are the Gauss nodes of the first measure. */
export function ordinaryTask(cell: SobolevCell, resolver: Resolver): SobolevTask | undefined {
  const orders = cell.orders.slice(0, 1);
  return sobolevTask({ ...cell, orders, method: 'auto', digits: '', workingDigits: '' }, resolver);
}

function modulusColumn(cell: SobolevCell): LiveColumn {
  return {
    title: 'modulus of the zero',
    figure: ({ n, k = n }, resolver, need) => {
      const task = sobolevTask({ ...cell, n: String(n), digits: String(LIVE_DIGITS), workingDigits: '' }, resolver);
      const zero = need(task)?.zeros[k - 1];
      const parts = zero ? [zero.re, zero.im].filter((part) => Number(part) !== 0) : [];
      return parts.length === 1 ? String(parts[0]).replace(/^-/, '') : undefined;
    },
  };
}

export const sobolev: CellKind<SobolevCell> = {
  schema,
  example: ({ id, freeName }) =>
    v.parse(schema, { id, kind: 'sobolev', name: freeName('S'), ...MEIJER.fields(MEIJER.slider.value) }),
  slots: (cell) => [...slots(cell), ...publishedSlots(cell.published)],
  published: (cell) =>
    cell.published.map((table) => ({
      ...table,
      indices: ['n', 'k'],
      columns: table.columns.map(() => modulusColumn(cell)),
    })),
  run: (cell, resolver, solve) => solve('polynomials', sobolevTask(cell, resolver)),
};
