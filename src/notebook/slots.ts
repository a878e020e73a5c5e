/**
 * A slot is a piece of typed text in a cell that may mention other cells. A cell kind only lists its slots; checking,
 * dependencies, renaming and the parameters of its tasks all follow from that list.
 */
import { LIMITS } from '../numerics/limits';

export type Variable = 't' | 'k' | 'none';

interface Place {
  /** Where messages about it are shown: the dotted path of the task field that it fills, such as `poles.0.at`. */
  field: string;
  text: string;
  /** Changes the text in the object that the slot was made from, which must be a draft. */
  write(text: string): void;
}

export interface FormulaSlot extends Place {
  type: 'formula';
  variable: Variable;
  /** Names that its own cell gives values to. They hide parameters. */
  locals?: string[];
}

/** The name of a cell of a given kind. */
export interface NameSlot extends Place {
  type: 'name';
  of: 'measure' | 'parameter';
}

/** A whole number, or the name of a parameter that holds one. */
export interface CountSlot extends Place, CountRange {
  type: 'count';
}

export interface CountRange {
  /** What a message calls it. */
  what: string;
  min: number;
  max: number;
  /** Whether it may be left blank. */
  optional?: boolean;
}

export type Slot = FormulaSlot | NameSlot | CountSlot;

type Owner<K extends PropertyKey> = Record<K, string>;

function place<K extends PropertyKey>(owner: Owner<K>, key: K, field: string): Place {
  return { field, text: owner[key], write: (text) => (owner[key] = text) };
}

export function formulaSlot<K extends PropertyKey>(
  owner: Owner<K>,
  key: K,
  field: string,
  variable: Variable,
): FormulaSlot {
  return { ...place(owner, key, field), type: 'formula', variable };
}

/** For a field that may be left blank, and then has no slot. */
export function optionalSlot<K extends PropertyKey>(
  owner: Owner<K>,
  key: K,
  field: string,
  variable: Variable,
): FormulaSlot[] {
  return owner[key].trim() ? [formulaSlot(owner, key, field, variable)] : [];
}

export function nameSlot<K extends PropertyKey>(owner: Owner<K>, key: K, field: string, of: NameSlot['of']): NameSlot {
  return { ...place(owner, key, field), type: 'name', of };
}

export function countSlot<K extends PropertyKey>(owner: Owner<K>, key: K, field: string, range: CountRange): CountSlot {
  return { ...place(owner, key, field), type: 'count', ...range };
}

export function digitsSlot(cell: Owner<'digits'>): CountSlot {
  return countSlot(cell, 'digits', 'digits', { what: 'The precision', min: 1, max: LIMITS.digits, optional: true });
}

/** The measure, the size and the precision: what most cells that compute begin with. Blank digits mean doubles. */
export function commonSlots(
  cell: Owner<'measure' | 'n' | 'digits'>,
  largestN: number,
): { measure: NameSlot; n: CountSlot; digits: CountSlot } {
  return {
    measure: nameSlot(cell, 'measure', 'measure', 'measure'),
    n: countSlot(cell, 'n', 'n', { what: 'n', min: 1, max: largestN }),
    digits: digitsSlot(cell),
  };
}
