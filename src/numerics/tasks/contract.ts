/** The JSON contract of the numerics: what a task holds and what comes back. `docs/tasks.md` is its manual. */
import type { PublishedMethod } from '../adaptive/published/names';
import type { IntegrationStatus } from '../adaptive/status';
import type { Panel, Trace } from '../adaptive/trace';
import type { Failure, Notice } from '../failure';
import type { Progress } from '../job';
import type { Expression, MeasureSpec, PoleSpec, TableKind } from '../measures/spec';
import type { Table, TableSource } from '../tables/read';

export type {
  Expression,
  Failure,
  IntegrationStatus,
  MeasureSpec,
  Notice,
  Panel,
  PoleSpec,
  Progress,
  TableKind,
  Trace,
};

/** A double without `digits`, a decimal string with them. */
export type Decimal = number | string;
/** A rule of more than 5,000 nodes comes in typed arrays, which are many times quicker to make and to pass on. */
export type Decimals = Decimal[] | Float64Array;
export interface ComplexOf<T> {
  re: T;
  im: T;
}
export type Bound = number | 'inf' | '-inf';
export type Span = [from: number, to: number];

/** How many poles an n-point rule takes at most, nearest to the support first, counting orders and conjugates. */
export type PoleCount = '2n' | 'n' | number;

export interface TaskOptions {
  parameters?: Record<string, Expression>;
  /** Significant digits, 1 to 1000. Without it, numbers are doubles. */
  digits?: number;
  /** Pins the arithmetic, to show an instability. */
  workingDigits?: number | 'double';
}

export interface Accuracy {
  /** Right digits of the least accurate number. It may understate, and never overstates. */
  correctDigits: number;
  /** Where some numbers fell below the range of doubles: the right digits of all the others. */
  correctDigitsInRange?: number;
}

export interface Success extends Accuracy {
  ok: true;
  warnings: Notice[];
}

export interface EvaluateTask extends TaskOptions {
  task: 'evaluate';
  expression: Expression;
}
export interface EvaluateResult extends Success {
  value: Decimal | ComplexOf<Decimal>;
}

/** A formula in t at listed points, or at evenly spaced ones. */
export interface ValuesTask extends TaskOptions {
  task: 'values';
  f: Expression;
  at: Expression[] | { from: Expression; to: Expression; count: number };
}
/** A point where the formula has no value has an `error` in place of one. */
export interface ValuesRow {
  t: Decimal;
  value?: Decimal | ComplexOf<Decimal>;
  error?: Notice;
}
export interface ValuesResult extends Success {
  rows: ValuesRow[];
}

/** A formula on a window, for a plot. Its narrow features and jumps get points of their own. */
export interface CurveTask extends TaskOptions {
  task: 'curve';
  f: Expression;
  window: Span;
}
export interface CurveResult extends Success {
  t: number[];
  /** The real parts; null where the formula is infinite or undefined. */
  values: (number | null)[];
  /** Present where the formula is not real everywhere. */
  imaginary?: (number | null)[];
}

/** Shows how a table is read. Its numbers are not computed but exact, and `correctDigits` is 0. */
export interface TableTask extends TaskOptions, TableSource {
  task: 'table';
  /** Reads the columns that this kind of measure needs; without it, all columns of numbers. */
  as?: TableKind;
}
export interface TableRow {
  line: number;
  /** Exact, as in "-1.5e-3" or "1/3". */
  values: string[];
}
export interface TableResult
  extends Success, Pick<Table, 'delimiter' | 'decimal' | 'header' | 'skipped' | 'skippedCount'> {
  /** Where the values of a row come from: the numbers of their columns, from 1. */
  columns: number[];
  rowCount: number;
  /** The first five rows, and up to five more from the end. */
  first: TableRow[];
  last: TableRow[];
}

