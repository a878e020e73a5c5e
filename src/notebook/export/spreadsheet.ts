/** Text that a spreadsheet will not take for a formula, whether it is pasted or opened. */
import type { Decimal } from '../../numerics/tasks/contract';
import { oneLine } from './comments';

export const NUMBER = /^-?\d+(\.\d*)?(e[+-]?\d+)?$/i;

/**
 * A spreadsheet may split a line at any comma or semicolon, whatever the quotes say. What follows one must not begin as
 * a formula does. A typeset minus sign is harmless, and reads better than an apostrophe.
 */
export function defuse(text: string): string {
  return text.replace(/((?:^|[,;])[ "]*)([=+\-@])/g, (_, before: string, sign: string) =>
    sign === '-' ? `${before}−` : `${before}'${sign}`,
  );
}

/** A number as it is, and anything else as harmless text on one line. */
export function spreadsheetText(entry: Decimal | null | undefined): string {
  if (entry === null || entry === undefined) return '';
  return typeof entry === 'number' || NUMBER.test(entry) ? String(entry) : defuse(oneLine(entry));
}
