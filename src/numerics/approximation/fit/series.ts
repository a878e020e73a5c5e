/** A polynomial as a sum of the monic polynomials of a recurrence. */
import { bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { cost, spend } from '../../job';
import type { Recurrence } from '../../measures/measure';

/** The sum of terms[k] p[k], for k = 0 to n. The basis has n alphas and n + 1 betas. */
export interface Series {
  basis: Recurrence;
  terms: BigFloat[];
}

/**
 * A derivative of the sum at t, by Clenshaw's method: the recurrence is run backwards on the coefficients, and no
 * polynomial is formed. Differentiating it d times adds d times the sums of order d - 1. Costs 5 n operations an order.
 */
export function clenshaw(
  { basis: { alpha, beta }, terms }: Series,
  t: BigFloat,
  order: number,
  bits: number,
): BigFloat {
  const r = bigFloats(bits);
  const n = terms.length - 1;
  spend(cost(5 * (n + 1) * (order + 1), bits));
  let sums = terms;
  for (let d = 0; d <= order; d++) {
    const lower = sums;
    const source = (k: number): BigFloat => (d === 0 ? terms[k] : r.mul(r.fromNumber(d), lower[k + 1] ?? r.zero));
    sums = new Array<BigFloat>(n + 1);
    sums[n] = source(n);
    for (let k = n - 1; k >= 0; k--) {
      const lead = r.add(source(k), r.mul(r.sub(t, alpha[k]), sums[k + 1]));
      sums[k] = k + 2 > n ? lead : r.sub(lead, r.mul(beta[k + 1], sums[k + 2]));
    }
  }
  return sums[0];
}

/** Adds `mass` times p[k](t) to each totals[k]. */
export function addMoments(
  totals: BigFloat[],
  { alpha, beta }: Recurrence,
  t: BigFloat,
  mass: BigFloat,
  bits: number,
): void {
  spend(cost(5 * totals.length, bits));
  let [value, last] = [mass, big.ZERO];
  for (let k = 0; ; k++) {
    totals[k] = big.add(totals[k], value, bits);
    if (k + 1 === totals.length) return;
    const lead = big.mul(big.sub(t, alpha[k], bits), value, bits);
    [value, last] = [big.sub(lead, big.mul(beta[k], last, bits), bits), value];
  }
}

/** The squared norms of the monic polynomials. */
export function squaredNorms({ beta }: Recurrence, bits: number): BigFloat[] {
  let square = big.ONE;
  return beta.map((b) => (square = big.mul(square, b, bits)));
}

/**
 * The derivatives of the polynomials in terms of themselves: `[d][k][j]` is the coefficient of p[j] in derivative d of
 * p[k], for j up to k - d. It is the differentiated recurrence, with t p[j] written out by the recurrence again.
 */
export function derivativeMatrices({ alpha, beta }: Recurrence, order: number, bits: number): BigFloat[][][] {
  const r = bigFloats(bits);
  const n = alpha.length;
  const identity = Array.from({ length: n + 1 }, (_, k) => [...new Array<BigFloat>(k).fill(r.zero), r.one]);
  const matrices = [identity];
  for (let d = 1; d <= order; d++) {
    const rows: BigFloat[][] = [[]];
    for (let k = 0; k < n; k++) {
      spend(cost(9 * k, bits));
      const [row, before = [], lower] = [rows[k], rows[k - 1], matrices[d - 1][k]];
      const next = lower.map((x, j) => {
        const own = r.add(row[j - 1] ?? r.zero, r.mul(r.sub(alpha[j], alpha[k]), row[j] ?? r.zero));
        const coupled = r.sub(r.mul(beta[j + 1], row[j + 1] ?? r.zero), r.mul(beta[k], before[j] ?? r.zero));
        return r.add(r.mul(r.fromNumber(d), x), r.add(own, coupled));
      });
      rows.push(next);
    }
    matrices.push(rows);
  }
  return matrices;
}
