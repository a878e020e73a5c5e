/** The live figures for a Compare cell's tables from papers. */
import { LIVE_DIGITS, type LiveColumn, type LiveTable } from '../../published';
import type { CompareCell } from './schema';
import { CompareTasks } from './tasks';

const QUANTITIES = { value: 'sum', error: 'relative error', 'error-constant': 'error constant' };

type Table = CompareCell['published'][number];

function liveColumn(cell: CompareCell, table: Table, { rule: id, quantity }: Table['columns'][number]): LiveColumn {
  const rule = cell.rules.find((rule) => rule.id === id);
  return {
    title: `${rule?.label ?? 'a deleted rule'}, ${QUANTITIES[quantity]}`,
    brief: quantity !== 'value',
    figure: ({ values, n }, resolver, need) => {
      if (!rule) return undefined;
      const tasks = new CompareTasks({ ...cell, n: String(n), digits: String(LIVE_DIGITS) }, resolver);
      if (quantity === 'error-constant') return need(tasks.rule(rule))?.errorConstant;
      // Rows with the same parameters share one curve.
      const length = Math.max(...table.rows.filter((row) => row.values.join() === values.join()).map((row) => row.n));
      const reference = need(tasks.reference());
      const curve = reference && need(tasks.convergence(rule, reference.value, length));
      const step = curve?.steps.find((step) => step.n === n);
      if (quantity === 'error') return step?.log10Error === undefined ? undefined : 10 ** step.log10Error;
      return typeof step?.value === 'object' ? undefined : step?.value;
    },
  };
}

export function published(cell: CompareCell): LiveTable[] {
  return cell.published.map((table) => ({
    ...table,
    indices: ['n'],
    columns: table.columns.map((column) => liveColumn(cell, table, column)),
  }));
}
