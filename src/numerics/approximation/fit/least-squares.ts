/**
 * The polynomial of degree n that is nearest to a target: in the norm of its measure or a Sobolev norm, and under
 * constraints.
 *
 * In polynomials that are orthonormal for the norm, the coefficients are inner products, and the squared error is the
 * squared norm less their squares. Those of a Sobolev norm come from Cholesky's factor of the Gram matrix of the
 * measure's own. Constraints are linear equations on the coefficients, and are met by the shortest correction. That
 * gives the polynomial of the paper's divided differences, and also takes derivatives, and constraints at data points.
 *
 * A plain fit costs n operations a point, and a Sobolev norm adds n^3 an order.
 *
 * @see Gautschi 2006, section 18.
 */
import { bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { type Rung, TooFewBits } from '../../arithmetic/ladder';
import { refuse } from '../../failure';
import type { Expr } from '../../formula/expression';
import { degreeOf } from '../../formula/polynomial';
import { parityOf } from '../../formula/symmetry';
import { realValue, signOf } from '../../formula/values';
import { announce } from '../../job';
import type { Recurrence } from '../../measures/measure';
import { isSymmetric } from '../../measures/support';
import { monicValues } from '../../recurrences/polynomials';
import type { Basis } from './basis';
import { type Triangle, cholesky, diagonal, dot } from './cholesky';
import type { Constraints } from './constraints';
import { type Series, derivativeMatrices, squaredNorms } from './series';
import type { Products, Target } from './target';

export interface Problem {
  n: number;
  basis: Basis;
  target: Target;
  /** The weight in the norm of each derivative from the first. None is negative. */
  sobolev: Expr[];
  constraints: Constraints;
}

export interface Fit {
  series: Series;
  /** In the polynomials that are orthonormal for the norm. */
  coefficients: BigFloat[];
  /** The squared norm of the target. */
  square: BigFloat;
  /** The squared error of the fit of each degree from `constraints.leastDegree`. Rounding may leave one negative. */
  squaredErrors: BigFloat[];
}

/** What follows from the form of a problem, and so is exact. */
export interface Structure {
  /** Whether the coefficient of that degree is 0, in the orthogonal polynomials and in the powers of t alike. */
  vanishes(degree: number): boolean;
  /** From this degree on, the error is 0. */
  exactFrom: number;
}

/** The inner products of the monic polynomials with each other and with the target, and of that with itself. */
interface Normal {
  /** The lower triangle, unless it is diagonal. */
  gram?: BigFloat[][];
  right: BigFloat[];
  square: BigFloat;
}

const isWeighed = (weight: Expr): boolean => signOf(weight) > 0;
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Values and derivatives without a gap in their orders determine a polynomial, by Hermite interpolation. */
function isDetermined({ n, basis, sobolev }: Problem): boolean {
  const gap = sobolev.findIndex((weight) => !isWeighed(weight));
  return basis.count * (1 + (gap < 0 ? sobolev.length : gap)) > n;
}

/** Refuses a degree for which the data and the constraints are plainly too few. */
export function requireEnoughPoints({ n, basis: { count }, sobolev, constraints }: Problem): void {
  const [orders, m] = [sobolev.filter(isWeighed).length, constraints.independent.length];
  const conditions = count * (1 + orders) + m;
  if (conditions > n) return;
  const extras = [orders > 0 && `${counted(orders, 'derivative')} at each`, m > 0 && counted(m, 'constraint')];
  const given = [counted(count, 'distinct point'), ...extras.filter(Boolean)].join(' and ');
  refuse(
    'too-few-points',
    `With ${given}, the degree n can be at most ${conditions - 1}. Lower it, or give more points.`,
    'n',
  );
}

export function structureOf({ n, basis, target: { f, measure, rows }, sobolev, constraints }: Problem): Structure {
  const free = constraints.independent.length === 0;
  const parity = f && free ? parityOf(f) : 0;
  const missing = parity !== 0 && isSymmetric(measure) ? Number(parity > 0) : undefined;
  const degree = f && free ? degreeOf(f) : Infinity;
  const isDiscrete = measure.components.every((one) => one.kind === 'atoms' && one.size < Infinity);
  const distinct = isDiscrete && free && rows.count === basis.count && sobolev.every(isWeighed);
  return {
    vanishes: (k) => k > degree || k % 2 === missing,
    exactFrom: Math.min(degree, distinct ? rows.count * (1 + sobolev.length) - 1 : n + 1),
  };
}

function normalEquations(basis: Recurrence, products: Products[], weights: BigFloat[], bits: number): Normal {
  const r = bigFloats(bits);
  const norms = squaredNorms(basis, bits);
  const normal: Normal = { right: norms.map((_, k) => products[0].moments[k] ?? r.zero), square: products[0].square };
  if (weights.length === 0) return normal;
  const matrices = derivativeMatrices(basis, weights.length, bits);
  normal.gram = asMatrix(norms);
  for (const [index, weight] of weights.entries()) {
    const [rows, { moments, square }] = [matrices[index + 1], products[index + 1]];
    normal.square = r.add(normal.square, r.mul(weight, square));
    normal.right = normal.right.map((x, k) => r.add(x, r.mul(weight, dot(rows[k], moments, bits))));
    normal.gram = normal.gram.map((entries, k) => {
      announce('Forming the Sobolev inner products', (k / rows.length) ** 3);
      const weighted = rows[k].map((x, j) => r.mul(weight, r.mul(x, norms[j])));
      return entries.map((x, j) => r.add(x, dot(weighted, rows[j], bits)));
    });
  }
  return normal;
}

const asMatrix = (norms: BigFloat[]): BigFloat[][] =>
  norms.map((norm, k) => [...new Array<BigFloat>(k).fill(big.ZERO), norm]);

/** Counts each constraint as a datum too. That changes nothing where they are met, and may make the norm definite. */
function withConstraints(
  normal: Normal,
  norms: BigFloat[],
  rows: BigFloat[][],
  values: BigFloat[],
  bits: number,
): Normal {
  const columns = norms.map((_, k) => rows.map((row) => row[k]));
  const plus = (x: BigFloat, a: BigFloat[], b: BigFloat[]): BigFloat => big.add(x, dot(a, b, bits), bits);
  return {
    gram: (normal.gram ?? asMatrix(norms)).map((entries, k) => entries.map((x, j) => plus(x, columns[k], columns[j]))),
    right: normal.right.map((x, k) => plus(x, columns[k], values)),
    square: plus(normal.square, values, values),
  };
}

function refuseConditioning(): never {
  refuse('ill-conditioned', 'The fit is too ill-conditioned for the work allowed. Lower the degree.', 'n');
}

function refuseIndeterminacy(): never {
  refuse(
    'too-few-points',
    'The points and the constraints do not determine a polynomial of this degree: some of them say the same. Lower n, or give more points.',
    'n',
  );
}

function factor(gram: BigFloat[][], { arithmetic: { bits }, role }: Rung, failure: () => never): Triangle {
  const triangle = cholesky(gram, bits, role === 'pinned' ? Infinity : bits / 2);
  if (!triangle) throw new TooFewBits(failure);
  return triangle;
}

/** The shortest change of the coefficients that makes each row's product with them its value. */
function correction(rows: BigFloat[][], values: BigFloat[], coefficients: BigFloat[], rung: Rung): BigFloat[] {
  const { bits } = rung.arithmetic;
  const cut = rows.map((row) => row.slice(0, coefficients.length));
  const gram = cut.map((row, j) => cut.slice(0, j + 1).map((other) => dot(row, other, bits)));
  const triangle = factor(gram, rung, refuseConditioning);
  const misses = values.map((value, j) => big.sub(value, dot(cut[j], coefficients, bits), bits));
  const multipliers = triangle.backward(triangle.forward(misses));
  return coefficients.map((_, k) =>
    dot(
      cut.map((row) => row[k]),
      multipliers,
      bits,
    ),
  );
}

export function leastSquares(problem: Problem, structure: Structure, rung: Rung): Fit {
  const { n, target, sobolev, constraints } = problem;
  const { bits } = rung.arithmetic;
  const r = bigFloats(bits);
  const basis = problem.basis.recurrence(rung);
  const norms = squaredNorms(basis, bits);
  const onMonic = constraints.independent.map(
    ({ place, order }) => monicValues(basis, realValue(place, bits), order, bits)[order],
  );
  const values = constraints.independent.map(({ value }) => value(bits));
  const weights = sobolev.map((weight) => realValue(weight, bits));
  const own = normalEquations(basis, target.products(basis, problem.basis.count, rung), weights, bits);
  const determined = isDetermined(problem);
  const { gram, right, square } = determined ? own : withConstraints(own, norms, onMonic, values, bits);
  const triangle = gram
    ? factor(gram, rung, determined ? refuseConditioning : refuseIndeterminacy)
    : diagonal(norms, bits);

  const cleared = (list: BigFloat[]): BigFloat[] => list.map((x, k) => (structure.vanishes(k) ? r.zero : x));
  const free = cleared(triangle.forward(right));
  const rows = onMonic.map((row) => triangle.forward(row));
  const squaredErrors: BigFloat[] = [];
  let [left, change]: [BigFloat, BigFloat[]] = [square, []];
  for (let k = 0; k <= n; k++) {
    left = r.sub(left, r.mul(free[k], free[k]));
    if (k < constraints.leastDegree) continue;
    if (rows.length > 0) change = correction(rows, values, free.slice(0, k + 1), rung);
    squaredErrors.push(r.add(left, dot(change, change, bits)));
  }
  const coefficients = free.map((x, k) => r.add(x, change[k] ?? r.zero));
  return { series: { basis, terms: cleared(triangle.backward(coefficients)) }, coefficients, square, squaredErrors };
}
