/** The task `table`: how a table is read, for a preview. */
import * as v from 'valibot';
import { type Table, readTable } from '../tables/read';
import type { TableRow, TableTask } from './contract';
import { type Answer, handler } from './handler';
import { ROLES } from './measures/table';
import { tableFields } from './schemas';

/** So many rows are shown from each end. */
const SHOWN_ROWS = 5;

export function previewOf({ columns, positions, lines, ...reading }: Table): Answer<TableTask> {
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
}

export const tableTask = handler<TableTask>({ ...tableFields, as: v.optional(tableFields.as) }, (task) =>
  previewOf(readTable(task, task.as && ROLES[task.as])),
);
