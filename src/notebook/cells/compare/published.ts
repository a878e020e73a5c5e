/** The live figures for a Compare cell's tables from papers. */
import { LIVE_DIGITS, type LiveColumn, type LiveTable } from '../../published';
import type { CompareCell } from './schema';
import { CompareTasks } from './tasks';
import { firstWithin } from './tolerances';

const QUANTITIES = { value: 'sum', error: 'relative error', 'error-constant': 'error constant', nodes: 'nodes for' };

type Table = CompareCell['published'][number];

function liveColumn(cell: CompareCell, table: Table, column: Table['columns'][number]): LiveColumn {
  const { rule: id, quantity, tolerance = 0 } = column;
  const rule = cell.rules.find((rule) => rule.id === id);
  return {
    title: `${rule?.label ?? 'a deleted rule'}, ${QUANTITIES[quantity]}`,
    tex: quantity === 'nodes' ? `10^{${tolerance}}` : undefined,
    brief: quantity === 'error' || quantity === 'error-constant',
    exact: quantity === 'nodes',
    figure: ({ values, n }, resolver, need) => {
      if (!rule) return undefined;
      const tasks = new CompareTasks({ ...cell, n: String(n), digits: String(LIVE_DIGITS) }, resolver);
      if (quantity === 'error-constant') return need(tasks.rule(rule))?.errorConstant;
      // Rows with the same parameters share one curve.
      const length = Math.max(...table.rows.filter((row) => row.values.join() === values.join()).map((row) => row.n));
      const reference = need(tasks.reference());
      const curve = reference && need(tasks.convergence(rule, reference.value, length));
      if (quantity === 'nodes') return curve && firstWithin(curve.steps, tolerance)?.evaluations.toString();
      const step = curve?.steps.find((step) => step.n === n);
      if (quantity === 'error') return step?.log10Error === undefined ? undefined : 10 ** step.log10Error;
      return typeof step?.value === 'object' ? undefined : step?.value;
    },
  };
}

export function published(cell: CompareCell): LiveTable[] {
  return cell.published.map((table) => ({
    ...table,
    indices: table.columns.every(({ quantity }) => quantity === 'nodes') ? [] : ['n'],
    columns: table.columns.map((column) => liveColumn(cell, table, column)),
  }));
}
