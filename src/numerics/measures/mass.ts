import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { cost, spend } from '../job';
import type { Discrete } from './measure';

export interface Sum {
  total: BigFloat;
  /** log2 of the sum of the moduli. Convergence is measured against it. */
  size: number;
}

/** The total mass. */
export function sumOf({ masses }: Discrete, bits: number): Sum {
  spend(cost(masses.length, bits));
  let [positive, negative] = [big.ZERO, big.ZERO];
  for (const mass of masses) {
    if (mass.sign < 0) negative = big.add(negative, mass, bits + 24);
    else positive = big.add(positive, mass, bits + 24);
  }
  return { total: big.add(positive, negative, bits + 24), size: big.log2Of(big.sub(positive, negative, 53)) };
}
