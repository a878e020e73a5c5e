/** Points with a value at each, as a table gives them, and the point masses that they make. */
import { ZERO } from '../arithmetic/bigfloat';
import { cost, spend } from '../job';
import type { Literal } from '../tables/numerals';
import { compareLiterals, expressionOf, floatOf, negated, roughly, signOfLiteral, sumOfLiterals } from './literals';
import type { Atoms, Discrete } from './measure';

/** The points ascend. */
export interface Tabulated {
  points: Literal[];
  values: Literal[];
}

/** Turning a literal into a float costs about as much as so many products. */
const CONVERSION = 8;

export function isMirrored({ points, values }: Tabulated): boolean {
  for (let k = 0, j = points.length - 1; k <= j; k++, j--) {
    if (compareLiterals(points[k], negated(points[j])) !== 0 || compareLiterals(values[k], values[j]) !== 0)
      return false;
  }
  return true;
}

/** Sorts the points, and gives each distinct one the mass of the rows that have it. Those without mass are dropped. */
function merged(given: Literal[], massOf: (rows: Uint32Array) => Literal): Tabulated {
  const near = new Float64Array(given.length).map((_, k) => roughly(given[k]));
  const compare = (a: number, b: number): number => compareLiterals(given[a], given[b], near[a], near[b]);
  const order = new Uint32Array(given.length).map((_, k) => k).sort(compare);
  const result: Tabulated = { points: [], values: [] };
  for (let from = 0, to = 1; from < order.length; from = to++) {
    while (to < order.length && compare(order[from], order[to]) === 0) to++;
    const mass = massOf(order.subarray(from, to));
    if (signOfLiteral(mass) === 0) continue;
    result.points.push(given[order[from]]);
    result.values.push(mass);
  }
  return result;
}

export function mergedMasses(points: Literal[], masses: Literal[]): Tabulated {
  return merged(points, (rows) =>
    rows.length === 1 ? masses[rows[0]] : sumOfLiterals(Array.from(rows, (k) => masses[k])),
  );
}

/** Each of N samples has the mass 1/N. */
export function mergedSamples(samples: Literal[]): Tabulated {
  const shares: Record<number, Literal> = {};
  return merged(samples, ({ length }) => (shares[length] ??= `${length}/${samples.length}`));
}

export function tabulatedAtoms({ points, values }: Tabulated, field: string): Atoms {
  const slice = (bits: number, from: number, to: number): Discrete => {
    spend(cost(2 * CONVERSION * (to - from), bits));
    const floats = (literals: Literal[]): Discrete['points'] => {
      // Neighbours that are equal, as the masses of samples are, share one float.
      let last = ZERO;
      return literals.map((x, k) => (last = x === literals[k - 1] ? last : floatOf(x, bits)));
    };
    return { points: floats(points.slice(from, to)), masses: floats(values.slice(from, to)) };
  };
  return {
    kind: 'atoms',
    size: points.length,
    place: (index) => expressionOf(points[index]),
    mass: (index) => expressionOf(values[index]),
    at: (bits, count = points.length) => slice(bits, 0, count),
    slice,
    field,
  };
}
