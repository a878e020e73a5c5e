/** Measuring a rule's sum against a more precise value. */
import { LIMITS } from '../../numerics/limits';
import type { ComplexOf, Decimal } from '../../numerics/tasks/contract';
import { difference, digitsOf, DOUBLE_DIGITS } from '../decimals';

/** A reference has this many digits more than the sums that it judges. */
const GUARD_DIGITS = 5;

export function referenceDigits(digits?: number): number {
  return Math.min((digits ?? DOUBLE_DIGITS) + GUARD_DIGITS, LIMITS.digits);
}

export type Value = Decimal | ComplexOf<Decimal>;

interface Known {
  value: Value;
  correctDigits: number;
}

/** A difference of nearly equal numbers, of which few digits are known, or none. */
export interface Gap {
  value: Value;
  right: number;
  /** The power of ten below which it cannot be told from zero. */
  resolution: number;
}

export const partsOf = (value: Value): Decimal[] => (typeof value === 'object' ? [value.re, value.im] : [value, 0]);

/** The power of ten of the first digit of the larger part. */
function exponentOf(value: Value): number {
  const parts = partsOf(value).map(digitsOf);
  return Math.max(...parts.map((part) => (part && part.digits !== '0' ? part.exponent : -Infinity)));
}

/** `value` as a gap whose digits are counted against the size of what it is the error of. Zero has the size of one. */
export function gapBeside(value: Value, sum: Known): Gap {
  const size = exponentOf(sum.value);
  const resolution = (size === -Infinity ? 0 : size) + 1 - sum.correctDigits;
  return { value, right: Math.max(0, exponentOf(value) - resolution), resolution };
}

/** The exact value less the sum. */
export function errorOf(exact: Known, sum: Known): Gap {
  const [re, im] = partsOf(exact.value).map((part, index) => difference(part, partsOf(sum.value)[index]));
  const value = digitsOf(im)?.digits === '0' ? re : { re, im };
  const [a, b] = [exact, sum].map((known) => gapBeside(value, known));
  return a.resolution > b.resolution ? a : b;
}

/** log10 of the size of a number that may lie beyond the range of doubles. */
export function log10Size(value: Value): number {
  const exponent = exponentOf(value);
  if (exponent === -Infinity) return exponent;
  const scaled = partsOf(value).map((part) => {
    const parts = digitsOf(part);
    return parts ? Number(`0.${parts.digits}e${parts.exponent + 1 - exponent}`) : 0;
  });
  return exponent + Math.log10(Math.hypot(...scaled));
}
