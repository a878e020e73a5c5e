/** Counts the zeros in a rectangle by the argument principle. */
import type { Near } from '../arithmetic/complex-float';
import { type Sketch, modulus, plane, principal } from './sketch';

export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/** A step is so short that log g is expected to change by at most this: less than a double zero ahead would make. */
const LARGEST_CHANGE = 1.5;
/** A step is halved if the change misses the expectation by more, which is far less than a missed turn. */
const LARGEST_SURPRISE = 0.5;
/** In lengths of the side. The first step is too short to hide a turn; at the shortest, a cut or a zero is in the way. */
const [FIRST_STEP, LONGEST_STEP, SHORTEST_STEP] = [2 ** -10, 2 ** -2, 2 ** -30];
const MOST_STEPS = 20_000;

export const holds = ({ left, right, bottom, top }: Box, { re, im }: Near): boolean =>
  left < re && re < right && bottom < im && im < top;

/** Anticlockwise. */
export const cornersOf = ({ left, right, bottom, top }: Box): Near[] => [
  { re: left, im: bottom },
  { re: right, im: bottom },
  { re: right, im: top },
  { re: left, im: top },
];

/** The change of the argument along a segment, followed in steps that adapt to the logarithmic derivative. */
function turnAlong(logOf: Sketch, from: Near, to: Near, mustStop: () => boolean): number {
  const side = plane.sub(to, from);
  let [done, step, turn] = [0, FIRST_STEP, 0];
  let [last, slope] = [logOf(from), plane.zero];
  for (let k = 0; k < MOST_STEPS && step >= SHORTEST_STEP && !mustStop(); k++) {
    const length = Math.min(step, 1 - done);
    const next = logOf(plane.add(from, plane.scale(side, done + length)));
    const expected = plane.scale(slope, length);
    const change = principal(plane.sub(next, last));
    if (Number.isNaN(change.re)) break;
    if (!(modulus(plane.sub(change, expected)) <= LARGEST_SURPRISE)) {
      step = length / 2;
      continue;
    }
    turn += change.im;
    if (length === 1 - done) return turn;
    [done, last, slope] = [done + length, next, plane.scale(change, 1 / length)];
    step = Math.min(2 * length, LONGEST_STEP, LARGEST_CHANGE / modulus(slope));
  }
  return NaN;
}

/**
 * The zeros less the poles within `box`, as the number of turns that the function makes around its border (Delves and
 * Lyness 1967). NaN if the border meets a cut, a zero or a pole, or turns too often to be followed.
 */
export function windingNumber(logOf: Sketch, box: Box, mustStop: () => boolean): number {
  const corners = cornersOf(box);
  let turn = 0;
  for (let k = 0; k < corners.length && !Number.isNaN(turn); k++) {
    turn += turnAlong(logOf, corners[k], corners[(k + 1) % corners.length], mustStop);
  }
  return Math.round(turn / (2 * Math.PI));
}
