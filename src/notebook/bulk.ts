/**
 * What a notebook asks of the page itself, which parses and lays out on its only thread. The unit is one character of
 * a formula, some 30 µs. A notebook from a stranger may be made of nothing else.
 */
import { type Cell, isNamed, slotsOf } from './cells/registry';

/** Past these, the page would stall for more than a second or two. One formula of the greatest length is within them. */
const MOST = { fields: 800, ofCell: 12_000, ofFormulas: 60_000 };

const COST = { cell: 500, field: 5, digit: 0.05, textCharacter: 2 };

/** These are never laid out whole, or have limits of their own. */
const SPARED = new Set(['id', 'table', 'markdown', 'saved']);

/** Longer text is not worth a closer look. */
const LONG_TEXT = 1e6;

function costOf(text: string): number {
  const others = text.length > LONG_TEXT ? text.length : text.replace(/\d+/g, '').length;
  return others + COST.digit * (text.length - others);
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

/** For each cell. Any may need the formulas of all the others, so too many of those make every cell excessive. */
export function bulksOf(cells: readonly Cell[]): Bulk[] {
  let ofFormulas = 0;
  const bulks = cells.map((cell) => {
    const { fields, text } = sizeOf(cell);
    const excessive = fields > MOST.fields || text > MOST.ofCell;
    const texts = excessive ? [] : [isNamed(cell) ? cell.name : '', ...slotsOf(cell).map((slot) => slot.text)];
    ofFormulas += excessive ? text + COST.field * fields : texts.reduce((sum, one) => sum + costOf(one) + 1, 0);
    const prose = cell.kind === 'text' ? COST.textCharacter * cell.markdown.length : 0;
    return { cost: COST.cell + COST.field * fields + text + prose, excessive };
  });
  return ofFormulas > MOST.ofFormulas ? bulks.map(({ cost }) => ({ cost, excessive: true })) : bulks;
}
