/** A least-squares problem, and what can be said of it without solving it. */
import type { Expr } from '../../formula/expression';
import { degreeOf } from '../../formula/polynomial';
import { parityOf } from '../../formula/symmetry';
import { signOf } from '../../formula/values';
import { isSymmetric } from '../../measures/support';
import { type Basis, isFinitelyMany } from './basis';
import type { Constraints } from './constraints';
import type { Target } from './target';

export interface Problem {
  n: number;
  basis: Basis;
  target: Target;
  /** The weight in the norm of each derivative from the first. None is negative. */
  sobolev: Expr[];
  constraints: Constraints;
}

/** What follows from the form of a problem, and so is exact. */
export interface Structure {
  /** Whether the coefficient of that degree is 0, in the orthogonal polynomials and in the powers of t alike. */
  vanishes(degree: number): boolean;
  /** From this degree on, the error is 0. */
  exactFrom: number;
}

export const isWeighed = (weight: Expr): boolean => signOf(weight) > 0;

/** Values and derivatives without a gap in their orders determine a polynomial, by Hermite interpolation. */
export function isDetermined({ n, basis, sobolev }: Problem): boolean {
  const gap = sobolev.findIndex((weight) => !isWeighed(weight));
  return basis.count * (1 + (gap < 0 ? sobolev.length : gap)) > n;
}

export function structureOf({ n, basis, target: { f, measure, rows }, sobolev, constraints }: Problem): Structure {
  const free = constraints.independent.length === 0;
  const parity = f && free ? parityOf(f) : 0;
  const missing = parity !== 0 && isSymmetric(measure) ? Number(parity > 0) : undefined;
  const degree = f && free ? degreeOf(f) : Infinity;
  const isDiscrete = measure.components.every(isFinitelyMany);
  const distinct = isDiscrete && free && rows.count === basis.count && sobolev.every(isWeighed);
  return {
    vanishes: (k) => k > degree || k % 2 === missing,
    exactFrom: Math.min(degree, distinct ? rows.count * (1 + sobolev.length) - 1 : n + 1),
  };
}
