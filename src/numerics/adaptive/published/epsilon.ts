/** Wynn's epsilon algorithm for the limit of a sequence, with the safeguards and the error estimate of QUADPACK. */

export interface Limit {
  value: number;
  errorEstimate: number;
}

/** The table rests on the last 50 terms at most. */
const MOST_COLUMNS = 24;
/** An entry that would lie over 1/IRREGULAR times its neighbour's size away from it is noise. */
const IRREGULAR = 1e-4;
/** The error is the distance from this many earlier limits. */
const COMPARED_LIMITS = 3;
const LEAST_ERROR = 5 * Number.EPSILON;

const indistinct = (x: number, y: number): boolean =>
  Math.abs(x - y) <= Number.EPSILON * Math.max(Math.abs(x), Math.abs(y));

/** Keeps the last two rising diagonals of the even columns, and extends them by Wynn's cross rule. */
export class EpsilonTable {
  private last: number[];
  private beforeLast: number[];
  private readonly limits: number[] = [];
  /** Not even the first column could be formed, so the sequence does not lend itself to extrapolation. */
  collapsed = false;

  constructor(first: number, second: number) {
    [this.beforeLast, this.last] = [[first], [second]];
  }

  /** The estimate is infinite until there are enough limits to compare, unless a column has converged outright. */
  extend(term: number): Limit {
    const { last, beforeLast } = this;
    const diagonal = [term];
    let [value, leastSpread] = [term, Infinity];
    let settled: Limit | undefined;
    let whole = true;
    for (let k = 0; k < beforeLast.length && whole; k++) {
      const [north, centre, south] = [beforeLast[k], last[k], diagonal[k]];
      const west = k > 0 ? beforeLast[k - 1] : Infinity;
      const steps = Math.abs(south - centre) + Math.abs(centre - north);
      const ties = [indistinct(north, centre), indistinct(south, centre)];
      if (ties[0] && ties[1]) settled = { value: south, errorEstimate: steps };
      const pull = 1 / (centre - west) + 1 / (south - centre) - 1 / (centre - north);
      whole = !ties[0] && !ties[1] && !(k > 0 && indistinct(west, centre)) && Math.abs(pull * centre) > IRREGULAR;
      if (whole) {
        const east = centre + 1 / pull;
        diagonal.push(east);
        const spread = steps + Math.abs(east - south);
        if (spread <= leastSpread) [value, leastSpread] = [east, spread];
      }
    }
    this.beforeLast = last.slice(0, Math.min(MOST_COLUMNS, whole ? last.length : diagonal.length - 1));
    this.last = diagonal;
    this.collapsed = !settled && this.beforeLast.length === 0;
    const limit = settled ?? this.compared(value);
    return { value: limit.value, errorEstimate: Math.max(limit.errorEstimate, LEAST_ERROR * Math.abs(limit.value)) };
  }

  private compared(value: number): Limit {
    const earlier = this.limits.slice(-COMPARED_LIMITS);
    this.limits.push(value);
    const drift = earlier.reduce((total, limit) => total + Math.abs(value - limit), 0);
    return { value, errorEstimate: earlier.length < COMPARED_LIMITS ? Infinity : drift };
  }
}
