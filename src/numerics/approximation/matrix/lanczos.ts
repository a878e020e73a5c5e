/**
 * The Lanczos process: the recurrence of the measure that has the mass (u'v)^2 at the eigenvalue of each unit
 * eigenvector v of A, from products with A alone. Each vector is orthogonalized against all earlier ones.
 *
 * @see Gautschi 2006, section 17.1.
 */
import type { Arithmetic } from '../../arithmetic/arithmetic';
import { bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import { agreements } from '../../arithmetic/ladder';
import type { Expr } from '../../formula/expression';
import { realValue, scaleBits } from '../../formula/values';
import { announce, cost, reserve, spend } from '../../job';
import type { Recurrence } from '../../measures/measure';
import type { SymmetricMatrix } from './matrix';

/** Up to `steps` alphas and one beta more. It stops at a beta that is exactly 0. */
export function lanczos<T>(a: Arithmetic<T>, matrix: SymmetricMatrix, u: Expr[], steps: number): Recurrence {
  const rows = matrix.at(a.bits).map(({ columns, values }) => ({ columns, values: values.map((x) => a.from(x)) }));
  const nonzeros = rows.reduce((count, { columns }) => count + columns.length, 0);
  const work = (k: number): number => cost(2 * nonzeros + 4 * (k + 3) * u.length, a.bits);
  reserve(steps * work(steps / 2));
  const dot = (x: T[], y: T[]): T => x.reduce((total, entry, i) => a.add(total, a.mul(entry, y[i])), a.zero);
  const less = (x: T[], factor: T, y: T[]): T[] => x.map((entry, i) => a.sub(entry, a.mul(factor, y[i])));

  let next = u.map((x) => a.from(realValue(x, a.bits)));
  const basis: T[][] = [];
  const recurrence: Recurrence = { alpha: [], beta: [] };
  for (let k = 0; ; k++) {
    const beta = k === u.length ? a.zero : dot(next, next);
    recurrence.beta.push(a.toBig(beta));
    if (k === steps || a.sign(beta) === 0) return recurrence;
    announce('Lanczos steps', k / steps);
    spend(work(k));
    const gamma = a.sqrt(beta);
    const h = next.map((entry) => a.div(entry, gamma));
    next = rows.map(({ columns, values }) =>
      values.reduce((total, entry, j) => a.add(total, a.mul(entry, h[columns[j]])), a.zero),
    );
    if (k > 0) next = less(next, gamma, basis[k - 1]);
    const alpha = dot(h, next);
    recurrence.alpha.push(a.toBig(alpha));
    next = less(next, alpha, h);
    basis.push(h);
    for (const earlier of basis) next = less(next, dot(earlier, next), earlier);
  }
}

export interface Reach {
  /** The steps that can be taken, of those wanted. */
  steps: number;
  /** Whether the process ends there: u lies in the span of so many eigenvectors. */
  exhausted: boolean;
  /** The bits that those steps lose. */
  loss: number;
}

const FIRST_BITS = 96;
const SECOND_RUN = 32;
/** Two runs that agree on fewer bits of a beta have computed rounding errors. */
const NOISE = 8;
/** As in formulas, what still cancels to nothing so many bits beyond the span of the data is taken for 0. */
export const ZERO_DEPTH = 400;

/**
 * How far the process goes. A small beta is no sign of its end, since f may be huge on the eigenvector that it leads
 * to. A beta that is 0 comes out as rounding error, different at each precision, however many bits the earlier ones have.
 */
export function reachOf(matrix: SymmetricMatrix, u: Expr[], wanted: number): Reach {
  const certain = 2 * u.reduce((most, x) => Math.max(most, scaleBits(x)), matrix.span) + ZERO_DEPTH;
  for (let bits = FIRST_BITS; ;) {
    const [rough, best] = [bits, bits + SECOND_RUN].map((length) => lanczos(bigFloats(length), matrix, u, wanted));
    const right = agreements(rough.beta, { values: best.beta });
    const lost = right.findIndex((count, k) => count < NOISE || best.beta[k] === big.ZERO);
    const kept = Math.min(bits, ...(lost < 0 ? right : right.slice(0, lost)));
    const loss = Math.ceil(bits - kept);
    if (lost < 0) return { steps: wanted, exhausted: false, loss };
    if (lost === 0 || lost === u.length || kept >= certain) return { steps: lost, exhausted: true, loss };
    bits = Math.max(2 * bits, loss + certain + SECOND_RUN);
  }
}