/** Describes a measure, for a plot. */
export interface MeasureTask extends TaskOptions {
  task: 'measure';
  measure: MeasureSpec;
  /** The stretch to plot; by default, where the mass lies. */
  window?: Span;
}
export interface MeasureResult extends Success {
  mass: Decimal;
  /** The intervals that carry a weight. */
  intervals: [Bound, Bound][];
  window: Span;
  /** The weight on the window; null where it is infinite or undefined. Empty when the measure has no weight. */
  curve: { t: number[]; weight: (number | null)[] };
  /** The point masses; thinned when there are thousands. */
  atoms: { t: number[]; mass: number[] };
  /** What reading the formula showed, as plain sentences, with the place where there is one. */
  findings: { kind: string; text: string; at?: number }[];
}

export type RecurrenceMethod = 'stieltjes' | 'lanczos' | 'chebyshev' | 'modified-chebyshev';

export interface RecurrenceTask extends TaskOptions {
  task: 'recurrence';
  measure: MeasureSpec;
  n: number;
  /** `modification` is for a base times linear and quadratic factors. */
  method?: 'auto' | RecurrenceMethod | 'modification';
}
export interface RecurrenceResult extends Success {
  alpha: Decimal[];
  beta: Decimal[];
}

/** `left` and `right` make each polynomial 1 at that end of the support. */
export type Normalization = 'orthonormal' | 'monic' | 'left' | 'right';

/** The polynomials of degrees 0 to n, for a plot. */
export interface PolynomialsTask extends TaskOptions {
  task: 'polynomials';
  measure: MeasureSpec;
  n: number;
  normalization?: Normalization;
  /** Draws this derivative in place of the polynomials. */
  derivative?: number;
  window?: Span;
}
export interface PolynomialsResult extends Success {
  alpha: Decimal[];
  beta: Decimal[];
  /** The roots of |beta|, which from k = 1 stand beside the diagonal of the Jacobi matrix. */
  rootBeta: Decimal[];
  /** `zeros[k]` holds the k zeros of the polynomial of degree k, ascending, in doubles. */
  zeros: number[][];
  /** `values[k]` is the polynomial of degree k at each `t`; null beyond the range of doubles. */
  curves: { t: number[]; values: (number | null)[][] };
}

/** The polynomials of degrees 0 to n, and their derivatives, at one point. */
export interface PolynomialValuesTask extends TaskOptions {
  task: 'polynomial-values';
  measure: MeasureSpec;
  n: number;
  at: Expression;
  normalization?: Normalization;
  /** The highest order; 0 by default. */
  derivatives?: number;
}
export interface PolynomialValuesResult extends Success {
  /** `values[k][d]` is derivative d of the polynomial of degree k. */
  values: Decimal[][];
}

/** The monic polynomials of degrees 0 to n, written out. */
export interface PolynomialCoefficientsTask extends TaskOptions {
  task: 'polynomial-coefficients';
  measure: MeasureSpec;
  n: number;
}
export interface PolynomialCoefficientsResult extends Success {
  /** `coefficients[k][j]` multiplies t^j in the polynomial of degree k. */
  coefficients: Decimal[][];
  /** The same as fractions such as "-5/7", for as many leading degrees as were recognized to be rational. */
  fractions: string[][];
}

/** Integrates the products of the polynomials of degrees 0 to n - 1, built from the coefficients as they are given out. */
export interface OrthogonalityTask extends TaskOptions {
  task: 'orthogonality';
  measure: MeasureSpec;
  n: number;
}
export interface OrthogonalityResult extends Success {
  /** log10 of the distance of each inner product of orthonormal polynomials from 0, or from 1 on the diagonal. */
  log10Defect: number[][];
}

/** Runs each method with `workingDigits`, by default in doubles, and counts the digits that it keeps. */
export interface ConditioningTask extends TaskOptions {
  task: 'conditioning';
  measure: MeasureSpec;
  n: number;
  /** All by default. */
  methods?: RecurrenceMethod[];
}
export interface ConditioningResult extends Success {
  /** `digits[k]` is for the worse of alpha[k] and beta[k]. */
  curves: { method: RecurrenceMethod; digits: number[] }[];
  /** The digits of the pinned arithmetic, which no method can exceed. */
  workingDigits: number;
}

