/** How many recurrence coefficients a measure has. */
import { refuse } from '../failure';
import { compare } from '../formula/values';
import { momentCount, refuseDivergence } from '../measures/layout';
import type { Atoms, Measure } from '../measures/measure';

export interface Existence {
  /** alpha[k] needs 2k + 2 moments, and beta[k] needs 2k + 1. */
  moments: number;
  /** Refuses an n that needs more. */
  refuse(): never;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function distinctPoints(all: Atoms[]): number {
  if (all.length === 1) return all[0].size;
  const places = all.flatMap((atoms) => Array.from({ length: atoms.size }, (_, k) => atoms.place(k))).sort(compare);
  return places.filter((place, k) => k === 0 || compare(place, places[k - 1]) !== 0).length;
}

/** @param m The degree of the polynomial that the measure is divided by. */
export function existence({ components, closedForm }: Measure, m: number): Existence {
  const limits: Existence[] = [];
  const atoms = components.filter((one) => one.kind === 'atoms');
  if (atoms.length === components.length) {
    const size = distinctPoints(atoms);
    const message = `The measure has only ${counted(size, 'point')}, so n can be at most ${size}.`;
    limits.push({ moments: 2 * size, refuse: () => refuse('too-few-points', message, 'n') });
  }
  for (const density of closedForm ? [] : components.filter((one) => one.kind === 'density')) {
    const { count, where, how } = momentCount(density, m);
    const exist = count === 1 ? 'Only 1 moment exists, the mass' : `Only ${count} moments exist`;
    const consequence = count < 2 ? 'not even n = 1 is possible' : `n can be at most ${Math.floor(count / 2)}`;
    const message = `${exist}, so ${consequence}. The weight falls too slowly ${where}${how}.`;
    limits.push({
      moments: count,
      refuse: () =>
        count === 0
          ? refuseDivergence(density, where, how)
          : refuse('too-few-moments', message, count < 2 ? density.field : 'n'),
    });
  }
  const unlimited = {
    moments: Infinity,
    refuse: () => refuse('internal', 'A measure with all its moments was refused.'),
  };
  return limits.reduce((a, b) => (b.moments < a.moments ? b : a), unlimited);
}
