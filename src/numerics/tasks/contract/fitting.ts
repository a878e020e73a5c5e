/** Expansions, least squares and moment-preserving splines. */
import type { Expression, MeasureSpec } from '../../measures/spec';
import type { TableSource } from '../../tables/read';
import type { Decimal, Span, Success, TaskOptions } from './common';
import type { TableResult } from './formulas';

/** What may be read off a fitted polynomial p. */
export interface FitOptions extends TaskOptions {
  /** The degree of p. */
  n: number;
  /** Places at which to sum p. */
  at?: Expression[];
  /** Which derivative `values` and `curve` are of; 0 by default. */
  derivative?: number;
  /** Asks for p in powers of t. */
  powers?: boolean;
  /** Asks for a plot: by default over the support, or else at `count` equally spaced points. */
  curve?: { window?: Span; count?: number };
}

/** Values for a plot, in doubles; null where there is none. */
export interface Comparison {
  t: number[];
  /** What is approximated, the approximation, and the first less the second. */
  f: (number | null)[];
  p: (number | null)[];
  error: (number | null)[];
  /** The largest modulus of the error. */
  largestError: number | null;
}

/** `correctDigits` measures coefficients and errors against the norm of f, and each other number against itself. */
export interface FitResult extends Success {
  /** For degrees 0 to n; by default in the polynomials that are orthonormal for the norm. */
  coefficients: Decimal[];
  /** The right digits of each, against itself. */
  coefficientDigits: number[];
  /** The norm of f. It is absent where it is infinite, and so are the errors. */
  norm?: Decimal;
  /** The norm of f - p for the fit of each degree up to n; null at a degree that is too low for the constraints. */
  errors?: (Decimal | null)[];
  errorDigits?: number[];
  /** log10 of the modulus of each orthonormal coefficient and of each error; null where no digit is known, or it is 0. */
  decay: { coefficients: (number | null)[]; errors: (number | null)[]; roundingLevel: number | null };
  values?: Decimal[];
  /** From the constant up. */
  powers?: Decimal[];
  curve?: Comparison;
  /** With `curve`: the points of a table or a discrete measure, thinned out if they are many, and the count of all. */
  data?: Comparison & { count: number };
  /** With `curve`: the places of the constraints on the plotted derivative, and their values. */
  pins?: { t: number[]; values: number[] };
}

/** A formula in the orthogonal polynomials of a measure. */
export interface ExpansionTask extends FitOptions {
  task: 'expansion';
  measure: MeasureSpec;
  f: Expression;
  /** Of the polynomials that the coefficients multiply; `left` and `right` are 1 at that end of the support. */
  normalization?: 'orthonormal' | 'monic' | 'left' | 'right';
}

/** Columns of points, of values, of as many derivatives as the norm has, and of weights if `weighted`. */
export interface DataSpec extends TableSource {
  weighted?: boolean;
}

export interface FitConstraint {
  at: Expression;
  /** 0, the value, by default. */
  derivative?: number;
  /** By default that of `f`. */
  value?: Expression;
}

/** Takes `f` with a `measure` or with `samples`, or else `data`. */
export interface LeastSquaresTask extends FitOptions {
  task: 'least-squares';
  f?: Expression;
  measure?: MeasureSpec;
  /** Equally spaced points, ends included. The weight is a formula in t, and 1/count by default. */
  samples?: { from: Expression; to: Expression; count: number; weight?: Expression };
  data?: DataSpec;
  constraints?: FitConstraint[];
  /** The weights in the squared norm of the first, the second, ... derivative. */
  sobolev?: Expression[];
}

/** Shows how the data of a fit are read, as the task `table` does for a measure. */
export interface DataTableTask extends TaskOptions {
  task: 'data-table';
  data: DataSpec;
  /** How many columns of derivatives there are. */
  derivatives?: number;
}

export interface SplineOptions extends TaskOptions {
  f: Expression;
  /** The range, with any break points; [0, "inf"] by default. The left end is finite. */
  on?: Expression[];
  /** The number of knots. */
  n: number;
  degree: number;
  /** On an interval, the polynomial part matches further moments (the default), or the derivatives at the right end. */
  match?: 'moments' | 'end';
}

/** p(t) + the sum of coefficients[v] (knots[v] - t)_+^degree, with the first moments of f. Refused if there is none. */
export interface SplineTask extends SplineOptions {
  task: 'spline';
  /** Asks for a plot. */
  curve?: boolean;
}
export interface SplineResult extends Success {
  /** Ascending. Their accuracy is measured against the largest. */
  knots: Decimal[];
  coefficients: Decimal[];
  /** On an interval: the derivatives of p at the right end, from order 0. */
  polynomial?: Decimal[];
  /** How many moments are preserved. */
  moments: number;
  /** For a plot: the curves, and the spline at its knots. */
  curve?: Comparison & { knots: { t: number[]; values: (number | null)[] } };
}

/** Whether the splines with 1 to n knots exist, and how near they come. It stops where f has no more moments. */
export interface SplineErrorsTask extends SplineOptions {
  task: 'spline-errors';
}
export type SplineStatus = 'exists' | 'complex-knots' | 'knot-outside' | 'breakdown';
export interface SplineErrorsResult extends Success {
  /** `largestError` is over 100 equally spaced points of the range; on the half line, up to the last knot. */
  rows: { n: number; status: SplineStatus; largestError: number | null }[];
}

export interface FittingTasks {
  expansion: [ExpansionTask, FitResult];
  'least-squares': [LeastSquaresTask, FitResult];
  'data-table': [DataTableTask, TableResult];
  spline: [SplineTask, SplineResult];
  'spline-errors': [SplineErrorsTask, SplineErrorsResult];
}
