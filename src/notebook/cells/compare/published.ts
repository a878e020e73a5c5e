/** Computes the live counterpart of each figure in a published table. */
import type { Decimal, Notice, Result, SuccessOf, Task } from '../../../numerics/tasks/contract';
import type { Resolver } from '../../resolver';
import type { CompareCell, PublishedTable } from './schema';
import { CompareTasks } from './tasks';

/** Tables print up to 25 digits, and errors down to 1e-25 with three. */
const LIVE_DIGITS = 30;

export interface LiveFigures {
  /** By row and column; missing until computed, or where the rule does not exist. */
  figures: (Decimal | undefined)[][];
  /** The task to compute before asking again. There is none when the table is complete. */
  next?: Task;
  failures: Notice[];
}

/**
 * Fills in what the results known so far allow. Asking for one task at a time lets a table of many precise figures
 * take a single worker, and fill from the top.
 */
export function liveFigures(
  cell: CompareCell,
  table: PublishedTable,
  resolver: Resolver,
  known: (task: Task) => Result | undefined,
): LiveFigures {
  const live: LiveFigures = { figures: [], failures: [] };
  function need<T extends Task>(task: T | undefined): SuccessOf<T> | undefined {
    const result = task && known(task);
    if (result?.ok) return result as SuccessOf<T>;
    if (result) live.failures.push(result.error);
    else live.next ??= task;
    return undefined;
  }

  live.figures = table.rows.map(({ values, n }) => {
    const assumed = Object.fromEntries(table.parameters.map((name, index) => [name, values[index] ?? '']));
    const tasks = new CompareTasks({ ...cell, n: String(n), digits: String(LIVE_DIGITS) }, resolver.assuming(assumed));
    // Rows with the same parameters share one curve.
    const length = Math.max(...table.rows.filter((row) => row.values.join() === values.join()).map((row) => row.n));

    return table.columns.map(({ rule: id, quantity }) => {
      const rule = cell.rules.find((rule) => rule.id === id);
      if (!rule) return undefined;
      if (quantity === 'error-constant') return need(tasks.rule(rule))?.errorConstant;
      const reference = need(tasks.reference());
      const curve = reference && need(tasks.convergence(rule, reference.value, length));
      const step = curve?.steps.find((step) => step.n === n);
      if (quantity === 'error') return step?.log10Error === undefined ? undefined : 10 ** step.log10Error;
      return typeof step?.value === 'object' ? undefined : step?.value;
    });
  });
  return live;
}
