/** Point masses. */
import * as big from '../arithmetic/bigfloat';
import { brief } from '../arithmetic/decimal';
import { atField, refuse } from '../failure';
import { type Expr, ZERO, product, real, sum } from '../formula/expression';
import { compare, realAt, realValue } from '../formula/values';
import type { Atoms, Discrete } from './measure';

const SORTING_BITS = 64;

/** Atoms that are already in order, distinct and with masses. */
export function orderedAtoms(size: number, place: Atoms['place'], mass: Atoms['mass'], field: string): Atoms {
  let last: Discrete & { bits: number } = { bits: 0, points: [], masses: [] };
  const at = (bits: number, count = size): Discrete => {
    if (last.bits !== bits) last = { bits, points: [], masses: [] };
    for (let index = last.points.length; index < count; index++) {
      last.points.push(realValue(place(index), bits));
      last.masses.push(realValue(mass(index), bits));
    }
    return { points: last.points.slice(0, count), masses: last.masses.slice(0, count) };
  };
  const slice = (bits: number, from: number, to: number): Discrete => {
    const [points, masses] = [place, mass].map((term) =>
      Array.from({ length: to - from }, (_, k) => realValue(term(from + k), bits)),
    );
    return { points, masses };
  };
  return { kind: 'atoms', size, place, mass, at, slice, field };
}

/** Each mass times a function of its point. Points that lose their mass are dropped. */
export function reweighted(atoms: Atoms, times: Expr, signed: boolean, field: string): Atoms {
  const factor = (index: number): Expr => {
    const place = atoms.place(index);
    const value = realAt(times, place, 8, field);
    if (value.sign < 0 && !signed) {
      refuse('negative-weight', `The factor is negative at t = ${brief(realValue(place, 53))}.`, field);
    }
    return value === big.ZERO ? ZERO : real((bits) => realAt(times, place, bits, field));
  };
  const mass = (index: number): Expr => product(atoms.mass(index), factor(index));
  if (atoms.size === Infinity)
    return { ...orderedAtoms(Infinity, atoms.place, mass, field), factors: [...(atoms.factors ?? []), times] };
  const kept = Array.from({ length: atoms.size }, (_, index) => index).filter((index) => factor(index) !== ZERO);
  return orderedAtoms(
    kept.length,
    (k) => atoms.place(kept[k]),
    (k) => mass(kept[k]),
    field,
  );
}

/** Sorts the points, merges equal ones and drops those without mass. */
export function atomsOf(points: Expr[], masses: Expr[], signed: boolean, field: string): Atoms {
  const listed = points.map((place, index) => {
    const x = atField(`${field}.points.${index}`, () => realValue(place, SORTING_BITS));
    const massField = `${field}.masses.${index}`;
    if (atField(massField, () => realValue(masses[index], 8)).sign < 0 && !signed) {
      refuse('negative-weight', `The mass at t = ${brief(x)} is negative.`, massField);
    }
    return { x, place, mass: masses[index] };
  });
  const order = (a: (typeof listed)[number], b: (typeof listed)[number]): number => {
    const gap = big.sub(a.x, b.x, 8);
    return big.magnitude(gap) > big.magnitude(a.x) - SORTING_BITS + 4 ? gap.sign : compare(a.place, b.place);
  };
  const merged: typeof listed = [];
  for (const atom of listed.sort(order)) {
    const last = merged.at(-1);
    if (last && order(last, atom) === 0) last.mass = sum(last.mass, atom.mass);
    else merged.push(atom);
  }
  const kept = merged.filter(({ mass }) => realValue(mass, 8) !== big.ZERO);
  return orderedAtoms(
    kept.length,
    (index) => kept[index].place,
    (index) => kept[index].mass,
    field,
  );
}
