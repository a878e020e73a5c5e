/** The polynomials in which a fit is written. */
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { BEST_GUARD, type Rung } from '../../arithmetic/ladder';
import { refuse } from '../../failure';
import type { Atoms, Component, Measure, Recurrence } from '../../measures/measure';
import { existence } from '../../recurrences/existence';
import { Orthogonalizer } from '../../recurrences/orthogonalizer';

export interface Basis {
  /** How many of the polynomials of degrees 0 to n have a norm: all, or one for each point of the measure. */
  count: number;
  /** n alphas and n + 1 betas. */
  recurrence(rung: Rung): Recurrence;
}

const CHECKING_BITS = 128;

export const isFinitelyMany = (one: Component): one is Atoms => one.kind === 'atoms' && one.size < Infinity;

const padded = (list: BigFloat[], length: number): BigFloat[] => Array.from({ length }, (_, k) => list[k] ?? big.ZERO);

/**
 * A measure of N points has only N orthogonal polynomials, but derivatives or constraints can determine a fit of a
 * higher degree. The recurrence then goes on with zeros: p[N] times the powers of t, which vanish at all the points.
 */
export function basisOf(measure: Measure, n: number): Basis {
  if (measure.signed)
    refuse('signed-measure', 'A fit needs a positive measure: one that may change sign gives no norm.', measure.field);
  const limit = existence(measure, 0, 2 * n + 1, CHECKING_BITS + BEST_GUARD);
  const count = Math.min(n + 1, Math.ceil(limit.moments / 2));
  if (count === 0) limit.refuse();
  if (count <= n && !measure.components.every(({ kind }) => kind === 'atoms')) {
    refuse(
      'too-few-moments',
      `This measure has polynomials with a norm only up to degree ${count - 1}, so n can be at most that.`,
      'n',
    );
  }
  const alphas = Math.min(n, count);
  const source = new Orthogonalizer(measure, alphas);
  return {
    count,
    recurrence(rung) {
      const { alpha, beta } = source.recurrence({ n: alphas, nextBeta: count > n }, rung);
      return { alpha: padded(alpha, n), beta: padded(beta, n + 1) };
    },
  };
}
