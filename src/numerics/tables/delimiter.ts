/** Finds what separates the cells of a table. */
import { refuse } from '../failure';
import { DELIMITERS, type Delimiter, cellsOf, filled } from './cells';
import { type Line, quoted } from './lines';
import { type DecimalMark, isNumeral, literalOf } from './numerals';

/** Excel's way to name the delimiter, on the first line. */
export const DECLARATION = /^"?sep=(.)"?[,;\s]*$/i;

export interface Hints {
  /** How many columns are needed at least. */
  least: number;
  decimal?: DecimalMark;
  /** The user has picked columns, and so expects several. */
  picked: boolean;
}

const digitsIn = (text: string): number => text.replace(/\D/g, '').length;

function numeralsIn(
  text: string,
  delimiter: Delimiter | null,
  { decimal }: Hints,
): { numerals: string[]; all: boolean } {
  const cells = filled(cellsOf(text, delimiter));
  const numerals = cells.filter(
    (cell) =>
      (decimal ? literalOf(cell, decimal) !== undefined : isNumeral(cell)) &&
      // 1,5 200,5 is two numbers, not three.
      !(delimiter === ',' && cell.includes(' ') && !text.includes('"')),
  );
  return { numerals, all: numerals.length === cells.length };
}

/** The lines that come out as enough numbers and nothing else. */
function cleanRows(sample: Line[], delimiter: Delimiter | null, hints: Hints): Line[] {
  return sample.filter(({ text }) => {
    const { numerals, all } = numeralsIn(text, delimiter, hints);
    return all && numerals.length >= hints.least;
  });
}

/** The share of each line's digits that come out within numbers, summed. It decides where rows have text in them. */
function coverage(sample: Line[], delimiter: Delimiter, hints: Hints): number {
  return sample.reduce((sum, { text }) => {
    const { numerals } = numeralsIn(text, delimiter, hints);
    return numerals.length < hints.least ? sum : sum + digitsIn(numerals.join('')) / digitsIn(text);
  }, 0);
}

const lineAbove = (row: Line, sample: Line[]): Line | undefined => sample.findLast(({ number }) => number < row.number);

function refuseComma({ number, text }: Line): never {
  const fix = literalOf(text.trim(), ',')
    ? 'Set decimal to "," for one number'
    : 'Set decimal to "." for one number with a thousands comma';
  refuse(
    'ambiguous-table',
    `Line ${number}: ${quoted(text)} may be one number or several columns. ${fix}, or delimiter to "," for columns.`,
    'delimiter',
  );
}

/** Each of these rows reads as one number. Some may also read as several. */
function delimiterOfSingles(rows: Line[], sample: Line[], hints: Hints): Delimiter | null {
  const splitBy = (delimiter: Delimiter): Line[] =>
    rows.filter(({ text }) => text.trim().includes(delimiter) && cellsOf(text, delimiter).length > 1);
  const [tabbed, spaced, split] = [splitBy('\t'), splitBy(' '), splitBy(',')];
  if (tabbed.length + spaced.length > 0) return tabbed.length > 0 ? '\t' : ' ';
  if (split.length === 0 || hints.decimal === ',') return null;
  const header = lineAbove(rows[0], sample);
  const headed = header !== undefined && cellsOf(header.text, ',').length > 1;
  if (split.length === rows.length && (headed || hints.picked)) return ',';
  // Columns would give every row a comma. Only the last row of a wrapped list may be shorter.
  const ragged = rows.slice(0, -1).some((row) => !split.includes(row));
  return !headed && (ragged || hints.decimal) ? null : refuseComma(split[0]);
}

/** Null for a single column. */
export function findDelimiter(sample: Line[], hints: Hints): Delimiter | null {
  const declared = DELIMITERS.find((one) => one === DECLARATION.exec(sample[0].text)?.[1]);
  if (declared) return declared;

  const scores = DELIMITERS.map((delimiter) => ({
    delimiter,
    clean: cleanRows(sample, delimiter, hints).length,
    coverage: coverage(sample, delimiter, hints),
  }));
  const [best] = scores.sort((a, b) => b.clean - a.clean || b.coverage - a.coverage);
  const singles = cleanRows(sample, null, { ...hints, least: 1 });
  if (hints.least === 1 && singles.length >= Math.max(1, best.clean)) return delimiterOfSingles(singles, sample, hints);
  // No delimiter gives enough columns. The one that gives any makes for the clearest refusal.
  if (best.coverage === 0 && hints.least > 1) return findDelimiter(sample, { ...hints, least: 1 });

  if (best.delimiter === ',' && singles.length >= best.clean) {
    // Every row also reads as one number. That is in doubt under a single heading, and where a second column is 05.
    const bare = singles.filter(({ text }) => /^[^"]*,/.test(text));
    if (bare.length > 0 && hints.decimal === ',') return null;
    const header = bare.length > 0 ? lineAbove(bare[0], sample) : undefined;
    const doubtful = header && !header.text.includes(',') ? bare[0] : bare.find(({ text }) => /,0\d/.test(text));
    if (doubtful) refuseComma(doubtful);
  }
  return best.delimiter;
}
