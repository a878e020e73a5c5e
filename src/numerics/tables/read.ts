/**
 * Reads columns of numbers from a table as people save it. No number passes through a double, and no line that may be
 * data is dropped in silence: what can be read in two ways is refused, with the line and the way out.
 */
import { Refusal, refuse } from '../failure';
import { announce, spend, warn } from '../job';
import { LIMITS } from '../limits';
import { type Delimiter, cellsOf, filled } from './cells';
import { type ColumnName, type Role, findColumns, givenColumns, headerScore } from './columns';
import { findDecimalMark, literalAt } from './decimal-mark';
import { DECLARATION, findDelimiter } from './delimiter';
import { type Filler, type Line, linesOf, refuseLength, sampleOf, shortened } from './lines';
import type { DecimalMark, Literal } from './numerals';
import { Rows, looksLikeValue } from './rows';
import { type Shape, namesIn, shapeOf } from './shape';

/** A table's text, and the user's answers to whatever it leaves open. */
export interface TableSource {
  table: string;
  delimiter?: Delimiter;
  decimal?: DecimalMark;
  /** The columns to read, by number from 1 or by heading. */
  columns?: ColumnName[];
}

export interface SkippedLine {
  line: number;
  /** `title` is any text above the rows but the header, units included; `rule` is a ruled line or a code fence. */
  reason: Filler | 'title' | 'header' | 'footer';
  /** Its beginning. */
  text: string;
}

export interface Table {
  /** Null for a single column. */
  delimiter: Delimiter | null;
  decimal: DecimalMark;
  /** The headings of all columns, read or not; empty without a header. */
  header: string[];
  /** Where each column that was read stands, from 1. */
  positions: number[];
  columns: Literal[][];
  /** The line of each row, from 1. */
  lines: number[];
  /** The first lines that hold no data, and the count of all. */
  skipped: SkippedLine[];
  skippedCount: number;
}

const MOST_LISTED = 50;
/** The header is sought among so many lines above the first row. */
const HEADER_REACH = 8;
/** Five columns of the longest table. It bounds the memory where every column is read. */
const MOST_CELLS = 5 * LIMITS.tableRows;
/** The work of reading a line, in microseconds. */
const LINE_COST = 2;

interface Header {
  line: number;
  names: string[];
}

/** Of the lines just above the rows, the one with the most telling names; among equals, the first of the last block. */
function findHeader(source: TableSource, shape: Shape, roles?: Role[]): Header | undefined {
  const above: Line[] = [];
  for (const line of linesOf(source.table)) {
    if (line.number >= shape.model.number) break;
    if (line.filler === 'empty' || line.filler === 'rule' || DECLARATION.test(line.text)) continue;
    if (above.push(line) > HEADER_REACH) above.shift();
  }
  const candidates = above.flatMap((line) => {
    const names = namesIn(line, shape);
    const score = names ? headerScore(names, roles, source.columns) : 0;
    // A comment is a header only if its names say so, and a name does not look like a value.
    const plausible = names && (score > 0 || (!line.filler && !names.some(looksLikeValue)));
    return names && plausible ? [{ line: line.number, names, score }] : [];
  });
  const most = Math.max(...candidates.map(({ score }) => score));
  const best = candidates.filter(({ score }) => score === most);
  return best.findLast(({ line }, k) => k === 0 || best[k - 1].line < line - 1);
}

/** In a single column, an empty line between rows is how a missing value looks. */
function warnOfGap({ table }: TableSource, lines: number[], field: string): void {
  const [first, last] = [lines[0], lines[lines.length - 1]];
  if (last - first < lines.length) return;
  for (const { number, text } of linesOf(table)) {
    if (number > first && number < last && /^[\s"]*$/.test(text)) {
      return warn(
        'table-gap',
        `Line ${number} is empty and was left out. If a value is missing there, fill it in.`,
        field,
      );
    }
  }
}

function read(source: TableSource, roles: Role[] | undefined, field: string): Table {
  // eslint-disable-next-line no-control-regex
  if (/^PK\u0003\u0004|\u0000/.test(source.table)) {
    refuse(
      'bad-table',
      'This is not plain text. From a spreadsheet, save the table as CSV, or copy and paste its cells.',
    );
  }
  const sample = sampleOf(source.table);
  if (sample.length === 0) refuse('empty-table', 'The table is empty.');
  const least = roles?.length ?? source.columns?.length ?? 1;
  const picked = source.columns !== undefined;
  const delimiter = source.delimiter ?? findDelimiter(sample, { least, decimal: source.decimal, picked });
  const shape = shapeOf(sample, delimiter, least);
  const header = findHeader(source, shape, roles);
  const names = header?.names ?? [];
  const choice = source.columns
    ? givenColumns(source.columns, shape, names, roles)
    : findColumns(shape, names, roles, field);
  const rows = new Rows(shape, choice, names, field);

  const columns = choice.columns.map((): string[] => []);
  const lines: number[] = [];
  const skipped: SkippedLine[] = [];
  let skippedCount = 0;
  const skip = ({ number, text }: Line, reason: SkippedLine['reason']): void => {
    if (skippedCount++ < MOST_LISTED) skipped.push({ line: number, reason, text: shortened(text) });
  };
  const below: Line[] = [];
  announce('Reading the table');
  for (const line of linesOf(source.table)) {
    spend(LINE_COST);
    const cells = line.filler ? [] : cellsOf(line.text, delimiter);
    if (rows.holdsData(cells)) {
      if (below.length > 0) rows.refuse(below[0]);
      rows.checkRest(line, cells);
      if (lines.push(line.number) > LIMITS.tableRows) refuseLength();
      if (lines.length * columns.length > MOST_CELLS)
        refuse('limit', `A table may have at most ${MOST_CELLS.toLocaleString('en')} numbers.`);
      choice.columns.forEach((k, j) => columns[j].push(cells[k]));
    } else if (line.number === header?.line && lines.length === 0) skip(line, 'header');
    else if (filled(cells).length === 0) skip(line, line.filler ?? 'empty');
    else if (lines.length > 0) {
      below.push(line);
      skip(line, 'footer');
    } else {
      if (header && line.number < header.line) rows.checkAboveHeader(line);
      else rows.checkText(line, header ? 'between' : 'top');
      skip(line, 'title');
    }
  }
  if (lines.length === 0) rows.refuse(shape.model);
  for (const line of below) rows.checkText(line, 'below');

  if (shape.cells.length === 1) warnOfGap(source, lines, field);

  const decimal = source.decimal ?? findDecimalMark(columns, lines, delimiter, field);
  lines.forEach((line, row) => {
    for (const column of columns) column[row] = literalAt(column[row], decimal, line);
  });
  const positions = choice.columns.map((k) => k + 1);
  return { delimiter, decimal, header: names, positions, columns, lines, skipped, skippedCount };
}

/**
 * Costs two passes over the text, and keeps only the cells that are wanted.
 *
 * @param roles The columns that are needed, in their usual order. Without it, all columns of numbers are read.
 * @param within The path of `source` in the task, for the fields that messages name.
 */
export function readTable(source: TableSource, roles?: Role[], within?: string): Table {
  const path = (name: string): string => (within ? `${within}.${name}` : name);
  try {
    return read(source, roles, path('table'));
  } catch (error) {
    if (error instanceof Refusal) error.notice.field = path(error.notice.field ?? 'table');
    throw error;
  }
}
