/**
 * The stopping rule that adaptive Simpson and Lobatto share: a panel is accepted when the difference of its two rules
 * vanishes in floating point beside a magnified guess at the whole integral, or when it cannot be divided.
 *
 * @see Gander and Gautschi 2000, section 2.
 */
import type { Result, Run } from './run';
import { type Extent, type Trouble, troubleIn } from './trouble';

/** A panel's nodes, with both ends, and the integrand there. */
export interface Samples {
  points: number[];
  values: number[];
}

export interface Examined extends Samples {
  /** By the better of the two rules. */
  value: number;
  difference: number;
  /** Whether doubles are too sparse here to divide it. */
  indivisible: boolean;
}

export interface Scheme {
  /** Completes a panel from the samples that it inherits, and applies both rules. */
  examine(inherited: Samples): Examined;
  /** A child spans this many gaps between its parent's nodes. */
  stride: number;
}

/** The guess times tolerance/epsilon. As published, a relative tolerance below epsilon is raised to it. */
export function magnified({ options }: Run, guess: number): number {
  const allowed = Math.max(Math.abs(guess) * Math.max(options.relative, Number.EPSILON), options.absolute ?? 0);
  return (guess < 0 ? -allowed : allowed) / Number.EPSILON;
}

/**
 * Divides depth first, from the left, until every panel is accepted. The error estimate, which the publication lacks,
 * is the sum of the accepted panels' differences. Once the budget is spent, the waiting panels are accepted as they are.
 */
export function subdivide(run: Run, { examine, stride }: Scheme, whole: Samples, yardstick: number): Result {
  const waiting: (Samples & { parent?: number })[] = [whole];
  let [sum, lost, errorEstimate] = [0, 0, 0];
  let trouble: Trouble | undefined;
  let worst = -1;
  for (let next = waiting.pop(); next && !run.fatal; next = waiting.pop()) {
    const { points, values, value, difference, indivisible } = examine(next);
    const extent: Extent = { from: points[0], to: points[points.length - 1] };
    const error = Math.abs(difference);
    const index = run.visit(
      { from: extent.from, to: extent.to, value, errorEstimate: error },
      next.parent,
      points,
      values,
    );
    const passed = yardstick + difference === yardstick;
    if (!passed && !indivisible && !run.exhausted) {
      for (let last = points.length - 1; last > 0; last -= stride) {
        const first = last - stride;
        waiting.push({ points: points.slice(first, last + 1), values: values.slice(first, last + 1), parent: index });
      }
      continue;
    }
    const middle = (extent.from + extent.to) / 2;
    if ((!passed || middle <= extent.from || extent.to <= middle) && error > worst) {
      [trouble, worst] = [troubleIn(indivisible ? 'narrow' : 'budget', extent), error];
    }
    // A compensated sum is as accurate as the pairwise sum that a recursion forms.
    const total = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - total + value : value - total + sum;
    sum = total;
    errorEstimate += error;
  }
  if (run.allowance(sum) < Number.EPSILON * Math.abs(sum)) trouble ??= { cause: 'rounding' };
  return run.result(sum + lost, errorEstimate, trouble);
}
