/**
 * Interpolants that gain or lose a node in O(n).
 *
 * @see Gonnet 2009, section 3.2.1 (Algorithms 4 and 5) and section 6.1.3 (Algorithm 7).
 */
import { Matrix, SingularValueDecomposition, inverse } from 'ml-matrix';
import type { Rule } from '../gauss-rules';
import { COUPLING, type Series, basisAt, dot, overLinear, timesLinear } from './legendre';

export interface Interpolant {
  /** One coefficient for each node. */
  c: Series;
  /** A polynomial whose zeros are the nodes; it has one more coefficient. */
  w: Series;
}

/** Fixed nodes in [-1, 1], ascending, with what it takes to interpolate at them. */
export interface Stencil {
  nodes: number[];
  /** At each node, the Legendre polynomials up to the degree of `w`. */
  basis: number[][];
  /** Takes values to coefficients. */
  solver: number[][];
  /** Monic. */
  w: Series;
  /** The condition number of `solver`. */
  condition: number;
}

export function stencilOf(nodes: number[]): Stencil {
  const n = nodes.length;
  const basis = nodes.map((x) => basisAt(x, n + 1));
  const square = new Matrix(basis.map((row) => row.slice(0, n)));
  const solver = inverse(square).to2DArray();
  // p[n] less its own interpolant vanishes at the nodes. Multiplying out the linear factors would cancel badly.
  const top = basis.map((row) => row[n]);
  const monic = COUPLING.slice(0, n).reduce((total, x) => total * x, Math.SQRT2);
  const w = [...solver.map((row) => -monic * dot(row, top)), monic];
  return { nodes, basis, solver, w, condition: new SingularValueDecomposition(square).condition };
}

/** The extrema of the Chebyshev polynomial of that degree; the sine keeps them exactly symmetric. */
export function clenshawCurtis(degree: number): Stencil {
  return stencilOf(Array.from({ length: degree + 1 }, (_, k) => Math.sin((Math.PI * (2 * k - degree)) / (2 * degree))));
}

/** The rule that integrates the interpolant at these nodes. */
export const interpolatory = (nodes: number[]): Rule => ({
  nodes,
  weights: stencilOf(nodes).solver[0].map((x) => Math.SQRT2 * x),
});

/** Nodes of [-1, 1] on a panel, whose own ends are kept exactly. */
export function placed(nodes: number[], from: number, to: number): number[] {
  const [middle, radius] = [(from + to) / 2, (to - from) / 2];
  return nodes.map((x) => (x === -1 ? from : x === 1 ? to : middle + x * radius));
}

/** Adds a node. A multiple of `w` changes no value at the old nodes, so one is added that fits the new value. */
export function update({ c, w }: Interpolant, node: number, value: number): Interpolant {
  const basis = basisAt(node, w.length);
  const multiple = (value - dot(c, basis)) / dot(w, basis);
  return { c: w.map((x, k) => (k < c.length ? c[k] : 0) + multiple * x), w: timesLinear(w, node) };
}

/** Removes a node, by subtracting the multiple of the remaining nodes' polynomial that lowers the degree. */
export function downdate({ c, w }: Interpolant, node: number): Interpolant {
  const remaining = overLinear(w, node);
  const degree = c.length - 1;
  const multiple = c[degree] / remaining[degree];
  return { c: c.slice(0, degree).map((x, k) => x - multiple * remaining[k]), w: remaining };
}

/** The interpolant of the finite values: the others are taken as 0, and their nodes then removed. */
export function interpolate({ nodes, solver, w }: Stencil, values: number[]): Interpolant {
  const finite = values.map((value) => (Number.isFinite(value) ? value : 0));
  let interpolant = { c: solver.map((row) => dot(row, finite)), w };
  for (let k = 0; k < nodes.length; k++) {
    if (!Number.isFinite(values[k])) interpolant = downdate(interpolant, nodes[k]);
  }
  return interpolant;
}
