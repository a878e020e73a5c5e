/** Rules, principal values, and the comparison of rules. */
import type { Expression, MeasureSpec, PoleSpec } from '../../measures/spec';
import type { ComplexOf, Decimal, Decimals, Span, Success, TaskOptions } from './common';

/** How many poles an n-point rule takes at most, nearest to the support first, counting orders and conjugates. */
export type PoleCount = '2n' | 'n' | number;

export type RuleTypeName =
  | 'gauss'
  | 'radau'
  | 'lobatto'
  | 'kronrod'
  | 'anti-gauss'
  | 'turan'
  | 'rational-fejer'
  | 'fejer'
  | 'fejer-2'
  | 'clenshaw-curtis'
  | 'newton-cotes';

/** Which rule of a measure is meant. */
export interface RuleChoice {
  type?: RuleTypeName;
  /** For `radau` and `lobatto`: the prescribed nodes, at the ends or beyond. */
  fixed?: Expression[];
  /** For `radau` and `lobatto`: the fixed nodes take derivatives up to one less than this; a list gives it for each. */
  multiplicity?: number | number[];
  /** For `turan`: each node takes 2s derivatives. It is 1 by default. */
  s?: number;
  poles?: PoleSpec[];
  /** Without it, a rule takes all the poles. */
  nearest?: PoleCount;
  /** How the measure is divided by the poles' polynomial. */
  method?: 'auto' | 'discretization' | 'partial-fractions' | 'modification';
}

export interface RuleTask extends TaskOptions, RuleChoice {
  task: 'rule';
  measure: MeasureSpec;
  n: number;
  f?: Expression;
  /** Asks for `scaledWeights`. The measure must be a single weight function. */
  scaled?: boolean;
}
export interface RuleResult extends Success {
  nodes: Decimals;
  /** For a rule that takes derivatives, `weights[j]` lists those of f, f', ... at node j. */
  weights: Decimals | Decimal[][];
  /** Each weight over the weight function at its node. These stay in range where the weights underflow. */
  scaledWeights?: Decimals;
  value?: Decimal | ComplexOf<Decimal>;
  errorConstant?: Decimal;
  /** With poles: how many the rule took. */
  m?: number;
}

/** A rule's error on the orthonormal polynomials of the measure over omega, each divided by omega. */
export interface ExactnessTask extends TaskOptions, RuleChoice {
  task: 'exactness';
  measure: MeasureSpec;
  n: number;
}
export interface ExactnessResult extends Success {
  /** Theory makes the rule exact up to this degree; symmetry may add one. */
  degree: number;
  m: number;
  /** By degree from 0, to a little beyond `degree` where the measure has the polynomials; never below `roundingLevel`. */
  log10Error: number[];
  roundingLevel: number;
}

/** Estimates the integral less a rule's sum, from a better rule. */
export interface EstimateTask extends TaskOptions, RuleChoice {
  task: 'estimate';
  measure: MeasureSpec;
  n: number;
  f: Expression;
  /** `added-poles` serves any type: a larger rule of it, with the next poles, or more at infinity. */
  by: 'kronrod' | 'anti-gauss' | 'added-poles';
}
export interface EstimateResult extends Success {
  value: Decimal | ComplexOf<Decimal>;
  /** Signed. Its digits are counted against the size of the value. */
  errorEstimate: Decimal | ComplexOf<Decimal>;
  /** Of the better rule. */
  nodes: number;
}

export interface PrincipalOptions {
  measure: MeasureSpec;
  f: Expression;
  /** 1/(t - at), or coth((t - at)/2). */
  kernel?: 'cauchy' | 'coth';
  /** The nodes of the rule. Without it, the integral itself is computed, and `method` makes no difference. */
  n?: number;
  method?: 'gauss' | 'interpolatory' | 'legendre';
}
export interface PrincipalValueTask extends TaskOptions, PrincipalOptions {
  task: 'principal-value';
  at: Expression;
}
export interface PrincipalValueResult extends Success {
  value: Decimal | ComplexOf<Decimal>;
}

