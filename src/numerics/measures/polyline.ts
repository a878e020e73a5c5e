/** A piecewise linear weight through tabulated points. Where a point is repeated, it jumps. */
import { VARIABLE, difference, product, quotient, sum } from '../formula/expression';
import { compareLiterals, expressionOf, roughly, signOfLiteral } from './literals';
import type { Density, Interval } from './measure';
import type { Tabulated } from './tabulated';

/** A weight with more gaps than this is said to fill them. That only keeps poles out of them. */
const MOST_INTERVALS = 1000;

/** The index of the left end of each segment that has a length and a weight. */
export function segmentsOf({ points, values }: Tabulated): number[] {
  const segments: number[] = [];
  for (let k = 0; k + 1 < points.length; k++) {
    const weighted = signOfLiteral(values[k]) !== 0 || signOfLiteral(values[k + 1]) !== 0;
    if (weighted && compareLiterals(points[k], points[k + 1]) !== 0) segments.push(k);
  }
  return segments;
}

export function segmentDensity({ points, values }: Tabulated, k: number, signed: boolean, field: string): Density {
  const [from, to, left, right] = [points[k], points[k + 1], values[k], values[k + 1]].map(expressionOf);
  const slope = quotient(difference(right, left), difference(to, from));
  const flat = compareLiterals(values[k], values[k + 1]) === 0;
  const weight = flat ? left : sum(difference(left, product(slope, from)), product(slope, VARIABLE));
  return { kind: 'density', weight, on: [from, to], signed, subject: 'weight', field };
}

/** The segments, joined where they touch. */
export function supportOf({ points }: Tabulated, segments: number[]): Interval[] {
  let runs: [from: number, to: number][] = [];
  for (const k of segments) {
    const last = runs.at(-1);
    if (last && (last[1] === k || compareLiterals(points[last[1]], points[k]) === 0)) last[1] = k + 1;
    else runs.push([k, k + 1]);
  }
  if (runs.length > MOST_INTERVALS) runs = [[runs[0][0], runs[runs.length - 1][1]]];
  return runs.map(([from, to]) => ({ from: expressionOf(points[from]), to: expressionOf(points[to]) }));
}

/** In doubles, for a plot. At a jump it is the value to the right. */
export function heightAt({ points, values }: Tabulated, t: number): number {
  let [low, high] = [0, points.length - 1];
  if (t < roughly(points[low]) || t > roughly(points[high])) return 0;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (roughly(points[middle]) <= t) low = middle;
    else high = middle;
  }
  const [from, to, left, right] = [points[low], points[high], values[low], values[high]].map(roughly);
  return to > from ? (left * (to - t) + right * (t - from)) / (to - from) : left;
}
