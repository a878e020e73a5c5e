/** Reads the poles of a task: expands sequences, and orders all by their distance from the support. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import type { ComplexFloat } from '../arithmetic/complex-float';
import { brief } from '../arithmetic/decimal';
import { atField, refuse } from '../failure';
import type { Scope } from '../formula/bind';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { finite } from '../formula/values';
import { evaluate } from '../formula/evaluate';
import { warn } from '../job';
import { LIMITS } from '../limits';
import { Divisor, type Root } from '../measures/divisor';
import type { Measure } from '../measures/measure';
import type { PoleSpec } from '../measures/spec';
import { distanceFromSupport } from '../measures/support';

export interface Pole {
  /** Its index in the task's list, and its index in a sequence. */
  entry: number;
  k?: number;
  order: number;
  root: Root;
  near: ComplexFloat;
  /** log2 of its distance from the support; -Infinity on it. */
  distance: number;
}

/** An open sequence is followed until so many members in a row are too far to be taken. */
const LOOK_AHEAD = 8;
/** Distances that agree to so many bits are a tie, which the order of typing breaks. */
const TIE = 2 ** -40;

export const degreeOf = ({ order, root }: Pole): number => order * (root.im ? 2 : 1);

/** The bits that it takes to tell a pole from the support. */
export const nearnessOf = ({ near, distance }: Pole): number => big.magnitude(near.re) - distance;

function refuseCount(): never {
  refuse('too-many-poles', `There may be at most ${LIMITS.poles.toLocaleString('en')} poles.`, 'poles');
}

function nearestFirst(poles: Pole[]): Pole[] {
  return poles.sort((a, b) => (Math.abs(a.distance - b.distance) > TIE ? a.distance - b.distance : a.entry - b.entry));
}

/** The distance within which the poles add up to that degree. */
function reach(poles: Pole[], degree: number): number {
  let total = 0;
  return nearestFirst(poles).find((pole) => (total += degreeOf(pole)) >= degree)?.distance ?? Infinity;
}

function poleAt(at: Expr, fromSupport: (x: Expr) => BigFloat, k?: number): Omit<Pole, 'entry' | 'order'> {
  const place = k === undefined ? at : ex.substitute(at, ex.whole(k));
  const value = evaluate(place, undefined, { bits: 60, componentwise: true });
  const near = finite(value, () => (k === undefined ? 'The pole' : `The pole with k = ${k}`));
  const real = near.im === big.ZERO;
  const re = place.kind === 'rational' ? place : near.re === big.ZERO ? ex.ZERO : ex.call('re', place);
  const gap = fromSupport(re);
  const distance = big.log2Of(big.add(big.mul(gap, gap, 60), big.mul(near.im, near.im, 60), 60)) / 2;
  return { k, near, distance, root: { re, im: real ? undefined : ex.call('abs', ex.call('im', place)) } };
}

/**
 * The poles, nearest first. A member of an open sequence is among them if it is needed to reach the degree `wanted`,
 * provided that the sequence, once it is beyond the others for a while, does not come back.
 */
export function readPoles(specs: PoleSpec[], scope: Scope, measure: Measure, wanted?: number): Pole[] {
  const listed = specs.reduce(
    (sum, { k, order = 1 }) => sum + order * (k && k[1] !== 'inf' ? Math.max(0, k[1] - k[0] + 1) : 1),
    0,
  );
  if (listed > LIMITS.poles || (wanted ?? 0) > LIMITS.poles) refuseCount();
  const fromSupport = specs.length > 0 ? distanceFromSupport(measure) : () => big.ZERO;
  const poles = specs.flatMap(({ at, order = 1, k: range, skip = [] }, entry) => {
    const field = `poles.${entry}.at`;
    const place = scope.read(at, range ? 'k' : 'none', field);
    const member = (k?: number): Pole => ({ entry, order, ...atField(field, () => poleAt(place, fromSupport, k)) });
    if (!range) return [member()];
    const [from, to] = range;
    if (to !== 'inf' && to < from - 1)
      refuse('invalid-task', 'The sequence ends before it starts.', `poles.${entry}.k`);
    if (to === 'inf' && wanted === undefined) {
      refuse(
        'too-many-poles',
        'An open-ended sequence needs “nearest”, to say how many poles to take.',
        `poles.${entry}.k`,
      );
    }
    const skipped = new Set(skip);
    const members: Pole[] = [];
    let [k, limit, far, degree] = [from, Infinity, 0, 0];
    for (; to === 'inf' ? far < LOOK_AHEAD : k <= to; k++) {
      if (skipped.has(k)) continue;
      const pole = member(k);
      const receding = pole.distance >= (members.at(-1)?.distance ?? Infinity) - TIE;
      members.push(pole);
      if (to !== 'inf' || (degree += degreeOf(pole)) < (wanted ?? 0)) continue;
      if (members.length > 2 * (wanted ?? 0) + 1000) {
        refuse(
          'too-many-poles',
          'This sequence keeps closing in on the support, so it has no nearest poles. Give it an end.',
          field,
        );
      }
      if (far === 0) limit = reach([...members], wanted ?? 0);
      far = receding && pole.distance >= limit ? far + 1 : 0;
    }
    return members;
  });
  if (wanted === undefined && poles.reduce((sum, pole) => sum + degreeOf(pole), 0) > LIMITS.poles) refuseCount();
  return nearestFirst(poles);
}

/** The polynomial of the nearest poles up to a degree. A pole that does not fit whole takes part with a lower order. */
export function divisorOf(poles: Pole[], degree: number): Divisor {
  const onSupport = poles.find(({ distance }) => distance === -Infinity);
  if (onSupport && degree > 0) {
    const message = `The pole at ${brief(onSupport.near.re, 10)} lies on the support of the measure. Move it off, or give it an imaginary part.`;
    refuse('pole-on-support', message, `poles.${onSupport.entry}.at`);
  }
  const seen = new Map<string, Pole>();
  for (const pole of poles.filter(({ root }) => root.im)) {
    const key = [pole.near.re, big.abs(pole.near.im)].map(big.toNumber).join();
    if (seen.get(key)?.near.im.sign === -pole.near.im.sign) {
      const message = 'A pole stands for its conjugate too, so listing both doubles the order of the pair.';
      warn('conjugate-listed', message, `poles.${pole.entry}.at`);
    }
    seen.set(key, pole);
  }
  const roots = poles.flatMap(({ root, order }) => new Array<Root>(order).fill(root));
  return new Divisor(new Divisor(roots).upTo(degree).roots);
}
