/** Where to draw the poles of a cell, from its text where that is a plain number and from a `pole-list` otherwise. */
import type { ComplexOf, ListedPole } from '../../../numerics/tasks/contract';
import { readPoint } from '../../literals';
import { addressOf, type PoleAddress } from '../../rules/pole-edits';
import type { PoleEntry } from '../../rules/poles';

export interface PlacedPole extends ComplexOf<number> {
  address: PoleAddress;
  /** The address as text. */
  key: string;
  order: number;
  /** The count of nearer poles; 0 until the list has it. */
  nearer: number;
  onSupport: boolean;
}

const addressText = ({ id, k }: PoleAddress): string => (k === undefined ? id : `${id} ${k}`);

/**
 * The list may be older than the cell: `listedFor` are the entries that it was computed for. So a dragged pole is
 * drawn under the pointer at once, and a deleted one goes at once.
 */
export function placePoles(entries: PoleEntry[], listed: ListedPole[], listedFor: PoleEntry[]): PlacedPole[] {
  const known = new Map<string, PlacedPole>();
  for (const { entry, k, ...pole } of listed) {
    const address = k === undefined ? addressOf(listedFor[entry]) : { id: listedFor[entry].id, k };
    known.set(addressText(address), { ...pole, address, key: addressText(address) });
  }

  const placed = new Map<string, PlacedPole>();
  for (const entry of entries) {
    const address = addressOf(entry);
    const key = addressText(address);
    const [typed, old] = [readPoint(entry.at), known.get(key)];
    if (typed) placed.set(key, { order: 1, nearer: 0, onSupport: false, ...old, ...typed, address, key });
    else if (old) placed.set(key, old);
    else {
      for (const member of known.values()) {
        const { id, k } = member.address;
        if (id === entry.id && k !== undefined && !entry.skip.includes(k)) placed.set(member.key, member);
      }
    }
  }
  return [...placed.values()];
}
