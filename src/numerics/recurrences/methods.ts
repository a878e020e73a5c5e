/** The ways from a discrete measure to its recurrence: the quickest stable one, and each by name. */
import { type Arithmetic, bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { Rung } from '../arithmetic/ladder';
import { type Discrete, type Recurrence, leading } from '../measures/measure';
import { momentsOf } from './chebyshev';
import { lanczos } from './lanczos';
import { MomentSolver } from './moments';
import { stieltjes } from './stieltjes';
import { fixedStieltjes } from './stieltjes-fixed';
import { PAIRED_BITS, PAIRS, stieltjesInWords } from './stieltjes-paired';
import { TRIPLES } from './stieltjes-tripled';

export const DISCRETE_METHODS = ['stieltjes', 'lanczos', 'chebyshev', 'modified-chebyshev'] as const;
export type DiscreteMethod = (typeof DISCRETE_METHODS)[number];

export interface Problem {
  discrete: Discrete;
  /** The coefficients that so many moments determine are wanted. */
  moments: number;
  /** The points are the right half of a symmetric measure, with doubled masses. */
  halved: boolean;
}

/** Whether a measure has points on which a zero can settle, which unsettles Stieltjes's procedure. */
export type Isolation = 'none' | 'all' | 'some';

/** With so many points to a coefficient, Stieltjes's procedure is tried on a discrete measure too. */
export const POINTS_PER_DEGREE = 50;

const bitsOfRun = (bits: number, again: boolean): number => (again ? bits : bits + 16);

function mirrored({ points, masses }: Discrete): Discrete {
  const right = points.flatMap((x, j) => (x === big.ZERO ? [] : [j]));
  const halves = masses.map((m, j) => big.scale(m, points[j] === big.ZERO ? 0 : -1));
  return {
    points: [...right.map((j) => big.neg(points[j])), ...points],
    masses: [...right.map((j) => halves[j]), ...halves],
  };
}

function byLanczos<T>(a: Arithmetic<T>, { discrete, moments, halved }: Problem): Recurrence {
  const { alpha, beta } = lanczos(a, halved ? mirrored(discrete) : discrete, Math.ceil(moments / 2));
  return leading({ alpha: halved ? alpha.map(() => big.ZERO) : alpha, beta }, moments);
}

function byStieltjes<T>(a: Arithmetic<T>, { discrete, moments, halved }: Problem): Recurrence {
  return leading(stieltjes(a, discrete, Math.ceil(moments / 2), halved), moments);
}

/** Stieltjes's procedure for masses of one sign: in as few doubles as hold the bits, or else in fixed point. */
function byKernel({ discrete, moments, halved }: Problem, bits: number, again: boolean): Recurrence | undefined {
  const negative = discrete.masses[0].sign < 0;
  const positive = negative ? { ...discrete, masses: discrete.masses.map(big.neg) } : discrete;
  const n = Math.ceil(moments / 2);
  const words = [PAIRS, TRIPLES].find((one) => bits <= one.bits);
  const result = words
    ? stieltjesInWords(words, positive, n, halved, again ? Math.SQRT1_2 : 1)
    : fixedStieltjes(positive, n, halved, bitsOfRun(bits, again));
  if (result && negative) result.beta[0] = big.neg(result.beta[0]);
  return result && leading(result, moments);
}

/**
 * By the quickest method that is stable for the measure. A beta that cannot be right comes out as NaN, so that two
 * runs do not agree on it.
 *
 * @param again Asks for other rounding errors at about the same precision.
 */
export function quickly(problem: Problem, isolation: Isolation, bits: number, again: boolean): Recurrence {
  const { masses } = problem.discrete;
  const a = bigFloats(bitsOfRun(bits, again));
  const definite = masses.length > 0 && masses.every((m) => m.sign === masses[0].sign);
  const paired = definite && bits <= PAIRED_BITS;
  const dense =
    isolation === 'none' || (isolation === 'all' && paired && 2 * masses.length >= POINTS_PER_DEGREE * problem.moments);
  const { alpha, beta } =
    definite && !dense
      ? byLanczos(a, problem)
      : ((definite ? byKernel(problem, bits, again) : undefined) ?? byStieltjes(a, problem));
  const all = (count: number, value: (k: number) => big.BigFloat): big.BigFloat[] =>
    Array.from({ length: count }, (_, k) => value(k));
  return {
    alpha: all(Math.floor(problem.moments / 2), (k) => alpha[k] ?? big.NAN),
    beta: all(Math.ceil(problem.moments / 2), (k) =>
      !beta[k]?.length || (definite && k > 0 && beta[k].sign < 0) ? big.NAN : beta[k],
    ),
  };
}

/** @param basis The polynomials of the modified Chebyshev algorithm. */
export function byName(
  method: DiscreteMethod,
  problem: Problem,
  rung: Rung,
  basis: (count: number, bits: number) => Recurrence,
): Recurrence {
  const { arithmetic } = rung;
  if (method === 'lanczos') return byLanczos(arithmetic, problem);
  if (method === 'stieltjes') return byStieltjes(arithmetic, problem);
  // Exact moments of the discrete measure are those of a nearby measure, so only the arithmetic needs more bits.
  const modified = method === 'modified-chebyshev' ? basis : undefined;
  const solver = new MomentSolver({
    values: (count, bits) => momentsOf(problem.discrete, count, bits, problem.halved, modified?.(count, bits)),
    basis: modified,
    scale: 0,
    signed: true,
    field: 'method',
  });
  return rung.role === 'pinned'
    ? solver.run(arithmetic, problem.moments)
    : solver.coefficients(problem.moments, arithmetic.bits);
}