/** The principal value against the pole's position, for a plot. */
export interface PrincipalCurveTask extends TaskOptions, PrincipalOptions {
  task: 'principal-curve';
  window?: Span;
}
export interface PrincipalCurveResult extends Success {
  at: number[];
  /** The real parts; null where there is no value. */
  values: (number | null)[];
}

/** The integral of `f` by double-exponential sums, which share nothing with the Gauss rules that it is to judge. */
export interface ReferenceTask extends TaskOptions {
  task: 'reference';
  measure: MeasureSpec;
  f: Expression;
}
export interface ReferenceResult extends Success {
  value: Decimal | ComplexOf<Decimal>;
}

/** The rules of 1 to n nodes, applied to `f` and measured against a reference value. */
export interface ConvergenceTask extends TaskOptions, RuleChoice {
  task: 'convergence';
  measure: MeasureSpec;
  f: Expression;
  n: number;
  /** The value of the integral, with some more digits than this task works to. */
  reference?: Decimal | ComplexOf<Decimal>;
  /** Builds the rules on another measure; `f` is multiplied by the ratio of the weights, so the integral is the same. */
  ruleMeasure?: MeasureSpec;
  /** Answers quickly, to the accuracy of doubles at most and without the check: `correctDigits` is 0. For a drag. */
  draft?: boolean;
}
export interface ConvergenceStep {
  n: number;
  m: number;
  /** How many values of the integrand and its derivatives the rule takes. */
  evaluations: number;
  /** The rule's sum, rounded to the task's precision. */
  value: Decimal | ComplexOf<Decimal>;
  /**
   * log10 of the sum's relative error (of its absolute error where the reference is 0), never below `roundingLevel`.
   * Absent without a reference.
   */
  log10Error?: number;
}
export interface ConvergenceResult extends Success {
  /** A rule that does not exist is left out, and a warning says why. */
  steps: ConvergenceStep[];
  /** log10 of the unit roundoff of the task's precision. */
  roundingLevel: number;
}

/** Where the poles lie, nearest to the support first. A pole on the support is listed, not refused. */
export interface PoleListTask extends TaskOptions {
  task: 'pole-list';
  measure: MeasureSpec;
  poles: PoleSpec[];
  /** How many to list at least, counting orders and conjugates. Single poles are always listed. */
  count: number;
}
export interface ListedPole extends ComplexOf<number> {
  /** Its index in the task's `poles`. */
  entry: number;
  k?: number;
  order: number;
  /** The count of nearer poles: a rule that took m poles has this one when `nearer < m`. */
  nearer: number;
  onSupport: boolean;
}
export interface PoleListResult extends Success {
  /** One item stands for a conjugate pair, with the imaginary part as typed. */
  poles: ListedPole[];
}

/** How well a rule integrates 1/(z - t), on a grid of z. */
export interface ErrorMapTask extends TaskOptions, RuleChoice {
  task: 'error-map';
  measure: MeasureSpec;
  n: number;
  re: Span;
  im: Span;
  /** Grid points along each axis, ends included. */
  size: [columns: number, rows: number];
}
export interface ErrorMapResult extends Success {
  /** log10 of the relative error, by rows from `im[0]` to `im[1]`. It is good for shading: `correctDigits` is 0. */
  log10Error: number[][];
  /** The rule's nodes, in doubles. */
  nodes: number[];
  m: number;
}

export interface RuleTasks {
  rule: [RuleTask, RuleResult];
  exactness: [ExactnessTask, ExactnessResult];
  estimate: [EstimateTask, EstimateResult];
  'principal-value': [PrincipalValueTask, PrincipalValueResult];
  'principal-curve': [PrincipalCurveTask, PrincipalCurveResult];
  reference: [ReferenceTask, ReferenceResult];
  convergence: [ConvergenceTask, ConvergenceResult];
  'pole-list': [PoleListTask, PoleListResult];
  'error-map': [ErrorMapTask, ErrorMapResult];
}
