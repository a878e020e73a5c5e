/**
 * When a long piecewise weight must be taken segment by segment. Its Gauss rules stand in for it far more cheaply, but
 * they step over a narrow feature of a factor, and converge slowly at a kink or beside a pole.
 */
import * as big from '../arithmetic/bigfloat';
import { refuse } from '../failure';
import { type Expr, ONE, difference, product } from '../formula/expression';
import { degreeOf } from '../formula/polynomial';
import { type Landmark, survey } from '../formula/survey/survey';
import { realValue } from '../formula/values';
import type { Divisor } from './divisor';
import type { Component, Implicit } from './measure';

/** A segment takes about a hundredth of a second and a tenth of a megabyte. */
const MOST_SEGMENTS = 5000;
/** The first Gauss rules see a feature that is no narrower than 2^-5 of the range. */
const NARROWEST = 5;
/** A factor that rises by more bits above its median may bring out tails that those rules do not reach. */
const STEEPEST = 20;
/** Gauss rules of a few hundred nodes converge beside a pole that is 2^-8 of the range away from its ends. */
const NEAREST_POLE = 8;
const SURVEY_DEPTH = 64;
const SURVEY_LANDMARKS = 100;

function hullOf(whole: Implicit): { ends: Expr[]; size: number } {
  const intervals = whole.intervals();
  const ends = [intervals[0].from, intervals[intervals.length - 1].to].filter((end) => end !== undefined);
  return { ends, size: big.log2Of(realValue(difference(ends[1], ends[0]), 53)) };
}

function isGentle(whole: Implicit, factor: Expr, signed: boolean): boolean {
  const polynomial = degreeOf(factor) < Infinity;
  if (factor === ONE || (polynomial && signed)) return true;
  const { ends, size } = hullOf(whole);
  const { landmarks, glimpses } = survey(factor, ends, SURVEY_DEPTH, SURVEY_LANDMARKS);
  if (!signed && glimpses.some(({ state }) => state === 'negative' || state === 'complex')) return false;
  const sizes = glimpses
    .map((glimpse) => glimpse.size)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const steep = sizes[sizes.length - 1] - sizes[sizes.length >> 1] > STEEPEST;
  const rough = ({ singular, width }: Landmark, k: number): boolean =>
    width < size - NARROWEST || (singular && k > 0 && k < landmarks.length - 1);
  return polynomial || !(steep || landmarks.some(rough));
}

/** A piecewise weight as its segments, and any other component as it is. */
export function segmented(one: Component, field: string): Component[] {
  if (one.kind !== 'implicit' || !one.segments) return [one];
  const { count, at } = one.segments;
  if (count > MOST_SEGMENTS) {
    const [had, most] = [count, MOST_SEGMENTS].map((number) => number.toLocaleString('en'));
    refuse(
      'limit',
      `This formula is singular, sharp or negative within the range of the table, which must then be taken segment by segment. It has ${had} segments, and the limit is ${most}. Thin the table out, or put the factor into its values.`,
      field,
    );
  }
  return Array.from({ length: count }, (_, k) => {
    const density = at(k);
    return { ...density, weight: product(density.weight, one.times), signed: one.signed, field: one.field };
  });
}

/** Takes a piecewise weight apart if its product with `factor` needs that. */
export function readyFor(one: Component, factor: Expr, signed: boolean, field: string): Component[] {
  return one.kind === 'implicit' && one.segments && !isGentle(one, factor, signed) ? segmented(one, field) : [one];
}

/** Likewise for poles. Slow convergence shows in `correctDigits`, so a weight with too many segments stays whole. */
export function readyForPoles(one: Component, poles?: Divisor): Component[] {
  if (!poles || one.kind !== 'implicit' || !one.segments || one.segments.count > MOST_SEGMENTS) return [one];
  const { ends, size } = hullOf(one);
  const near = ({ place, width }: Landmark): boolean => {
    const beyond = [difference(ends[0], place), difference(place, ends[1])].map((gap) => realValue(gap, 53));
    const outside = beyond.find(({ sign }) => sign > 0);
    return outside ? Math.max(width, big.log2Of(outside)) < size - NEAREST_POLE : width < size - NARROWEST;
  };
  return poles.landmarks().some(near) ? segmented(one, 'poles') : [one];
}
