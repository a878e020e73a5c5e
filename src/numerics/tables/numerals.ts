/** Numbers as tables spell them. */

export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** A number as exact text: a decimal such as `-1.5e-3`, or a fraction of whole numbers such as `-1/3`. */
export type Literal = string;

/** Most cells are literals already. */
const PLAIN = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/;
const FRACTION = /^(?:\+|(-))?(\d+)[/⁄](0*[1-9]\d*)$/;
/** E, Fortran's D and Q, Mathematica's *^, and a power of ten written out. */
const EXPONENT = /(?:[edq]|\*\^|\s?[×x*·]\s?10\^)([+-]?\d+)$/i;
const UNGROUPED = { '.': /^(?:\+|(-))?(\d*)(?:\.(\d*))?$/, ',': /^(?:\+|(-))?(\d*)(?:,(\d+))?$/ };
const GROUPED = {
  '.': /^(?:\+|(-))?([1-9]\d{0,2}([,'’\s])\d{3}(?:\3\d{3})*)(?:\.(\d*))?$/,
  ',': /^(?:\+|(-))?([1-9]\d{0,2}([.'’\s])\d{3}(?:\3\d{3})*)(?:,(\d+))?$/,
};

/** The number in a cell, if it is one under that decimal mark. The other mark may then separate thousands. */
export function literalOf(cell: string, mark: DecimalMark): Literal | undefined {
  if (mark === '.' && PLAIN.test(cell)) return cell;
  const ratio = FRACTION.exec(cell);
  if (ratio) return `${ratio[1] ?? ''}${ratio[2]}/${ratio[3]}`;

  const exponent = EXPONENT.exec(cell);
  const mantissa = exponent ? cell.slice(0, exponent.index) : cell;
  const ungrouped = UNGROUPED[mark].exec(mantissa);
  const grouped = ungrouped || exponent ? null : GROUPED[mark].exec(mantissa);
  const [sign = '', whole = '', fraction = ''] = grouped
    ? [grouped[1], grouped[2].replace(/\D/g, ''), grouped[4]]
    : (ungrouped?.slice(1) ?? []);
  if (whole === '' && fraction === '') return undefined;
  // Joined, because a concatenation would keep all its parts alive, a million times over.
  return [sign, whole || '0', fraction && '.', fraction, exponent && 'e', exponent?.[1]].join('');
}

const PLAIN_WITH_EITHER_MARK = /^-?\d+(?:[.,]\d+)?(?:[eE][+-]?\d+)?$/;

/** Whether a cell is a number under either decimal mark. */
export function isNumeral(cell = ''): boolean {
  return PLAIN_WITH_EITHER_MARK.test(cell) || DECIMAL_MARKS.some((mark) => literalOf(cell, mark) !== undefined);
}
