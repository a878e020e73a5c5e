import { type Quantity, largest } from '../arithmetic/ladder';
import type { Recurrence } from '../measures/measure';

/** The coefficients, with the scale that the errors of each kind are measured against. */
export function measured({ alpha, beta }: Recurrence): { alpha: Quantity; beta: Quantity } {
  const scale = Math.max(largest(alpha), largest(beta.slice(1, 2)) / 2);
  return { alpha: { values: alpha, scale }, beta: { values: beta } };
}
