/** What all exported code shares: fitting the numbers to a language's arithmetic, and saying what that keeps. */
import type { Decimal, Span } from '../../numerics/tasks/contract';
import { digitsOf } from '../decimals';
import type { ListedColumn, Listing } from './listing';

export interface NumberType {
  /** What the language calls it. */
  name: string;
  /** The decimal digits that it always keeps. */
  digits: number;
  /** The powers of ten at which it keeps them. */
  range: Span;
  /** What it needs, or where it differs. */
  remark?: string;
}

export const DOUBLE = { digits: 15, range: [-307, 307] as Span };
export const QUADRUPLE = { digits: 33, range: [-4931, 4931] as Span };
export const ANY_PRECISION = { digits: Infinity, range: [-Infinity, Infinity] as Span };

export interface Language<T extends NumberType = NumberType> {
  title: string;
  extension: string;
  /** What begins a comment. */
  mark: string;
  /** Doubles first, and then in the order of preference. */
  types: [T, ...T[]];
  /** The code under the heading. */
  write(program: Program<T>): Iterable<string>;
}

export interface Program<T extends NumberType = NumberType> extends Pick<Listing, 'kind' | 'rows' | 'columns'> {
  type: T;
  /** The precision to set, where the type has any. */
  working: number;
  /** The columns that are also given as strings, since the type cannot hold them. */
  texts: ListedColumn[];
  /** Whether some weight is 0. Its term is passed over, because f may overflow at such a node. */
  hasZeros: boolean;
  /** A column's numbers as the type can take them, each with a point or an exponent unless they are whole. */
  literals(column: ListedColumn): Iterable<string>;
}

/** No type of a fixed size tells more digits apart, and Fortran's lines would not hold a thousand. */
const MOST_LITERAL_DIGITS = 40;
/** Beyond the digits given, so that a sum does not lose the last of them. */
const GUARD_DIGITS = 5;

const reals = ({ columns }: Listing): ListedColumn[] => columns.filter(({ whole }) => !whole);

/** A double is in range of every type, as far as it has digits at all. */
const exponentOf = (value: Decimal): number => (typeof value === 'number' ? 0 : digitsOf(value)!.exponent);

/** How many of the numbers are too small for the type, and how many too large. */
function outOfRange(listing: Listing, { range: [least, most] }: NumberType): { below: number; above: number } {
  const count = { below: 0, above: 0 };
  if (listing.task.digits === undefined) return count;
  for (const exponent of reals(listing).flatMap(({ values }) => Array.from(values, exponentOf))) {
    if (exponent < least) count.below++;
    if (exponent > most) count.above++;
  }
  return count;
}

function holds(listing: Listing, type: NumberType): boolean {
  const { below, above } = outOfRange(listing, type);
  return (listing.task.digits ?? 0) <= type.digits && below + above === 0;
}

/** The types worth offering, the best first: the first that loses nothing, or else the widest. */
export function typesFor<T extends NumberType>(listing: Listing, { types }: Language<T>): T[] {
  if (holds(listing, types[0])) return [types[0]];
  const best = types.find((type) => holds(listing, type)) ?? types.reduce((a, b) => (b.digits > a.digits ? b : a));
  return [best, ...types.filter((type) => type !== best)];
}

function literal(value: Decimal, type: NumberType): string {
  if (exponentOf(value) < type.range[0]) return '0.0';
  const parts = typeof value === 'string' && type.digits < Infinity ? digitsOf(value)! : undefined;
  if (parts && parts.digits.length > MOST_LITERAL_DIGITS) {
    const { negative, digits, exponent } = parts;
    return `${negative ? '-' : ''}${digits[0]}.${digits.slice(1, MOST_LITERAL_DIGITS)}e${exponent}`;
  }
  return /[.e]/.test(String(value)) ? String(value) : `${value}.0`;
}

/** Why the numbers cannot be written in this type, if they cannot. */
export function overflow(listing: Listing, type: NumberType): string | undefined {
  if (outOfRange(listing, type).above === 0) return undefined;
  return `Some of the numbers are above 1e${type.range[1]}, too large for ${type.name}. Choose a wider arithmetic, or CSV.`;
}

/** `notes` belong in the heading. */
export function programOf<T extends NumberType>(
  listing: Listing,
  language: Language<T>,
  type: T,
): { program: Program<T>; notes: string[] } {
  const { kind, rows, columns, task } = listing;
  const digits = task.digits ?? 0;
  const { below } = outOfRange(listing, type);
  // Whoever takes a narrower type than there is wants only that, if its literals still show every digit.
  const isShown = below === 0 && digits <= MOST_LITERAL_DIGITS && language.types.some((one) => holds(listing, one));
  const texts = holds(listing, type) || isShown ? [] : reals(listing);
  const weights = columns.find(({ name }) => name === 'weights')?.values ?? [];
  const kept = digits > type.digits ? `which keeps only ${type.digits} of the digits` : 'which keeps every digit';
  return {
    program: {
      kind,
      rows,
      columns,
      type,
      texts,
      working: digits + GUARD_DIGITS,
      hasZeros: Array.from(weights).some((weight) => /^0(\.0)?$/.test(literal(weight, type))),
      *literals({ values, whole }) {
        for (let row = 0; row < rows; row++) yield whole ? String(values[row]) : literal(values[row], type);
      },
    },
    notes: [
      `Arithmetic: ${type.name}, ${kept}${below > 0 ? ' within its range' : ''}. ${type.remark ?? ''}`,
      ...(below > 0 ? [`Below 1e${type.range[0]} a number is written as 0. That happens to ${below} of them.`] : []),
      ...(texts.length > 0 ? ['The arrays of text have every digit, for a library of more precision.'] : []),
    ],
  };
}

/** An array with an entry to a line. */
export function* block(
  opening: string,
  entries: Iterable<string>,
  line: (entry: string) => string,
  closing: string,
): Generator<string> {
  yield opening;
  for (const entry of entries) yield line(entry);
  yield closing;
}

export const strings = ({ values }: ListedColumn): string[] => Array.from(values, String);
