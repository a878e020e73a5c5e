/** What the published routines share: their arguments, their result, and the count of their evaluations. */
import type { RealFunction } from '../../formula/doubles';
import { spend, spentSoFar } from '../../job';
import type { Visit } from '../trace';
import { interpolantAt } from './panel-curve';
import { type Extent, type Trouble, troubleWithValue } from './trouble';

export interface Options {
  /** The looser of the two tolerances counts. */
  relative: number;
  absolute?: number;
  record?: (visit: Visit) => number | undefined;
  /** Whether a point without a finite value has finite values beside it. Taken to be so if absent. */
  isolated?: (x: number) => boolean;
}

export interface Result<T = number> {
  /** NaN where the routine has none to give. */
  value: T;
  errorEstimate: T;
  evaluations: number;
  /** Absent if the routine's own test passed. */
  trouble?: Trouble;
}

/** Integrates over [a, b], for finite a < b. */
export type Routine = (f: RealFunction, a: number, b: number, options: Options) => Result;

export interface Estimate extends Extent {
  value: number;
  errorEstimate: number;
  /** Its interpolant, where that draws on more than the panel's own nodes. */
  fit?: { c: number[] };
}

/** Over ten times what the publications' hardest integrals take, and about a second's work. */
export const MOST_EVALUATIONS = 1_000_000;
/** For integrands so slow that the evaluations would outlast anyone's patience: about twenty seconds. */
export const MOST_WORK = 20e6;
/** A routine's own arithmetic for each evaluation, in the microseconds of `spend`. */
const OVERHEAD = 0.3;

export class Run {
  evaluations = 0;
  /** Set once the run cannot give a value. */
  fatal?: Trouble;
  private readonly deadline = spentSoFar() + MOST_WORK;

  /** With `removesNodes`, an isolated value that is not finite does not end the run. */
  constructor(
    private readonly f: RealFunction,
    readonly options: Options,
    private readonly removesNodes = false,
  ) {}

  sample(x: number): number {
    this.evaluations++;
    spend(OVERHEAD);
    const value = this.f(x);
    if (!Number.isFinite(value) && !this.fatal && !(this.removesNodes && (this.options.isolated?.(x) ?? true))) {
      this.fatal = troubleWithValue(value, x);
    }
    return value;
  }

  get exhausted(): boolean {
    return this.evaluations >= MOST_EVALUATIONS || spentSoFar() > this.deadline;
  }

  /** The absolute error allowed in an integral of this size. */
  allowance(integral: number): number {
    return Math.max(this.options.absolute ?? 0, this.options.relative * Math.abs(integral));
  }

  /** Notes a new panel, and returns its index in the trace. A panel whose sums overflow ends the run. */
  visit(panel: Estimate, parent: number | undefined, points: number[], values: number[]): number | undefined {
    const { from, to, value, errorEstimate } = panel;
    if (!Number.isFinite(value) || !Number.isFinite(errorEstimate)) this.fatal ??= { cause: 'overflow', from, to };
    return this.options.record?.({
      from,
      to,
      parent,
      value,
      errorEstimate,
      evaluations: this.evaluations,
      points,
      values,
      interpolant: (x) => interpolantAt(x, panel, points, values),
    });
  }

  result(value: number, errorEstimate: number, trouble?: Trouble): Result {
    const { evaluations } = this;
    const fatal = this.fatal ?? (Number.isFinite(value) ? undefined : { cause: 'overflow' as const });
    return fatal
      ? { value: NaN, errorEstimate: NaN, evaluations, trouble: fatal }
      : { value, errorEstimate, evaluations, trouble };
  }
}
