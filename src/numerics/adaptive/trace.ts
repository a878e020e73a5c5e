/** The record of an adaptive run: every panel that it looked at, in order, up to a bound. */

export interface Panel {
  /** null at infinity. */
  from: number | null;
  to: number | null;
  /** The index of the panel that this one replaces, alone or with its siblings; null for a first panel. */
  parent: number | null;
  depth: number;
  /** The panel's share of the integral, and the method's estimate of its error; null where not finite. */
  value: number | null;
  errorEstimate: number | null;
  /** The evaluations of the whole run so far. */
  evaluations: number;
  /** The nodes of the panel's rule, and the integrand there; null where it is not finite. */
  points: number[];
  values: (number | null)[];
}

export interface Trace {
  panels: Panel[];
  /** False if the run went on after the record was full. */
  complete: boolean;
}

/** A panel as a method knows it. `parent` is what `record` returned for that panel. */
export interface Visit {
  from: number;
  to: number;
  parent?: number;
  value: number;
  errorEstimate: number;
  evaluations: number;
  points: ArrayLike<number>;
  values: ArrayLike<number>;
  /** What the method integrates on this panel in place of the integrand, if it is a function. */
  interpolant?: (x: number) => number;
}

/** With these a trace stays below about 4 MB of JSON. */
const MOST_PANELS = 4000;
const MOST_POINTS = 80_000;

const orNull = (x: number): number | null => (Number.isFinite(x) ? x : null);

export class Tracer {
  readonly trace: Trace = { panels: [], complete: true };
  /** The interpolant of the panel whose index is `inspected`. */
  interpolant: Visit['interpolant'];
  private points = 0;

  constructor(private readonly inspected?: number) {}

  /** Returns the panel's index, or undefined once the record is full. */
  record(visit: Visit): number | undefined {
    const { from, to, parent, value, errorEstimate, evaluations, points, values } = visit;
    const { panels } = this.trace;
    this.points += points.length;
    if (panels.length >= MOST_PANELS || this.points > MOST_POINTS) {
      this.trace.complete = false;
      return undefined;
    }
    if (panels.length === this.inspected) this.interpolant = visit.interpolant;
    const count = panels.push({
      from: orNull(from),
      to: orNull(to),
      parent: parent ?? null,
      depth: parent === undefined ? 0 : panels[parent].depth + 1,
      value: orNull(value),
      errorEstimate: orNull(errorEstimate),
      evaluations,
      points: Array.from(points),
      values: Array.from(values, orNull),
    });
    return count - 1;
  }
}
