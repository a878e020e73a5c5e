/** The task `sobolev`: the polynomials that are orthogonal in an inner product with derivatives. */
import * as v from 'valibot';
import * as big from '../../arithmetic/bigfloat';
import { climb, largest } from '../../arithmetic/ladder';
import { Refusal } from '../../failure';
import type { Scope } from '../../formula/bind';
import type { Measure } from '../../measures/measure';
import { InnerProduct, SOBOLEV_METHODS } from '../../recurrences/sobolev/inner-product';
import { type Expansion, valueAt } from '../../recurrences/sobolev/zeros';
import type { MeasureSpec, SobolevResult, SobolevTask } from '../contract';
import { handler } from '../handler';
import { readMeasure } from '../measures/read';
import { Output } from '../output';
import { defaultWindow, orNull, plottable, rangeOf, towardsEnds } from '../plotting';
import { listOf, measure, oneOf, wholeNumber } from '../schemas';

/** The work grows like n^3, and the result like n^2. */
const MOST = { n: 500, orders: 50, curves: 8 };

/** A measure on derivatives may be zero, as when a slider comes down to 0. */
function readOrder(spec: MeasureSpec, order: number, scope: Scope): Measure | undefined {
  try {
    return readMeasure(spec, scope, `measures.${order}`);
  } catch (error) {
    if (order > 0 && error instanceof Refusal && error.notice.code === 'no-mass') return undefined;
    throw error;
  }
}

/** Over the zeros' real parts and the support, as far as that is finite. */
function curvesOf(expansion: Expansion, count: number, first: Measure, places: number[]): SobolevResult['curves'] {
  const n = places.length;
  const ends = [...places, ...(n > 1 ? rangeOf(first) : defaultWindow(first))].filter(Number.isFinite);
  const t = towardsEnds(plottable([Math.min(...ends), Math.max(...ends)]), Math.max(201, 8 * n + 1));
  const degrees = Array.from({ length: Math.min(count, n) }, (_, j) => n - j).reverse();
  const values = degrees.map((degree) => {
    const row = t.map((x) => valueAt(expansion, degree, x));
    const peak = row.map(big.abs).reduce((x, y) => (big.compare(x, y) > 0 ? x : y));
    return row.map((x) => orNull(big.toNumber(big.div(x, peak, 53))));
  });
  return { t, degrees, values };
}

export const sobolevTask = handler<SobolevTask>(
  {
    measures: listOf(measure, 1, MOST.orders),
    n: wholeNumber(1, MOST.n),
    method: v.optional(oneOf(SOBOLEV_METHODS)),
    curves: v.optional(wholeNumber(1, MOST.curves)),
  },
  (task, scope) => {
    const { n, method = 'auto' } = task;
    const measures = task.measures.map((spec, order) => readOrder(spec, order, scope));
    const output = new Output(task);
    const aim = output.aim(8 + Math.log2(n));
    const product = new InnerProduct(measures, n, method, aim.bits);
    const climbed = climb(aim, (rung) => product.run(rung));

    const parts = climbed.result.zeros!.values;
    const given = output.list({ values: parts, scale: largest(parts) + 1 }, 'a zero');
    const indices = Array.from({ length: n }, (_, k) => k);
    const entry = (i: number, k: number): big.BigFloat =>
      climbed.result[`${i},${k}`]?.values[0] ?? (i === k + 1 ? big.ONE : big.ZERO);
    const places = indices.map((j) => big.toNumber(parts[2 * j]));
    return {
      zeros: indices.map((j) => ({ re: given[2 * j], im: given[2 * j + 1] })),
      hessenberg: indices.map((i) => indices.map((k) => output.number(entry(i, k), 'an entry of the matrix'))),
      ...(task.curves && { curves: curvesOf(product.last.expansion, task.curves, measures[0]!, places) }),
      ...output.accuracy(climbed),
    };
  },
);
