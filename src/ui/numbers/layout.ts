/** Sets a decimal number: where its point goes, how its digits are grouped, and which of them are right. */
import { digitsOf } from '../../notebook/decimals';
import type { Decimal } from '../../numerics/tasks/contract';

export interface Run {
  text: string;
  sure: boolean;
  marked: boolean;
  /** Whether a gap comes before it. */
  gap: boolean;
}

export interface NumberLayout {
  negative: boolean;
  whole: Run[];
  /** Begins with the point, if there is one. */
  fraction: Run[];
  exponent?: number;
}

export interface NumberStyle {
  /** How many significant digits are right; all by default. */
  right?: number;
  /** How many significant digits to highlight. */
  marked?: number;
  /** Rounds a double to this many significant digits. */
  shown?: number;
  scientific?: boolean;
}

const GROUP = 5;
/** Outside these powers of ten, plain notation has too many zeros to read. */
const PLAIN = { least: -3, most: 5 };

export function layOut(
  value: Decimal,
  { right = Infinity, marked: markedDigits = 0, shown, scientific }: NumberStyle = {},
): NumberLayout | undefined {
  const parts = digitsOf(shown && typeof value === 'number' ? value.toPrecision(shown) : value);
  if (!parts) return undefined;
  const { negative, digits, exponent } = parts;
  if (digits === '0')
    return { negative, whole: [{ text: '0', sure: right > 0, marked: false, gap: false }], fraction: [] };

  const plain = !scientific && exponent >= PLAIN.least && exponent <= Math.min(PLAIN.most, digits.length - 1);
  const zeros = plain ? Math.max(0, -exponent) : 0;
  const text = '0'.repeat(zeros) + digits;
  const point = plain ? Math.max(exponent, 0) + 1 : 1;
  const firstUnsure = right > 0 ? zeros + right : 0;

  const runs: [whole: Run[], fraction: Run[]] = [[], []];
  [...text].forEach((digit, index) => {
    const side = runs[index < point ? 0 : 1];
    const sure = index < firstUnsure;
    const marked = markedDigits > 0 && index < zeros + markedDigits;
    const gap = index > point && (index - point) % GROUP === 0;
    const last = side.at(-1);
    if (last && last.sure === sure && last.marked === marked && !gap) last.text += digit;
    else side.push({ text: index === point ? `.${digit}` : digit, sure, marked, gap });
  });
  return { negative, whole: runs[0], fraction: runs[1], exponent: plain || exponent === 0 ? undefined : exponent };
}
