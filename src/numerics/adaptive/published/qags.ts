/**
 * QUADPACK's QAGS: bisection as in QAG, in rounds. A round lets the finest panels get one level finer, brings the
 * coarser ones within the tolerance, and hands the sum to the epsilon algorithm. That removes the error of a
 * singularity at an end, but it can also give a divergent integral a finite value.
 */
import { EpsilonTable, type Limit } from './epsilon';
import { type KronrodPanel, KronrodPanels, ROUNDING } from './kronrod-panels';
import { type Result, type Routine, Run } from './run';
import { type Cause, troubleIn } from './trouble';

/** So many futile bisections end the run; so many among coarse panels end the attempt to improve those. */
const [MOST_FUTILE, MOST_FUTILE_COARSE] = [10, 5];
/** Extrapolation is given up after so many rounds without gain, if its error is this share of the plain sum's. */
const [MOST_IDLE_ROUNDS, FAR_AHEAD] = [5, 1e-3];
/** A limit that differs from the sum by this factor suggests divergence. */
const DISCORD = 100;

interface Extrapolated extends Limit {
  /** The error of the coarse panels at the time, which extrapolation does not remove. */
  coarseError: number;
}

/** Chooses between the limit and the plain sum, and tests the limit for divergence. */
function conclude(run: Run, panels: KronrodPanels, limit: Limit | undefined, cause: Cause | undefined): Result {
  const { value: sum, error, whole } = panels;
  const report = (value: number, errorEstimate: number, why = cause): Result =>
    run.result(value, errorEstimate, why && troubleIn(why, panels.list[0]));
  if (!limit) return report(panels.total(), error);

  const { value, errorEstimate } = limit;
  if (cause) {
    const relative = value !== 0 && sum !== 0;
    const worse = relative ? errorEstimate / Math.abs(value) > error / Math.abs(sum) : errorEstimate > error;
    if (worse) return report(panels.total(), error);
    if (sum === 0) return report(value, errorEstimate);
  }
  const oneSign = Math.abs(whole.value) >= (1 - ROUNDING) * whole.magnitude;
  const cancels = !oneSign && Math.max(Math.abs(value), Math.abs(sum)) <= whole.magnitude / DISCORD;
  const discordant = value / sum < 1 / DISCORD || value / sum > DISCORD || error > Math.abs(sum);
  return report(value, errorEstimate, discordant && !cancels ? 'divergent-extrapolation' : cause);
}

export const qags: Routine = (f, a, b, options) => {
  const run = new Run(f, options);
  const panels = new KronrodPanels(run, a, b);
  if (panels.hopeless) return conclude(run, panels, undefined, 'rounding');

  let table: EpsilonTable | undefined;
  let best: Extrapolated | undefined;
  let cause: Cause | undefined;
  /** Panels of this depth are the fine ones. */
  let fineDepth = 2;
  /** The coarse panel to bisect next, while the fine ones wait. */
  let coarse: KronrodPanel | undefined;
  let [coarseError, target] = [0, 0];
  let [futile, futileCoarse, idleRounds] = [0, 0, 0];

  while (!run.fatal && !panels.accurate) {
    const panel = coarse ?? panels.list[0];
    const bisection = panels.bisect(panel);
    if (bisection.futile) futile++;
    if (bisection.futile && coarse) futileCoarse++;
    if (bisection.narrow) cause = 'narrow';
    else if (panels.full) cause = 'budget';
    else if (futile >= MOST_FUTILE || panels.worsening) cause = panels.stall;
    if (cause || panels.accurate) break;

    if (!table) {
      table = new EpsilonTable(panels.whole.value, panels.value);
      [coarseError, target] = [panels.error, run.allowance(panels.value)];
      continue;
    }
    if (table.collapsed) continue;
    coarseError += (panel.depth + 1 < fineDepth ? bisection.error : 0) - panel.errorEstimate;
    if (!coarse && panels.list[0].depth < fineDepth) continue;
    const improvable = futileCoarse < MOST_FUTILE_COARSE && coarseError > target;
    coarse = improvable ? panels.list.find(({ depth }) => depth < fineDepth) : undefined;
    if (coarse) continue;

    const limit = table.extend(panels.value);
    const bestError = best?.errorEstimate ?? Infinity;
    if (++idleRounds > MOST_IDLE_ROUNDS && bestError < FAR_AHEAD * panels.error) cause = 'extrapolation';
    if (limit.errorEstimate < bestError) {
      [best, idleRounds, target] = [{ ...limit, coarseError }, 0, run.allowance(limit.value)];
      if (limit.errorEstimate <= target) break;
    }
    if (cause) break;
    fineDepth++;
    coarseError = panels.error;
  }

  if (panels.accurate) return conclude(run, panels, undefined, cause);
  if (best && futileCoarse >= MOST_FUTILE_COARSE) {
    const limit = { value: best.value, errorEstimate: best.errorEstimate + best.coarseError };
    return conclude(run, panels, limit, cause ?? panels.stall);
  }
  return conclude(run, panels, best, cause);
};
