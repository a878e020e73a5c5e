/** What the survey means for a weight: whether it is one at all, where its support is, and how its tails fall. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { brief } from '../arithmetic/decimal';
import { refuse } from '../failure';
import { indexOf } from '../formula/survey/chart';
import { type PowerLaw, SHARP, powerLaw } from '../formula/survey/powers';
import { type Glimpse, type Landmark, type Survey, survey } from '../formula/survey/survey';
import { extendedValue } from '../formula/values';
import { type Blowup, fadesInWaves, mayBlowUp, refuseBlowup } from './divergence';
import type { Density } from './measure';
import { oscillationAt } from './oscillation';

/** A stretch between neighbouring singular places, on which the weight is smooth and not identically zero. */
export interface Stretch {
  /** Absent at infinity. */
  from?: Landmark;
  to?: Landmark;
  /** The landmarks and glimpses strictly inside. */
  landmarks: Landmark[];
  glimpses: Glimpse[];
  /** How the weight behaves at each end; left out at the finite ends of all but the first few stretches. */
  laws: [PowerLaw | undefined, PowerLaw | undefined];
}

export interface Layout {
  stretches: Stretch[];
  /** How many bits the constants of the weight and the range span. */
  scale: number;
  depth: number;
  /** See `Survey.unseen`. */
  unseen?: BigFloat;
}

/** So many stretches have their ends examined. A divergence at any other shows when it is discretized. */
const EXAMINED_STRETCHES = 40;
/** A first look, before any degree is known, goes so many bits below the peak and takes in so many landmarks. */
const DEFAULT_DEPTH = 64;
const FIRST_LANDMARKS = 200;
const MOST_LANDMARKS = 4000;

const layouts = new WeakMap<Density, Layout>();

/** Says what is wrong with the weight at x. */
export function refuseValue({ subject, field }: Density, state: Glimpse['state'], x: BigFloat): never {
  const place = `near t = ${brief(x)}`;
  if (state === 'negative') refuse('negative-weight', `The ${subject} is negative ${place}.`, field);
  if (state === 'complex') refuse('not-real', `The ${subject} is not real ${place}.`, field);
  if (state === 'undefined') refuse('not-finite', `The ${subject} has no finite value ${place}.`, field);
  refuse(
    'cannot-evaluate',
    `The ${subject} cannot be evaluated ${place}: it overflows, or too many digits cancel.`,
    field,
  );
}

/** Names the middle of the first run of bad values, by preference among numbers of ordinary size. */
function checkValues(density: Density, { glimpses }: Survey): void {
  for (const state of density.signed ? ['complex', 'undefined'] : ['complex', 'negative', 'undefined']) {
    const first = glimpses.findIndex((glimpse) => glimpse.state === state);
    if (first < 0) continue;
    const length = glimpses.slice(first).findIndex((glimpse) => glimpse.state !== state);
    const run = glimpses.slice(first, length < 0 ? undefined : first + length);
    if (state === 'undefined' && run.length === 1) continue; // it may be 0/0 at that one point
    const [low, high] = [run[0].x, run[run.length - 1].x];
    const unbounded = Math.max(big.magnitude(low), big.magnitude(high)) > 32;
    const middle = unbounded
      ? run.findIndex(({ x }) => Math.abs(big.magnitude(x)) < 4)
      : indexOf(run, big.scale(big.add(low, high, 200), -1));
    refuseValue(density, run[0].state, (run[middle] ?? run[0]).x);
  }
}

function examine(density: Density, stretch: Omit<Stretch, 'laws'>, scale: number, all: boolean): Stretch['laws'] {
  const [left, right] = [stretch.from, stretch.to].map((end, side) => {
    const envelope = oscillationAt(density, side)?.envelope ?? density.weight;
    if (!end) return powerLaw(envelope, undefined, 2 * side - 1, scale);
    const outermost = end.place === density.on.at(-side);
    const law = all ? powerLaw(outermost ? envelope : density.weight, end.place, 1 - 2 * side, scale) : undefined;
    if (law && law.power <= -1 + (law.blur < SHARP ? law.blur : -law.blur)) {
      const blowup = { side, infinite: false, where: `at t = ${brief(end.x, 10)}`, law, glimpses: stretch.glimpses };
      if (!(outermost && fadesInWaves(density, blowup, scale))) refuseBlowup(density, blowup);
    }
    return law;
  });
  return [left, right];
}

/** @param depth How many bits below its peak the weight may still matter. */
export function layoutOf(density: Density, depth = DEFAULT_DEPTH): Layout {
  const known = layouts.get(density);
  if (known && known.depth >= depth) return known;
  const found = survey(density.weight, density.on, depth, depth > DEFAULT_DEPTH ? MOST_LANDMARKS : FIRST_LANDMARKS);
  checkValues(density, found);

  const { landmarks, glimpses, scale } = found;
  const bounds: (Landmark | undefined)[] = landmarks.filter(({ singular }) => singular);
  if (!big.isFinite(extendedValue(density.on[0], 8))) bounds.unshift(undefined);
  if (!big.isFinite(extendedValue(density.on[density.on.length - 1], 8))) bounds.push(undefined);
  // A weight's laws are shown to the user; an integrand's serve only to find a divergence.
  const examined = density.subject === 'weight' || mayBlowUp(density.weight) ? EXAMINED_STRETCHES : 0;
  const stretches: Stretch[] = [];
  for (let k = 1; k < bounds.length; k++) {
    const [from, to] = [bounds[k - 1], bounds[k]];
    const within = <T extends { x: BigFloat }>(items: T[]): T[] =>
      items.slice(from ? indexOf(items, from.x) : 0, to ? indexOf(items, to.x) : undefined);
    const stretch = {
      from,
      to,
      landmarks: within(landmarks).filter((one) => one !== from),
      glimpses: within(glimpses),
    };
    if (stretch.glimpses.length > 0 && stretch.glimpses.every(({ state }) => state === 'zero')) continue;
    stretches.push({ ...stretch, laws: examine(density, stretch, scale, stretches.length < examined) });
  }
  const layout = { stretches, scale, depth: found.partial ? depth : Infinity, unseen: found.unseen };
  layouts.set(density, layout);
  return layout;
}

/** The tails of a weight, each with the number of moments that it allows over a polynomial of degree m. */
function tailsOf(density: Density, m: number): (Blowup & { moments: number })[] {
  return layoutOf(density).stretches.flatMap(({ from, to, laws, glimpses }) =>
    [from, to].flatMap((end, side) => {
      const law = laws[side];
      if (end || !law || Number.isNaN(law.power)) return [];
      const moments = Math.max(0, Math.ceil(m - 1 - law.power - law.blur));
      return { side, infinite: true, where: `towards ${side === 0 ? '-' : ''}infinity`, law, glimpses, moments };
    }),
  );
}

/** How many moments the weight has when it is divided by a polynomial of degree m, and the tail at which they fail. */
export function momentCount(density: Density, m: number): { count: number; tail?: Blowup } {
  const [tail] = tailsOf(density, m)
    .filter(({ moments }) => moments < Infinity)
    .sort((a, b) => a.moments - b.moments);
  return { count: tail?.moments ?? Infinity, tail };
}

/** Refuses a tail that converges neither absolutely nor by oscillating. */
export function requireConvergence(density: Density): void {
  for (const tail of tailsOf(density, 0)) {
    if (tail.moments === 0 && !fadesInWaves(density, tail, layoutOf(density).scale)) refuseBlowup(density, tail);
  }
}
