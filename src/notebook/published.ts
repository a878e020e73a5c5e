/** Tables from papers, and the live counterpart of each of their figures. Any kind of cell can have them. */
import * as v from 'valibot';
import type { Decimal, Notice, Result, SuccessOf, Task } from '../numerics/tasks/contract';
import type { Resolver } from './resolver';
import { nameSlot, type Slot } from './slots';

/** Tables print up to 28 digits, and errors down to 1e-25 with three. */
export const LIVE_DIGITS = 30;

const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const rowSchema = v.strictObject({
  /** One for each of the table's parameters. */
  values: v.optional(v.array(v.string()), () => []),
  n: v.pipe(whole, v.minValue(1)),
  /** Which of the n coefficients, nodes or weights is meant. */
  k: v.optional(whole),
  /** One figure for each column, as printed. */
  printed: v.array(v.string()),
});

export type PublishedRow = v.InferOutput<typeof rowSchema>;

export interface PublishedTable<Column = unknown> {
  source: string;
  note: string;
  /** The parameters that each row gives a value. */
  parameters: string[];
  columns: Column[];
  rows: PublishedRow[];
}

/** The `published` field of a cell. What a column is depends on the kind. */
export function publishedSchema<Column>(
  column: v.GenericSchema<unknown, Column>,
): v.GenericSchema<unknown, PublishedTable<Column>[]> {
  return v.array(
    v.strictObject({
      source: v.string(),
      note: v.optional(v.string(), ''),
      parameters: v.optional(v.array(v.string()), () => []),
      columns: v.array(column),
      rows: v.array(rowSchema),
    }),
  );
}

export function publishedSlots(tables: readonly PublishedTable[] = []): Slot[] {
  return tables.flatMap(({ parameters }, table) =>
    parameters.map((_, index) => nameSlot(parameters, index, `published.${table}`, 'parameter')),
  );
}

/** Gives a task's result if it is known, and otherwise sees that it is computed. */
export type Need = <T extends Task>(task: T | undefined) => SuccessOf<T> | undefined;

export interface LiveColumn {
  /** Its heading, in words and in TeX. */
  title?: string;
  tex?: string;
  /** For errors and the like, which are shown to one digit more than was printed. */
  brief?: boolean;
  /** For counts, which agree wholly or not at all. */
  exact?: boolean;
  /** `resolver` has the row's values for the parameters. */
  figure(row: PublishedRow, resolver: Resolver, need: Need): Decimal | undefined;
}

/** A table, with the way to compute each of its columns. */
export interface LiveTable extends PublishedTable<LiveColumn> {
  /** Which of a row's numbers are shown. */
  indices: ('n' | 'k')[];
}

export interface LiveFigures {
  /** By row and column; missing until computed, or where there is no such figure. */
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
  table: LiveTable,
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

  live.figures = table.rows.map((row) => {
    const assumed = Object.fromEntries(table.parameters.map((name, index) => [name, row.values[index] ?? '']));
    const assuming = resolver.assuming(assumed);
    return table.columns.map((column) => column.figure(row, assuming, need));
  });
  return live;
}
