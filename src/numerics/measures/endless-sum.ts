/** How many terms a sum over all the whole numbers takes. Partial sums cannot tell: they stand still before a late peak. */
import * as big from '../arithmetic/bigfloat';
import { unlessRefused } from '../attempt';
import { refuse } from '../failure';
import { ZERO, whole } from '../formula/expression';
import { survey } from '../formula/survey/survey';
import { realValue } from '../formula/values';
import type { Atoms } from './measure';

const FIRST_INDEX = 8;
/** The terms must have begun to fall by this index, by so many bits for a doubling of it. */
const FAR_INDEX = 2 ** 19;
const LEAST_FALL = 9;
/** A feature matters unless it lies so many bits below the goal. */
const MARGIN = 16;
const SURVEY_DEPTH = 64;
const SURVEY_LANDMARKS = 32;

/** log2 of the largest of three masses in a row from `index`, as one alone may vanish. */
interface Sample {
  index: number;
  size: number;
}

interface Profile {
  /** At 0, and then at each doubling from the first index to the far one. */
  doublings: Sample[];
  /** At the jumps and narrow peaks of the factors. */
  features: Sample[];
}

const profiles = new WeakMap<Atoms, Profile>();

function profileOf({ mass, factors = [] }: Atoms): Profile {
  const sample = (index: number): Sample => ({
    index,
    size: Math.max(...[0, 1, 2].map((step) => big.log2Of(realValue(mass(index + step), 24)))),
  });
  const doublings = [sample(0)];
  for (let index = FIRST_INDEX; index <= FAR_INDEX; index *= 2) doublings.push(sample(index));
  // A factor need have no value between the points.
  const landmarks = factors.flatMap(
    (f) => unlessRefused(() => survey(f, [ZERO, whole(FAR_INDEX)], SURVEY_DEPTH, SURVEY_LANDMARKS).landmarks) ?? [],
  );
  const places = new Set(landmarks.map(({ x }) => Math.round(big.toNumber(x)) - 1));
  return {
    doublings,
    features: [...places].filter((index) => index > FIRST_INDEX && index + 1 < FAR_INDEX).map(sample),
  };
}

/**
 * The index by which the masses, times polynomials up to `degree`, have begun to fall for good, give or take a factor
 * of two. Refuses a sum that would take millions of terms, or that falls only at first.
 */
export function pastLastPeak(atoms: Atoms, degree: number, goal: number): number {
  const profile = profiles.get(atoms) ?? profileOf(atoms);
  profiles.set(atoms, profile);
  const { doublings, features } = profile;
  const [near, far] = doublings.slice(-2);
  if (far.size + degree > near.size - LEAST_FALL) {
    const message = 'The sum over the points of the measure diverges, or converges too slowly to compute.';
    refuse('maybe-divergent', message, atoms.field);
  }
  const rising = doublings.filter(({ size }, k) => k > 0 && size > doublings[k - 1].size - LEAST_FALL + 1);
  const peak = Math.max(...[...doublings, ...features].map(({ size }) => size));
  const felt = features.filter(({ index, size }) => size + degree * Math.log2(index) > peak - goal - MARGIN);
  return Math.max(FIRST_INDEX, ...[...rising, ...felt].map(({ index }) => index));
}
