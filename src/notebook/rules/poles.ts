/** A cell's list of poles: how it is saved, and what it is in a task. */
import * as v from 'valibot';
import { LIMITS } from '../../numerics/limits';
import type { PoleSpec } from '../../numerics/tasks/contract';
import { typed } from '../cells/kind';
import type { Resolver } from '../resolver';
import { countSlot, type CountSlot, formulaSlot, type Slot } from '../slots';

const integer = v.pipe(v.number(), v.safeInteger());

/** A pole, or a sequence of them when `at` depends on k. */
export const poleSchema = v.strictObject({
  id: v.string(),
  at: v.string(),
  order: typed('1'),
  /** The range of k. A blank end leaves it open. */
  from: typed('1'),
  to: typed(),
  /** The members that were dragged out or deleted. */
  skip: v.optional(v.array(integer), () => []),
  /** The sequence that this pole was dragged out of. */
  origin: v.optional(v.strictObject({ sequence: v.string(), k: integer })),
});

export type PoleEntry = v.InferOutput<typeof poleSchema>;

export interface WithPoles {
  poles: PoleEntry[];
}

/** Any k will do; this only keeps it a safe integer. */
const LARGEST_INDEX = 1e9;

function poleSlots(pole: PoleEntry, index: number): Record<'order' | 'from' | 'to', CountSlot> & { at: Slot } {
  const field = `poles.${index}`;
  const indices = { min: -LARGEST_INDEX, max: LARGEST_INDEX };
  return {
    at: formulaSlot(pole, 'at', `${field}.at`, 'k'),
    order: countSlot(pole, 'order', `${field}.order`, { what: 'The order', min: 1, max: LIMITS.poles }),
    from: countSlot(pole, 'from', `${field}.k.0`, { what: 'The first k', ...indices }),
    to: countSlot(pole, 'to', `${field}.k.1`, { what: 'The last k', ...indices, optional: true }),
  };
}

export function allPoleSlots({ poles }: WithPoles): Slot[] {
  return poles.flatMap((pole, index) => Object.values(poleSlots(pole, index)));
}

/** How many of the nearest poles a rule takes, where that is a fixed number. */
export function poleCountSlot(owner: { m: string }, field: string): CountSlot {
  return countSlot(owner, 'm', field, { what: 'm', min: 0, max: LIMITS.poles });
}

export function poleSpecs({ poles }: WithPoles, resolver: Resolver): PoleSpec[] {
  return poles.map((pole, index) => {
    const slots = poleSlots(pole, index);
    const single = { at: pole.at, order: resolver.count(slots.order) };
    if (!resolver.usesIndex(pole.at)) return single;
    const k: PoleSpec['k'] = [resolver.count(slots.from)!, resolver.count(slots.to) ?? 'inf'];
    return { ...single, k, skip: pole.skip };
  });
}
