/** Changes to a list of poles. Each works on a draft. */
import * as v from 'valibot';
import { newId } from '../ids';
import { type PoleEntry, poleSchema, type WithPoles } from './poles';

/** A single pole, or member `k` of a sequence. A member keeps its address after it is dragged out. */
export interface PoleAddress {
  id: string;
  k?: number;
}

export function newPole(at: string, id = newId()): PoleEntry {
  return v.parse(poleSchema, { id, at });
}

export function addressOf(pole: PoleEntry): PoleAddress {
  return pole.origin ? { id: pole.origin.sequence, k: pole.origin.k } : { id: pole.id };
}

function singleAt(cell: WithPoles, { id, k }: PoleAddress): PoleEntry | undefined {
  return cell.poles.find((pole) => addressOf(pole).id === id && addressOf(pole).k === k);
}

function skipMember(cell: WithPoles, { id, k }: PoleAddress): PoleEntry | undefined {
  const sequence = cell.poles.find((pole) => pole.id === id);
  if (k !== undefined && sequence && !sequence.skip.includes(k)) sequence.skip.push(k);
  return sequence;
}

/** A member of a sequence leaves it, and becomes a single pole of the same order. */
export function movePole(cell: WithPoles, address: PoleAddress, at: string): void {
  const single = singleAt(cell, address);
  if (single) {
    single.at = at;
    return;
  }
  const sequence = skipMember(cell, address);
  if (!sequence || address.k === undefined) return;
  cell.poles.push({ ...newPole(at), order: sequence.order, origin: { sequence: sequence.id, k: address.k } });
}

export function deletePole(cell: WithPoles, address: PoleAddress): void {
  const single = singleAt(cell, address);
  if (single) deleteEntry(cell, single.id);
  else skipMember(cell, address);
}

/** The poles that were dragged out of a deleted sequence stay, as poles of their own. */
export function deleteEntry(cell: WithPoles, id: string): void {
  cell.poles = cell.poles.filter((pole) => pole.id !== id);
  for (const pole of cell.poles) if (pole.origin?.sequence === id) delete pole.origin;
}

/** Returns member `k` to its sequence, or without `k` every member that has left. */
export function putBack(cell: WithPoles, { id, k }: PoleAddress): void {
  const returns = (member: number): boolean => k === undefined || member === k;
  cell.poles = cell.poles.filter(({ origin }) => !(origin?.sequence === id && returns(origin.k)));
  const sequence = cell.poles.find((pole) => pole.id === id);
  if (sequence) sequence.skip = sequence.skip.filter((member) => !returns(member));
}
