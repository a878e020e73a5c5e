import * as v from 'valibot';
import { LIMITS } from '../../numerics/limits';
import type { SplineErrorsTask, SplineOptions, SplineTask } from '../../numerics/tasks/contract';
import { type LiveColumn, type LiveTable, publishedSchema, publishedSlots } from '../published';
import type { Resolver } from '../resolver';
import { countSlot, type CountSlot, digitsSlot, formulaSlot, type Slot } from '../slots';
import { type CellKind, named, typed } from './kind';
import type { Preset } from './preset';

/** The largest errors of the splines of a degree. */
const column = v.strictObject({ degree: v.string() });

const schema = v.strictObject({
  ...named,
  kind: v.literal('spline'),
  f: v.string(),
  /** On the half line, `to` and `match` play no part. */
  range: v.optional(v.picklist(['half-line', 'interval']), 'half-line'),
  from: typed('0'),
  to: typed('1'),
  match: v.optional(v.picklist(['moments', 'end']), 'moments'),
  degree: v.string(),
  n: v.string(),
  digits: typed(),
  published: v.optional(publishedSchema(column), () => []),
});

export type SplineCell = v.InferOutput<typeof schema>;

const example = (title: string, hint: string, knots: string, fields: Partial<SplineCell>): Preset<SplineCell> => ({
  title,
  hint,
  slider: { name: 'N', value: knots, min: '1', max: '20', step: '1' },
  fields: (n) => ({ ...fields, from: '0', n, published: [] }),
});
const bell = { f: 'exp(-t^2)', range: 'half-line' } as const;
const decay = { f: 'exp(-t)', range: 'interval', to: '1', degree: '1' } as const;

export const SPLINE_PRESETS = [
  example('Steps under a bell', 'Gautschi (2006), Example 15', '5', { ...bell, degree: '0' }),
  example('Parabolas under a bell', 'Example 16: not every n has one', '3', { ...bell, degree: '2' }),
  example('On an interval', 'Problem I: more moments', '2', { ...decay, match: 'moments' }),
  example('Held at the right end', 'Problem II', '2', { ...decay, match: 'end' }),
];

/** The errors are found for n up to a multiple of this, so that stepping n seldom finds them again. */
const BATCH = 10;

const degreeSlot = (cell: SplineCell): CountSlot =>
  countSlot(cell, 'degree', 'degree', { what: 'The degree', min: 0, max: LIMITS.derivatives });
const knotsSlot = (cell: SplineCell): CountSlot => countSlot(cell, 'n', 'n', { what: 'n', min: 1, max: LIMITS.n });

function shapeSlots(cell: SplineCell): Slot[] {
  const to = cell.range === 'interval' ? [formulaSlot(cell, 'to', 'on.1', 'none')] : [];
  return [formulaSlot(cell, 'f', 'f', 't'), formulaSlot(cell, 'from', 'on.0', 'none'), ...to, degreeSlot(cell)];
}

const ownSlots = (cell: SplineCell): Slot[] => [...shapeSlots(cell), knotsSlot(cell), digitsSlot(cell)];

function shapeOf(cell: SplineCell, resolver: Resolver): Omit<SplineOptions, 'n'> {
  const { f, from, to, match } = cell;
  const range = cell.range === 'interval' ? { on: [from, to], match } : { on: [from, 'inf'] };
  return { f, ...range, degree: resolver.count(degreeSlot(cell))! };
}

export function splineTask(cell: SplineCell, resolver: Resolver, curve = false): SplineTask | undefined {
  return resolver.task(ownSlots(cell), () => ({
    task: 'spline',
    ...shapeOf(cell, resolver),
    n: resolver.count(knotsSlot(cell))!,
    digits: resolver.count(digitsSlot(cell)),
    curve,
  }));
}

export function splineErrorsTask(cell: SplineCell, resolver: Resolver): SplineErrorsTask | undefined {
  const n = BATCH * Math.ceil((resolver.count(knotsSlot(cell)) ?? 1) / BATCH);
  return resolver.task(shapeSlots(cell), () => ({ task: 'spline-errors', ...shapeOf(cell, resolver), n }));
}

function liveColumn(cell: SplineCell, degree: string): LiveColumn {
  return {
    title: 'largest error,',
    tex: `m = ${Number(degree)}`,
    brief: true,
    figure: ({ n }, resolver, need) =>
      need(splineErrorsTask({ ...cell, degree, n: String(n) }, resolver))?.rows[n - 1]?.largestError ?? undefined,
  };
}

export const spline: CellKind<SplineCell> = {
  schema,
  example: ({ id, freeName }) =>
    v.parse(schema, { id, kind: 'spline', name: freeName('S'), f: 'exp(-t^2)', degree: '0', n: '5' }),
  slots: (cell) => [...ownSlots(cell), ...publishedSlots(cell.published)],
  published: (cell): LiveTable[] =>
    cell.published.map((table) => ({
      ...table,
      columns: table.columns.map(({ degree }) => liveColumn(cell, degree)),
      indices: ['n'],
    })),
  run: (cell, resolver, solve) => solve('spline', splineTask(cell, resolver)),
};
