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
import { type Triangle, cholesky, diagonal, dot } from './cholesky';
import { systemOf } from './normal';
import type { Problem, Structure } from './problem';
import { type Series, squaredNorms } from './series';

export interface Fit {
  series: Series;
  /** In the polynomials that are orthonormal for the norm. */
  coefficients: BigFloat[];
  /** The squared norm of the target. */
  square: BigFloat;
  /** The squared error of the fit of each degree from `constraints.leastDegree`. Rounding may leave one negative. */
  squaredErrors: BigFloat[];
}

function refuseConditioning(): never {
  refuse('ill-conditioned', 'The fit is too ill-conditioned for the work allowed. Lower the degree.', 'n');
}

function factor(gram: BigFloat[][], bits: number): Triangle {
  const triangle = cholesky(gram, bits);
  if (!triangle) throw new TooFewBits(refuseConditioning);
  return triangle;
}

/** The shortest change of the coefficients that makes each row's product with them its value. */
function correction(rows: BigFloat[][], values: BigFloat[], coefficients: BigFloat[], bits: number): BigFloat[] {
  const cut = rows.map((row) => row.slice(0, coefficients.length));
  const gram = cut.map((row, j) => cut.slice(0, j + 1).map((other) => dot(row, other, bits)));
  const triangle = factor(gram, bits);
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
  const { n, target, constraints } = problem;
  const { bits } = rung.arithmetic;
  const r = bigFloats(bits);
  const basis = problem.basis.recurrence(rung);
  const products = target.products(basis, problem.basis.count, rung);
  const values = constraints.independent.map(({ value }) => value(bits));
  const { gram, right, square, onMonic } = systemOf(problem, basis, products, values, bits);
  const triangle = gram ? factor(gram, bits) : diagonal(squaredNorms(basis, bits), bits);

  const cleared = (list: BigFloat[]): BigFloat[] => list.map((x, k) => (structure.vanishes(k) ? r.zero : x));
  const free = cleared(triangle.forward(right));
  const rows = onMonic.map((row) => triangle.forward(row));
  const squaredErrors: BigFloat[] = [];
  let [left, change]: [BigFloat, BigFloat[]] = [square, []];
  for (let k = 0; k <= n; k++) {
    left = r.sub(left, r.mul(free[k], free[k]));
    if (k < constraints.leastDegree) continue;
    if (rows.length > 0) change = correction(rows, values, free.slice(0, k + 1), bits);
    squaredErrors.push(r.add(left, dot(change, change, bits)));
  }
  const coefficients = free.map((x, k) => r.add(x, change[k] ?? r.zero));
  return { series: { basis, terms: cleared(triangle.backward(coefficients)) }, coefficients, square, squaredErrors };
}
