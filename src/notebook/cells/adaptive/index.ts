import * as v from 'valibot';
import { type LiveColumn, type LiveTable, publishedSlots } from '../../published';
import type { CellKind } from '../kind';
import { inOrder, METHODS } from './methods';
import { type AdaptiveCell, type AdaptiveColumn, schema } from './schema';
import { adaptiveSlots, runTask, truthTask } from './tasks';

/** A printed value is checked against a run with so many digits more. */
const SPARE_DIGITS = 3;

function liveColumn(cell: AdaptiveCell, { method, quantity }: AdaptiveColumn): LiveColumn {
  const spare = quantity === 'value' && /^\d+$/.test(cell.digits) && METHODS[method].anyPrecision;
  const precise = spare ? { ...cell, digits: String(Number(cell.digits) + SPARE_DIGITS) } : cell;
  return {
    title: `${METHODS[method].title}, ${quantity}`,
    exact: quantity === 'evaluations',
    figure: (_, resolver, need) => {
      const run = need(runTask(precise, method, resolver));
      if (quantity === 'evaluations') return run && String(run.evaluations);
      return run?.status === 'converged' && typeof run.value !== 'object' ? run.value : undefined;
    },
  };
}

export const adaptive: CellKind<AdaptiveCell> = {
  schema,
  example: ({ id, freeName }) =>
    v.parse(schema, {
      id,
      kind: 'adaptive',
      name: freeName('A'),
      f: 'sqrt(abs(t - 0.3))',
      on: ['0', '1'],
      methods: ['simpson', 'gonnet-doubly-adaptive'],
      tolerance: '1e-6',
    }),
  slots: (cell) => [...adaptiveSlots(cell), ...publishedSlots(cell.published)],
  published: (cell): LiveTable[] =>
    cell.published.map((table) => ({
      ...table,
      indices: [],
      columns: table.columns.map((column) => liveColumn(cell, column)),
    })),
  run(cell, resolver, solve) {
    solve('reference', truthTask(cell, resolver));
    for (const method of inOrder(cell.methods)) solve(method, runTask(cell, method, resolver));
  },
};
