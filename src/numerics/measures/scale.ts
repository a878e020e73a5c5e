import type { Expr } from '../formula/expression';
import { scaleBits } from '../formula/values';
import type { Component, Measure } from './measure';

/** Of more points than these only the first two are read, which hold the parameters of a family. */
const MOST_ATOMS = 100;

function formulasOf(one: Component): Expr[] {
  if (one.kind === 'density') return [one.weight, ...one.on];
  if (one.kind === 'implicit') return [one.times];
  return Array.from({ length: one.size > MOST_ATOMS ? 2 : one.size }, (_, k) => [one.place(k), one.mass(k)]).flat();
}

/** How many bits the constants of a measure span. A result may miss zero or a simple fraction by that little. */
export function scaleOf({ components }: Measure): number {
  return components.flatMap(formulasOf).reduce((most, x) => Math.max(most, scaleBits(x)), 0);
}
