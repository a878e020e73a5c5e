/** The task `measure`: a measure's mass, its plot, and what the survey found. */
import * as v from 'valibot';
import { EXACT_ZERO } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import { climb } from '../arithmetic/ladder';
import { type Expr, ONE } from '../formula/expression';
import { evaluateOrLimit, nearNumber } from '../formula/values';
import { findingsOf } from '../measures/findings';
import { layoutOf } from '../measures/layout';
import type { Atoms, Density, Measure } from '../measures/measure';
import { readMeasure } from '../measures/read';
import { intervalsOf } from '../measures/support';
import { integration } from '../rules/reference';
import type { Bound, MeasureResult, MeasureTask, Span } from './contract';
import { handler } from './handler';
import { Output } from './output';
import { defaultWindow, evenly, orNull } from './plotting';
import { measure, span } from './schemas';

const CURVE_POINTS = 321;
const MOST_ATOMS = 2000;
/** So many narrow or singular places get points of their own. */
const MOST_FEATURES = 60;

/** Points that show the narrow features and the jumps, which an even grid would step over. */
function featurePoints(density: Density, spacing: number): number[] {
  const places = layoutOf(density).stretches.flatMap(({ from, to, landmarks }) =>
    [from, ...landmarks, to].filter((one) => one !== undefined),
  );
  return [...new Set(places)].slice(0, MOST_FEATURES).flatMap(({ x, width, singular }) => {
    const unit = 2 ** width;
    const offsets = unit < spacing ? [0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 20, 40].map((k) => k * unit) : [];
    if (singular) offsets.push(spacing / 2, spacing / 8);
    return [0, ...offsets, ...offsets.map((offset) => -offset)].map((offset) => big.toNumber(x) + offset);
  });
}

function curveOf({ components }: Measure, window: Span): MeasureResult['curve'] {
  const densities = components.filter((one) => one.kind === 'density');
  if (densities.length === 0) return { t: [], weight: [] };
  const spacing = (window[1] - window[0]) / CURVE_POINTS;
  const wanted = [...evenly(window, CURVE_POINTS), ...densities.flatMap((one) => featurePoints(one, spacing))];
  const t = [...new Set(wanted)].filter((x) => x >= window[0] && x <= window[1]).sort((a, b) => a - b);
  const ranges = densities.map(({ on }) => [on[0], on[on.length - 1]].map(nearNumber));
  const weightAt = (x: number, { weight }: Density): number => {
    const value = evaluateOrLimit(weight, { offset: big.fromNumber(x) }, { bits: 30, mostBits: 2000 });
    return value.accurate && value.im === EXACT_ZERO ? big.toNumber(value.re.mid) : NaN;
  };
  const total = (x: number): number =>
    densities.reduce((sum, one, k) => sum + (x >= ranges[k][0] && x <= ranges[k][1] ? weightAt(x, one) : 0), 0);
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
