import * as v from 'valibot';
import { BATTERY } from '../../../numerics/adaptive/families';
import type { LiveColumn, LiveTable } from '../../published';
import { METHODS } from '../adaptive/methods';
import type { CellKind } from '../kind';
import { type ReliabilityCell, type ReliabilityColumn, schema } from './schema';
import { estimatorTasks, reliabilityParts, reliabilitySlots, toleranceTask } from './tasks';

function countColumn({ method, tolerance }: ReliabilityColumn): LiveColumn {
  return {
    title: METHODS[method].title,
    exact: true,
    figure: ({ k = 0 }, _, need) => {
      const member = BATTERY[k - 1];
      const run = member && need({ task: 'integrate', f: member.f, on: member.on, method, tolerance });
      return run && String(run.evaluations);
    },
  };
}

export const reliability: CellKind<ReliabilityCell> = {
  schema,
  example: ({ id, freeName }) =>
    v.parse(schema, {
      id,
      kind: 'reliability',
      name: freeName('R'),
      test: 'singular',
      methods: ['lobatto', 'gauss-kronrod-extrapolated', 'gonnet-doubly-adaptive'],
    }),
  slots: reliabilitySlots,
  published: (cell): LiveTable[] =>
    cell.published.map((table) => ({ ...table, indices: ['k'], columns: table.columns.map(countColumn) })),
  run(cell, resolver, solve) {
    if (cell.test === 'estimators') {
      const tolerance = solve('tolerance', toleranceTask(cell, resolver));
      const tasks = tolerance && estimatorTasks(cell, Number(tolerance.value), resolver);
      return tasks?.forEach((task) => solve(task.estimator, task));
    }
    for (const { family, task } of reliabilityParts(cell, resolver, Infinity) ?? []) {
      solve(family.exact ? `${family.title}: ${task.methods[0]}` : family.title, task);
    }
  },
};
