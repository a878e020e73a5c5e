/** A quadrature rule, and what a type of rule is made of. */
import type { BigFloat } from '../arithmetic/bigfloat';
import type { Rung } from '../arithmetic/ladder';
import type { Expr } from '../formula/expression';
import type { Divisor } from '../measures/divisor';
import type { Discrete, Measure, Recurrence } from '../measures/measure';

/** A node that is prescribed exactly. */
export interface FixedNode {
  place: Expr;
  /** 1 if the support lies to its right, and -1 if to its left. */
  inwards: number;
}

/** The nodes are `points`, ascending, and `masses` are the weights of the integrand's values. */
export interface Rule extends Discrete {
  /** At each node, the weights of the first and higher derivatives. */
  higher?: BigFloat[][];
  /** For weights that may cancel to nothing: log2 of the size of their terms, by node and derivative. */
  sizes?: number[][];
  /** It is its own mirror image, and so gives 0 for an odd function. */
  symmetric?: boolean;
  /** By the index of the node. */
  fixed?: Map<number, FixedNode>;
  /** The exact place of a node, where all are given and not computed. */
  placeOf?: (j: number) => Expr;
  /** The goal from which a node that looks like a simple fraction is believed to be one; by default, any. */
  trustedFrom?: () => number;
}

/** The fields of a task that choose among the rules of a type. */
export interface RuleOptions {
  fixed?: Expr[];
  multiplicity?: number | number[];
  s?: number;
}

export interface Workshop {
  n: number;
  rung: Rung;
  divisor: Divisor;
  /** So many coefficients of the measure over omega; with `nextBeta`, one more beta where it exists. */
  recurrence: (count: number, nextBeta?: boolean) => Recurrence;
}

/** The rules of one type for one measure, for each n. */
export interface RuleFamily {
  /** As in "a Gauss rule". */
  title: string;
  leastN: number;
  /** The degree up to which it integrates polynomials over omega. It can match one more pole than that. */
  degree(n: number): number;
  mostPoles?(n: number): number;
  /** The rule of the measure over omega. Its weights are multiplied by omega afterwards. */
  build(workshop: Workshop): Rule;
}

export interface RuleType {
  /** The options that it takes. */
  options?: (keyof RuleOptions)[];
  prepare(measure: Measure, options: RuleOptions): RuleFamily;
}

export const weightsAt = ({ masses, higher }: Rule, j: number): BigFloat[] => [masses[j], ...(higher?.[j] ?? [])];
