import * as v from 'valibot';
import { LIMITS } from '../../../numerics/limits';
import type { SeriesMethod, SeriesTask } from '../../../numerics/tasks/contract';
import { type LiveColumn, type LiveTable, publishedSchema, publishedSlots } from '../../published';
import type { Resolver } from '../../resolver';
import { countSlot, type CountSlot, digitsSlot, formulaSlot, optionalSlot, type Slot } from '../../slots';
import { type CellKind, named, typed } from '../kind';
import { SERIES_PRESETS, type SeriesPreset } from './presets';

export const SERIES_METHODS = [
  'laguerre',
  'rational',
  'einstein-fermi',
  'continued-fraction',
] as const satisfies SeriesMethod[];
const USUAL_METHODS = SERIES_METHODS.slice(0, 3);

/** The rules are also set against a partial sum of so many terms. */
const MANY_TERMS = 1e6;
/** Printed errors have five digits, and may go down to 1e-15. */
const PUBLISHED_DIGITS = 22;

const method = v.picklist(SERIES_METHODS);

const schema = v.strictObject({
  ...named,
  kind: v.literal('series'),
  original: v.string(),
  /** Blank where the terms are to come from the original. */
  term: typed(),
  transform: v.optional(v.picklist(['laplace', 'derivative']), 'laplace'),
  /** With `powers`, term k is multiplied by `ratio` to the power k - 1. */
  signs: v.optional(v.picklist(['plain', 'alternating', 'powers']), 'plain'),
  ratio: typed('0.9'),
  /** Of t in the weights. Blank to have it found. */
  power: typed(),
  n: v.string(),
  digits: typed(),
  methods: v.optional(v.array(method), () => [...USUAL_METHODS]),
  /** A column holds the relative errors of a method. */
  published: v.optional(publishedSchema(v.strictObject({ method })), () => []),
});

export type SeriesCell = v.InferOutput<typeof schema>;

/** @param ratio Its real part. */
export function methodTitle(name: SeriesMethod, ratio: number): string {
  return {
    laguerre: 'Gauss–Laguerre',
    rational: 'rational Gauss',
    'einstein-fermi': ratio < 0 ? 'Gauss–Fermi' : 'Gauss–Einstein',
    'continued-fraction': 'continued fraction',
  }[name];
}

/** These examples bring no slider, and so change nothing but the cell. A paper's tables go with the old series. */
export function fillSeries(cell: SeriesCell, { fields, n, methods = USUAL_METHODS }: SeriesPreset): void {
  Object.assign(cell, fields, { n, methods: [...methods], power: '', published: [] });
}

const sizeSlot = (cell: SeriesCell): CountSlot =>
  countSlot(cell, 'n', 'n', { what: 'n', min: 1, max: LIMITS.plottedDegree });

function taskSlots(cell: SeriesCell): Slot[] {
  return [
    formulaSlot(cell, 'original', 'original', 't'),
    ...optionalSlot(cell, 'term', 'term', 'k'),
    ...(cell.signs === 'powers' ? [formulaSlot(cell, 'ratio', 'ratio', 'none')] : []),
    ...optionalSlot(cell, 'power', 'power', 'none'),
    sizeSlot(cell),
    digitsSlot(cell),
  ];
}

export function seriesTask(cell: SeriesCell, resolver: Resolver): SeriesTask | undefined {
  return resolver.task(taskSlots(cell), () => ({
    task: 'series',
    original: cell.original,
    term: cell.term.trim() || undefined,
    transform: cell.transform,
    ratio: { plain: 1, alternating: -1, powers: cell.ratio }[cell.signs],
    power: cell.power.trim() || undefined,
    n: resolver.count(sizeSlot(cell)),
    methods: SERIES_METHODS.filter((name) => cell.methods.includes(name)),
    terms: MANY_TERMS,
    digits: resolver.count(digitsSlot(cell)),
  }));
}

/** One task serves a whole table, for each value of its parameters. */
function errorColumn(cell: SeriesCell, table: SeriesCell['published'][number], name: SeriesMethod): LiveColumn {
  const n = String(table.rows.reduce((most, row) => Math.max(most, row.n), 1));
  const methods = table.columns.map((column) => column.method);
  return {
    title: `${methodTitle(name, cell.signs === 'alternating' ? -1 : 1)}, relative error`,
    brief: true,
    figure: (row, resolver, need) => {
      const task = seriesTask({ ...cell, n, methods, digits: String(PUBLISHED_DIGITS) }, resolver);
      const curve = need(task && { ...task, terms: undefined })?.curves.find((one) => one.method === name);
      const step = curve?.steps.find((one) => one.n === row.n);
      return step && 10 ** step.log10Error;
    },
  };
}

export const series: CellKind<SeriesCell> = {
  schema,
  example: ({ id, freeName }) => {
    const [{ fields, n }] = SERIES_PRESETS;
    return v.parse(schema, { id, kind: 'series', name: freeName('S'), ...fields, n });
  },
  slots: (cell) => [...taskSlots(cell), ...publishedSlots(cell.published)],
  published: (cell): LiveTable[] =>
    cell.published.map((table) => ({
      ...table,
      indices: ['n'],
      columns: table.columns.map((column) => errorColumn(cell, table, column.method)),
    })),
  run: (cell, resolver, solve) => solve('series', seriesTask(cell, resolver)),
};
