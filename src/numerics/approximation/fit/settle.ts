/** Takes a fit up the precision ladder, together with the numbers that are read off it. */
import { bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import type { Aim, Climbed, Quantities, Rung } from '../../arithmetic/ladder';
import { TooFewBits, agreements, climb, largest, rungAt } from '../../arithmetic/ladder';
import type { Expr } from '../../formula/expression';
import { realValue, scaleBits } from '../../formula/values';
import { cost, spend } from '../../job';
import type { Recurrence } from '../../measures/measure';
import { monicCoefficients, monicValues } from '../../recurrences/polynomials';
import { requireDetermined } from './determinacy';
import { type Fit, leastSquares } from './least-squares';
import { type Problem, type Structure, structureOf } from './problem';
import { type Series, clenshaw, squaredNorms } from './series';

export interface Wishes {
  /** Places at which to sum a derivative of the fit. */
  at: Expr[];
  derivative: number;
  powers: boolean;
  /** What turns each orthonormal coefficient into that of another normalization. */
  factors?(basis: Recurrence, bits: number): BigFloat[];
}

/** Numbers that are measured against the norm of the target, so that the smaller have fewer right bits. */
export interface Graded {
  values: BigFloat[];
  bits: number[];
}

export interface Settled {
  accuracy: Omit<Climbed<unknown>, 'result'>;
  series: Series;
  /** The same from a rougher run, and the bits that both aimed at. */
  rough: Series;
  goal: number;
  coefficients: Graded;
  /** From the least degree of the constraints. Both are absent if the norm is infinite. */
  errors?: Graded;
  norm?: BigFloat;
  values: BigFloat[];
  powers: BigFloat[];
  factors: BigFloat[];
}

/** A number that may cancel to zero, and log2 of the size of its terms. */
type Cancelling = { value: BigFloat; size: number };

/** The first pilot run has so many bits. */
const PILOT_BITS = 128;
/** Agreement within so many bits of the noise is not trusted. */
const MARGIN = 8;

/** An error is a root of a difference of squares, which loses twice as many bits as it lies below the norm. */
function lossOf(bits: number, run: (rung: Rung) => Fit, { exactFrom }: Structure, leastDegree: number): number {
  for (let goal = PILOT_BITS; goal < bits; goal *= 2) {
    try {
      const { square, squaredErrors } = run(rungAt(goal, 'rough'));
      const least = squaredErrors.slice(0, exactFrom - leastDegree).at(-1) ?? square;
      const lost = big.magnitude(square) - big.magnitude(least);
      if (lost < goal - 4 * MARGIN) return Math.max(0, lost / 2) + MARGIN;
    } catch (error) {
      if (!(error instanceof TooFewBits)) throw error;
    }
  }
  return bits + MARGIN;
}

/** log2 of the size that each monic term would have if its orthonormal coefficient were 2^scale. */
function termSizes({ basis, terms }: Series, scale: number, { vanishes }: Structure): number[] {
  return squaredNorms(basis, 24).map((square, k) =>
    vanishes(k) ? -Infinity : square === big.ZERO ? big.log2Of(terms[k]) : scale - big.log2Of(square) / 2,
  );
}

const sizeOfSum = (sizes: number[], factors: (BigFloat | undefined)[]): number =>
  Math.max(...sizes.map((size, k) => size + big.log2Of(factors[k] ?? big.ZERO)));

function valueAt(series: Series, sizes: number[], place: Expr, order: number, bits: number): Cancelling {
  const t = realValue(place, bits);
  const size = sizeOfSum(sizes, monicValues(series.basis, t, order, bits)[order]);
  return { value: clenshaw(series, t, order, bits), size };
}

function powersOf({ basis, terms }: Series, sizes: number[], bits: number): Cancelling[] {
  const r = bigFloats(bits);
  spend(cost(4 * terms.length ** 2, bits));
  const rows = monicCoefficients(r, basis.alpha, basis.beta);
  return terms.map((_, j) => {
    const column = rows.map((row) => row.at(j));
    const value = terms.reduce((total, term, k) => r.add(total, r.mul(term, column[k] ?? r.zero)), r.zero);
    return { value, size: sizeOfSum(sizes, column) };
  });
}

/** What a run leaves for the next, and for grading. */
interface Run {
  fit: Fit;
  rung: Rung;
  scale: number;
  errors: BigFloat[];
  sums: Cancelling[];
  factors: BigFloat[];
  /** The bits to which its integrals are right. */
  reached: number;
}

function runOn(problem: Problem, structure: Structure, wishes: Wishes, given: Rung): Run {
  const { bits } = given.arithmetic;
  let reached = given.goal;
  const fellShort: Rung['fellShort'] = (shortfall) => {
    reached = Math.min(reached, shortfall.bits);
    given.fellShort(shortfall);
  };
  const fit = leastSquares(problem, structure, { ...given, fellShort });
  const { unbounded } = problem.target;
  const scale = Math.max(largest(fit.coefficients), unbounded ? -Infinity : big.log2Of(fit.square) / 2);
  // The rough run stands above the truth by what the squares may be off, so that two lost errors do not agree on 0.
  const doubt = given.role === 'rough' ? big.scale(fit.square, -Math.floor(reached)) : big.ZERO;
  const errors = (unbounded ? [] : fit.squaredErrors).map((square, k) =>
    k + problem.constraints.leastDegree >= structure.exactFrom
      ? big.ZERO
      : big.sqrt(big.add(square.sign > 0 ? square : big.ZERO, doubt, bits), bits),
  );
  const sizes = termSizes(fit.series, scale, structure);
  const sums = [
    ...wishes.at.map((place) => valueAt(fit.series, sizes, place, wishes.derivative, bits)),
    ...(wishes.powers ? powersOf(fit.series, sizes, bits) : []),
  ];
  const factors = wishes.factors?.(fit.series.basis, bits) ?? [];
  return { fit, rung: given, scale, errors, sums, factors, reached };
}

function quantitiesOf(
  { fit, rung, scale, errors, sums, factors }: Run,
  rough: Run | undefined,
  depth: number,
): Quantities {
  const each = sums.map(({ value, size }, k) => {
    // An ill-conditioned fit makes more noise than its terms suggest, and a zero must still be told from that.
    const noise = rough ? big.log2Of(big.sub(rough.sums[k].value, value, 16)) + rung.goal + MARGIN : -Infinity;
    const terms = { size: Math.max(size, noise), depth: depth + Math.max(0, size - scale || 0) };
    return [`sum ${k}`, { values: [value], terms }] as const;
  });
  return {
    coefficients: { values: fit.coefficients, scale },
    errors: { values: errors, scale },
    factors: { values: factors },
    square: { values: [fit.square], scale: 2 * scale },
    ...Object.fromEntries(each),
  };
}

export function settleFit(problem: Problem, wishes: Wishes, aim: Aim): Settled {
  requireDetermined(problem);
  const { target, constraints } = problem;
  const structure = structureOf(problem);
  const pilot = (rung: Rung): Fit => leastSquares(problem, structure, rung);
  const loss = target.unbounded ? MARGIN : lossOf(aim.bits, pilot, structure, constraints.leastDegree);
  const depth = target.f ? scaleBits(target.f) : 0;
  const runs: Partial<Record<Rung['role'], Run>> = {};
  const { result, ...accuracy } = climb({ ...aim, loss: loss + (aim.loss ?? 0) }, (rung) => {
    const run = (runs[rung.role] = runOn(problem, structure, wishes, rung));
    return quantitiesOf(run, rung.role === 'best' ? runs.rough : undefined, depth);
  });

  const { rough, best, pinned } = runs as Required<typeof runs>;
  const { scale, rung, reached } = best;
  const floor = scale - (pinned || reached < rung.goal ? accuracy.bits : rung.goal - MARGIN);
  const graded = (name: string, of: (run: Run) => BigFloat[], isExact: (k: number) => boolean): Graded => {
    const agreed = agreements(of(pinned ?? rough), { values: of(best) });
    const right = (x: BigFloat, k: number): number => Math.max(0, Math.min(agreed[k], big.log2Of(x) - floor) || 0);
    const values = result[name]?.values ?? [];
    return { values, bits: values.map((x, k) => (isExact(k) ? Infinity : right(x, k))) };
  };
  const sums = best.sums.map((_, k) => result[`sum ${k}`]?.values[0] ?? big.NAN);
  const { fit, factors } = pinned ?? best;
  return {
    accuracy,
    series: fit.series,
    rough: (pinned ? fit : rough.fit).series,
    goal: rung.goal,
    coefficients: graded('coefficients', (run) => run.fit.coefficients, structure.vanishes),
    ...(!target.unbounded && {
      errors: graded(
        'errors',
        (run) => run.errors,
        (k) => k + constraints.leastDegree >= structure.exactFrom,
      ),
      norm: big.sqrt(fit.square, rung.arithmetic.bits),
    }),
    values: sums.slice(0, wishes.at.length),
    powers: sums.slice(wishes.at.length),
    factors,
  };
}
