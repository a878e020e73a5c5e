/** A measure as the numerics see it: a sum of components, each made of exact expressions. */
import type { BigFloat } from '../arithmetic/bigfloat';
import type { Expr } from '../formula/expression';

/** Monic: p[k+1] = (t - alpha[k]) p[k] - beta[k] p[k-1], and beta[0] is the total mass. */
export interface Recurrence {
  alpha: BigFloat[];
  beta: BigFloat[];
}

export interface Discrete {
  points: BigFloat[];
  masses: BigFloat[];
}

/** w(t) dt on an interval. */
export interface Density {
  kind: 'density';
  weight: Expr;
  /** The ends, with any break points between them, ascending. */
  on: Expr[];
  /** It may be negative. */
  signed: boolean;
  /** How messages name it. */
  subject: 'weight' | 'integrand';
  field: string;
}

/** Distinct points, ascending, with masses that are not zero. A million of them are not kept as expressions. */
export interface Atoms {
  kind: 'atoms';
  size: number;
  place(index: number): Expr;
  mass(index: number): Expr;
  at(bits: number): Discrete;
  field: string;
}

export type Component = Density | Atoms;

/** A recurrence that is known in closed form. */
export interface ClosedForm {
  /** Such as "the Jacobi weight with α = 0.5 and β = 0". */
  description: string;
  symmetric: boolean;
  recurrence(n: number, bits: number): Recurrence;
}

export interface Measure {
  components: Component[];
  closedForm?: ClosedForm;
  signed: boolean;
  field: string;
}
