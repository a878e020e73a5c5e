/** A run against the true value of its integral. */
import { type Score, scoreOf } from '../../../numerics/adaptive/score';
import type {
  EvaluateResult,
  IntegrateResult,
  IntegrationMethod,
  WorkCurveResult,
} from '../../../numerics/tasks/contract';
import { difference } from '../../decimals';
import { log10Size, partsOf, type Value } from '../../rules/reference';

export type Run = WorkCurveResult['runs'][number];

/** Sizes here are log10, since they may lie beyond the range of doubles. */
export type Truth = { value: Value; uncertainty: number } | 'divergent' | 'unknown';

export function truthOf(result: IntegrateResult | EvaluateResult): Truth {
  if (!('status' in result)) {
    return { value: result.value, uncertainty: log10Size(result.value) + 1 - result.correctDigits };
  }
  const { status, value, errorEstimate } = result;
  if (status !== 'converged' || value === null || errorEstimate === null)
    return status === 'divergent' ? status : 'unknown';
  return { value, uncertainty: log10Size(errorEstimate) };
}

/** How many leading digits of `value` an error of this size leaves right, to half a unit of the last. */
export function digitsWithin(value: Value, error: number): number {
  if (error === -Infinity) return Infinity;
  return Math.max(0, Math.floor(log10Size(value)) + 1 - Math.ceil(error + Math.log10(2)));
}

/** Enough of a double's own digits that its rounding error can be measured. */
const DOUBLE_EXPANSION = 30;

export function log10Distance(a: Value, b: Value): number {
  const [x, y] = [a, b].map((value) =>
    partsOf(value).map((part) => (typeof part === 'number' ? part.toPrecision(DOUBLE_EXPANSION) : part)),
  );
  return log10Size({ re: difference(x[0], y[0]), im: difference(x[1], y[1]) });
}

export interface Judgement {
  score: Score;
  /** The absolute error that the tolerances allow. */
  allowed: number;
  /** The true error, where there is one. With `below`, it is only known to be less. */
  error?: number;
  below?: boolean;
  /** In a plain sentence. */
  verdict: string;
}

/** An error is believed once it is ten times the uncertainty of the true value. */
const MARGIN = 1;

function timesText(log10: number): string {
  if (log10 < 3) return `${Number((10 ** log10).toPrecision(log10 < Math.log10(1.05) ? 4 : 2))} times the tolerance`;
  return `${Math.round(log10)} digits short`;
}

function verdictOf(score: Score, { status }: Run, diverges: boolean, excess: number): string {
  if (diverges) {
    if (status === 'converged') return 'Claims success, but the integral diverges';
    return status === 'divergent' ? 'Right: it diverges' : 'Gives up, and says so';
  }
  if (score === 'unknown') {
    return {
      converged: 'Claims success; unchecked',
      divergent: 'Says it diverges; unchecked',
      'not-converged': 'Gives up, and says so',
    }[status];
  }
  if (status === 'divergent') return 'Says it diverges, and it does not';
  if (score === 'correct') return status === 'converged' ? 'Right' : 'Right, but reports a failure';
  if (score === 'warned') return status === 'converged' ? 'Wrong, and its estimate says so' : 'Gives up, and says so';
  return `Claims success, and is wrong: ${Number.isFinite(excess) ? timesText(excess) : 'the integral is 0'}`;
}

export function judge(method: IntegrationMethod, run: Run, truth: Truth): Judgement {
  const { status, value, errorEstimate, tolerance, absoluteTolerance } = run;
  const size = log10Size(typeof truth === 'object' ? truth.value : (value ?? 0));
  const allowed = Math.max(log10Size(tolerance) + size, log10Size(absoluteTolerance));
  const estimate = errorEstimate === null ? Infinity : log10Size(errorEstimate);
  const judged = (error: number | 'divergent' | 'unknown'): Judgement => {
    const score = scoreOf({ method, status, error, estimate, allowed });
    return { score, allowed, verdict: verdictOf(score, run, truth === 'divergent', Number(error) - allowed) };
  };
  if (typeof truth === 'string') return judged(truth);
  if (value === null) return judged(Infinity);

  const [error, least] = [log10Distance(value, truth.value), truth.uncertainty + MARGIN];
  if (error >= least) return { ...judged(error), error };
  return { ...judged(least <= allowed ? least : 'unknown'), error: least, below: true };
}
