/** Point masses. */
import * as big from '../arithmetic/bigfloat';
import { brief } from '../arithmetic/decimal';
import { atField, refuse } from '../failure';
import { type Expr, sum } from '../formula/expression';
import { compare, realValue } from '../formula/values';
import type { Atoms, Discrete } from './measure';

const SORTING_BITS = 64;

/** Atoms that are already in order, distinct and with masses. */
export function orderedAtoms(size: number, place: Atoms['place'], mass: Atoms['mass'], field: string): Atoms {
  let last: (Discrete & { bits: number }) | undefined;
  const values = (of: Atoms['place'], bits: number): big.BigFloat[] =>
    Array.from({ length: size }, (_, index) => realValue(of(index), bits));
  const at = (bits: number): Discrete => {
    if (last?.bits !== bits) last = { bits, points: values(place, bits), masses: values(mass, bits) };
    return last;
  };
  return { kind: 'atoms', size, place, mass, at, field };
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
