/** What the tasks `spline` and `spline-errors` share. */
import * as v from 'valibot';
import type { SplineProblem, SplineSearch } from '../../approximation/splines/search';
import { type Absence, type Spline, splineValue } from '../../approximation/splines/spline';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { refuse } from '../../failure';
import type { Scope } from '../../formula/bind';
import { realValue } from '../../formula/values';
import { LIMITS } from '../../limits';
import { finiteEnd } from '../../measures/support';
import type { SplineOptions, SplineStatus } from '../contract';
import { readRange } from '../measures/typed';
import { expression, listOf, oneOf, wholeNumber } from '../schemas';
import { type Compared, valueOrNaN } from './comparison';

export const splineOptions = {
  f: expression,
  on: v.optional(listOf(expression, 2, 1000)),
  n: wholeNumber(1, LIMITS.knots),
  degree: wholeNumber(0, LIMITS.derivatives),
  match: v.optional(oneOf(['moments', 'end'])),
};

export const STATUS: Record<Absence['reason'], SplineStatus> = {
  complex: 'complex-knots',
  outside: 'knot-outside',
  singular: 'breakdown',
};

export function readSplineProblem(task: SplineOptions, scope: Scope): SplineProblem {
  const f = scope.read(task.f, 't', 'f');
  const on = readRange(task.on ?? [0, 'inf'], scope, 'on');
  if (!finiteEnd(on[0]))
    refuse('infinite-end', 'The left end must be finite. For a half line to the left, write −t for t.', 'on.0');
  const matchesEnd = task.match === 'end';
  if (matchesEnd && !finiteEnd(on[on.length - 1]))
    refuse('infinite-end', 'The half line has no right end to match. Give a finite one, or match moments.', 'match');
  return { f, on, degree: task.degree, matchesEnd };
}

/** The terms of a spline cancel, so it is summed with so many bits more than f is evaluated with. */
const SUM_GUARD = 64;
/** Differences within so many bits of the accuracy of f are shown as 0. */
const CLEAR_BITS = 8;

/** Returns the function that compares f and the spline at a distance from the left end. */
export function comparer(
  { problem, length }: SplineSearch,
  spline: Spline<BigFloat>,
  bits: number,
): (u: BigFloat) => Compared {
  const working = bits + SUM_GUARD;
  const [start, whole] = [problem.on[0], length].map((x) => (x ? realValue(x, working) : big.ZERO));
  return (u) => {
    const t = big.add(start, u, working);
    const p = splineValue(spline, problem.degree, whole, u, working);
    return { t: big.toNumber(t), f: valueOrNaN(problem.f, t, bits), p, noise: big.log2Of(p) - bits + CLEAR_BITS };
  };
}
