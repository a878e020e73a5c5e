/** The task `measure`: a measure's mass, its plot, and what the survey found. */
import * as v from 'valibot';
import { climb } from '../arithmetic/ladder';
import { type Expr, ONE } from '../formula/expression';
import { nearNumber } from '../formula/values';
import { findingsOf } from '../measures/findings';
import { layoutOf } from '../measures/layout';
import type { Atoms, Component, Measure } from '../measures/measure';
import { readMeasure } from './measures/read';
import { intervalsOf } from '../measures/support';
import { existence } from '../recurrences/existence';
import { integration } from '../rules/reference';
import type { Bound, MeasureResult, MeasureTask, Span } from './contract';
import { handler } from './handler';
import { Output } from './output';
import { curvePoints, defaultWindow, evenly, orNull, plotValue, rangeOf } from './plotting';
import { measure, span } from './schemas';

const MOST_ATOMS = 2000;

/** The weight of a component as a function for a plot, if it has one. */
function weightOf(one: Component, last: number): ((t: number) => number) | undefined {
  if (one.kind === 'atoms') return undefined;
  if (one.kind === 'implicit') return one.weightAt && ((t) => (one.weightAt?.(t) ?? 0) * plotValue(one.times, t).re);
  const [from, to] = [one.on[0], one.on[one.on.length - 1]].map(nearNumber);
  // Where two intervals meet, the point belongs to the right one.
  return (t) => (t >= from && (t < to || (t === to && t === last)) ? plotValue(one.weight, t).re : 0);
}

function curveOf(given: Measure, window: Span): MeasureResult['curve'] {
  const weights = given.components.flatMap((one) => weightOf(one, rangeOf(given)[1]) ?? []);
  if (weights.length === 0) return { t: [], weight: [] };
  const stretches = given.components.flatMap((one) => (one.kind === 'density' ? layoutOf(one).stretches : []));
  const t = curvePoints(
    window,
    stretches.flatMap(({ from, landmarks, to }) => [from ?? [], landmarks, to ?? []].flat()),
  );
  return { t, weight: t.map((x) => orNull(weights.reduce((sum, weight) => sum + weight(x), 0))) };
}

function atomsOf(all: Atoms[], window: Span): MeasureResult['atoms'] {
  const shown = all.flatMap((atoms) => {
    const size = atoms.size < Infinity ? atoms.size : Math.max(1, Math.floor(window[1]) + 1);
    const count = Math.min(size, MOST_ATOMS);
    const indices = count === 1 ? [0] : evenly([0, size - 1], count).map(Math.round);
    return indices.map((k) => [atoms.place(k), atoms.mass(k)].map(nearNumber));
  });
  const plotted = shown.filter((pair) => pair.every(Number.isFinite));
  return { t: plotted.map(([t]) => t), mass: plotted.map(([, mass]) => mass) };
}

export const measureTask = handler<MeasureTask>({ measure, window: v.optional(span) }, (task, scope) => {
  const given = readMeasure(task.measure, scope);
  const output = new Output(task);
  const { known, components } = given;
  const integrate = integration(given, ONE, given.field);
  const climbed = climb(output.aim(), (rung) => {
    const limit = known && existence(given, 0, 1, rung.arithmetic.bits);
    if (limit?.moments === 0) limit.refuse();
    return { mass: known ? { values: known.coefficients(1, rung.arithmetic.bits).beta } : integrate(rung) };
  });
  const weighted = { ...given, components: components.filter((one) => one.kind !== 'implicit' || one.weightAt) };
  const bound = (end: Expr | undefined, infinite: Bound): Bound => orNull(end ? nearNumber(end) : NaN) ?? infinite;
  const window = task.window ?? defaultWindow(given);
  return {
    mass: output.number(climbed.result.mass.values[0], 'the mass'),
    intervals: intervalsOf(weighted).map(({ from, to }) => [bound(from, '-inf'), bound(to, 'inf')]),
    window,
    curve: curveOf(given, window),
    atoms: atomsOf(
      components.filter((one) => one.kind === 'atoms'),
      window,
    ),
    findings: findingsOf(given),
    ...output.accuracy(climbed),
  };
});
