/** The curves of a fit, and its data. */
import { isFinitelyMany } from '../../approximation/fit/basis';
import { differentiate } from '../../approximation/fit/differentiate';
import type { Problem } from '../../approximation/fit/problem';
import { clenshaw } from '../../approximation/fit/series';
import type { Settled } from '../../approximation/fit/settle';
import { jetAt } from '../../approximation/jet';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { largest } from '../../arithmetic/ladder';
import { unlessRefused } from '../../attempt';
import { type Expr, dyadic, fromNumber } from '../../formula/expression';
import { survey } from '../../formula/survey/survey';
import { nearNumber } from '../../formula/values';
import { announce } from '../../job';
import type { FitOptions, FitResult, Span } from '../contract';
import { PLOT_BITS, ascending, curvePoints, defaultWindow, evenly, plottable, rangeOf, towardsEnds } from '../plotting';
import { type Compared, MOST_PLOT_BITS, comparisonOf, errorOf, largestOf, valueOrNaN } from './comparison';

const MOST_LANDMARKS = 200;
const MOST_DATA = 1500;
/** Points for each wave of the error, whose waves crowd towards the ends. */
const POINTS_PER_DEGREE = 8;
const MOST_POINTS = 1601;
/** A difference is shown when it is so many bits above the gap between the two runs. */
const CLEAR_BITS = 3;

/** By its formula where there is one, and else by differences, which are much slower. */
function derivativeOf(f: Expr, order: number, bits: number): (t: BigFloat) => BigFloat {
  const exact = unlessRefused(() => Array.from({ length: order }).reduce<Expr>(differentiate, f));
  if (exact) return (t) => valueOrNaN(exact, t, bits);
  return (t) => unlessRefused(() => jetAt(f, dyadic(t), order, {}, bits, 'f')[order]) ?? big.NAN;
}

function windowOf({ target: { measure }, constraints }: Problem): Span {
  const range = rangeOf(measure);
  const isDiscrete = measure.components.every(isFinitelyMany);
  const places = [
    ...(isDiscrete ? range : defaultWindow(measure)),
    ...constraints.independent.map(({ place }) => nearNumber(place)),
  ];
  return plottable([Math.min(...places), Math.max(...places)]);
}

function pointsOf(problem: Problem, { window = windowOf(problem), count }: NonNullable<FitOptions['curve']>): number[] {
  if (count) return evenly(window, count);
  const { f } = problem.target;
  const marks = f && unlessRefused(() => survey(f, window.map(fromNumber), PLOT_BITS, MOST_LANDMARKS).landmarks);
  const waves = towardsEnds(window, Math.min(MOST_POINTS, POINTS_PER_DEGREE * problem.n + 2)).slice(1, -1);
  return ascending([...curvePoints(window, marks ?? []), ...waves]);
}

export function fitPlot(
  problem: Problem,
  settled: Settled,
  { curve, derivative = 0 }: FitOptions,
): Pick<FitResult, 'curve' | 'data' | 'pins'> {
  if (!curve) return {};
  const { f, rows } = problem.target;
  const bits = Math.min(settled.goal, MOST_PLOT_BITS);
  const working = settled.goal + 32;
  const height = largest(settled.coefficients.values) - big.log2Of(settled.series.basis.beta[0]) / 2;
  const compared = (t: BigFloat, value: BigFloat): Compared => {
    const [rough, p] = [settled.rough, settled.series].map((series) => clenshaw(series, t, derivative, working));
    const noise = Math.max(big.log2Of(big.sub(rough, p, 16)), big.log2Of(p) - bits) + CLEAR_BITS;
    // Far from its points, a polynomial of high degree may be lost where its coefficients are not.
    const isLost = noise > Math.max(big.log2Of(p), height);
    return { t: big.toNumber(t), f: value, p: isLost && Number.isFinite(height) ? big.NAN : p, noise };
  };
  const truth = f ? derivativeOf(f, derivative, bits) : (): BigFloat => big.NAN;
  const points = pointsOf(problem, curve).map((x) => big.fromNumber(x));
  const pins = problem.constraints.independent.filter(({ order }) => order === derivative);

  const shown: Compared[] = [];
  let largestError: number | null = null;
  const stride = Math.ceil(rows.count / MOST_DATA);
  for (let index = 0; index < rows.count; index++) {
    announce('Finding the largest residual', index / rows.count);
    const { t, values } = rows.at(index, settled.goal);
    const point = compared(t, values[derivative] ?? truth(t));
    largestError = largestOf([largestError, errorOf(point)]);
    if (index % stride === 0) shown.push(point);
  }
  return {
    curve: comparisonOf(points.map((t) => compared(t, truth(t)))),
    ...(rows.count > 0 && { data: { ...comparisonOf(shown), largestError, count: rows.count } }),
    pins: { t: pins.map(({ place }) => nearNumber(place)), values: pins.map(({ value }) => big.toNumber(value(53))) },
  };
}
