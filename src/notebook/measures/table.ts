import * as v from 'valibot';
import type { TableTask } from '../../numerics/tasks/contract';
import { typed } from '../cells/kind';
import type { MeasureForm } from './form';

/** A table and how to read it, in a Measure cell or a Fit cell. */
export const tableEntries = {
  table: typed(),
  /** The name of the file that it came from, until it is edited. */
  file: typed(),
  /** These three are blank where the table itself is to tell. */
  delimiter: v.optional(v.picklist(['', ',', ';', '\t', '|', ' ']), ''),
  decimal: v.optional(v.picklist(['', '.', ',']), ''),
  /** Numbers from 1 or headings, as in `2, flux`. */
  columns: typed(),
};

const schema = v.strictObject({
  form: v.literal('table'),
  ...tableEntries,
  as: v.picklist(['masses', 'density', 'samples']),
});

export type TableMeasure = v.InferOutput<typeof schema>;

/** The totals of two dice. */
export const exampleTable = (): TableMeasure => ({
  form: 'table',
  table: ['point, mass', ...[1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1].map((ways, k) => `${k + 2}, ${ways}/36`)].join('\n'),
  file: '',
  as: 'masses',
  delimiter: '',
  decimal: '',
  columns: '',
});

/** Takes `[2, "flux"]` as well, which is how messages write it. A number in quotes is a heading. */
function readColumns(text: string): (string | number)[] {
  const list = text.trim().replace(/^\[(.*)\]$/, '$1');
  const names = list.match(/^[\d\s]+$/.test(list) ? /\d+/g : /\s*"[^"]*"|[^,;]+/g) ?? [];
  return names
    .map((name) => name.trim())
    .filter(Boolean)
    .map((name) => (/^\d+$/.test(name) ? Number(name) : name.replace(/^"(.*)"$/, '$1')));
}

/** `tableEntries` as the fields of a task. */
export function tableFields(typedIn: Omit<TableMeasure, 'form' | 'as'>): Omit<TableTask, 'task' | 'as'> {
  const { table, delimiter, decimal, columns } = typedIn;
  const picked = readColumns(columns);
  return {
    table,
    ...(delimiter && { delimiter }),
    ...(decimal && { decimal }),
    ...(picked.length > 0 && { columns: picked }),
  };
}

export const previewTask = (measure: TableMeasure): TableTask => ({
  task: 'table',
  ...tableFields(measure),
  as: measure.as,
});

export const table: MeasureForm<TableMeasure> = {
  schema,
  slots: () => [],
  spec: (measure) => ({ ...tableFields(measure), as: measure.as }),
};
