/** Refines a discretization until what is computed from it has converged, and says so honestly when it has not. */
import { BEST_GUARD, type Quantities, type Shortfall, agreement } from '../arithmetic/ladder';
import { announce, canAfford, spentSoFar } from '../job';
import type { Refinable } from '../measures/grid';
import type { Discrete } from '../measures/measure';

export interface Solver<R> {
  /** `again` asks for different rounding errors at about the same precision. */
  solve(discrete: Discrete, bits: number, again: boolean): R;
  measure(result: R): Quantities;
  /** Fewer points than this are not worth trying. */
  leastPoints: number;
}

export interface Level<R> {
  discrete: Discrete;
  result: R;
}

export interface Refined<R> {
  rough: Level<R>;
  best: Level<R>;
  shortfall?: Shortfall;
}

const GUARD = 14;
/** Work, in microseconds, that is spent on a discretization that converges only slowly. */
const PATIENCE = 2e6;
const MOST_POINTS = 1e6;

/**
 * When the error falls by only `gain` bits a level, all later changes add up to more than the last one. The least of
 * the recent agreements is taken, since such errors are not monotone.
 */
function shortfallOf(history: number[]): Shortfall {
  const recent = history.slice(-4);
  const last = recent[recent.length - 1];
  const gain = Math.max(0.05, (last - recent[0]) / Math.max(1, recent.length - 1));
  const trend = Math.min(...recent.map((bits, k) => bits + (recent.length - 1 - k) * Math.min(gain, 2)));
  const bits = Math.max(0, trend - 2 + Math.log2(1 - 2 ** -gain));
  const reason =
    'the discretization converges slowly, so the formula is rough or oscillates in a way that was not resolved';
  return { bits, doubt: last - bits, reason };
}

export function refine<R>(source: Refinable, goal: number, solver: Solver<R>): Refined<R> {
  const agree = (a: R, b: R): number => agreement(solver.measure(a), solver.measure(b));
  const start = spentSoFar();
  let bits = goal + GUARD;
  let level = 0;
  // Given points are shorter in the rough run, so that their rounding shows as well.
  let discrete = source.at(level, bits);
  while (discrete.points.length < solver.leastPoints && level < 20 && !source.exact)
    discrete = source.at(++level, bits);
  let rough = { discrete, result: solver.solve(discrete, bits, true) };

  const history: number[] = [];
  for (;;) {
    const before = spentSoFar();
    announce(`Discretizing: about ${2 * rough.discrete.points.length} points`);
    discrete = source.at(level + 1, bits + BEST_GUARD);
    const best = { discrete, result: solver.solve(discrete, bits, false) };
    const agreed = agree(rough.result, best.result);
    if (agreed >= goal) return { rough, best, shortfall: source.shortfall };

    const last = history.at(-1) ?? 0;
    const accelerating = agreed > 1.4 * last + 4;
    const resolved = discrete.points.length > 16 * solver.leastPoints;
    const work = spentSoFar() - before;
    if (source.exact || (!accelerating && (resolved || agreed > 8))) {
      const clean = source.exact ? agreed : agree(solver.solve(discrete, bits, true), best.result);
      if (clean < Math.min(goal + 2, agreed + 8) && bits < 20 * goal + 4000 && canAfford(8 * work)) {
        bits = Math.ceil(clean < 4 ? 2 * bits : bits + goal - clean + GUARD);
        discrete = source.at(level, bits);
        rough = { discrete, result: solver.solve(discrete, bits, true) };
        continue;
      }
    }
    history.push(agreed);
    const hopeful =
      (accelerating && history.length > 1) || history.length === 1 || !resolved || spentSoFar() - start < PATIENCE;
    if (source.exact || !hopeful || !canAfford(3 * work) || discrete.points.length > MOST_POINTS) {
      return { rough, best, shortfall: shortfallOf(history) };
    }
    rough = best;
    level++;
  }
}
