/** Refines a discretization until what is computed from it has converged, and says so honestly when it has not. */
import { BEST_GUARD, type Quantities, type Shortfall, agreement } from '../arithmetic/ladder';
import { announce, canAfford, spentSoFar } from '../job';
import type { Refinable } from '../measures/measure';

export interface Solver<D, R> {
  /** `again` asks for different rounding errors at about the same precision. */
  solve(discrete: D, bits: number, again: boolean): R;
  measure(result: R): Quantities;
  points(discrete: D): number;
  /** Fewer points than this are not worth trying. */
  leastPoints: number;
  /** In place of the usual work that is spent on slow convergence. */
  patience?: number;
}

export interface Level<D, R> {
  discrete: D;
  result: R;
}

export interface Refined<D, R> {
  rough: Level<D, R>;
  best: Level<D, R>;
  shortfall?: Shortfall;
}

const GUARD = 14;
/** Work, in microseconds, that is spent on a discretization that converges only slowly. */
const PATIENCE = 2e6;
const STEADY_GAIN = 2.5;
const MOST_POINTS = 1e6;

/**
 * When the error falls by only `gain` bits a level, all later changes add up to more than the last one. The least of
 * the recent agreements is taken, since such errors need not be monotone; fewer count when the gain has been steady.
 */
function shortfallOf(history: number[]): Shortfall {
  const steady =
    history.length > 2 && history.slice(-2).every((bits, k) => bits > history[history.length - 3 + k] + STEADY_GAIN);
  const recent = history.slice(steady ? -2 : -4);
  const last = recent[recent.length - 1];
  const gain = Math.max(0.05, (last - recent[0]) / Math.max(1, recent.length - 1));
  const trend = Math.min(...recent.map((bits, k) => bits + (recent.length - 1 - k) * Math.min(gain, 2)));
  const bits = Math.max(0, trend - 2 + Math.log2(1 - 2 ** -gain));
  const reason =
    'the discretization converges slowly, as it does when a formula is rough or oscillates beyond what can be resolved';
  return { bits, doubt: last - bits, reason };
}

/** Raises whichever falls short: the level, or the bits where a second run shows that rounding is to blame. */
export function refine<D, R>(source: Refinable<D>, goal: number, solver: Solver<D, R>): Refined<D, R> {
  const { exact, hasFiner = (): boolean => true } = source;
  const agree = (a: R, b: R): number => agreement(solver.measure(a), solver.measure(b));
  const mostBits = exact ? 20 * goal + 4000 : 4 * goal + 100;
  const start = spentSoFar();
  let bits = goal + GUARD;
  let level = 0;
  // Given points are shorter in the rough run, so that their rounding shows as well.
  const roughly = (): Level<D, R> => {
    let discrete = source.at(level, bits);
    while (!exact && solver.points(discrete) < solver.leastPoints && level < 20 && hasFiner(level + 1)) {
      discrete = source.at(++level, bits);
    }
    return { discrete, result: solver.solve(discrete, bits, true) };
  };

  const history: number[] = [];
  for (let rough = roughly(); ;) {
    const before = spentSoFar();
    announce(`Discretizing: about ${2 * solver.points(rough.discrete)} points`);
    const discrete = source.at(level + 1, bits + BEST_GUARD);
    const best = { discrete, result: solver.solve(discrete, bits, false) };
    const agreed = agree(rough.result, best.result);
    if (agreed >= goal) return { rough, best, shortfall: source.shortfall };

    const accelerating = agreed > 1.4 * (history.at(-1) ?? 0) + 4;
    const resolved = solver.points(discrete) > 16 * solver.leastPoints;
    const work = spentSoFar() - before;
    if (exact || (!accelerating && (resolved || agreed > 8))) {
      const clean = exact ? agreed : agree(solver.solve(discrete, bits, true), best.result);
      if (clean < Math.min(goal + 2, agreed + 8) && bits < mostBits && canAfford(8 * work)) {
        bits = Math.ceil(clean < 4 ? 2 * bits : bits + goal - clean + GUARD);
        rough = roughly();
        continue;
      }
    }
    const gaining = agreed > (history.at(-1) ?? 0) + 2 * STEADY_GAIN;
    history.push(agreed);
    const hopeful =
      accelerating ||
      history.length === 1 ||
      (!resolved && agreed < 8) ||
      spentSoFar() - start < (solver.patience ?? PATIENCE) * (gaining ? 4 : 1);
    const exhausted = exact || solver.points(discrete) > MOST_POINTS || !canAfford(3 * work);
    if (exhausted || !hopeful || !hasFiner(level + 1)) return { rough, best, shortfall: shortfallOf(history) };
    rough = best;
    level++;
  }
}
