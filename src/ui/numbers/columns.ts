import type { ReactNode } from 'react';
import { digitsOf } from '../../notebook/decimals';
import { spreadsheetText } from '../../notebook/export/spreadsheet';
import type { ComplexOf, Decimal, Success } from '../../numerics/tasks/contract';
import type { NumberStyle } from './layout';

export type Entry = Decimal | ComplexOf<Decimal> | null | undefined;

export interface Column extends Omit<NumberStyle, 'right' | 'marked'> {
  /** The heading as plain text, for copying. */
  name: string;
  heading?: ReactNode;
  values: ArrayLike<Entry>;
  /** Shows the values as they are: counts and words. */
  verbatim?: boolean;
  /** How many digits are right, in all rows or in each. */
  right?: number | ((row: number) => number);
}

/** Plotted values are shown to this many digits. */
export const PLOTTED_DIGITS = 6;

export function indexColumn(name: string, heading: ReactNode, length: number, first: number): Column {
  const values = new Int32Array(length);
  for (let row = 0; row < length; row++) values[row] = first + row;
  return { name, heading, verbatim: true, values };
}

export type Accurate = Pick<Success, 'correctDigits' | 'correctDigitsInRange'>;

/** The right digits of a result's numbers, those aside that fell below the range of doubles. */
export const digitsInRange = (result: Accurate | undefined): number =>
  result?.correctDigitsInRange ?? result?.correctDigits ?? 0;

const LEAST_NORMAL_DOUBLE = 2 ** -1022;

/** For numbers that each have their own relative accuracy, unless they underflowed. */
export function rightInRange(values: ArrayLike<Decimal>, result: Accurate | undefined): (row: number) => number {
  const underflowed = (value: Decimal): boolean => typeof value === 'number' && Math.abs(value) < LEAST_NORMAL_DOUBLE;
  return (row) => (underflowed(values[row]) ? (result?.correctDigits ?? 0) : digitsInRange(result));
}

/** For numbers whose accuracy is measured against the largest of them: the smaller have fewer digits right. */
export function rightAgainstLargest(values: ArrayLike<Decimal>, correctDigits: number): (row: number) => number {
  const exponentOf = (value: Decimal): number => {
    const parts = digitsOf(value);
    return !parts || parts.digits === '0' ? -Infinity : parts.exponent;
  };
  // Doubles are compared as they are: writing out a million of them would take a second.
  let [largest, largestDouble] = [-Infinity, 0];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (typeof value !== 'number') largest = Math.max(largest, exponentOf(value));
    else if (Math.abs(value) > largestDouble) largestDouble = Math.abs(value);
  }
  largest = Math.max(largest, exponentOf(largestDouble));
  return (row) => {
    const exponent = exponentOf(values[row]);
    return exponent === -Infinity ? correctDigits : correctDigits - (largest - exponent);
  };
}

export function plainText(entry: Entry): string {
  if (entry === null || entry === undefined) return '';
  if (typeof entry !== 'object') return String(entry);
  return `${entry.re}${String(entry.im).startsWith('-') ? '' : '+'}${entry.im}i`;
}

export const rowCount = (columns: Column[]): number => Math.max(0, ...columns.map(({ values }) => values.length));

/** Tab-separated, with every digit. A heading or an entry may be a user's text, which must not become a formula. */
export function tableText(columns: Column[]): string {
  const harmless = (entry: Entry): string =>
    typeof entry === 'string' ? spreadsheetText(entry).replace(/^"/, "'$&") : plainText(entry);
  const rows = Array.from({ length: rowCount(columns) }, (_, row) => columns.map(({ values }) => values[row]));
  return [columns.map(({ name }) => name), ...rows].map((cells) => `${cells.map(harmless).join('\t')}\n`).join('');
}
