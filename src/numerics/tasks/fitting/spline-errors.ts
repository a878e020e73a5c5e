/** The task `spline-errors`: for which n a spline exists, and how near it comes. */
import { type SplineProblem, SplineSearch, onRung } from '../../approximation/splines/search';
import type { Absence, Spline } from '../../approximation/splines/spline';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { BITS_PER_DIGIT } from '../../arithmetic/decimal';
import { type Quantities, climb } from '../../arithmetic/ladder';
import { realValue } from '../../formula/values';
import type { SplineErrorsTask } from '../contract';
import { handler } from '../handler';
import { errorOf, largestOf } from './comparison';
import { STATUS, comparer, readSplineProblem, splineOptions } from './spline-problem';

/** As in Gautschi 2006, Example 16. */
const POINTS = 100;
/** The splines are found to so many bits, and their errors claim far fewer: they are differences, and serve a plot. */
const BITS = 80;
const SPARE_BITS = 60;
const DIGITS = 3;

/** For the most knots up to n that the moments of f allow. */
function widestSearch(problem: SplineProblem, n: number): [SplineSearch, number] {
  let most = 0;
  try {
    return [new SplineSearch(problem, n, (allowed) => (most = allowed)), n];
  } catch (error) {
    if (most === 0) throw error;
    return [new SplineSearch(problem, most), most];
  }
}

function largestError(search: SplineSearch, spline: Spline<BigFloat>): number | null {
  const compare = comparer(search, spline, BITS);
  const reach = search.length ? realValue(search.length, BITS) : spline.knots[spline.knots.length - 1];
  const step = big.div(reach, big.fromNumber(POINTS - 1), BITS);
  const places = Array.from({ length: POINTS - 1 }, (_, k) => big.mul(step, big.fromNumber(k), BITS));
  return largestOf([...places, reach].map((u) => errorOf(compare(u))));
}

export const splineErrorsTask = handler<SplineErrorsTask>(splineOptions, (task, scope) => {
  const [search, most] = widestSearch(readSplineProblem(task, scope), task.n);
  const sizes = Array.from({ length: most }, (_, k) => k + 1);
  let outcomes: (Spline<BigFloat> | Absence)[] = [];
  const { bits } = climb({ bits: BITS, loss: search.loss }, (rung): Quantities => {
    outcomes = search.outcomes(sizes, rung).map((one) => ('reason' in one ? one : onRung(one, rung)));
    return { all: { values: outcomes.flatMap((one) => ('reason' in one ? [] : [...one.knots, ...one.coefficients])) } };
  });
  const rows = outcomes.map((one, k) =>
    'reason' in one
      ? { n: k + 1, status: STATUS[one.reason], largestError: null }
      : { n: k + 1, status: 'exists' as const, largestError: largestError(search, one) },
  );
  return { rows, correctDigits: Math.max(0, Math.min(DIGITS, Math.floor((bits - SPARE_BITS) / BITS_PER_DIGIT))) };
});
