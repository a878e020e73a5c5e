/** Where to look at a measure, and at which points. */
import * as big from '../arithmetic/bigfloat';
import type { Expr } from '../formula/expression';
import type { Landmark } from '../formula/survey/survey';
import { evaluateOrLimit, nearNumber, realValue } from '../formula/values';
import { layoutOf } from '../measures/layout';
import type { Atoms, Density, Measure } from '../measures/measure';
import { hullOf } from '../measures/support';
import type { ComplexOf, Span } from './contract';

export const PLOT_BITS = 36;
const CURVE_POINTS = 321;
/** Up to so many landmarks each get a cluster of points. */
const MOST_FEATURES = 60;
/** A weight is shown until its mass for each doubling of the distance has fallen by so many bits. */
const VISIBLE_BITS = 9;
/** A finite range is shown whole unless the mass takes up less than this share of it. */
const LEAST_SHARE = 1 / 200;

export function evenly([from, to]: Span, count: number): number[] {
  return Array.from({ length: count }, (_, k) => (from * (count - 1 - k) + to * k) / (count - 1));
}

/** Crowded towards the ends, as the zeros of orthogonal polynomials are. */
export function towardsEnds([from, to]: Span, count: number): number[] {
  return evenly([0, Math.PI], count).map((angle) => from + (to - from) * Math.sin(angle / 2) ** 2);
}

export const orNull = (x: number): number | null => (Number.isFinite(x) ? x : null);

/** The points that show narrow features and jumps, which a grid of this spacing would step over. */
export function featurePoints(window: Span, landmarks: Landmark[], spacingAt: (x: number) => number): number[] {
  const within = (x: number): boolean => x >= window[0] && x <= window[1];
  const shown = [...new Set(landmarks)].filter(({ x }) => within(big.toNumber(x)));
  const points = shown.flatMap(({ x, width, singular }) => {
    const spacing = spacingAt(big.toNumber(x));
    const detailed = shown.length <= MOST_FEATURES && 2 ** width < spacing;
    const offsets = detailed ? [0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 20, 40].map((k) => k * 2 ** width) : [];
    if (singular) offsets.push(spacing / 2, spacing / 8);
    return [0, ...offsets, ...offsets.map((offset) => -offset)].map((offset) => big.toNumber(x) + offset);
  });
  return points.filter(within);
}

export const ascending = (points: number[]): number[] => [...new Set(points)].sort((a, b) => a - b);

/** An even grid, and the points of the features. */
export function curvePoints(window: Span, landmarks: Landmark[]): number[] {
  const features = featurePoints(window, landmarks, () => (window[1] - window[0]) / CURVE_POINTS);
  return ascending([...evenly(window, CURVE_POINTS), ...features]).filter((x) => x >= window[0] && x <= window[1]);
}

/** NaN where there is no finite value. */
export function plotValue(f: Expr, t: number): ComplexOf<number> {
  const value = evaluateOrLimit(f, { offset: big.fromNumber(t) }, { bits: PLOT_BITS, mostBits: 2000 });
  return value.accurate ? { re: big.toNumber(value.re.mid), im: big.toNumber(value.im.mid) } : { re: NaN, im: NaN };
}

/** From the first to the last place where a weight holds a visible part of its mass. */
function whereMassLies(density: Density): number[] {
  const cells = layoutOf(density).stretches.flatMap(({ glimpses }) =>
    glimpses.slice(1).map((to, k) => {
      const from = glimpses[k];
      const mass = Math.min(from.size, to.size) + big.log2Of(big.sub(to.x, from.x, 53));
      return { from, to, mass };
    }),
  );
  const most = cells.reduce((a, { mass }) => Math.max(a, mass), -Infinity);
  const held = cells.flatMap(({ mass }, k) => (mass >= most - VISIBLE_BITS ? [k] : []));
  if (held.length === 0) return [];
  const [first, last] = [held[0], held[held.length - 1]];
  const middle = (cell: (typeof cells)[number]): number => (big.toNumber(cell.from.x) + big.toNumber(cell.to.x)) / 2;
  return [middle(cells[Math.max(0, first - 1)]), middle(cells[Math.min(cells.length - 1, last + 1)])];
}

/** Of infinitely many points, about the last whose mass would show. */
function lastVisible(atoms: Atoms): number {
  let [index, most] = [0, -Infinity];
  for (; index < 2 ** 40; index += Math.ceil((index + 1) / 16)) {
    const size = big.log2Of(realValue(atoms.mass(index), 24));
    if (size < most - VISIBLE_BITS) break;
    most = Math.max(most, size);
  }
  return index;
}

export function rangeOf(measure: Measure): Span {
  const { from, to } = hullOf(measure);
  return [from ? nearNumber(from) : -Infinity, to ? nearNumber(to) : Infinity];
}

/** A span that doubles can plot: finite, and not empty. */
export function plottable([from, to]: Span): Span {
  const [low, high] = [from, to].map((x) => Math.max(-1e300, Math.min(1e300, x)));
  const margin = high > low ? 0 : Math.abs(low) / 2 || 1;
  return [low - margin, high + margin];
}

export function defaultWindow(measure: Measure): Span {
  if (measure.components.length === 0) return [-1, 1];
  const [from, to] = rangeOf(measure);
  const places = measure.components.flatMap((one) => {
    if (one.kind === 'density') return whereMassLies(one);
    if (one.kind === 'implicit') return rangeOf({ ...measure, components: [one] });
    return [one.place(0), one.place(one.size < Infinity ? one.size - 1 : lastVisible(one))].map(nearNumber);
  });
  const [low, high] = places.length > 0 ? [Math.min(...places), Math.max(...places)] : [from, to];
  if (high - low >= LEAST_SHARE * (to - from)) return plottable([from, to]);
  const reach = 4 * (high - low);
  return plottable([low - from < reach ? from : low, to - high < reach ? to : high]);
}
