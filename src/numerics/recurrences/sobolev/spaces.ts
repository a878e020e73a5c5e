/**
 * Three ways to hold a polynomial as a vector, so that it can be multiplied by t and integrated against one measure.
 * With N recurrence coefficients of each kind, each is exact for products of degree 2N - 1.
 */
import { type Arithmetic, bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { cost, spend } from '../../job';
import type { Recurrence } from '../../measures/measure';
import { gaussRule } from '../gauss';

export interface Space<T> {
  /** The polynomial 1. */
  one: T[];
  timesT(p: T[]): T[];
  /** The vector whose dot product with any q is the integral of p q. */
  dual(p: T[]): T[];
}

/** It skips zeros, which are most of the entries where coefficients are held. */
export function dot<T>(a: Arithmetic<T>, x: T[], y: T[]): T {
  let total = a.zero;
  for (let j = 0; j < x.length; j++) {
    if (x[j] !== a.zero && y[j] !== a.zero) total = a.add(total, a.mul(x[j], y[j]));
  }
  return total;
}

/** Coefficients in the first `size` monic polynomials of a recurrence, modulo the next. */
function coefficients<T>(a: Arithmetic<T>, { alpha, beta }: Recurrence, size: number): Omit<Space<T>, 'dual'> {
  const [centres, couplings] = [alpha, beta].map((row) => row.map((x) => a.from(x)));
  return {
    one: Array.from({ length: size }, (_, j) => (j === 0 ? a.one : a.zero)),
    timesT: (p) =>
      p.map((x, j) => {
        const near = a.add(p[j - 1] ?? a.zero, a.mul(centres[j], x));
        return j + 1 < size ? a.add(near, a.mul(couplings[j + 1], p[j + 1])) : near;
      }),
  };
}

/** By coefficients in the measure's own polynomials. This is its Gauss rule in another basis, and needs no nodes. */
export function ownBasis<T>(a: Arithmetic<T>, recurrence: Recurrence): Space<T> {
  let norm = a.one;
  const norms = recurrence.beta.map((beta) => (norm = a.mul(norm, a.from(beta))));
  return {
    ...coefficients(a, recurrence, recurrence.alpha.length),
    dual: (p) => p.map((x, j) => a.mul(x, norms[j])),
  };
}

/** By values at the measure's Gauss nodes, which are found with `bits`. See Gautschi 2006, section 9. */
export function gaussNodes<T>(a: Arithmetic<T>, recurrence: Recurrence, bits: number): Space<T> {
  const rule = gaussRule(bigFloats(bits), recurrence);
  const [points, masses] = [rule.points, rule.masses].map((row) => row.map((x) => a.from(x)));
  return {
    one: points.map(() => a.one),
    timesT: (p) => p.map((x, j) => a.mul(x, points[j])),
    dual: (p) => p.map((x, j) => a.mul(x, masses[j])),
  };
}

/** The integrals of the first `count` monic polynomials of `basis`. */
export function modifiedMoments(recurrence: Recurrence, basis: Recurrence, count: number, bits: number): BigFloat[] {
  const a = bigFloats(bits);
  const { one, timesT } = ownBasis(a, recurrence);
  let [last, p] = [one.map(() => big.ZERO), one];
  return Array.from({ length: count }, (_, l) => {
    spend(cost(8 * p.length, bits));
    const moment = a.mul(p[0], recurrence.beta[0]);
    const lower = (j: number): BigFloat => a.add(a.mul(basis.alpha[l], p[j]), a.mul(basis.beta[l], last[j]));
    [last, p] = [p, timesT(p).map((x, j) => a.sub(x, lower(j)))];
    return moment;
  });
}

/**
 * By coefficients in the polynomials of `basis`, from the 2N modified moments alone. The integrals of their products
 * follow from the moments by the recurrence of the basis. See Gautschi 2006, section 8, for the map.
 */
export function fromMoments<T>(a: Arithmetic<T>, moments: BigFloat[], basis: Recurrence): Space<T> {
  const size = moments.length / 2 + 1;
  const [alpha, beta] = [basis.alpha, basis.beta].map((row) => row.map((x) => a.from(x)));
  const gram = [moments.map((x) => a.from(x))];
  for (let i = 0; i + 1 < size; i++) {
    spend(cost(7 * gram[i].length, a.bits));
    const row = gram[i];
    gram.push(
      row.slice(1).map((ahead, l) => {
        const level = a.add(ahead, a.mul(a.sub(alpha[l], alpha[i]), row[l]));
        const behind = l > 0 ? a.add(level, a.mul(beta[l], row[l - 1])) : level;
        return i > 0 ? a.sub(behind, a.mul(beta[i], gram[i - 1][l])) : behind;
      }),
    );
  }
  return {
    ...coefficients(a, basis, size),
    dual: (p) => {
      spend(cost(size * size, a.bits));
      return gram.map((row) => dot(a, p.slice(0, -1), row));
    },
  };
}
