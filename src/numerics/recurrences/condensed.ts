/**
 * A long table of point masses, a block at a time. Each block gives way to its own Gauss rule, which has the same
 * moments as far as they are needed, so that no more than one block is ever held as floats.
 */
import { bigFloats } from '../arithmetic/arithmetic';
import type { BigFloat } from '../arithmetic/bigfloat';
import { BEST_GUARD, TooFewBits } from '../arithmetic/ladder';
import { during } from '../job';
import type { Atoms, Discrete, Recurrence, Refinable } from '../measures/measure';
import { gaussRule } from './gauss';
import { type Isolation, POINTS_PER_DEGREE, quickly } from './methods';
import { PAIRED_BITS } from './stieltjes-paired';

const LEAST_BLOCK = 5000;
/** Fewer blocks than these save little memory. */
const LEAST_BLOCKS = 4;
/** Pairs of doubles serve a goal that is so many bits below theirs. */
const PAIRED_MARGIN = 14;

/** The positive masses, and the negative ones. */
function bySign({ points, masses }: Discrete): Discrete[] {
  return [1, -1].map((sign) => {
    const kept = (_: BigFloat, j: number): boolean => masses[j].sign === sign;
    return { points: points.filter(kept), masses: masses.filter(kept) };
  });
}

function ruleOf(recurrence: Recurrence, bits: number): Discrete {
  // Nodes that are close together and far from 0 take more bits than the coefficients have.
  const longest = Math.max(bits, ...recurrence.alpha.map(({ length }) => length));
  return gaussRule(bigFloats(longest + BEST_GUARD), recurrence);
}

/**
 * A Gauss rule for each sign, or the block itself if they cannot be had. It is made on request so that it is garbage
 * before the nodes are refined; else it would reach the old heap, and double the memory. `again` is as in `quickly`.
 */
function rulesOf(block: () => Discrete, nodes: number, bits: number, again: boolean): Discrete[] {
  const reduced = (isolation: Isolation): (Discrete | Recurrence)[] =>
    bySign(block()).map((discrete) =>
      discrete.points.length <= 2 * nodes
        ? discrete
        : quickly({ discrete, moments: 2 * nodes, halved: false }, isolation, bits, again),
    );
  // A stray point unsettles Stieltjes's procedure, and Lanczos's then takes over.
  for (const isolation of ['all', 'some'] as const) {
    try {
      return reduced(isolation).map((part) => ('alpha' in part ? ruleOf(part, bits) : part));
    } catch (error) {
      if (!(error instanceof TooFewBits)) throw error;
    }
  }
  return [block()];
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
      const block = (): Discrete => prepared(atoms.slice(bits, from, Math.min(atoms.size, from + length)), bits);
      const progress = { stage: `Condensing ${atoms.size} points`, fraction: from / atoms.size };
      rules.push(...during(progress, () => rulesOf(block, nodes, paired ? PAIRED_BITS : bits, again)));
    }
    return { points: rules.flatMap(({ points }) => points), masses: rules.flatMap(({ masses }) => masses) };
  };
  return { exact: true, at };
}
