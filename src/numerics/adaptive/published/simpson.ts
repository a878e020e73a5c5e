import { type Examined, type Samples, magnified, subdivide } from './gander-gautschi';
import { type Routine, Run } from './run';

/** The publication's "random" places, as fractions of the range, for its guess at the integral. */
const GUESS_FRACTIONS = [0.9501, 0.2311, 0.6068, 0.486, 0.8913];

/**
 * Adaptive Simpson quadrature: Simpson's rule on two halves against its Richardson extrapolation, which is kept.
 * Takes 8 evaluations, then 2 for each panel. It is fooled by an integrand that vanishes at a panel's five nodes.
 *
 * @see Gander and Gautschi 2000, section 3.
 */
export const simpson: Routine = (f, a, b, options) => {
  const run = new Run(f, options);
  const examine = ({ points: [from, middle, to], values: [first, central, last] }: Samples): Examined => {
    const step = (to - from) / 4;
    const points = [from, from + step, middle, to - step, to];
    const [left, right] = [run.sample(points[1]), run.sample(points[3])];
    const coarse = (step / 1.5) * (first + 4 * central + last);
    const fine = (step / 3) * (first + 4 * (left + right) + 2 * central + last);
    const value = (16 * fine - coarse) / 15;
    points[2] = (from + to) / 2;
    const indivisible = points[2] <= from || to <= points[2];
    return { points, values: [first, left, central, right, last], value, difference: value - fine, indivisible };
  };

  const points = [a, (a + b) / 2, b];
  const values = points.map((x) => run.sample(x));
  const all = [...values, ...GUESS_FRACTIONS.map((fraction) => run.sample(a + fraction * (b - a)))];
  const guess = ((b - a) / all.length) * all.reduce((total, y) => total + y);
  return subdivide(run, { examine, stride: 2 }, { points, values }, magnified(run, guess || b - a));
};
