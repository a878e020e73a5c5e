/** Finds whether a table has decimal points or decimal commas. */
import { refuse } from '../failure';
import { warn } from '../job';
import { LIMITS } from '../limits';
import type { Delimiter } from './cells';
import { quoted } from './lines';
import { type DecimalMark, type Literal, literalOf } from './numerals';

const NAMES = { '.': 'point', ',': 'comma' };
/** A number that reads either way: 1.234 or 1,234, but not 0.234, 1.23 or 1234.567. */
const TWO_WAYS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** An exponent may have four digits, as in quadruple precision. Exact sums of numbers further apart grow too long. */
const HUGE_EXPONENT = /e[+-]?0*[1-9]\d{4}/;

interface Witness {
  line: number;
  cell: string;
}

/** The first cell that needs each mark, and the first with each mark that reads either way. */
function witnesses(
  columns: string[][],
  lines: number[],
): Record<'needs' | 'open', Partial<Record<DecimalMark, Witness>>> {
  const found: ReturnType<typeof witnesses> = { needs: {}, open: {} };
  lines.forEach((line, row) => {
    for (const column of columns) {
      const cell = column[row];
      const [point, comma] = [cell.includes('.'), cell.includes(',')];
      if (!point && !comma) continue;
      if (TWO_WAYS.test(cell)) found.open[point ? '.' : ','] ??= { line, cell };
      else found.needs[literalOf(cell, '.') === undefined ? ',' : '.'] ??= { line, cell };
    }
  });
  return found;
}

/** Every cell is a number under one mark at least. One that settles it does so for the whole table. */
export function findDecimalMark(
  columns: string[][],
  lines: number[],
  delimiter: Delimiter | null,
  field: string,
): DecimalMark {
  const { needs, open } = witnesses(columns, lines);
  if (needs['.'] && needs[',']) {
    const [point, comma] = [needs['.'], needs[',']].map(({ line, cell }) => `${quoted(cell)} on line ${line}`);
    refuse(
      'bad-table',
      `The table mixes decimal points, as in ${point}, with decimal commas, as in ${comma}. Use one of the two throughout.`,
    );
  }
  const mark = needs[','] ? ',' : '.';
  const settled = needs[mark];
  const grouped = open[mark === '.' ? ',' : '.'];
  if (settled && grouped) {
    const reading = `${quoted(grouped.cell)} was read as ${literalOf(grouped.cell, mark)}`;
    const reason = `${quoted(settled.cell)} on line ${settled.line} has a decimal ${NAMES[mark]}`;
    warn(
      'table-thousands',
      `Line ${grouped.line}: ${reading}, because ${reason}. Set decimal to "${mark}" to confirm it.`,
      field,
    );
  }
  // Those who put commas between cells write decimal points.
  const doubtful = settled ? undefined : (open[','] ?? (delimiter === ',' ? undefined : open['.']));
  if (doubtful) {
    const { line, cell } = doubtful;
    const [point, comma] = [literalOf(cell, '.'), literalOf(cell, ',')];
    refuse(
      'ambiguous-table',
      `Line ${line}: ${quoted(cell)} may have a decimal mark or a thousands separator, and no other number tells. Set decimal to "." for ${point}, or to "," for ${comma}.`,
      'decimal',
    );
  }
  return mark;
}

export function literalAt(cell: string, mark: DecimalMark, line: number): Literal {
  const literal =
    literalOf(cell, mark) ??
    refuse(
      'bad-table',
      `Line ${line}: ${quoted(cell)} is no number with a decimal ${NAMES[mark]}. Correct it, or change decimal.`,
    );
  if (literal.length > LIMITS.formulaLength || HUGE_EXPONENT.test(literal)) {
    const most = `${LIMITS.formulaLength.toLocaleString('en')} characters and an exponent of four digits`;
    refuse('limit', `Line ${line}: ${quoted(cell)} is out of range. A number in a table may have at most ${most}.`);
  }
  return literal;
}
