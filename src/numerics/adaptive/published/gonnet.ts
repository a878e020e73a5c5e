/**
 * What Gonnet's three routines share: the store of panels, the reasons to retire one, and the test for divergence.
 *
 * @see Gonnet 2009, sections 5.2 and 6.1.1.
 */
import { type Stencil, placed } from './interpolant';
import type { Side } from './legendre';
import type { Estimate, Result, Run } from './run';
import { type Cause, type Extent, type Trouble, troubleIn, troubleWithValue } from './trouble';

/** An interpolant that moves by more than this share of its norm, as nodes are added, is not of a smooth function. */
export const ROUGH_CHANGE = 0.1;
/** Divergence needs more growing bisections than this, and more than half of all those above the panel. */
const MOST_GROWTHS = 20;

export interface Samples extends Extent {
  points: number[];
  values: number[];
}

export interface Lineage {
  /** The bisections that led here. */
  depth: number;
  /** How many of them gave a half with at least its parent's integral. */
  growths: number;
}

export interface Panel extends Estimate, Samples, Lineage {
  index?: number;
}

export const FIRST: Lineage = { depth: 0, growths: 0 };
export const SIDES: Side[] = [0, 1];

export function halfOf({ from, to }: Extent, side: Side): Extent {
  const middle = (from + to) / 2;
  return side === 0 ? { from, to: middle } : { from: middle, to };
}

/** The integrand at a stencil's nodes, evaluated where `known` has no value. A panel with under two finite ones ends the run. */
export function sampleAt(
  run: Run,
  { nodes }: Stencil,
  { from, to }: Extent,
  known: (number | undefined)[] = [],
): Samples {
  const points = placed(nodes, from, to);
  const values = points.map((x, k) => known[k] ?? run.sample(x));
  let finite = 0;
  for (const value of values) if (Number.isFinite(value)) finite++;
  if (finite < 2) {
    const bad = values.findIndex((value) => !Number.isFinite(value));
    run.fatal ??= troubleWithValue(values[bad], points[bad]);
  }
  return { from, to, points, values };
}

/** The values at a half's ends, which are an end and the middle of its parent, placed for a stencil of `count` nodes. */
export function endsOfHalf({ values }: Samples, side: Side, count: number): (number | undefined)[] {
  const middle = (values.length - 1) / 2;
  const known = new Array<number | undefined>(count);
  [known[0], known[count - 1]] = [values[side * middle], values[(side + 1) * middle]];
  return known;
}

/** The lineage of a half, from its integral and its parent's by the same rule. Ends the run if it shows divergence. */
export function descend(run: Run, parent: Panel, value: number, parentValue: number): Lineage {
  const growths = parent.growths + (parentValue !== 0 && value / parentValue >= 1 ? 1 : 0);
  const depth = parent.depth + 1;
  if (growths > MOST_GROWTHS && 2 * growths > depth) run.fatal ??= troubleIn('divergent', parent);
  return { depth, growths };
}

/** Enters a new panel in the run's trace. */
export function noted<P extends Panel>(run: Run, panel: P, parent?: Panel): P {
  panel.index = run.visit(panel, parent?.index, panel.points, panel.values);
  return panel;
}

/** Why refining this panel would be of no use, if so. */
export function reasonToRetire({ points, value, errorEstimate }: Panel, { condition }: Stencil): Cause | undefined {
  if (errorEstimate < Math.abs(value) * Number.EPSILON * condition) return 'rounding';
  const last = points.length - 1;
  return points[1] <= points[0] || points[last] <= points[last - 1] ? 'narrow' : undefined;
}

/** The panels that may yet be refined, and the sums over those that are retired. */
export class Store<P extends Panel> {
  private readonly active: P[] = [];
  /** Those of the active panels, as plain lists because every step reads them all. */
  private readonly values: number[] = [];
  private readonly errors: number[] = [];
  private retiredValue = 0;
  /** The retired error that the stopping test sees, and that which is only added at the end. */
  private retiredError = 0;
  private excessError = 0;
  private worstRetired?: { error: number; trouble: Trouble };

  constructor(
    private readonly run: Run,
    private readonly capacity: number,
  ) {}

  add(panel: P): void {
    this.active.push(panel);
    this.values.push(panel.value);
    this.errors.push(panel.errorEstimate);
  }

  retire(panel: P, cause: Cause, asExcess = false): void {
    const error = panel.errorEstimate;
    this.retiredValue += panel.value;
    if (asExcess) this.excessError += error;
    else this.retiredError += error;
    if (error > (this.worstRetired?.error ?? -1)) this.worstRetired = { error, trouble: troubleIn(cause, panel) };
  }

  /** Adds a new half, or retires it at once with its error as excess. */
  admit(panel: P, stencil: Stencil): void {
    const cause = reasonToRetire(panel, stencil);
    if (cause) this.retire(panel, cause, true);
    else this.add(panel);
  }

  /**
   * Takes out the panel with the largest error and hands it to `refine`, until the tolerance is met or cannot be. The
   * sums are taken afresh each time, as a running sum would keep the rounding of errors long since removed.
   */
  drive(refine: (panel: P) => void): Result {
    const { active, values, errors, run } = this;
    for (;;) {
      if (active.length > this.capacity && !run.fatal) {
        this.retire(this.take(errors.indexOf(Math.min(...errors))), 'crowded');
      }
      let [value, activeError, worst] = [this.retiredValue, 0, 0];
      for (let k = 0; k < errors.length; k++) {
        value += values[k];
        activeError += errors[k];
        if (errors[k] > errors[worst]) worst = k;
      }
      const allowed = run.allowance(value);
      const error = activeError + this.retiredError;
      const total = error + this.excessError;
      const done = error <= allowed || (this.retiredError > allowed && activeError <= allowed);
      if (done || run.fatal || active.length === 0) {
        return run.result(value, total, total <= allowed ? undefined : this.worstRetired?.trouble);
      }
      if (run.exhausted) return run.result(value, total, troubleIn('budget', active[worst]));
      refine(this.take(worst));
    }
  }

  private take(place: number): P {
    const panel = this.active[place];
    for (const list of [this.active, this.values, this.errors]) {
      list[place] = list[list.length - 1];
      list.pop();
    }
    return panel;
  }
}
