/** Integration to a tolerance. */
import type { FamilyName } from '../../adaptive/families';
import type { PublishedMethod } from '../../adaptive/published/names';
import type { Score } from '../../adaptive/score';
import type { IntegrationStatus } from '../../adaptive/status';
import type { Trace } from '../../adaptive/trace';
import type { Expression, MeasureSpec } from '../../measures/spec';
import type { Accuracy, Bound, ComplexOf, Decimal, Success, TaskOptions } from './common';

export type IntegrationMethod = 'auto' | PublishedMethod;

/** The integral of `f` over a range or against a measure. */
export interface Integral {
  f: Expression;
  /** The ends, with any break points between them. In descending order they flip the sign. */
  on?: Expression[];
  /** In place of `on`. */
  measure?: MeasureSpec;
}

export interface IntegrationRequest extends TaskOptions, Integral {
  method?: IntegrationMethod;
  /** Relative; by default 1e-10, or what `digits` needs. */
  tolerance?: Expression;
  /** The looser of the two tolerances counts. */
  absoluteTolerance?: Expression;
}

/** An integral to a tolerance. */
export interface IntegrateTask extends IntegrationRequest {
  task: 'integrate';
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
  /** The tolerances that the run was given. */
  tolerance: Decimal;
  absoluteTolerance: Decimal;
  trace?: Trace;
}

/** The integrand, times the weight if there is one, for a plot. */
export interface IntegrandTask extends TaskOptions, Integral {
  task: 'integrand';
  /** By default the whole range. */
  window?: [Bound, Bound];
}
export interface IntegrandResult extends Success {
  /** Ascending. */
  range: [Bound, Bound];
  window: [Bound, Bound];
  t: number[];
  /** The real parts; null where the integrand is infinite or undefined. */
  values: (number | null)[];
}

/** A close look at one panel of a run's trace. */
export interface PanelTask extends IntegrationRequest {
  task: 'panel';
  /** Its place in the trace of the same request. */
  index: number;
}
export interface PanelResult extends Success {
  t: number[];
  values: (number | null)[];
  /** What the method integrates there instead. Absent for `auto` and `tanh-sinh`, which fit no polynomial. */
  interpolant?: (number | null)[];
  /** The panel's true share of the integral; absent where that could not be had. */
  integral?: Decimal;
  /** Set where that share is infinite. */
  divergent?: boolean;
}

/** One method at many tolerances. */
export interface WorkCurveTask extends TaskOptions, Integral {
  task: 'work-curve';
  method?: IntegrationMethod;
  /** Relative, from the loosest. The curve ends early after two failures in a row. */
  tolerances: Expression[];
  absoluteTolerance?: Expression;
}
export interface WorkCurveResult extends Omit<Success, keyof Accuracy> {
  /** In the order of the tolerances. */
  runs: Omit<IntegrateResult, 'ok' | 'warnings' | 'trace'>[];
}

/** A parameter that is drawn evenly from a range. */
export interface RandomParameter {
  name: string;
  from: Expression;
  to: Expression;
}

/** Methods on seeded random members of a family of integrals, each run scored against the true value. */
export interface ReliabilityTask extends TaskOptions {
  task: 'reliability';
  /** One of Gonnet's, in place of `f`, `on`, `exact` and `random`. */
  family?: FamilyName;
  f?: Expression;
  on?: Expression[];
  /** The integral in closed form. Without it, `auto` computes it to 21 digits. */
  exact?: Expression;
  /** Each draw takes one number for each, in this order. */
  random?: RandomParameter[];
  methods: IntegrationMethod[];
  /** Relative; 1e-10 by default. */
  tolerance?: Expression;
  /** 1 by default. */
  draws?: number;
  /** How many draws to pass over first, so that a long test can be taken in parts. */
  skip?: number;
  /** 123456789 by default. */
  seed?: number;
}
export interface ScoredRun {
  score: Score;
  status: IntegrationStatus;
  /** Relative, or absolute where the integral is 0. Absent where the run has no value or the integral has none. */
  error?: number;
  evaluations: number;
  surveyEvaluations: number;
}
export interface ReliabilityResult extends Omit<Success, keyof Accuracy> {
  /** `drawn` follows the order of `random`, and `runs` that of `methods`. */
  trials: { drawn: number[]; runs: ScoredRun[] }[];
}

export interface IntegrationTasks {
  integrate: [IntegrateTask, IntegrateResult];
  integrand: [IntegrandTask, IntegrandResult];
  panel: [PanelTask, PanelResult];
  'work-curve': [WorkCurveTask, WorkCurveResult];
  reliability: [ReliabilityTask, ReliabilityResult];
}
