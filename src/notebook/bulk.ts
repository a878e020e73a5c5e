/**
 * What a notebook asks of the page itself, which parses and lays out on its only thread. The unit is one character of
 * a formula, some 30 µs. A notebook from a stranger may be made of nothing else.
 */
import { type Cell, isNamed, slotsOf } from './cells/registry';

/** Past these, the page would stall for more than a second or two. */
const MOST = { fields: 800, ofCell: 4000, ofSharedFormulas: 30_000, ofFormulas: 150_000 };

/** The cost of the cells that are shown as soon as a notebook opens. Every lesson is within it. */
export const AT_ONCE = 30_000;

const COST = { cell: 500, field: 5, digit: 0.05, typesetting: 3, prose: 1, formulaInProse: 40 };

/** These are never laid out whole, or have limits of their own. */
const SPARED = new Set(['id', 'table', 'matrix', 'markdown', 'saved']);

/** Longer text is not worth a closer look. */
const LONG_TEXT = 1e6;

/** Cheap to read, up to a little more than the greatest precision. */
const NUMERAL = /(?<!\d)\d{1,1100}(?!\d)/g;

function costOf(text: string): number {
  const others = text.length > LONG_TEXT ? text.length : text.replace(NUMERAL, '').length;
  return others + COST.digit * (text.length - others);
}

function costOfProse(markdown: string): number {
  const dollared = markdown.slice(0, LONG_TEXT).replace(/\\[()[\]]/g, '$');
  const formulas = dollared.match(/\$[^$]+\$/g) ?? [];
  return formulas.reduce((sum, tex) => sum + COST.formulaInProse + 2 * tex.length, COST.prose * markdown.length);
}

function sizeOf(cell: Cell): { fields: number; text: number } {
  const size = { fields: 0, text: 0 };
  function add(value: unknown): void {
    size.fields++;
    if (typeof value === 'string') size.text += costOf(value);
    if (typeof value !== 'object' || value === null) return;
    for (const [key, part] of Object.entries(value)) if (!SPARED.has(key)) add(part);
    // A published table is drawn in full, however few of its figures are given.
    const { rows, columns, parameters = [] } = value as Record<string, unknown[] | undefined>;
    if (Array.isArray(rows) && Array.isArray(columns))
      size.fields += rows.length * (columns.length + parameters.length);
  }
  add(cell);
  return size;
}

export interface Bulk {
  /** The cost of showing the cell. */
  cost: number;
  /** Whether it should wait until the user asks for it. */
  excessive: boolean;
}

/** For each cell. Too many formulas make all excessive, since showing one cell reads those of every cell behind it. */
export function bulksOf(cells: readonly Cell[]): Bulk[] {
  const formulas = { all: 0, shared: 0 };
  const bulks = cells.map((cell) => {
    const { fields, text } = sizeOf(cell);
    const excessive = fields > MOST.fields || text > MOST.ofCell;
    const texts = excessive ? [] : [isNamed(cell) ? cell.name : '', ...slotsOf(cell).map((slot) => slot.text)];
    const reading = excessive ? text + COST.field * fields : texts.reduce((sum, one) => sum + costOf(one) + 1, 0);
    formulas.all += reading;
    if (cell.kind === 'parameter' || cell.kind === 'measure') formulas.shared += reading;
    const prose = cell.kind === 'text' ? costOfProse(cell.markdown) : 0;
    return { cost: COST.cell + COST.field * fields + text + COST.typesetting * reading + prose, excessive };
  });
  const waits = ({ kind }: Cell): boolean =>
    formulas.all > MOST.ofFormulas || (formulas.shared > MOST.ofSharedFormulas && kind !== 'text');
  return bulks.map(({ cost, excessive }, index) => ({ cost, excessive: excessive || waits(cells[index]) }));
}
