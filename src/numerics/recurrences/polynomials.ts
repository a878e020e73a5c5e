/** The values and the coefficients of orthogonal polynomials, from their recurrence. */
import { type Field, bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { refuse } from '../failure';
import { realValue } from '../formula/values';
import { cost, spend } from '../job';
import type { Measure, Recurrence } from '../measures/measure';
import { hasKnownEnds, hullOf } from '../measures/support';

export const NORMALIZATIONS = ['orthonormal', 'monic', 'left', 'right'] as const;

/**
 * The monic polynomials of degrees 0 to n at t, where n counts the alphas: `[d][k]` is derivative d of p[k].
 * Differentiating the recurrence d times adds the term d times derivative d - 1.
 */
export function monicValues({ alpha, beta }: Recurrence, t: BigFloat, derivatives: number, bits: number): BigFloat[][] {
  const r = bigFloats(bits);
  spend(cost(5 * alpha.length * (derivatives + 1), bits));
  const rows: BigFloat[][] = [];
  for (let d = 0; d <= derivatives; d++) {
    const row = [d === 0 ? r.one : r.zero];
    alpha.forEach((a, k) => {
      const next = r.sub(r.mul(r.sub(t, a), row[k]), k > 0 ? r.mul(beta[k], row[k - 1]) : r.zero);
      row.push(d === 0 ? next : r.add(next, r.mul(r.fromNumber(d), rows[d - 1][k])));
    });
    rows.push(row);
  }
  return rows;
}

/** The coefficients of the monic polynomials of degrees 0 to n, each from its constant term up. */
export function monicCoefficients<T>(f: Field<T>, alpha: T[], beta: T[]): T[][] {
  const rows = [[f.one]];
  alpha.forEach((a, k) => {
    const term = (row: T[] | undefined, j: number, factor: T): T =>
      row?.[j] === undefined ? f.zero : f.mul(factor, row[j]);
    rows.push(
      Array.from({ length: k + 2 }, (_, j) =>
        f.sub(f.sub(rows[k][j - 1] ?? f.zero, term(rows[k], j, a)), term(rows[k - 1], j, beta[k])),
      ),
    );
  });
  return rows;
}

/**
 * What the monic polynomials of degrees 0 to n are divided by, in the four normalizations of Dawson 1994, section 2.1.
 * For a measure that changes sign, the norms are the roots of moduli.
 */
export function normalizers(
  measure: Measure,
  recurrence: Recurrence,
  normalization: (typeof NORMALIZATIONS)[number],
  bits: number,
): BigFloat[] {
  const n = recurrence.alpha.length;
  if (normalization === 'monic') return new Array<BigFloat>(n + 1).fill(big.ONE);
  if (normalization === 'orthonormal') {
    if (recurrence.beta.length <= n) {
      const way = n > 1 ? `Take n = ${n - 1}, or` : 'Take';
      refuse(
        'no-norm',
        `The polynomial of degree ${n} has no known, positive norm in this measure. ${way} another normalization.`,
        'n',
      );
    }
    let square = big.ONE;
    return recurrence.beta.map((b) => big.sqrt(big.abs((square = big.mul(square, b, bits))), bits));
  }
  if (!hasKnownEnds(measure)) {
    refuse(
      'unknown-end',
      'Moments and recurrences do not tell the ends of the support, so no polynomial can be made 1 there.',
      'normalization',
    );
  }
  const end = hullOf(measure)[normalization === 'left' ? 'from' : 'to'];
  if (!end)
    refuse(
      'infinite-end',
      `The support has no ${normalization} end, so no polynomial can be 1 there.`,
      'normalization',
    );
  const discrete = measure.components.every(({ kind }) => kind === 'atoms');
  if (discrete && recurrence.beta.length <= n) {
    refuse(
      'no-norm',
      `The polynomial of degree ${n} vanishes at every point of the measure. Take a smaller n, or monic polynomials.`,
      'n',
    );
  }
  return monicValues(recurrence, realValue(end, bits), 0, bits)[0];
}
