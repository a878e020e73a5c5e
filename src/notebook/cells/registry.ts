/** The kinds of cell, by the value of `kind`. */
import type * as v from 'valibot';
import type { LiveTable } from '../published';
import type { Slot } from '../slots';
import { compare } from './compare';
import { conditioning } from './conditioning';
import type { CellKind } from './kind';
import { recurrencesKinds } from './group-recurrences';
import { fittingKinds } from './group-fitting';
import { seriesKinds } from './group-series';
import { measure } from './measure';
import { parameter } from './parameter';
import { polynomials } from './polynomials';
import { principalValue } from './principal-value';
import { rule } from './rule';
import { text } from './text';
import { values } from './values';

export const KINDS = {
  text,
  parameter,
  measure,
  polynomials,
  rule,
  compare,
  values,
  conditioning,
  'principal-value': principalValue,
  ...recurrencesKinds,
  ...fittingKinds,
  ...seriesKinds,
};

export type KindName = keyof typeof KINDS;
export type CellOf<K extends KindName> = v.InferOutput<(typeof KINDS)[K]['schema']>;
export type KnownCell = CellOf<KindName>;

/** What a file held in place of a cell. It is shown as such, and written back as it came. */
export interface UnreadableCell {
  id: string;
  kind: 'unreadable';
  saved: unknown;
  reason: string;
}

export type Cell = KnownCell | UnreadableCell;
export type NamedCell = Extract<Cell, { name: string }>;

export function isNamed(cell: Cell): cell is NamedCell {
  return 'name' in cell;
}

export function slotsOf(cell: Cell): Slot[] {
  return cell.kind === 'unreadable' ? [] : (KINDS[cell.kind] as CellKind<KnownCell>).slots(cell);
}

export function publishedOf(cell: Cell): LiveTable[] {
  return cell.kind === 'unreadable' ? [] : ((KINDS[cell.kind] as CellKind<KnownCell>).published?.(cell) ?? []);
}
