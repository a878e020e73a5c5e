/**
 * A long table of point masses, a block at a time. Each block gives way to its own Gauss rule, which has the same
 * moments as far as they are needed, so that no more than one block is ever held as floats.
 */
import { bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import { BEST_GUARD, TooFewBits } from '../arithmetic/ladder';
import { during } from '../job';
import type { Atoms, Discrete, Refinable } from '../measures/measure';
import { gaussRule } from './gauss';
import { POINTS_PER_DEGREE, quickly } from './methods';
import { PAIRED_BITS } from './stieltjes-paired';

const LEAST_BLOCK = 5000;
/** Fewer blocks than these save little memory. */
const LEAST_BLOCKS = 4;
/** Pairs of doubles serve a goal that is so many bits below theirs. */
const PAIRED_MARGIN = 14;

/** The Gauss rule of masses of one sign, or those masses if it cannot be had. `again` is as in `quickly`. */
function ruleOf(discrete: Discrete, nodes: number, bits: number, again: boolean): Discrete {
  if (discrete.points.length <= 2 * nodes) return discrete;
  // A stray point unsettles Stieltjes's procedure, and Lanczos's then takes over.
  for (const isolation of ['all', 'some'] as const) {
    try {
      const recurrence = quickly({ discrete, moments: 2 * nodes, halved: false }, isolation, bits, again);
      // Nodes that are close together and far from 0 take more bits than the coefficients have.
      const longest = Math.max(bits, ...recurrence.alpha.map(({ length }) => length));
      return gaussRule(bigFloats(longest + BEST_GUARD), recurrence);
    } catch (error) {
      if (!(error instanceof TooFewBits)) throw error;
    }
  }
  return discrete;
}

/**
 * Undefined if the table is too short to gain by it. Successive levels have other blocks and other rounding errors, so
 * they check each other.
 *
 * @param degree Inner products of polynomials up to this degree are kept.
 * @param prepared Turns a block of the table into that of the measure wanted.
 */
export function condensed(
  atoms: Atoms,
  degree: number,
  goal: number,
  prepared: (block: Discrete, bits: number) => Discrete,
): Refinable | undefined {
  const nodes = Math.floor(degree) + 1;
  // On N evenly spaced points, Stieltjes's procedure loses about n^2/N bits.
  const least = Math.ceil(Math.max(LEAST_BLOCK, POINTS_PER_DEGREE * nodes, nodes ** 2 / 4));
  if (atoms.size < LEAST_BLOCKS * least) return undefined;
  const at = (level: number, bits: number): Discrete => {
    const again = level % 2 === 0;
    const length = again ? least : Math.ceil(1.25 * least);
    const paired = goal + PAIRED_MARGIN <= PAIRED_BITS && bits <= PAIRED_BITS + BEST_GUARD;
    const rules: Discrete[] = [];
    for (let from = 0; from < atoms.size; from += length) {
      during({ stage: `Condensing ${atoms.size} points`, fraction: from / atoms.size }, () => {
        const { points, masses } = prepared(atoms.slice(bits, from, Math.min(atoms.size, from + length)), bits);
        for (const sign of [1, -1]) {
          const kept = (_: big.BigFloat, j: number): boolean => masses[j].sign === sign;
          const part = { points: points.filter(kept), masses: masses.filter(kept) };
          rules.push(ruleOf(part, nodes, paired ? PAIRED_BITS : bits, again));
        }
      });
    }
    return { points: rules.flatMap(({ points }) => points), masses: rules.flatMap(({ masses }) => masses) };
  };
  return { exact: true, at };
}
