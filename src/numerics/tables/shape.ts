/** What the rows of a table look like, and which line names their columns. */
import { refuse } from '../failure';
import { type Delimiter, cellsOf, filled } from './cells';
import { type Line, quoted } from './lines';
import { isNumeral } from './numerals';

export interface Shape {
  delimiter: Delimiter | null;
  /** The columns that hold numbers, from 0. */
  numeric: number[];
  /** The first row of that pattern. */
  model: Line;
  cells: string[];
}

/** The commonest pattern of numbers in a row. Rows that have enough of them, and then no text, count first. */
export function shapeOf(sample: Line[], delimiter: Delimiter | null, least: number): Shape {
  const patterns = new Map<string, Shape & { count: number; clean: number }>();
  for (const model of sample) {
    const cells = cellsOf(model.text, delimiter);
    const numeric = cells.flatMap((cell, k) => (isNumeral(cell) ? [k] : []));
    if (numeric.length === 0) continue;
    const pattern = patterns.get(numeric.join()) ?? { delimiter, numeric, model, cells, count: 0, clean: 0 };
    patterns.set(numeric.join(), pattern);
    pattern.count++;
    if (numeric.length === filled(cells).length) pattern.clean++;
  }
  const enough = ({ numeric }: Shape): number => Number(numeric.length >= least);
  const best = [...patterns.values()]
    .sort((a, b) => enough(b) - enough(a) || b.clean - a.clean || b.count - a.count)
    .at(0);
  if (best) return best;
  const { number, text } = sample.findLast((line) => /\d/.test(line.text)) ?? sample[0];
  refuse(
    'empty-table',
    `The table has no row of numbers: line ${number} is ${quoted(text)}. Write plain numbers, with commas, semicolons, tabs or spaces between them.`,
  );
}

const UNIT = /\s?(?:\([^()]*\)|\[[^[\]]*\])/g;

/** A name without its unit or argument, in lower case. */
export const bareName = (name = ''): string => name.replace(UNIT, '').trim().toLowerCase();

/** The names in a line, if it has one for the columns of numbers. It may be a comment, as NumPy writes a header. */
export function namesIn({ text, filler }: Line, { delimiter, numeric, cells }: Shape): string[] | undefined {
  const bare = filler === 'comment' ? text.replace(/^\s*[#%!/]+/, '') : text;
  const split = cellsOf(bare, delimiter);
  // Where spaces separate, the names can be matched to the columns only by their count.
  const readings =
    delimiter === ' '
      ? [split, bare.trim().split(/\s{2,}|\t/), cellsOf(bare.replace(UNIT, ''), ' ')].filter(
          (names) => names.length === cells.length,
        )
      : [split];
  // A first column of row numbers often has no name.
  const named = numeric.length > 2 && numeric[0] === 0 ? numeric.slice(1) : numeric;
  return readings.find((names) => named.every((k) => names[k]) && !numeric.some((k) => isNumeral(names[k])));
}
