/** Whether the points and the constraints of a fit single out one polynomial. */
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { agreements, rungAt } from '../../arithmetic/ladder';
import { refuse } from '../../failure';
import { scaleBits } from '../../formula/values';
import { cholesky } from './cholesky';
import { counted } from './constraints';
import { systemOf } from './normal';
import { type Problem, isDetermined, isWeighed } from './problem';

/** The pivots are examined with so many bits, and so many more for each degree. */
const DEPTH = 192;
const BITS_PER_DEGREE = 4;
/** Pivots on which two precisions share fewer bits are the rounding errors of zeros. */
const NOISE = 12;

function hasPivots(problem: Problem, goal: number): boolean {
  const nothing = Array.from({ length: problem.sobolev.length + 1 }, () => ({ moments: [], square: big.ZERO }));
  const [rough, best] = (['rough', 'best'] as const).map((role): BigFloat[] | undefined => {
    const rung = rungAt(goal, role);
    const { bits } = rung.arithmetic;
    const { gram = [] } = systemOf(problem, problem.basis.recurrence(rung), nothing, [], bits);
    return cholesky(gram, bits)?.roots;
  });
  return rough !== undefined && best !== undefined && agreements(rough, { values: best }).every((bits) => bits > NOISE);
}

/**
 * Counting is not enough: a constraint at a data point adds nothing, and nor may a second derivative without the
 * first. The Gram matrix then has a pivot that is zero.
 */
export function requireDetermined(problem: Problem): void {
  if (isDetermined(problem)) return;
  const {
    n,
    basis: { count },
    sobolev,
    constraints: { independent },
  } = problem;
  const [orders, m] = [sobolev.filter(isWeighed).length, independent.length];
  const conditions = count * (1 + orders) + m;
  if (conditions <= n) {
    const extras = [orders > 0 && `${counted(orders, 'derivative')} at each`, m > 0 && counted(m, 'constraint')];
    const given = [counted(count, 'distinct point'), ...extras.filter(Boolean)].join(' and ');
    refuse(
      'too-few-points',
      `With ${given}, the degree n can be at most ${conditions - 1}. Lower it, or give more points.`,
      'n',
    );
  }
  const scale = Math.max(0, ...[...independent.map(({ place }) => place), ...sobolev].map(scaleBits));
  const goal = DEPTH + BITS_PER_DEGREE * n + 2 * scale;
  if (hasPivots(problem, goal) || hasPivots(problem, 2 * goal)) return;
  refuse(
    'too-few-points',
    `Many polynomials of degree ${n} fit equally well: some of the conditions repeat others${m > 0 ? ', as a constraint at a data point does' : ''}. Lower n, or give more points.`,
    'n',
  );
}
