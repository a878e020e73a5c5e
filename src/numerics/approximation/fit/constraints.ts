/** Conditions on the values and derivatives of a polynomial, and whether they can all be met. */
import type { BigFloat } from '../../arithmetic/bigfloat';
import { refuse } from '../../failure';
import type { Expr } from '../../formula/expression';
import { realValue, scaleBits } from '../../formula/values';
import { warn } from '../../job';
import { type Twin, Twins, eliminate, isNoise } from '../twins';

export interface Constraint {
  place: Expr;
  /** Of the derivative that is prescribed. */
  order: number;
  value(bits: number): BigFloat;
  /** How many bits the constants behind the value span. */
  scale: number;
  field: string;
}

export interface Constraints {
  /** None of them follows from the others. */
  independent: Constraint[];
  /** From this degree on, they can be met whatever their values. */
  leastDegree: number;
}

/** What cancels by so many bits beyond those that the given numbers span is taken for zero. */
const DEPTH = 256;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/**
 * Refuses more constraints than coefficients, and contradictory ones; drops with a warning those that follow from the
 * others. Derivatives may be prescribed without the values, so it takes an elimination to tell: p(-1), p(1) and p'(0)
 * are three conditions on a cubic, but only two on a parabola.
 */
export function checkConstraints(given: Constraint[], n: number): Constraints {
  const m = given.length;
  if (m > n + 1) {
    refuse(
      'too-many-constraints',
      `There are ${m} constraints, and a polynomial of degree ${n} has only ${counted(n + 1, 'coefficient')}. Raise n to ${m - 1} at least, or remove ${counted(m - n - 1, 'constraint')}.`,
      'n',
    );
  }
  // Hermite interpolation meets any values with this many coefficients, so further ones add nothing to the rank.
  const width = Math.min(
    n + 1,
    given.reduce((total, { order }) => total + order + 1, 0),
  );
  const span = given.reduce((total, { place, order }) => total + (order + 1) * scaleBits(place), 0);
  const f = new Twins(DEPTH + 2 * span + 2 * Math.max(0, ...given.map(({ scale }) => scale)));
  const rows = given.map(({ place, order }, j): Twin[] => {
    const t = f.of((bits) => realValue(place, bits));
    const onPowers = Array.from({ length: width }, (_, k) =>
      k < order ? f.zero : f.mul(f.falling(k, order), f.power(t, k - order)),
    );
    return [...onPowers, ...given.map((_, i) => (i === j ? f.one : f.zero))];
  });
  const pivots = eliminate(f, rows, width);

  given.forEach(({ order, field }, j) => {
    if (pivots[j] >= 0) return;
    const involved = [...given.keys()].filter((i) => !isNoise(rows[j][width + i]));
    const mismatch = f.dot(
      involved.map((i) => rows[j][width + i]),
      involved.map((i) => f.of(given[i].value)),
    );
    const others = involved.filter((i) => i !== j).map((i) => i + 1);
    const named = `constraint${others.length > 1 ? 's' : ''} ${new Intl.ListFormat('en-GB').format(others.map(String))}`;
    if (isNoise(mismatch)) {
      const cause = others.length > 0 ? `follows from ${named}` : `holds for every polynomial of degree ${n}`;
      return warn('redundant-constraint', `This ${cause}, and adds nothing.`, field);
    }
    const repeats = others.length === 1 && given[others[0] - 1].order === order && order < n;
    const message =
      others.length === 0
        ? `Derivative ${order} of a polynomial of degree ${n} is zero. Raise n, or remove this constraint.`
        : repeats
          ? `This contradicts ${named}, which asks for another value there. Remove one of them.`
          : `No polynomial of degree ${n} meets both this and ${named}. Raise n, or remove one of them.`;
    refuse('contradictory-constraints', message, field);
  });
  return { independent: given.filter((_, j) => pivots[j] >= 0), leastDegree: Math.max(0, ...pivots) };
}
