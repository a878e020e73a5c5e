/** Sums over a discrete measure, each with the size of its terms. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { cost, spend } from '../job';
import type { Discrete } from './measure';

export interface Sum {
  total: BigFloat;
  /** log2 of the sum of the moduli. Convergence is measured against it. */
  size: number;
}

export function totalMass({ masses }: Discrete, bits: number): Sum {
  spend(cost(masses.length, bits));
  let [positive, negative] = [big.ZERO, big.ZERO];
  for (const mass of masses) {
    if (mass.sign < 0) negative = big.add(negative, mass, bits + 24);
    else positive = big.add(positive, mass, bits + 24);
  }
  return { total: big.add(positive, negative, bits + 24), size: big.log2Of(big.sub(positive, negative, 53)) };
}

export function momentOf({ points, masses }: Discrete, centre: BigFloat, order: number, bits: number): Sum {
  spend(cost(points.length * Math.log2(4 * order), bits));
  const powers = points.map((x) => big.powInt(big.sub(x, centre, bits), order, bits));
  return totalMass({ points, masses: masses.map((mass, j) => big.mul(mass, powers[j], bits)) }, bits);
}

/** Just below the highest frequency that equally spaced terms can hold, in radians a term. */
const HIGH_FREQUENCIES = [0.95 * Math.PI, 0.9 * Math.PI];

/**
 * log2 of the amplitude of the terms at high frequencies. Two trapezoidal sums differ by that at the very highest, which
 * is one real number and can be small by chance. These four are small together only if the terms are smooth.
 */
export function roughness(terms: BigFloat[], size: number): number {
  const scaled = terms.map((term) => big.toNumber(big.scale(term, -Math.ceil(size))));
  const along = (wave: (k: number) => number): number => scaled.reduce((total, x, k) => total + x * wave(k), 0);
  const parts = HIGH_FREQUENCIES.flatMap((rate) => [Math.cos, Math.sin].map((wave) => along((k) => wave(rate * k))));
  return Math.ceil(size) + Math.log2(Math.hypot(...parts));
}
