/** What is fitted: a function with its derivatives, as a fit sees them through the inner product of a measure. */
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import type { Rung } from '../../arithmetic/ladder';
import type { Expr } from '../../formula/expression';
import { announce } from '../../job';
import type { Measure, Recurrence } from '../../measures/measure';
import { addMoments } from './series';

/** Of one derivative g of the function. */
export interface Products {
  /** The integrals of g p[k]. */
  moments: BigFloat[];
  /** The integral of g^2. */
  square: BigFloat;
}

export interface Row {
  t: BigFloat;
  weight: BigFloat;
  /** The value, and then each derivative. */
  values: BigFloat[];
}

/** A million rows are not kept as floats. Points may repeat. */
export interface Rows {
  count: number;
  at(index: number, bits: number): Row;
}

export interface Target {
  measure: Measure;
  /** Absent for a table. */
  f?: Expr;
  /** The points of the measure that are finite in number. */
  rows: Rows;
  /** Set if the function has no finite norm. The squares then lack the part that diverges. */
  unbounded?: string;
  /** For each order of derivative from 0, with the first `count` polynomials. */
  products(basis: Recurrence, count: number, rung: Rung): Products[];
}

export function productsOfRows(rows: Rows, order: number, basis: Recurrence, count: number, bits: number): Products[] {
  const all = Array.from({ length: order + 1 }, () => ({
    moments: new Array<BigFloat>(count).fill(big.ZERO),
    square: big.ZERO,
  }));
  for (let index = 0; index < rows.count; index++) {
    announce('Summing over the points', index / rows.count);
    const { t, weight, values } = rows.at(index, bits);
    all.forEach((products, d) => {
      const mass = big.mul(weight, values[d], bits);
      addMoments(products.moments, basis, t, mass, bits);
      products.square = big.add(products.square, big.mul(mass, values[d], bits), bits);
    });
  }
  return all;
}
