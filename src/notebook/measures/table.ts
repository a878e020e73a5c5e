import * as v from 'valibot';
import type { TableTask } from '../../numerics/tasks/contract';
import { typed } from '../cells/kind';
import type { MeasureForm } from './form';

const schema = v.strictObject({
  form: v.literal('table'),
  table: v.string(),
  /** The name of the file that it came from, until it is edited. */
  file: typed(),
  as: v.picklist(['masses', 'density', 'samples']),
  /** These three are blank where the table itself is to tell. */
  delimiter: v.optional(v.picklist(['', ',', ';', '\t', '|', ' ']), ''),
  decimal: v.optional(v.picklist(['', '.', ',']), ''),
  /** Numbers from 1 or headings, as in `2, flux`. */
  columns: typed(),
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

function sourceOf({
  table,
  as,
  delimiter,
  decimal,
  columns,
}: TableMeasure): Omit<TableTask, 'task'> & Pick<TableMeasure, 'as'> {
  const picked = readColumns(columns);
  return {
    table,
    as,
    ...(delimiter && { delimiter }),
    ...(decimal && { decimal }),
    ...(picked.length > 0 && { columns: picked }),
  };
}

export const previewTask = (measure: TableMeasure): TableTask => ({ task: 'table', ...sourceOf(measure) });

export const table: MeasureForm<TableMeasure> = { schema, slots: () => [], spec: sourceOf };
