/** The kinds of cell, by the value of `kind`. */
import type * as v from 'valibot';
import type { LiveTable } from '../published';
import type { Slot } from '../slots';
import { adaptive } from './adaptive';
import { compare } from './compare';
import { conditioning } from './conditioning';
import { fit } from './fit';
import type { CellKind } from './kind';
import { logKernel } from './log-kernel';
import { matrix } from './matrix';
import { measure } from './measure';
import { parameter } from './parameter';
import { polynomials } from './polynomials';
import { principalValue } from './principal-value';
import { reliability } from './reliability';
import { rule } from './rule';
import { series } from './series';
import { sobolev } from './sobolev';
import { spline } from './spline';
import { text } from './text';
import { threeTerm } from './three-term';
import { values } from './values';

export const KINDS = {
  text,
  parameter,
  measure,
  polynomials,
  rule,
  compare,
  adaptive,
  values,
  conditioning,
  'principal-value': principalValue,
  reliability,
  'three-term': threeTerm,
  sobolev,
  fit,
  spline,
  series,
  matrix,
  'log-kernel': logKernel,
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
