/**
 * One run of Miller's backward recursion, with an estimate of its errors.
 *
 * An error made in step k reaches the ratio y[j+1]/y[j] magnified by L[k]/L[j], where the level L[k] is
 * |y[k] y[k+1]| / |b[1] ... b[k]|. So the level must fall far enough on the way out to the start index, and wherever it
 * rises, bits are lost. A run that has lost them all slides onto another solution, and so would a second run with a few
 * more bits; but its levels show a rise as high as its precision.
 */
import { type ComplexFloat, floats, sizeOf } from '../../arithmetic/complex-float';
import { announce, cost, spend } from '../../job';
import { type ThreeTerm, magnitudeOf, vanishes } from './sequence';

export interface Start {
  index: number;
  /** y[index+1]/y[index], where something better than 0 is known, and its right bits. */
  tail?: { ratio: ComplexFloat; bits: number };
}

export interface Sweep {
  /** y[0..n], not normalized. */
  values: ComplexFloat[];
  /** The normalizing sum of that solution, or its y[0]. */
  total: ComplexFloat;
  /** The indices up to n whose values cancel to nothing. */
  zeros: number[];
  /** The most bits that cancel in one of y[0..n]. */
  deepest: number;
  /** The bits that rounding costs in the recursion, and in the sum. */
  loss: number;
  cancellation: number;
  /** The bits that the start index allows to the ratios, and to the sum. */
  separated: number;
  summed: number;
}

interface Demands {
  bits: number;
  /** The error must have died down at this index, and stay down below it. */
  anchor: number;
  /** A value in which more bits than this cancel is zero. */
  pursuit: number;
}

/** log2 of the larger characteristic root, about. It scales with the solutions, however they are scaled. */
function ratioBound({ a, b }: ThreeTerm, k: number, bits: number): number {
  if (k === 0) return 0;
  const [here, before] = [k, Math.max(1, k - 1)].map((j) => magnitudeOf(a.at(j, bits)));
  const growth = Number.isFinite(here - before) ? here - before : 0;
  return Math.max(here, (magnitudeOf(b.at(k, bits)) + growth) / 2);
}

/** Gives the index instead if it meets a b that is zero. Costs five operations a step. */
export function sweep(problem: ThreeTerm, { index, tail }: Start, { bits, anchor, pursuit }: Demands): Sweep | number {
  const { n, weights } = problem;
  const c = floats(bits);
  const values = new Array<ComplexFloat>(n + 1).fill(c.zero);
  const zeros: number[] = [];
  const lastStretch = index - Math.max(12, (index - anchor) / 4);
  let [above, here, total] = [tail?.ratio ?? c.zero, c.one, c.zero];
  // All in log2. A zero counts with the size of the terms that cancelled, and levels are relative to the start.
  let [aboveSize, hereSize, product] = [0, 0, 0];
  let [startError, highest, loss, lowest] = [0, -Infinity, 0, Infinity];
  let [largestTerm, sumError, deepest] = [-Infinity, -Infinity, 0];
  for (let k = index; ; k--) {
    if (k % 256 === 0) announce(`Recurring backwards from k = ${index}`, 1 - k / index);
    spend(cost(weights ? 14 : 10, bits));
    const [a, b] = k > 0 ? [problem.a.at(k, bits), problem.b.at(k, bits)] : [c.one, c.one];
    if (vanishes(b)) return k;
    if (k === index) {
      aboveSize = tail && !vanishes(above) ? magnitudeOf(above) : ratioBound(problem, k, bits);
      startError = aboveSize - (tail?.bits ?? 0);
    }
    const level = hereSize + aboveSize + product;
    loss = Math.max(loss, highest - level);
    if (k <= anchor) lowest = Math.min(lowest, level);
    if (k <= n) values[k] = here;
    if (weights) {
      const term = c.mul(weights.at(k, bits), here);
      total = c.add(total, term);
      largestTerm = Math.max(largestTerm, magnitudeOf(term));
      const doubt = k > lastStretch && tail?.bits !== Infinity ? 0 : Math.min(0, startError - level);
      sumError = Math.max(sumError, magnitudeOf(term) + doubt);
    }
    if (k === 0) break;

    const lead = c.mul(a, here);
    const below = c.neg(c.div(c.add(above, lead), b));
    const terms = vanishes(a) ? aboveSize : Math.max(magnitudeOf(above), magnitudeOf(lead));
    highest = Math.max(highest, hereSize + terms + product);
    const cancelled = terms - magnitudeOf(b) - magnitudeOf(below);
    const isZero = cancelled > pursuit;
    if (k - 1 <= n) deepest = Math.max(deepest, cancelled);
    if (isZero && k - 1 <= n) zeros.push(k - 1);
    [above, here] = [here, below];
    [aboveSize, hereSize] = [hereSize, isZero ? terms - magnitudeOf(b) : magnitudeOf(below)];
    product += sizeOf(b);
  }
  // Errors of all the steps add up, and where the roots are close, the level at the start is too low by as much.
  const margin = Math.log2(index + 1) + 2;
  const size = magnitudeOf(total);
  return {
    values,
    total: weights ? total : values[0],
    zeros,
    deepest,
    loss: loss + margin,
    cancellation: !weights ? 0 : vanishes(total) ? Infinity : largestTerm - size,
    separated: lowest - startError - margin,
    summed: sumError === -Infinity ? Infinity : size - sumError - margin,
  };
}
