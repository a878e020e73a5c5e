/** The task `measure`: a measure's mass, its plot, and what the survey found. */
import * as v from 'valibot';
import { climb } from '../arithmetic/ladder';
import { type Expr, ONE } from '../formula/expression';
import { nearNumber } from '../formula/values';
import { findingsOf } from '../measures/findings';
import { layoutOf } from '../measures/layout';
import type { Atoms, Measure } from '../measures/measure';
import { readMeasure } from '../measures/read';
import { intervalsOf } from '../measures/support';
import { integration } from '../rules/reference';
import type { Bound, MeasureResult, MeasureTask, Span } from './contract';
import { handler } from './handler';
import { Output } from './output';
import { curvePoints, defaultWindow, evenly, orNull, plotValue } from './plotting';
import { measure, span } from './schemas';

const MOST_ATOMS = 2000;

function curveOf({ components }: Measure, window: Span): MeasureResult['curve'] {
  const densities = components.filter((one) => one.kind === 'density');
  if (densities.length === 0) return { t: [], weight: [] };
  const stretches = densities.flatMap((one) => layoutOf(one).stretches);
  const landmarks = stretches.flatMap(({ from, landmarks: inner, to }) => [from ?? [], inner, to ?? []].flat());
  const t = curvePoints(window, landmarks);
  const ranges = densities.map(({ on }) => [on[0], on[on.length - 1]].map(nearNumber));
  const total = (x: number): number =>
    densities.reduce(
      (sum, one, k) => sum + (x >= ranges[k][0] && x <= ranges[k][1] ? plotValue(one.weight, x).re : 0),
      0,
    );
  return { t, weight: t.map((x) => orNull(total(x))) };
}

function atomsOf(all: Atoms[]): MeasureResult['atoms'] {
  const shown = all.flatMap((atoms) => {
    const count = Math.min(atoms.size, MOST_ATOMS);
    const indices = count === 1 ? [0] : evenly([0, atoms.size - 1], count).map(Math.round);
    return indices.map((k) => [atoms.place(k), atoms.mass(k)].map(nearNumber));
  });
  const plotted = shown.filter((pair) => pair.every(Number.isFinite));
  return { t: plotted.map(([t]) => t), mass: plotted.map(([, mass]) => mass) };
}

export const measureTask = handler<MeasureTask>({ measure, window: v.optional(span) }, (task, scope) => {
  const given = readMeasure(task.measure, scope);
  const output = new Output(task);
  const { closedForm, components } = given;
  const integrate = closedForm ? undefined : integration(given, ONE);
  const climbed = climb(output.aim(), (rung) => ({
    mass: integrate?.(rung) ?? { values: closedForm?.recurrence(1, rung.arithmetic.bits).beta ?? [] },
  }));
  const bound = (end: Expr | undefined, infinite: Bound): Bound => orNull(end ? nearNumber(end) : NaN) ?? infinite;
  const window = task.window ?? defaultWindow(given);
  return {
    mass: output.number(climbed.result.mass.values[0], 'the mass'),
    intervals: intervalsOf(given).map(({ from, to }) => [bound(from, '-inf'), bound(to, 'inf')]),
    window,
    curve: curveOf(given, window),
    atoms: atomsOf(components.filter((one) => one.kind === 'atoms')),
    findings: findingsOf(given),
    correctDigits: output.correctDigits(climbed),
  };
});
