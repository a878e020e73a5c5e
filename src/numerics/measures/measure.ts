/** A measure as the numerics see it: a sum of components, each made of exact expressions. */
import type { Arithmetic } from '../arithmetic/arithmetic';
import type { BigFloat } from '../arithmetic/bigfloat';
import type { Shortfall } from '../arithmetic/ladder';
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

/** A measure as ever finer approximations. Each level about doubles the points. */
export interface Refinable<D = Discrete> {
  /** `bits` is for points that are given, not made: those may lie closer together than any estimate foresees. */
  at(level: number, bits: number): D;
  /** The first level is already exact. */
  exact?: boolean;
  /** Whether there is a level after this one; by default there always is. */
  hasFiner?: (level: number) => boolean;
  /** Set if a tail could not be followed far enough. */
  shortfall?: Shortfall;
}

/** An end is absent at infinity. */
export interface Interval {
  from?: Expr;
  to?: Expr;
}

/** A trapezoidal sum over one piece of a weight. */
export interface PieceSum {
  /** The same object for all sums over that piece. */
  piece: object;
  /** Infinite for a tail. */
  ends: BigFloat[];
  step: number;
  /** With the weight's value at each. */
  nodes: { x: BigFloat; weight: BigFloat }[];
  discrete: Discrete;
}

/** w(t) dt on an interval. */
export interface Density {
  kind: 'density';
  weight: Expr;
  /** The ends, with any break points between them, ascending. */
  on: Expr[];
  /** A smooth factor on the weight, which the survey need not read. */
  window?: Expr;
  /** Is shown every sum that is taken. */
  watch?: (sum: PieceSum) => void;
  /** It may be negative. */
  signed: boolean;
  /** How messages name it. */
  subject: 'weight' | 'integrand';
  field: string;
}

/** Distinct points, ascending, with masses that are not zero. A million of them are not kept as expressions. */
export interface Atoms {
  kind: 'atoms';
  /** Infinity for a measure on all the whole numbers from 0. */
  size: number;
  place(index: number): Expr;
  mass(index: number): Expr;
  /** The first `count` of them; all by default. */
  at(bits: number, count?: number): Discrete;
  /** Those from one index up to another, which are not kept. */
  slice(bits: number, from: number, to: number): Discrete;
  /** Of infinitely many: the formulas that their masses have been multiplied by. */
  factors?: Expr[];
  field: string;
}

/** How many moments a measure has. alpha[k] needs 2k + 2 of them, and beta[k] needs 2k + 1. */
export interface Existence {
  moments: number;
  /** Refuses an n that needs more. */
  refuse(): never;
}

/** A classical weight in the variable s, where t = centre + unit s. */
export interface Classical {
  /** (1 - s)^alpha (1 + s)^beta on [-1, 1], s^alpha exp(-s) on [0, inf), or exp(-s^2) on the line. */
  family: 'jacobi' | 'laguerre' | 'hermite';
  /** 0 where the family has no such exponent. */
  alpha: Expr;
  beta: Expr;
  centre: Expr;
  unit: Expr;
  /** The ends of a finite range, as they were given. */
  ends?: [Expr, Expr];
  /** The integral of the weight in s, as it is written above. */
  standardMass: Expr;
  mass: Expr;
}

/** A recurrence that is had without discretizing: in closed form, or from moments. */
export interface KnownRecurrence {
  /** A sentence for the user, on where it comes from. */
  description: string;
  /** False if it is not evident. */
  symmetric: boolean;
  /** The coefficients that so many moments determine, each right to `bits`. They must exist. */
  coefficients(moments: number, bits: number): Recurrence;
  /** Set for a Jacobi, Laguerre or Hermite weight. */
  classical?: Classical;
  /** For more moments than this, discretizing the components is quicker. */
  quickUpTo?: number;
  /** Looks no further than `wanted` moments, which will then be asked for with `bits`. By default all exist. */
  existence?(wanted: number, bits: number): Existence;
  /** For a measure that is given by moments: the algorithm that takes them, and a run of it in a given arithmetic. */
  fromMoments?: {
    method: 'chebyshev' | 'modified-chebyshev';
    run(arithmetic: Arithmetic<unknown>, moments: number): Recurrence;
  };
}

/** A measure that is known only through its recurrence, times a function. Its Gauss rules stand in for it. */
export interface Implicit {
  kind: 'implicit';
  known: KnownRecurrence;
  times: Expr;
  signed: boolean;
  /** Intervals that are certain to be in the convex hull of the support; the support itself if `weightAt` is given. */
  intervals(): Interval[];
  /** The weight before `times`, for a plot, where there is one. */
  weightAt?(t: number): number;
  /** The pieces of that weight, if it is piecewise. Its intervals are then finite, and ascend. */
  segments?: { count: number; at(index: number): Density };
  field: string;
}

export type Component = Density | Atoms | Implicit;

export interface Measure {
  components: Component[];
  known?: KnownRecurrence;
  /** Set if it was given as another measure times a function. */
  modified?: { base: Measure; times: Expr };
  signed: boolean;
  field: string;
}

/** The coefficients that so many moments determine. */
export function leading({ alpha, beta }: Recurrence, moments: number): Recurrence {
  return { alpha: alpha.slice(0, Math.floor(moments / 2)), beta: beta.slice(0, Math.ceil(moments / 2)) };
}
