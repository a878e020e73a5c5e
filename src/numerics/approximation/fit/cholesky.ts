/** Cholesky's factor of a Gram matrix, which is Gram and Schmidt's process on the polynomials behind it. */
import { bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { cost, spend } from '../../job';

/** A lower triangular L. The leading part of a solution of L x = b depends only on that of b. */
export interface Triangle {
  /** Its diagonal. */
  roots: BigFloat[];
  /** Solves L x = b. */
  forward(b: BigFloat[]): BigFloat[];
  /** Solves L' x = b. */
  backward(b: BigFloat[]): BigFloat[];
}

/** Over the length of the shorter. */
export function dot(a: BigFloat[], b: BigFloat[], bits: number): BigFloat {
  const length = Math.min(a.length, b.length);
  spend(cost(2 * length, bits));
  let total = big.ZERO;
  for (let k = 0; k < length; k++) total = big.add(total, big.mul(a[k], b[k], bits), bits);
  return total;
}

export function diagonal(squares: BigFloat[], bits: number): Triangle {
  const roots = squares.map((x) => big.sqrt(x, bits));
  const solve = (b: BigFloat[]): BigFloat[] => b.map((x, k) => big.div(x, roots[k], bits));
  return { roots, forward: solve, backward: solve };
}

/** From the lower triangle. Gives nothing if a pivot is not positive. Costs n^3 / 3 operations. */
export function cholesky(gram: BigFloat[][], bits: number): Triangle | undefined {
  const r = bigFloats(bits);
  const rows: BigFloat[][] = [];
  const forward = (b: BigFloat[]): BigFloat[] => {
    const x: BigFloat[] = [];
    rows.forEach((row, k) => x.push(r.div(r.sub(b[k], dot(row, x, bits)), row[k])));
    return x;
  };
  for (const [k, entries] of gram.entries()) {
    const row = forward(entries);
    const pivot = r.sub(entries[k], dot(row, row, bits));
    if (pivot.sign <= 0) return undefined;
    rows.push([...row, r.sqrt(pivot)]);
  }
  const backward = (b: BigFloat[]): BigFloat[] => {
    const x = [...b];
    for (let k = rows.length - 1; k >= 0; k--) {
      spend(cost(2 * k, bits));
      x[k] = r.div(x[k], rows[k][k]);
      for (let j = 0; j < k; j++) x[j] = r.sub(x[j], r.mul(rows[k][j], x[k]));
    }
    return x;
  };
  return { roots: rows.map((row, k) => row[k]), forward, backward };
}
