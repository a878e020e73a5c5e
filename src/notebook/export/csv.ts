/** Comma-separated values, in which no text becomes a formula of a spreadsheet. */
import Papa from 'papaparse';
import type { Decimal } from '../../numerics/tasks/contract';
import { comments } from './comments';
import { defuse, NUMBER, spreadsheetText } from './spreadsheet';

export interface CsvColumn {
  heading: string;
  values: ArrayLike<Decimal | null | undefined>;
}

function field(entry: Decimal | null | undefined): string {
  const text = spreadsheetText(entry);
  // Numbers go by, since there may be millions. Readers take a bare # for the start of a comment.
  if (typeof entry !== 'string' || NUMBER.test(text)) return text;
  return Papa.unparse([[text]], { quotes: text.includes('#') });
}

/** `about` comes first, as lines that begin with `#`. These have no quotation marks, which would join them to the next. */
export function* csvLines(about: readonly string[], columns: readonly CsvColumn[]): Generator<string> {
  for (const line of comments('#', about)) yield defuse(line.replaceAll('"', '”'));
  yield columns.map(({ heading }) => field(heading)).join();
  const rows = Math.max(0, ...columns.map(({ values }) => values.length));
  for (let row = 0; row < rows; row++) yield columns.map(({ values }) => field(values[row])).join();
}
