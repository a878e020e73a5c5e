/** Cuts the stretches of a weight into pieces, so that whatever is narrow lies at the end of one. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { indexOf } from '../formula/survey/chart';
import type { Landmark } from '../formula/survey/survey';
import type { Stretch } from './layout';

export type Piece =
  /** `ripple` is log2 of the step at which a typical feature within is seen, if there are many. */
  | { kind: 'finite'; from: Landmark; to: Landmark; ripple?: number }
  /** From `anchor` to infinity in the `direction` 1 or -1. `unit` is log2 of the distance at which the mass lies. */
  | { kind: 'tail'; anchor: Landmark; direction: number; unit: number; heavy: boolean };

export function endsOf(piece: Piece): BigFloat[] {
  if (piece.kind === 'finite') return [piece.from.x, piece.to.x];
  return piece.direction > 0 ? [piece.anchor.x, big.INFINITY] : [big.MINUS_INFINITY, piece.anchor.x];
}

/** At the distance d from an end of a piece of length L, the points lie about h d (3 + log(L/d)) apart. All in log2. */
const spacingAt = (d: number, length: number): number => d + Math.log2(3 + Math.LN2 * (length - d));

/** A feature is cut at when the spacing exceeds its width for h = 1/NARROW; a wider one cannot slip between the points. */
const NARROW = 40;

const distance = (a: BigFloat, b: BigFloat): number => big.log2Of(big.sub(a, b, 53));

/** A feature with neighbours on both sides within 2^CROWDED of its width is part of an oscillation, which shows anyway. */
const CROWDED = 5;

function isolated(landmarks: Landmark[]): Landmark[] {
  return landmarks.filter(({ x, width }, k) =>
    [landmarks[k - 1], landmarks[k + 1]].some((other) => !other || distance(other.x, x) > width + CROWDED),
  );
}

/** The given ends, and those of the landmarks and `poles` between them that are too narrow for the cuts made so far. */
export function cutsOf({ from, to, glimpses, landmarks }: Stretch, poles: Landmark[] = []): Landmark[] {
  const features = [...isolated(landmarks), ...poles];
  const cuts = [from, to].flatMap((end) => (end ? [{ ...end }] : []));
  if (cuts.length === 0) {
    const peak = glimpses.reduce((a, b) => (b.size > a.size ? b : a));
    cuts.push({ ...features.reduce((a, b) => (distance(b.x, peak.x) < distance(a.x, peak.x) ? b : a)) });
  }
  for (const feature of features.toSorted((a, b) => a.width - b.width)) {
    const index = indexOf(cuts, feature.x);
    const neighbours = [cuts[index - 1], cuts[index]].filter((cut) => cut !== undefined);
    const nearest = neighbours.reduce((a, b) => (distance(b.x, feature.x) < distance(a.x, feature.x) ? b : a));
    const d = distance(nearest.x, feature.x);
    const length = neighbours.length === 2 ? distance(neighbours[0].x, neighbours[1].x) : d;
    const outside = (from && index === 0) || (to && index === cuts.length);
    const spacing = spacingAt(d, length) - Math.log2(NARROW);
    if (!outside && d > feature.width + 1 && spacing > feature.width) cuts.splice(index, 0, { ...feature });
    else nearest.width = Math.min(nearest.width, Math.max(d, feature.width));
  }
  return cuts;
}

/** So many landmarks within one piece are an oscillation. */
const RIPPLES = 24;

function rippleOf(landmarks: Landmark[], from: Landmark, to: Landmark): number | undefined {
  const length = distance(from.x, to.x);
  const steps = landmarks
    .slice(indexOf(landmarks, from.x) + 1, indexOf(landmarks, to.x))
    .map(({ x, width }) => width - spacingAt(Math.min(distance(x, from.x), distance(x, to.x)), length));
  return steps.length >= RIPPLES ? steps.sort((a, b) => a - b)[steps.length >> 1] : undefined;
}

function tail({ glimpses, laws }: Stretch, anchor: Landmark, direction: number): Piece {
  let best = { mass: -Infinity, unit: Number.isFinite(anchor.width) ? anchor.width : 0 };
  const beyond = glimpses.filter(({ x }) => big.compare(x, anchor.x) === direction);
  for (const { x, size } of beyond) {
    const unit = distance(x, anchor.x);
    if (size + unit > best.mass) best = { mass: size + unit, unit };
  }
  const power = laws[direction < 0 ? 0 : 1]?.power ?? NaN;
  // A tail that only the poles make integrable has its mass at no distance.
  const unit = power >= -1 ? Math.max(0, big.magnitude(anchor.x)) : Math.round(best.unit) - 1;
  return { kind: 'tail', anchor, direction, unit, heavy: Number.isFinite(power) };
}

/** @param poles The real parts of poles, with widths from their imaginary parts. */
export function piecesOf(stretch: Stretch, poles: Landmark[]): Piece[] {
  const cuts = cutsOf(stretch, poles);
  const pieces = cuts
    .slice(1)
    .map((to, k): Piece => ({ kind: 'finite', from: cuts[k], to, ripple: rippleOf(stretch.landmarks, cuts[k], to) }));
  if (!stretch.from) pieces.unshift(tail(stretch, cuts[0], -1));
  if (!stretch.to) pieces.push(tail(stretch, cuts[cuts.length - 1], 1));
  return pieces;
}
