/** A pinned working precision, as it is typed: `double`, a number of digits, or blank where it is not pinned. */
import { LIMITS } from '../numerics/limits';
import type { TaskOptions } from '../numerics/tasks/contract';
import type { Resolver } from './resolver';
import { countSlot, type CountSlot } from './slots';

interface Pinned {
  workingDigits: string;
}

const RANGE = { what: 'The working precision', min: 1, max: LIMITS.digits, optional: true };

export function workingSlots(cell: Pinned): CountSlot[] {
  return cell.workingDigits === 'double' ? [] : [countSlot(cell, 'workingDigits', 'workingDigits', RANGE)];
}

export function workingDigits(cell: Pinned, resolver: Resolver): TaskOptions['workingDigits'] {
  const [slot] = workingSlots(cell);
  return slot ? resolver.count(slot) : 'double';
}