/** The integrals of p[k](t) / (z - t) for the monic polynomials of degrees 0 to n; principal values on the support. */
export interface CauchyIntegralsTask extends TaskOptions {
  task: 'cauchy-integrals';
  measure: MeasureSpec;
  n: number;
  z: Expression;
}
export interface CauchyIntegralsResult extends Success {
  values: Decimal[] | ComplexOf<Decimal>[];
}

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

export type IntegrationMethod = 'auto' | PublishedMethod;

/** The integral of `f` over a range or against a measure, to a tolerance. */
export interface IntegrateTask extends TaskOptions {
  task: 'integrate';
  f: Expression;
  /** The ends, with any break points between them. In descending order they flip the sign. */
  on?: Expression[];
  /** In place of `on`. */
  measure?: MeasureSpec;
  method?: IntegrationMethod;
  /** Relative; by default 1e-10, or what `digits` needs. */
  tolerance?: Expression;
  /** The looser of the two tolerances counts. */
  absoluteTolerance?: Expression;
  /** Asks for the record of the run. */
  trace?: boolean;
}
export interface IntegrateResult extends Omit<Success, keyof Accuracy> {
  /** For `auto`, `converged` promises that the tolerance was met. For a published method, its own test passed. */
  status: IntegrationStatus;
  /** With any other status: the cause, and the place if there is one. */
  reason?: string;
  /** null where the method has no finite one. */
  value: Decimal | ComplexOf<Decimal> | null;
  /** Absolute; null likewise. */
  errorEstimate: Decimal | null;
  evaluations: number;
  /** The further points at which `auto` evaluated the formula or its parts, to read it. */
  surveyEvaluations: number;
  trace?: Trace;
}

/** Finds the singularities of an integrand nearest to a range. */
export interface PolesTask extends TaskOptions {
  task: 'poles';
  f: Expression;
  on: Expression[];
  /** How many poles are wanted, a conjugate pair counting as one; 8 by default. */
  count?: number;
}
export interface PolesResult extends Success {
  /** Nearest to the range first; one entry for a conjugate pair, with im > 0. Removable ones are left out. */
  poles: { at: ComplexOf<Decimal>; order: number }[];
  /** Branch points and essential singularities, which no pole matches; likewise nearest first. */
  branchPoints: { at: ComplexOf<Decimal>; kind: 'branch' | 'essential' }[];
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

/** Each task's request and its result, by name. */
export interface Tasks {
  evaluate: [EvaluateTask, EvaluateResult];
  values: [ValuesTask, ValuesResult];
  curve: [CurveTask, CurveResult];
  table: [TableTask, TableResult];
  measure: [MeasureTask, MeasureResult];
  recurrence: [RecurrenceTask, RecurrenceResult];
  polynomials: [PolynomialsTask, PolynomialsResult];
  'polynomial-values': [PolynomialValuesTask, PolynomialValuesResult];
  'polynomial-coefficients': [PolynomialCoefficientsTask, PolynomialCoefficientsResult];
  orthogonality: [OrthogonalityTask, OrthogonalityResult];
  conditioning: [ConditioningTask, ConditioningResult];
  'cauchy-integrals': [CauchyIntegralsTask, CauchyIntegralsResult];
  rule: [RuleTask, RuleResult];
  exactness: [ExactnessTask, ExactnessResult];
  estimate: [EstimateTask, EstimateResult];
  'principal-value': [PrincipalValueTask, PrincipalValueResult];
  'principal-curve': [PrincipalCurveTask, PrincipalCurveResult];
  reference: [ReferenceTask, ReferenceResult];
  convergence: [ConvergenceTask, ConvergenceResult];
  integrate: [IntegrateTask, IntegrateResult];
  poles: [PolesTask, PolesResult];
  'pole-list': [PoleListTask, PoleListResult];
  'error-map': [ErrorMapTask, ErrorMapResult];
}

export type Task = Tasks[keyof Tasks][0];
export type SuccessOf<T extends Task> = Tasks[T['task']][1];
export type Result<T extends Task = Task> = SuccessOf<T> | Failure;

export interface ComputeOptions {
  /** Called now and then during long work. */
  onProgress?: (progress: Progress) => void;
}
