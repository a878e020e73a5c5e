/** The task `table`: how a table is read, for a preview. */
import * as v from 'valibot';
import { readTable } from '../tables/read';
import type { TableRow, TableTask } from './contract';
import { handler } from './handler';
import { ROLES } from './measures/table';
import { tableFields } from './schemas';

/** So many rows are shown from each end. */
const SHOWN_ROWS = 5;

export const tableTask = handler<TableTask>({ ...tableFields, as: v.optional(tableFields.as) }, (task) => {
  const { columns, positions, lines, ...reading } = readTable(task, task.as && ROLES[task.as]);
  const rows = (from: number, to?: number): TableRow[] =>
    lines.slice(from, to).map((line, k) => ({ line, values: columns.map((column) => column[from + k]) }));
  return {
    ...reading,
    columns: positions,
    rowCount: lines.length,
    first: rows(0, SHOWN_ROWS),
    last: rows(Math.max(SHOWN_ROWS, lines.length - SHOWN_ROWS)),
    correctDigits: 0,
  };
});
