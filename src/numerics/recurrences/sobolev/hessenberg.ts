/** The recurrence of Sobolev orthogonal polynomials: t p[k] = p[k+1] + the sum of H[i][k] p[i] over i <= k. */
import type { Arithmetic } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { TooFewBits } from '../../arithmetic/ladder';
import { refuse } from '../../failure';
import { announce, cost, reserve, spend } from '../../job';
import { dot, type Space } from './spaces';

export interface Hessenberg {
  /** `columns[k][i]` is H[i][k], for i <= k. */
  columns: BigFloat[][];
  /** log2 of the Sobolev norm of each of p[0..n-1]. */
  norms: number[];
}

/** The measure that weighs the derivatives of one order. */
export interface Term<T> {
  order: number;
  space: Space<T>;
}

/** log2 of the norm of t p[k], but for its part along p[k+1]. */
export const columnSize = ({ columns, norms }: Hessenberg, k: number): number =>
  columns[k].reduce((most, x, i) => Math.max(most, big.log2Of(x) + norms[i]), -Infinity);

function refuseDegenerate(degree: number): never {
  refuse(
    'too-few-points',
    `A polynomial of degree ${degree} has the norm 0 in this inner product, so n can be at most ${degree}. Add points to a measure.`,
    'n',
  );
}

/**
 * Stieltjes's procedure, with each projection taken off before the next is found. A polynomial is carried with its
 * derivatives, in the space of each measure, since (t p)' = t p' + p. Costs O(n^3).
 *
 * @param isZero The entries that are known to vanish.
 * @param noise A polynomial whose norm is so many bits below that of t times the last is taken for all rounding.
 * @see Gautschi 2006, (7.3), (7.4) and (9.1).
 */
export function hessenberg<T>(
  a: Arithmetic<T>,
  terms: Term<T>[],
  n: number,
  isZero: (i: number, k: number) => boolean,
  noise: number,
): Hessenberg {
  const length = terms.reduce((total, { order, space }) => total + (order + 2) * space.one.length, 0);
  // With the zeros skipped, one run is a quarter of this. The ladder takes two, and mostly two more.
  reserve(cost(n * n * length, a.bits));
  const result: Hessenberg = { columns: [], norms: [] };
  const found: { parts: T[][][]; duals: T[][]; square: T }[] = [];
  const product = (parts: T[][][], duals: T[][]): T =>
    terms.reduce((total, { order }, m) => a.add(total, dot(a, parts[m][order], duals[m])), a.zero);

  // By measure, then by derivative.
  let parts = terms.map(({ order, space: { one } }) =>
    Array.from({ length: order + 1 }, (_, d) => (d === 0 ? one : one.map(() => a.zero))),
  );
  for (let k = 0; k < n; k++) {
    announce(`Orthogonalizing ${n} polynomials`, (k / n) ** 2);
    const duals = terms.map(({ order, space }, m) => space.dual(parts[m][order]));
    const square = product(parts, duals);
    const norm = big.log2Of(a.toBig(square)) / 2;
    if (!(norm > (k > 0 ? columnSize(result, k - 1) - noise : -Infinity)))
      throw new TooFewBits(() => refuseDegenerate(k));
    result.norms.push(norm);
    found.push({ parts, duals, square });

    const next = parts.map((rows, m) =>
      rows.map((row, d) => {
        const raised = terms[m].space.timesT(row);
        return d === 0 ? raised : raised.map((x, j) => a.add(x, a.mul(a.fromNumber(d), rows[d - 1][j])));
      }),
    );
    const column = new Array<BigFloat>(k + 1).fill(big.ZERO);
    for (let i = k; i >= 0; i--) {
      if (isZero(i, k)) continue;
      spend(cost(length, a.bits));
      const entry = a.div(product(next, found[i].duals), found[i].square);
      column[i] = a.toBig(entry);
      next.forEach((rows, m) =>
        rows.forEach((row, d) =>
          found[i].parts[m][d].forEach((x, j) => {
            if (x !== a.zero) row[j] = a.sub(row[j], a.mul(entry, x));
          }),
        ),
      );
    }
    result.columns.push(column);
    parts = next;
  }
  return result;
}
