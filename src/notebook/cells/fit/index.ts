import * as v from 'valibot';
import { LIMITS } from '../../../numerics/limits';
import { type LiveColumn, type LiveTable, publishedSlots } from '../../published';
import type { CellKind } from '../kind';
import { type FitCell, type FitColumn, schema } from './schema';
import { fitTask, placeSlots, powersTask, problemSlots, valuesTask } from './tasks';

/** As in the tables of Gautschi 2006, section 18. */
const PRINTED_POINTS = 100;

function liveColumn(cell: FitCell, { largest }: FitColumn): LiveColumn {
  const primes = "'".repeat(largest ?? 0);
  return {
    tex: largest === undefined ? String.raw`\|f - p\|` : String.raw`\max |f${primes} - p${primes}|`,
    brief: true,
    figure: ({ n }, resolver, need) => {
      const wishes = largest === undefined ? {} : { derivative: largest, curve: { count: PRINTED_POINTS } };
      const result = need(fitTask({ ...cell, n: String(n), digits: '' }, resolver, wishes));
      return (largest === undefined ? result?.errors?.[n] : result?.curve?.largestError) ?? undefined;
    },
  };
}

export const fit: CellKind<FitCell> = {
  schema,
  example: ({ id, freeName, measure }) =>
    v.parse(schema, { id, kind: 'fit', name: freeName('F'), measure: measure(), f: '1/(1 + t^2)', n: '8' }),
  slots: (cell) => [...problemSlots(cell), ...placeSlots(cell), ...publishedSlots(cell.published)],
  published: (cell): LiveTable[] =>
    cell.published.map(({ columns, ...table }) => ({
      ...table,
      indices: ['n'],
      columns: columns.map((column) => liveColumn(cell, column)),
    })),
  run(cell, resolver, solve) {
    const result = solve('fit', fitTask(cell, resolver), ['decay']);
    if (!result) return;
    const shared = ['decay', 'coefficients', 'coefficientDigits', 'norm', 'errors', 'errorDigits'];
    solve('values', valuesTask(cell, resolver), shared);
    if (result.coefficients.length <= LIMITS.writtenDegree + 1) solve('powers', powersTask(cell, resolver), shared);
  },
};
