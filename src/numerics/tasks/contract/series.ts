/** Sums and bounds that Gauss rules give: slow series, matrix functionals, and integrals with a logarithmic kernel. */
import type { Expression } from '../../measures/spec';
import type { ComplexOf, Decimal, Success, TaskOptions } from './common';

export interface Approximation {
  n: number;
  value: Decimal | ComplexOf<Decimal>;
  /** log10 of its relative error (of its absolute error where the true value is 0), never below `roundingLevel`. */
  log10Error: number;
}

export interface MethodCurve<Method> {
  method: Method;
  /** From n = 1. An n without a result is left out. */
  steps: Approximation[];
  /** Why some steps, or all, are missing. */
  missing?: string;
}

export type SeriesMethod = 'laguerre' | 'rational' | 'einstein-fermi' | 'continued-fraction';

/** The sum of ratio^(k-1) a[k] over k = 1, 2, ..., where a[k] comes from the Laplace transform F of `original`. */
export interface SeriesTask extends TaskOptions {
  task: 'series';
  /** A formula in t. */
  original: Expression;
  /** a[k], a formula in k. If it is given, it is checked against the original. */
  term?: Expression;
  /** a[k] is F(k), the default, or -F'(k). */
  transform?: 'laplace' | 'derivative';
  /** 1 by default, and -1 for an alternating series. It may be any number in the closed unit disc. */
  ratio?: Expression;
  /** The power of t that the rules take into their weights. By default it is read off the original. */
  power?: Expression;
  /** Asks for the rules of 1 to n nodes, and for as many partial sums. */
  n?: number;
  /** By default all but `continued-fraction`. */
  methods?: SeriesMethod[];
  /** Asks for `remainder`, after so many terms. */
  terms?: number;
}
export interface SeriesResult extends Success {
  /** The sum, from its integral and without Gauss rules. */
  value: Decimal | ComplexOf<Decimal>;
  /** So many terms were found to be the original's; 0 without `term`. */
  checkedTerms: number;
  /** The weights have the factor t^power exp(growth t). `growth` is 0 unless the original has such a factor that grows. */
  power: number;
  growth: number;
  /** The ratio, in doubles. */
  ratio: ComplexOf<number>;
  curves: MethodCurve<SeriesMethod>[];
  partialSums: Approximation[];
  /** The error of the partial sum of `terms` terms, measured as the others are. */
  remainder?: { terms: number; log10Error: number };
  /** log10 of the least error that can be told: the unit roundoff, or the accuracy of `value` if that is worse. */
  roundingLevel: number;
}

export type LogKernelMethod = 'split' | 'legendre';

/** The integral of f(t) log|c t| from one end of `on` to the other. */
export interface LogKernelTask extends TaskOptions {
  task: 'log-kernel';
  f: Expression;
  on: Expression[];
  /** 1 by default. */
  c?: Expression;
  /** Asks for the sums with rules of 1 to n nodes. */
  n?: number;
}
export interface LogKernelResult extends Success {
  /** The integral, without Gauss rules. */
  value: Decimal | ComplexOf<Decimal>;
  curves: MethodCurve<LogKernelMethod>[];
  /** The values of f that `split` takes for each node: 2 where an end is 0, and otherwise 4. */
  splitCost: number;
  roundingLevel: number;
}

export type MatrixRule = 'gauss' | 'radau-a' | 'radau-b' | 'lobatto';

/** u' f(A) u for a real symmetric matrix A. */
export interface MatrixFunctionalTask extends TaskOptions {
  task: 'matrix-functional';
  /** Its rows, or text as a spreadsheet or a program writes it. */
  matrix: string | Expression[][];
  /** The decimal mark of the text, where its numbers do not tell. */
  decimal?: '.' | ',';
  /** Takes (A + A')/2 for a matrix that is not symmetric, which is otherwise refused. */
  symmetrize?: boolean;
  /** Its entries, or a formula in k = 1, 2, .... It is not normalized. */
  u: Expression | Expression[];
  f: Expression;
  /** The most free nodes. Radau's rules have one node more, and Lobatto's two. */
  n: number;
  /** The ends of an interval that holds the spectrum. One that is left out is found. */
  a?: Expression;
  b?: Expression;
  /** Whether to compute `value`. By default that is done up to order 64. */
  exact?: boolean;
}

export interface MatrixEstimate {
  value: Decimal;
  /** `lower` and `upper` are said only where they are proved, and hold to the right digits of `value`. */
  is: 'lower' | 'upper' | 'exact' | 'estimate';
  /** Why it is only an estimate. */
  why?: string;
  /** As in `Approximation`. Absent without the exact value. */
  log10Error?: number;
}

export interface MatrixStep {
  n: number;
  /** A rule is left out where it does not exist, or f has no real value at one of its nodes. */
  rules: Partial<Record<MatrixRule, MatrixEstimate>>;
  /** The best bounds of this step and the earlier ones. */
  lower?: Decimal;
  upper?: Decimal;
  /** log10 of their distance, against the larger in size; never below `roundingLevel`. */
  log10Width?: number;
}

export interface MatrixFunctionalResult extends Success {
  order: number;
  /** The interval that was used, and whether it holds the spectrum. */
  a: Decimal;
  b: Decimal;
  encloses: boolean;
  /** From n = 1, up to n or to `exhaustedAt`. */
  steps: MatrixStep[];
  /** Why a rule is missing at some step. */
  missing: Partial<Record<MatrixRule, string>>;
  /** u' f(A) u itself, where the Lanczos process was carried to its end. */
  value?: Decimal;
  /** The steps after which that process ends, if it was seen to: the Gauss rule is then exact. 0 for u = 0. */
  exhaustedAt?: number;
  roundingLevel: number;
}

export interface SeriesTasks {
  series: [SeriesTask, SeriesResult];
  'log-kernel': [LogKernelTask, LogKernelResult];
  'matrix-functional': [MatrixFunctionalTask, MatrixFunctionalResult];
}
