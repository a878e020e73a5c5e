/** Estimates the zeros of a function, real and complex, from its values on the real line. */
import { EigenvalueDecomposition, Matrix, SingularValueDecomposition } from 'ml-matrix';
import type { Near } from '../arithmetic/complex-float';
import { cost, spend } from '../job';

export interface Sample {
  x: number;
  y: number;
}

/** The relative error at which the fit stops. Nearer to rounding level, it begins to fit noise. */
const TOLERANCE = 1e-13;
/** Each support point costs a singular value decomposition, and doubles seldom resolve more zeros than this. */
const MOST_SUPPORT = 40;
/** A zero nearer to a pole than this, in half-widths of the samples, is a Froissart doublet. */
const DOUBLET = 1e-9;
/** The extra eigenvalue in `zerosOfSum`: any point that is no sample. */
const SHIFT = Math.E;

/** The zeros of the sum of a[j] / (z - x[j]): the eigenvalues of diag(x) less a matrix of rank one, but for `SHIFT`. */
function zerosOfSum(a: number[], x: number[]): Near[] {
  const total = a.reduce((sum, term) => sum + term, 0);
  const rows = a.map((term, i) => x.map((node, j) => (i === j ? node : 0) - (term * (node - SHIFT)) / total));
  if (!rows.flat().every(Number.isFinite)) return [];
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(new Matrix(rows));
  return realEigenvalues
    .map((re, k) => ({ re, im: imaginaryEigenvalues[k] }))
    .sort((p, q) => Math.hypot(p.re - SHIFT, p.im) - Math.hypot(q.re - SHIFT, q.im))
    .slice(1);
}

/**
 * The zeros of the AAA approximant (Nakatsukasa, Sète and Trefethen 2018): a barycentric quotient that interpolates at
 * support points, each added where the error is largest, with the weights that minimize the linearized error at the
 * other samples. Doublets are dropped. Strings of zeros along a cut are not: the caller must confirm each zero.
 *
 * @param samples Ascending.
 */
export function approximantZeros(samples: Sample[]): Near[] {
  const size = Math.max(...samples.map(({ y }) => Math.abs(y)));
  if (samples.length < 4 || !(size > 0 && size < Infinity)) return [];
  const [first, last] = [samples[0].x, samples[samples.length - 1].x];
  const [middle, half] = [(first + last) / 2, (last - first) / 2];
  const rest = samples.map(({ x, y }) => ({ x: (x - middle) / half, y: y / size }));
  if (rest.some(({ x }, k) => k > 0 && !(x > rest[k - 1].x))) return [];
  const support: Sample[] = [];
  let weights: number[] = [];
  let errors = rest.map(({ y }) => Math.abs(y));
  while (support.length < Math.min(MOST_SUPPORT, rest.length - 2) && Math.max(...errors) > TOLERANCE) {
    support.push(...rest.splice(errors.indexOf(Math.max(...errors)), 1));
    spend(cost(rest.length * support.length ** 2, 53));
    const loewner = new Matrix(rest.map(({ x, y }) => support.map((node) => (y - node.y) / (x - node.x))));
    const { rightSingularVectors } = new SingularValueDecomposition(loewner, { computeLeftSingularVectors: false });
    weights = rightSingularVectors.getColumn(support.length - 1);
    errors = rest.map(({ x, y }) => {
      const terms = support.map((node, j) => weights[j] / (x - node.x));
      const top = terms.reduce((sum, term, j) => sum + term * support[j].y, 0);
      return Math.abs(y - top / terms.reduce((sum, term) => sum + term, 0));
    });
  }
  const nodes = support.map(({ x }) => x);
  const poles = zerosOfSum(weights, nodes);
  const tops = weights.map((weight, j) => weight * support[j].y);
  return zerosOfSum(tops, nodes)
    .filter((zero) => poles.every((pole) => Math.hypot(zero.re - pole.re, zero.im - pole.im) > DOUBLET))
    .map(({ re, im }) => ({ re: middle + half * re, im: half * im }));
}
