/**
 * Reads a square matrix from text: cells from a spreadsheet or a CSV file, or brackets as MATLAB, NumPy, Mathematica
 * and LaTeX write them. Numbers stay exact, and whatever does not fit is refused with its place.
 */
import { atField, refuse } from '../../failure';
import { spend, warn } from '../../job';
import { DELIMITERS, type Delimiter, cellsOf, filled } from '../../tables/cells';
import { findDecimalMark, literalAt } from '../../tables/decimal-mark';
import { DECLARATION } from '../../tables/delimiter';
import { type Line, linesOf, quoted } from '../../tables/lines';
import { type DecimalMark, type Literal, isNumeral } from '../../tables/numerals';
import { bracketedRows } from './brackets';
import { MOST_ORDER, refuseOrder, requireSquare } from './matrix';

interface Row extends Line {
  cells: string[];
}

/** Room for a matrix of the largest order with 40 characters to an entry. */
const MOST_CHARACTERS = 40 * MOST_ORDER ** 2;
/** Room for titles and footers, and for rows that NumPy has wrapped. */
const MOST_LINES = 200 * MOST_ORDER;
/** The delimiter is judged on so many rows. */
const SAMPLE_ROWS = 12;

/** What a program's display does to a matrix, after which it cannot be read back. */
const DISPLAY_FORMS: [RegExp, string][] = [
  [/^\s*[\d.]+e[-+]\d+\s*\*\s*$/i, 'is a common factor of rounded entries. Paste the output of mat2str(A) instead'],
  [/^\s*Columns? \d+/, 'begins a block of columns. Paste the output of mat2str(A) instead'],
  [/[…⋮⋱⋯]|\.\.\.\s*[,\]]|\.\.\.\s+[-\d]|\\[cvdl]?dots/, 'leaves entries out. Paste the whole matrix'],
];

function linesIn(text: string): Line[] {
  if (text.length > MOST_CHARACTERS) refuseOrder();
  if (text.includes('\0'))
    refuse('bad-matrix', 'This is not plain text. From a spreadsheet, save it as CSV, or copy and paste its cells.');
  const lines: Line[] = [];
  for (const line of linesOf(text)) {
    if (line.filler || DECLARATION.test(line.text)) continue;
    const fault = DISPLAY_FORMS.find(([form]) => form.test(line.text));
    if (fault) refuse('bad-matrix', `Line ${line.number}, ${quoted(line.text)}, ${fault[1]}.`);
    if (lines.push(line) > MOST_LINES) refuseOrder();
  }
  return lines;
}

const digitsIn = (cells: string[]): number => cells.join('').replace(/\D/g, '').length;

/** The delimiter that leaves the most digits within numbers; among equals, one that makes the matrix square. */
function delimiterOf(lines: Line[]): Delimiter {
  const stride = Math.ceil(lines.length / SAMPLE_ROWS);
  const sample = lines.filter((_, k) => k % stride === 0);
  const scores = DELIMITERS.map((delimiter) => {
    // 1,5 200,5 is two numbers, not three; and "4 100" on a line of its own is not 4100.
    const whole = (cell: string, _: number, cells: string[]): boolean =>
      isNumeral(cell) && !(cell.includes(' ') && (delimiter === ',' || cells.length === 1));
    const rows = sample.map(({ text }) => cellsOf(text, delimiter).filter(whole));
    const square = rows.some(({ length }) => length === lines.length);
    return { delimiter, digits: digitsIn(rows.flat()), square: Number(square), cells: rows.flat().length };
  });
  return scores.sort((a, b) => b.digits - a.digits || b.square - a.square || b.cells - a.cells)[0].delimiter;
}

function split(lines: Line[], delimiter: Delimiter): Row[] {
  const rows = lines.map((line) => {
    const cells = cellsOf(line.text, delimiter);
    spend(cells.length);
    return { ...line, cells: cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1) };
  });
  return rows.filter(({ cells }) => cells.length > 0);
}

/** R writes [1,] before a row. */
const isLabel = (cell = ''): boolean =>
  /^\[\d+,\]$/.test(cell) || (/^\p{L}/u.test(cell) && !/^(?:nan?|inf)$/i.test(cell));

