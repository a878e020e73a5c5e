/** Where a measure lives, exactly, and whether it is symmetric about 0. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { type Expr, ZERO, difference, negative } from '../formula/expression';
import { Numbering, parityOf } from '../formula/symmetry';
import { compare, extendedValue, realValue, signOf } from '../formula/values';
import { layoutOf } from './layout';
import type { Atoms, Component, Density, Interval, Measure } from './measure';

export const finiteEnd = (end: Expr): Expr | undefined => (big.isFinite(extendedValue(end, 8)) ? end : undefined);

/** The closed intervals on which a measure has a weight. Those of different components may overlap. */
export function intervalsOf({ components, known }: Measure): Interval[] {
  return components.flatMap((component) => {
    if (component.kind !== 'density') return component.kind === 'implicit' ? component.intervals() : [];
    if (known) return [{ from: finiteEnd(component.on[0]), to: finiteEnd(component.on[component.on.length - 1]) }];
    const joined: Interval[] = [];
    for (const { from, to } of layoutOf(component).stretches) {
      const last = joined.at(-1);
      if (last && last.to === from?.place) last.to = to?.place;
      else joined.push({ from: from?.place, to: to?.place });
    }
    return joined;
  });
}

/** Moments and recurrences tell only part of the support. */
export function hasKnownEnds({ components }: Measure): boolean {
  return components.every((one) => one.kind !== 'implicit' || one.weightAt !== undefined);
}

/** The least interval that holds the measure. */
export function hullOf(measure: Measure): Interval {
  const spans = [...intervalsOf(measure)];
  for (const atoms of measure.components) {
    if (atoms.kind === 'atoms')
      spans.push({ from: atoms.place(0), to: atoms.size < Infinity ? atoms.place(atoms.size - 1) : undefined });
  }
  if (spans.length === 0) return {};
  const outer =
    (side: number) =>
    (a?: Expr, b?: Expr): Expr | undefined =>
      a && b && (compare(a, b) === side ? a : b);
  return { from: spans.map(({ from }) => from).reduce(outer(-1)), to: spans.map(({ to }) => to).reduce(outer(1)) };
}

/** The atoms on either side of x, as intervals of no length. */
function atomsAround(atoms: Atoms, x: Expr): Interval[] {
  let [low, high] = [0, Math.min(atoms.size - 1, 2 ** 50)];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (compare(atoms.place(middle), x) < 0) low = middle;
    else high = middle;
  }
  return [low, high].map((index) => ({ from: atoms.place(index), to: atoms.place(index) }));
}

/** Returns the distance of a real constant from the support, which is exactly 0 on it. */
export function distanceFromSupport(measure: Measure): (x: Expr) => BigFloat {
  const intervals = intervalsOf(measure);
  const beyond = (a?: Expr, b?: Expr): BigFloat => (a && b ? realValue(difference(a, b), 53) : big.ZERO);
  return (x) =>
    [...intervals, ...measure.components.flatMap((one) => (one.kind === 'atoms' ? atomsAround(one, x) : []))]
      .map(({ from, to }) => [beyond(from, x), beyond(x, to)].find(({ sign }) => sign > 0) ?? big.ZERO)
      .reduce((a, b) => (big.compare(a, b) < 0 ? a : b), big.INFINITY);
}

/** Whether `b` is evidently the mirror image of `a`. */
function mirrors(a: Component, b: Component): boolean {
  if (a.kind === 'implicit') return a === b && a.known.symmetric && parityOf(a.times) > 0;
  if (a.kind === 'atoms' && b.kind === 'atoms') {
    if (a.size === Infinity) return false;
    for (let k = 0, j = b.size - 1; k < a.size && a.size === b.size; k++, j--) {
      if (compare(a.place(k), negative(b.place(j))) !== 0 || compare(a.mass(k), b.mass(j)) !== 0) return false;
    }
    return a.size === b.size;
  }
  if (a.kind !== 'density' || b.kind !== 'density' || a.on.length !== b.on.length) return false;
  const numbering = new Numbering();
  const [plain, mirrored] = [numbering.of(a.weight), numbering.of(b.weight, -1)];
  const opposite = (x: Expr, y: Expr): boolean =>
    finiteEnd(x) && finiteEnd(y) ? compare(x, negative(y)) === 0 : finiteEnd(x) === finiteEnd(y);
  return (
    plain.id === mirrored.id &&
    plain.sign === mirrored.sign &&
    a.on.every((x, k) => opposite(x, b.on[b.on.length - 1 - k]))
  );
}

export function isSymmetric({ components, known }: Measure): boolean {
  if (known) return known.symmetric;
  const unmatched = [...components];
  for (let one = unmatched.pop(); one; one = unmatched.pop()) {
    if (mirrors(one, one)) continue;
    const partner = unmatched.findIndex((other) => mirrors(one, other));
    if (partner < 0) return false;
    unmatched.splice(partner, 1);
  }
  return true;
}

/** The part of a weight to the right of 0, if it has one. */
export function rightHalf(density: Density): Density | undefined {
  const on = density.on.filter((x) => signOf(x) > 0);
  if (on.length === 0) return undefined;
  return on.length === density.on.length ? density : { ...density, on: [ZERO, ...on] };
}
