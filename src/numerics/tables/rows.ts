/** Tells rows of data from the text around them, and refuses what might be either. */
import { refuse } from '../failure';
import { warn } from '../job';
import { cellsOf, filled } from './cells';
import type { Choice } from './columns';
import { type Line, quoted } from './lines';
import { isNumeral } from './numerals';
import type { Shape } from './shape';

const LEAVE_OUT = 'put # at the start of the line to leave it out';

/** What programs and people write in place of a value. */
const MISSING =
  /^(?:[-+]?(?:nan|inf(?:inity)?|∞)|<?n[/.]?a\.?>?|n\.?d\.?|null|none|nil|missing|error|err:\d+|#\S+|[?*—]+|[-.])$/i;
const SUMMARY = /^(?:(?:grand |sub)?totals?|sum|summe|suma|somme|gesamt|mean|average|mittelwert)\s*:?$/i;
/** Digits in these do not suggest a value: a date, a time, a unit such as 1/s, and a compound such as 5-point. */
const NO_VALUE = /^(?:\d{1,4}([-./])\d\d?\1\d{1,4}(?:T.*)?|\d\d?:\d\d.*|[([]?1\/\p{L}.*|\d+-\p{L}{2}.*)$/u;
/** A number, or a damaged one: a digit before any letter, or digits after a decimal mark. */
const FIGURE = /^\P{L}*\d|[.,]\d/u;

const isFigure = (word: string): boolean => FIGURE.test(word) && !NO_VALUE.test(word);

export const looksLikeValue = (cell: string): boolean => isFigure(cell) || MISSING.test(cell);

export class Rows {
  private readonly columns: number[];
  /** The cells that must be numbers. A row with no number in a leading column of them is a header or a total. */
  private readonly required: number[];

  constructor(
    private readonly shape: Shape,
    private readonly choice: Choice,
    private readonly header: string[],
    private readonly field: string,
  ) {
    this.columns = choice.columns;
    this.required = shape.numeric[0] === 0 ? [...new Set([...choice.columns, 0])] : choice.columns;
  }

  holdsData(cells: string[]): boolean {
    return this.required.every((k) => isNumeral(cells[k]));
  }

  /** Whether a lost cell, or a comma within a number, may have moved cells into the wrong columns. */
  private mayBeShifted(cells: string[]): boolean {
    const { delimiter, numeric, cells: usual } = this.shape;
    if (delimiter === ' ') return cells.length !== usual.length;
    const needed = numeric[numeric.length - 1] + 1;
    const longer = cells.length > Math.max(usual.length, this.header.length);
    return cells.length < needed || (delimiter === ',' && longer && isNumeral(cells[needed]));
  }

  /** Refuses a row of data whose other cells put its reading in doubt. */
  checkRest({ number, text }: Line, cells: string[]): void {
    const { shape, choice, columns } = this;
    if (cells.length === columns.length && cells.length === shape.cells.length) return;
    if (this.mayBeShifted(cells)) {
      const hint =
        shape.delimiter === ',' && cells.length > shape.cells.length
          ? ' A number with a comma in it needs quotes.'
          : '';
      refuse(
        'bad-table',
        `Line ${number}, ${quoted(text)}, has ${cells.length} cells, but line ${shape.model.number} has ${shape.cells.length}.${hint} Correct it, or ${LEAVE_OUT}.`,
      );
    }
    cells.forEach((cell, k) => {
      if (cell === '' || columns.includes(k)) return;
      if (SUMMARY.test(cell)) {
        refuse(
          'ambiguous-table',
          `Line ${number}, ${quoted(text)}, seems to sum up the others. Remove ${quoted(cell)} if it is data, or ${LEAVE_OUT}.`,
        );
      }
      if (cell.startsWith('"') && cell.split('"').length % 2 === 0) {
        refuse('bad-table', `Line ${number}: the quotation ${quoted(cell)} is not closed. Keep each row on one line.`);
      }
      if (choice.by === 'user' || (choice.by === 'header' && (this.header[k] || shape.numeric.includes(k)))) return;
      // Between spaces, a word may belong to a number, as a sign or a unit does.
      if (shape.delimiter === ' ' || /\d/.test(cell)) {
        refuse(
          'ambiguous-table',
          `Line ${number} has ${quoted(cell)} in column ${k + 1}, besides what is needed. Remove it, or set columns to [${columns.map((j) => j + 1).join(', ')}] to read only those.`,
          'columns',
        );
      }
      warn(
        'table-columns',
        `Column ${k + 1} was left out, as it holds text: ${quoted(cell)} on line ${number}.`,
        this.field,
      );
    });
  }

  /** For a line that stands among the rows, or may be one of them. */
  refuse({ number, text }: Line): never {
    const cells = cellsOf(text, this.shape.delimiter);
    const k = this.required.find((column) => !isNumeral(cells[column])) ?? 0;
    const fault = cells[k]
      ? `${quoted(cells[k])} in column ${k + 1} is not a number`
      : `${quoted(text)} has nothing in column ${k + 1}`;
    let fix = 'Correct it';
    if (/^\([\d.,]+\)$|^[\d.,]+-$/.test(cells[k] ?? '')) fix = 'Write a negative number with a minus sign in front';
    else if (this.shape.delimiter === '\t' && !cells[k] && filled(cells).length >= this.columns.length)
      fix = 'If tabs only align the columns, set delimiter to " ". Otherwise correct it';
    refuse('bad-table', `Line ${number}: ${fault}. ${fix}, or ${LEAVE_OUT}.`);
  }

  private warnOfText({ number, text }: Line): void {
    const message = `Line ${number}, ${quoted(text)}, was taken for text and left out. Put # at its start to confirm that.`;
    warn('table-text', message, this.field);
  }

  /** What stands above the header is no row, unless the header was misjudged. */
  checkAboveHeader(line: Line): void {
    if (isFigure(line.text.trim().split(/[\s,;|]/)[0])) this.warnOfText(line);
  }

  /**
   * Lets a line pass as text if it is unlike a damaged row, with a warning if it is near one.
   *
   * @param place At the `top` of a table without a header, between header and rows, or below the rows.
   */
  checkText(line: Line, place: 'top' | 'between' | 'below'): void {
    const inBody = place !== 'top';
    const { delimiter } = this.shape;
    const cells = filled(cellsOf(line.text, delimiter));
    const words = cells.flatMap((cell) => cell.split(/\s+/));
    const figures = words.filter(isFigure);
    const plain = words.filter((word) => /[\p{L}\d]/u.test(word) && !isFigure(word) && !MISSING.test(word));
    let doubtful: boolean;
    if (figures.length === 0) {
      // A dash is also the unit of a pure number.
      doubtful = plain.length === 0 && words.some((word) => MISSING.test(word) && word !== '-');
    } else if (delimiter !== ' ' && cells.length > 1 && cells.some((cell) => isNumeral(cell))) {
      doubtful = true;
    } else {
      const fractional = figures.filter((word) => /[.,]\d/.test(word)).length;
      const prose = plain.length > Math.max(1, fractional) && plain.length >= figures.length - 1;
      // As in "Run 3". Below the header that is a title only where a row would have more cells.
      const label =
        words.length === 2 && plain[0] === words[0] && /^\p{L}{3}/u.test(plain[0]) && /^#?\d+$/.test(words[1]);
      doubtful = !prose && !(label && (!inBody || cells.length < this.columns.length));
    }
    if (doubtful) this.refuse(line);
    const unit = /^[([].*[)\]]$/.test(cells[0]);
    const rowLike =
      place === 'below' ? cells.length === this.columns.length : inBody && !unit && this.columns.length === 1;
    if (figures.length > 0 || rowLike) this.warnOfText(line);
  }
}