/** A row has a number, and beyond its first cell no more words than numbers. */
function isRow({ cells }: Row): boolean {
  const rest = filled(cells).slice(isLabel(filled(cells)[0]) ? 1 : 0);
  const numbers = rest.filter((cell) => isNumeral(cell)).length;
  return numbers > 0 && 2 * numbers >= rest.length;
}

/** Whether the columns are numbered from 0 or 1 over rows that are numbered alike, as pandas writes them. */
function isNumbering({ cells }: Row, body: Row[]): boolean {
  const numbers = cells[0] === '' ? cells.slice(1) : cells;
  const counts = (from: number): boolean =>
    body.every((row, k) => row.cells[0] === String(from + k) && numbers[k] === String(from + k));
  return body.length > 1 && numbers.length === body.length && (counts(0) || counts(1));
}

/** The rows without the titles, headings, labels, empty columns and footers around them. */
function withoutFrame(all: Row[]): Row[] {
  const candidates = all.filter(isRow);
  const widest = candidates.reduce((most, { cells }) => Math.max(most, filled(cells).length), 0);
  const labelled = 2 * candidates.filter(({ cells }) => isLabel(filled(cells)[0])).length > candidates.length;
  // A word and then numbers is a title such as "Run 3", unless it is as long as a row, which may be a damaged one.
  const belongs = (row: Row): boolean => {
    const cells = filled(row.cells);
    return isRow(row) && (!isLabel(cells[0]) || cells.length >= (labelled ? Math.min(3, widest) : Math.max(3, widest)));
  };
  const [first, last] = [all.findIndex(belongs), all.findLastIndex(belongs)];
  if (first < 0) {
    const example = all.length > 0 ? ` Line ${all[0].number} is ${quoted(all[0].text)}.` : '';
    refuse('empty-matrix', `The matrix has no row of numbers.${example} Type or paste its rows, one to a line.`);
  }
  for (const { number, text, cells } of [...all.slice(0, first), ...all.slice(last + 1)]) {
    if (cells.some((cell) => isNumeral(cell)))
      warn('table-text', `Line ${number}, ${quoted(text)}, was taken for text and left out.`, 'matrix');
  }
  const rows = all.slice(first, last + 1);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const used = Array.from({ length: width }, (_, k) => rows.some(({ cells }) => cells[k]));
  const trimmed = rows.map((row) => ({ ...row, cells: row.cells.filter((_, k) => used[k]) }));

  const [head, ...body] = trimmed;
  const numbered = isNumbering(head, body);
  if (numbered)
    warn('table-text', `Line ${head.number} and the first column were taken for numbering and left out.`, 'matrix');
  const names = numbered || trimmed.every(({ cells }) => isLabel(cells[0]));
  return (numbered ? body : trimmed).map((row) => ({ ...row, cells: row.cells.slice(names ? 1 : 0) }));
}

function read(text: string, decimal: DecimalMark | undefined): Literal[][] {
  const lines = linesIn(text);
  const bracketed = bracketedRows(lines);
  const delimiter = delimiterOf(bracketed ?? lines);
  const rows = bracketed ? split(bracketed, delimiter) : withoutFrame(split(lines, delimiter));
  const placeOf = (i: number): string => `Row ${i + 1}${rows[i].number === i + 1 ? '' : ` (line ${rows[i].number})`}`;
  rows.forEach(({ cells }, i) => {
    const j = cells.findIndex((cell) => !isNumeral(cell));
    if (j < 0) return;
    const fault = cells[j]
      ? `has ${quoted(cells[j])}, which is not a number. Correct it`
      : 'is empty. Write 0 for a zero';
    refuse('bad-matrix', `${placeOf(i)}, column ${j + 1} ${fault}.`);
  });
  requireSquare(
    rows.map(({ cells }) => cells),
    placeOf,
  );
  const columns = rows.map((_, j) => rows.map(({ cells }) => cells[j]));
  const numbers = rows.map(({ number }) => number);
  // Programs write decimal points, as do those who put commas between cells.
  const mark = decimal ?? findDecimalMark(columns, numbers, bracketed ? ',' : delimiter, 'matrix');
  return rows.map(({ cells, number }) => cells.map((cell) => literalAt(cell, mark, number)));
}

/** Refusals name the field `matrix`, or `decimal` where that would settle them. */
export function readMatrixText(text: string, decimal?: DecimalMark): Literal[][] {
  return atField('matrix', () => read(text, decimal));
}
