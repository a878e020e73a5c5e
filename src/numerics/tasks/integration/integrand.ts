/** The task `integrand`: what an integrator samples, for a plot. */
import * as v from 'valibot';
import { bounded, chartOf, unbounded } from '../../adaptive/chart';
import * as big from '../../arithmetic/bigfloat';
import { BITS_PER_DIGIT } from '../../arithmetic/decimal';
import { refuse } from '../../failure';
import { type Expr, call, fromNumber, negative, product } from '../../formula/expression';
import { survey } from '../../formula/survey/survey';
import { extendedValue } from '../../formula/values';
import type { IntegrandResult, IntegrandTask, Span } from '../contract';
import { handler } from '../handler';
import { PLOT_BITS, ascending, evenly, featurePoints, orNull, plotValue, plottable, rangeOf } from '../plotting';
import { oneOf } from '../schemas';
import { type ReadIntegral, integralFields, readIntegral } from './integral';

/** Enough for a hundred waves. */
const GRID_POINTS = 801;
const MOST_LANDMARKS = 600;
/** So many that an end rounds to its nearest double, as it does in a trace. */
const END_BITS = 128;

export const nearestDouble = (place: Expr): number => big.toNumber(extendedValue(place, END_BITS));

export const exactly = (x: number): Expr =>
  Number.isFinite(x) ? fromNumber(x) : x > 0 ? call('inf') : negative(call('inf'));

/** The formulas that are integrated, each over its range. Point masses have none. */
export function stretchesOf(integral: ReadIntegral): { f: Expr; on: Expr[] }[] {
  if ('on' in integral) return [integral];
  return integral.measure.components.flatMap((one) =>
    one.kind === 'density' ? [{ f: product(integral.f, one.weight), on: one.on }] : [],
  );
}

const spanOf = (on: Expr[]): Span => [nearestDouble(on[0]), nearestDouble(on[on.length - 1])];

/** A grid point that happens to fall very near an infinite singularity would flatten the rest of the plot. */
function withoutSpikes(t: number[], values: (number | null)[], nearSingular: Span[]): (number | null)[] {
  const touching = t.map((x) => nearSingular.some(([from, to]) => x >= from && x <= to));
  const tallest = values.reduce<number>((most, y, k) => (touching[k] ? most : Math.max(most, Math.abs(y ?? 0))), 0);
  return values.map((y, k) => (touching[k] && tallest > 0 && Math.abs(y ?? 0) > 2 * tallest ? null : y));
}

export function integrandCurve(integral: ReadIntegral, window: Span): Pick<IntegrandResult, 't' | 'values'> {
  const chart = chartOf(...window);
  const spacingAt = (x: number): number => {
    const share = chart.share(x);
    return Math.abs(chart.place(share + (share < 0.5 ? 1 : -1) / GRID_POINTS) - x);
  };
  const stretches = stretchesOf(integral).flatMap(({ f, on }) => {
    const [from, to] = spanOf(on);
    const span: Span = [Math.max(from, window[0]), Math.min(to, window[1])];
    return span[0] < span[1] ? [{ f, span }] : [];
  });
  const surveys = stretches.map(({ f, span }) => ({
    span,
    ...survey(f, span.map(exactly), PLOT_BITS, MOST_LANDMARKS),
  }));
  const features = surveys.flatMap(({ span, landmarks }) => featurePoints(span, landmarks, spacingAt));
  const t = ascending([...evenly([0, 1], GRID_POINTS).map(chart.place), ...features]).filter(Number.isFinite);
  const valueAt = (x: number): number | null => {
    const inside = stretches.filter(({ span }) => x >= span[0] && x <= span[1]);
    // Where two stretches only touch, the point counts once.
    const counted = inside.filter(({ span }) => x < span[1] || !inside.some((other) => other.span[0] === x));
    return counted.length > 0 ? orNull(counted.reduce((sum, { f }) => sum + plotValue(f, x).re, 0)) : null;
  };
  const nearSingular = surveys
    .flatMap(({ landmarks }) => landmarks.filter(({ singular }) => singular))
    .map(({ x, width }): Span => {
      const place = big.toNumber(x);
      const reach = Math.min(spacingAt(place) / 10, 2 ** width / 4);
      return [place - reach, place + reach];
    });
  return { t, values: withoutSpikes(t, t.map(valueAt), nearSingular) };
}

const bound = v.union([v.pipe(v.number(), v.finite()), oneOf(['inf', '-inf'])], 'must be a number, "inf" or "-inf"');

export const integrandTask = handler<IntegrandTask>(
  { ...integralFields, window: v.optional(v.tuple([bound, bound], 'must be two ends')) },
  (task, scope) => {
    const integral = readIntegral(task, scope);
    const whole = 'on' in integral ? spanOf(integral.on) : rangeOf(integral.measure);
    const range = whole[0] < whole[1] ? whole : plottable(whole);
    const window = (task.window?.map(unbounded) as Span | undefined) ?? range;
    if (window[0] >= window[1]) refuse('invalid-task', 'window must increase.', 'window');
    return {
      range: [bounded(range[0]), bounded(range[1])],
      window: [bounded(window[0]), bounded(window[1])],
      ...integrandCurve(integral, window),
      correctDigits: Math.floor(PLOT_BITS / BITS_PER_DIGIT),
    };
  },
);
