/** Discretizes a weight, with an endless oscillation replaced by its mean. */
import * as big from '../arithmetic/bigfloat';
import { refuse } from '../failure';
import { type Expr, ONE, ZERO, real } from '../formula/expression';
import { Numbering } from '../formula/symmetry';
import { scaleBits } from '../formula/values';
import type { Divisor } from '../measures/divisor';
import { Grid, depthFor } from '../measures/grid';
import { requireConvergence } from '../measures/layout';
import type { Density, Discrete, Refinable } from '../measures/measure';
import { tame } from '../measures/taming';
import { convergedMass } from './sums';

/** The window of a tamed oscillation hides it so many bits beyond the goal. */
const WINDOW_MARGIN = 16;
/** The windows of even and odd levels differ by this factor, so that refining checks the window too. */
const OTHER_WINDOW = 1.25;

/** The sum of discretized measures. */
export function combined(parts: Refinable[]): Refinable {
  if (parts.length === 1) return parts[0];
  return {
    exact: parts.every(({ exact }) => exact),
    hasFiner: (level) => parts.every(({ hasFiner }) => hasFiner?.(level) ?? true),
    shortfall: parts.find(({ shortfall }) => shortfall)?.shortfall,
    at: (level, bits): Discrete => {
      const each = parts.map((part) => part.at(level, bits));
      return { points: each.flatMap(({ points }) => points), masses: each.flatMap(({ masses }) => masses) };
    },
  };
}

/** The mean of a function on [0, 1]. One that cancels to nothing, well below its smallest constant, is exactly 0. */
function average(density: Density, weight: Expr, goal: number): Expr {
  const period: Density = { ...density, weight, window: undefined, watch: undefined, on: [ZERO, ONE], signed: true };
  const { best, shortfall } = convergedMass(new Grid(period, goal, 0).discretize(0), goal);
  if (shortfall) refuse('cannot-evaluate', 'The mean of the oscillating part could not be computed.', density.field);
  const { total, size } = best.result;
  return big.magnitude(total) < size - goal + 4 ? ZERO : real(() => total);
}

export class WeightGrids {
  /** The grids for even levels, and those for odd levels if they differ. */
  private readonly grids: Grid[][];

  /** The degree and the poles are the most that will be asked for. */
  constructor(density: Density, goal: number, degree: number, poles?: Divisor) {
    const means = new Map<string, Expr>();
    const numbering = new Numbering();
    const tamed = (stretch: number): Density[] =>
      tame(density, {
        bits: goal + WINDOW_MARGIN,
        depth: depthFor(goal, degree),
        degree,
        poles: poles?.landmarks().map(({ x }) => x) ?? [],
        stretch,
        average: (periodic) => {
          const key = JSON.stringify(numbering.of(periodic));
          if (!means.has(key))
            means.set(key, average(density, periodic, goal + 2 * WINDOW_MARGIN + scaleBits(periodic)));
          return means.get(key) as Expr;
        },
      });
    const first = tamed(1);
    // An oscillating integrand may diverge through its mean alone.
    if (first.length > 1 && density.subject === 'integrand') first.forEach(requireConvergence);
    this.grids = (first.length > 1 ? [first, tamed(OTHER_WINDOW)] : [first]).map((parts) =>
      parts.map((part) => new Grid(part, goal, degree, poles)),
    );
  }

  /** See `Strip.depth`. */
  get depth(): number {
    return Math.max(...this.grids[0].map(({ depth }) => depth));
  }

  discretize(degree: number, divisor?: Divisor): Refinable {
    const [even, odd = even] = this.grids.map((grids) =>
      combined(grids.map((grid) => grid.discretize(degree, divisor))),
    );
    return { ...even, at: (level, bits) => (level % 2 === 0 ? even : odd).at(level, bits) };
  }
}
