/** The normal equations of a fit, in the monic polynomials of its measure. */
import { bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { realValue } from '../../formula/values';
import { announce } from '../../job';
import type { Recurrence } from '../../measures/measure';
import { monicValues } from '../../recurrences/polynomials';
import { dot } from './cholesky';
import { type Problem, isDetermined } from './problem';
import { derivativeMatrices, squaredNorms } from './series';
import type { Products } from './target';

/** The inner products of the monic polynomials with each other and with the target, and of that with itself. */
interface Normal {
  /** The lower triangle, unless it is diagonal. */
  gram?: BigFloat[][];
  right: BigFloat[];
  square: BigFloat;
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

/** `onMonic[j][k]` is what constraint j makes of p[k], and `values[j]` is what it asks for. */
export function systemOf(
  problem: Problem,
  basis: Recurrence,
  products: Products[],
  values: BigFloat[],
  bits: number,
): Normal & { onMonic: BigFloat[][] } {
  const onMonic = problem.constraints.independent.map(
    ({ place, order }) => monicValues(basis, realValue(place, bits), order, bits)[order],
  );
  const weights = problem.sobolev.map((weight) => realValue(weight, bits));
  const own = normalEquations(basis, products, weights, bits);
  return {
    ...(isDetermined(problem) ? own : withConstraints(own, squaredNorms(basis, bits), onMonic, values, bits)),
    onMonic,
  };
}
