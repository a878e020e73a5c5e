/** How many recurrence coefficients a measure has. */
import { refuse } from '../failure';
import { degreeOf } from '../formula/polynomial';
import { compare } from '../formula/values';
import { behaviour, refuseBlowup } from '../measures/divergence';
import { momentCount } from '../measures/layout';
import type { Atoms, Density, Existence, Implicit, Measure } from '../measures/measure';

const UNLIMITED: Existence = {
  moments: Infinity,
  refuse: () => refuse('internal', 'A measure with all its moments was refused.'),
};

function ofPoints(all: Atoms[], wanted: number): Existence {
  // Shared points need not be counted, which is slow for long tables, if one part has enough of its own.
  if (all.length > 1 && all.some(({ size }) => 2 * size >= wanted)) return UNLIMITED;
  let size = all.reduce((total, atoms) => total + atoms.size, 0);
  if (all.length > 1 && size < Infinity) {
    const places = all.flatMap((atoms) => Array.from({ length: atoms.size }, (_, k) => atoms.place(k))).sort(compare);
    size = places.filter((place, k) => k === 0 || compare(place, places[k - 1]) !== 0).length;
  }
  const message = `The measure has only ${size} point${size === 1 ? '' : 's'}, so n can be at most ${size}.`;
  return { moments: 2 * size, refuse: () => refuse('too-few-points', message, 'n') };
}

function ofDensity(density: Density, m: number): Existence {
  const { count, tail } = momentCount(density, m);
  if (!tail) return UNLIMITED;
  const exist = count === 1 ? 'Only 1 moment exists, the mass' : `Only ${count} moments exist`;
  const consequence = count < 2 ? 'not even n = 1 is possible' : `n can be at most ${Math.floor(count / 2)}`;
  const message = `${exist}, so ${consequence}. The weight falls too slowly ${tail.where}${behaviour(tail)}.`;
  return {
    moments: count,
    refuse: () =>
      count === 0 ? refuseBlowup(density, tail) : refuse('too-few-moments', message, count < 2 ? density.field : 'n'),
  };
}

/** A polynomial factor uses up as many moments as its degree. Any other is approximated from all that there are. */
function ofImplicit({ known, times }: Implicit, wanted: number, bits: number): Existence {
  const used = Number.isFinite(degreeOf(times)) ? degreeOf(times) : 0;
  const base = known.existence?.(wanted + used, bits) ?? UNLIMITED;
  if (used === 0 || base.moments >= wanted + used) return { ...base, moments: base.moments - used };
  const moments = Math.max(0, base.moments - used);
  const message = `The base has ${base.moments} moments and the factor uses up ${used}, so n can be at most ${Math.floor(moments / 2)}.`;
  return { moments, refuse: () => refuse('too-few-moments', message, 'n') };
}

/**
 * Looks no further than `wanted` moments, which will then be asked for with `bits`.
 *
 * @param m The degree of the polynomial that the measure is divided by.
 */
export function existence({ components, known }: Measure, m: number, wanted: number, bits: number): Existence {
  const atoms = components.filter((one) => one.kind === 'atoms');
  const limits = atoms.length === components.length ? [ofPoints(atoms, wanted)] : [];
  for (const one of components) {
    if (one.kind === 'implicit') limits.push(ofImplicit(one, wanted, bits));
    if (one.kind === 'density' && !known) limits.push(ofDensity(one, m));
  }
  return limits.reduce((a, b) => (b.moments < a.moments ? b : a), UNLIMITED);
}
