/** What the rest of the numerics needs to know about a function that formulas may call. */
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';

/** A place where a function is not analytic: where an argument takes a value, or any of a row of values. */
export interface Singularity {
  /** Which argument; the last by default. */
  argument?: number;
  /** In units of pi where the function has a `period`. */
  at: number;
  /** The name of a constant that divides `at`, for a single place such as -1/e. */
  over?: string;
  /** The value repeats at this spacing, in the same units; a negative spacing repeats it downwards only. */
  every?: number;
}

export interface FunctionDefinition {
  /**
   * Its value, with an error bound that covers the arguments' errors. It need not be accurate: where the bound is
   * too wide, the caller asks again with more bits.
   */
  apply(c: ComplexBalls, ...args: ComplexBall[]): ComplexBall;
  singularities?: Singularity[];
  /** It has a kink where its two arguments are equal. */
  crease?: true;
  /** It turns with the period 2 pi. */
  period?: true;
  /** It oscillates in its last argument, turning about this often; a negative spacing is for negative arguments only. */
  waves?: number;
  /** It is not continuous. */
  jumps?: true;
  /** In its only argument. */
  parity?: 'even' | 'odd';
  /** Its `parity` holds for a real argument only. */
  parityOnLine?: true;
  /** It costs far more than an exponential. */
  costly?: true;
}

export type Definitions = Record<string, FunctionDefinition>;
