/** What an integration method is given, and what it reports. */
import type { BigFloat } from '../arithmetic/bigfloat';
import type { Expr } from '../formula/expression';
import type { IntegrationStatus } from './status';
import type { Tracer } from './trace';

/** The looser of the two counts. Each may be 0. */
export interface Tolerance {
  relative: BigFloat;
  absolute: BigFloat;
}

export interface Problem {
  f: Expr;
  /** The ends, which may be infinite, with any break points between them, ascending. */
  on: Expr[];
  tolerance: Tolerance;
  /** The digits that were asked for, if any. */
  digits?: number;
  tracer?: Tracer;
}

export interface Outcome {
  status: IntegrationStatus;
  /** Its real and imaginary parts. Absent if the method has no finite value to give. */
  value?: BigFloat[];
  /** Absolute. Absent if the method has no finite estimate. */
  errorEstimate?: BigFloat;
  evaluations: number;
  /** For any status but `converged`: a sentence that names the cause, and the place if there is one. */
  reason?: string;
}
