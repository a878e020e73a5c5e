/** Measures, their recurrences and their polynomials. */
import type { Expression, MeasureSpec } from '../../measures/spec';
import type { Bound, ComplexOf, Decimal, Span, Success, TaskOptions } from './common';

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
  /** Multiplies the curves by the root of |w|, which keeps their waves of one size on an infinite range. */
  weighted?: boolean;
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

export interface PolynomialTasks {
  measure: [MeasureTask, MeasureResult];
  recurrence: [RecurrenceTask, RecurrenceResult];
  polynomials: [PolynomialsTask, PolynomialsResult];
  'polynomial-values': [PolynomialValuesTask, PolynomialValuesResult];
  'polynomial-coefficients': [PolynomialCoefficientsTask, PolynomialCoefficientsResult];
  orthogonality: [OrthogonalityTask, OrthogonalityResult];
  conditioning: [ConditioningTask, ConditioningResult];
  'cauchy-integrals': [CauchyIntegralsTask, CauchyIntegralsResult];
}
