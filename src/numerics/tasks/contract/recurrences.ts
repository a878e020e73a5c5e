/** Minimal solutions of three-term recurrences, and Sobolev orthogonal polynomials. */
import type { Expression, MeasureSpec } from '../../measures/spec';
import type { ComplexOf, Decimal, Success, TaskOptions } from './common';

/** The first, second and third algorithm of Gautschi 1967. */
export type MinimalMethodName = 'backward' | 'forward-tail' | 'continued-fractions';

/** y[k+1] + a y[k] + b y[k-1] = 0 for k = 1, 2, ..., with either `first` or `normalize`. */
export interface ThreeTermOptions extends TaskOptions {
  /** Formulas in k, real or complex. */
  a: Expression;
  b: Expression;
  n: number;
  /** y[0]. */
  first?: Expression;
  /** The sum of weights y[k], from k = 0, is `sum`. */
  normalize?: { weights: Expression; sum: Expression };
  /** `backward` by default. */
  method?: MinimalMethodName;
  /** Prescribes the start index, at least n, to show what it gives. */
  start?: number;
}

export interface MinimalSolutionTask extends ThreeTermOptions {
  task: 'minimal-solution';
}

export interface MinimalSolutionResult extends Success {
  /** y[0..n]. All are complex if one is. */
  values: Decimal[] | ComplexOf<Decimal>[];
  method: MinimalMethodName;
  /** The start index that was used. */
  start: number;
  /** Whether the ratio there came from its asymptotic series, and was not 0. */
  asymptoticStart: boolean;
  /** How the solution falls behind the others. If it `ends`, b is zero at `end`, and so is y from there on. */
  separation: 'geometric' | 'subgeometric' | 'power' | 'logarithmic' | 'irregular' | 'ends';
  end?: number;
}

/** Both directions of recursion in the arithmetic of `workingDigits`, which is doubles by default. */
export interface RecursionTraceTask extends ThreeTermOptions {
  task: 'recursion-trace';
}

/** log10 of |y[k]| and of its relative error, for k = 0..n; null where there is none. */
export interface RecursionCurve {
  sizes: (number | null)[];
  errors: (number | null)[];
}

export interface RecursionTraceResult extends Success {
  /** Absent if there is no minimal solution. */
  solution?: {
    /** log10 |y[k]|. */
    sizes: (number | null)[];
    forward: RecursionCurve;
    backward: RecursionCurve;
    /** log10 of the unit roundoff. No error is given as less. */
    roundingLevel: number;
  };
  /** Of the continued fraction for y[1]/y[0], in exact arithmetic: the real part, and log10 of the relative error. */
  convergents: { orders: number[]; values: (number | null)[]; errors?: (number | null)[] };
}

export type SobolevMethodName = 'auto' | 'discretization' | 'moments';

export interface SobolevTask extends TaskOptions {
  task: 'sobolev';
  /** One for each order of derivative, from 0. All but the first may be zero. */
  measures: MeasureSpec[];
  n: number;
  method?: SobolevMethodName;
  /** Asks for the curves of so many of the highest degrees. */
  curves?: number;
}

export interface SobolevResult extends Success {
  /** Of the polynomial of degree n, by real part and then by imaginary part. */
  zeros: ComplexOf<Decimal>[];
  /** n rows. With monic polynomials, t p[k] is the sum of hessenberg[i][k] p[i], and the subdiagonal is 1. */
  hessenberg: Decimal[][];
  /** For the eye: each polynomial is scaled to the largest value 1 among those listed. */
  curves?: { t: number[]; degrees: number[]; values: (number | null)[][] };
}

export interface RecurrenceTasks {
  'minimal-solution': [MinimalSolutionTask, MinimalSolutionResult];
  'recursion-trace': [RecursionTraceTask, RecursionTraceResult];
  sobolev: [SobolevTask, SobolevResult];
}
