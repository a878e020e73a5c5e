/** Decimal numbers of any length, taken apart as text so that no digit passes through a double. */
import type { Decimal } from '../numerics/tasks/contract';

export interface Digits {
  negative: boolean;
  /** The significant digits; `0` for zero. */
  digits: string;
  /** The power of ten of the first digit. */
  exponent: number;
}

/** A double is shown with as many digits as it can have right. */
export const DOUBLE_DIGITS = 16;
/** Well past the most digits that a result has. */
const WIDEST_DIFFERENCE = 3000;

export function digitsOf(value: Decimal): Digits | undefined {
  const text = typeof value === 'number' ? value.toPrecision(DOUBLE_DIGITS) : value;
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = '', power = '0'] = match;
  const first = (whole + fraction).search(/[1-9]/);
  if (first < 0) return { negative: false, digits: '0', exponent: 0 };
  const exponent = Number(power) + whole.length - 1 - first;
  return { negative: sign === '-', digits: (whole + fraction).slice(first), exponent };
}

/**
 * How many leading digits of `printed` the more precise `live` confirms. All count when the two are within a unit of
 * the last place, since tables are sometimes rounded and sometimes cut off.
 */
export function agreeingDigits(printed: Decimal, live: Decimal): number {
  const [a, b] = [digitsOf(printed), digitsOf(live)];
  if (!a || !b || a.negative !== b.negative || Math.abs(a.exponent - b.exponent) > 1) return 0;
  const leading = ({ digits, exponent }: Digits, count: number): bigint => {
    const length = count + exponent - a.exponent;
    return BigInt(digits.padEnd(length, '0').slice(0, length));
  };
  const all = a.digits.length;
  const excess = leading(a, all) - leading(b, all);
  if (excess === 0n || excess === 1n) return all;
  let count = 0;
  while (leading(a, count + 1) === leading(b, count + 1)) count++;
  return count;
}

/** The exact value of a - b. Their powers of ten must be within a few thousand of each other, or the smaller is lost. */
export function difference(a: Decimal, b: Decimal): string {
  const terms = [a, b].map((value) => digitsOf(value) ?? { negative: false, digits: '0', exponent: 0 });
  const present = terms.filter(({ digits }) => digits !== '0');
  if (present.length === 0) return '0';
  const last = Math.max(
    Math.min(...present.map(({ digits, exponent }) => exponent - digits.length + 1)),
    Math.max(...present.map(({ exponent }) => exponent)) - WIDEST_DIFFERENCE,
  );
  const [x, y] = terms.map(({ negative, digits, exponent }) => {
    const length = digits === '0' ? 0 : Math.max(0, exponent - last + 1);
    return (negative ? -1n : 1n) * BigInt(digits.padEnd(length, '0').slice(0, length));
  });
  return `${x - y}e${last}`;
}
