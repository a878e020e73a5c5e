/** A measure from a table: point masses, a piecewise linear weight, or samples. */
import { atField, refuse } from '../../failure';
import { ONE } from '../../formula/expression';
import { compareLiterals, signOfLiteral } from '../../measures/literals';
import type { Density, Implicit, Interval, Measure } from '../../measures/measure';
import { heightAt, segmentDensity, segmentsOf, supportOf } from '../../measures/polyline';
import type { TableKind } from '../../measures/spec';
import { type Tabulated, mergedMasses, mergedSamples, tabulatedAtoms } from '../../measures/tabulated';
import { knownByTable } from '../../recurrences/tabulated-moments';
import type { Role } from '../../tables/columns';
import { quoted } from '../../tables/lines';
import { type Table, readTable } from '../../tables/read';
import { type Context, type Form, measureOf } from './context';

/** Up to so many segments are each discretized as a weight. */
const MOST_SEGMENTS = 64;
/** More points than this take too much memory as floats, and their moments are summed instead. */
const MOST_FLOATS = 20_000;
/** The cost of moments grows like n^2 a row and that of a discretization like n, which is quicker from about n = 64. */
const QUICK_MOMENTS = 129;

const POINTS: Role = {
  name: 'points',
  headings: /^(?:[xt]|points?|nodes?|absciss(?:a|ae|as)|positions?)(?:_?[\dijk])?$/,
};
const WEIGHTS = /^(?:[wy]|mass(?:es?)?|weights?|density|pdf|prob(?:ability)?|counts?)(?:_?[\dijk])?$/;

export const ROLES: Record<TableKind, Role[]> = {
  masses: [POINTS, { name: 'masses', headings: WEIGHTS }],
  density: [POINTS, { name: 'values', headings: WEIGHTS }],
  samples: [{ name: 'samples' }],
};

function checkSigns({ columns: [, values], lines }: Table, name: string): void {
  const row = values.findIndex((value) => signOfLiteral(value) < 0);
  if (row < 0) return;
  refuse(
    'negative-weight',
    `Line ${lines[row]}: the ${name} ${quoted(values[row])} is negative. Correct it, or set signed to allow that.`,
  );
}

/** The rows of a density, ascending. They are not sorted: rows out of order are more likely a mistake. */
function inOrder({ columns: [points, values], lines }: Table): Tabulated {
  let [direction, repeats] = [0, 0];
  for (let row = 1; row < points.length; row++) {
    const step = compareLiterals(points[row], points[row - 1]);
    direction ||= step;
    repeats = step === 0 ? repeats + 1 : 0;
    if (step * direction < 0) {
      const trend = direction > 0 ? 'rise' : 'fall';
      refuse(
        'unsorted-table',
        `Line ${lines[row]}: the point ${quoted(points[row])} is out of order, as those before it ${trend} to ${quoted(points[row - 1])}. Sort the rows of a density by their points.`,
      );
    }
    // A value between two others at the same point would have no effect, unless it only repeats one of them.
    if (repeats > 1 && [row - 2, row].every((other) => compareLiterals(values[other], values[row - 1]) !== 0)) {
      refuse(
        'unsorted-table',
        `Line ${lines[row]}: the point ${quoted(points[row])} has a third value. A jump takes two rows; give the points more digits if they are meant to differ.`,
      );
    }
  }
  if (direction === 0)
    refuse(
      'empty-range',
      `A density needs two different points at least, and the table has only ${quoted(points[0])}.`,
    );
  return direction > 0 ? { points, values } : { points: points.reverse(), values: values.reverse() };
}

function densityOf(table: Tabulated, field: string, context: Context): Measure {
  const { signed } = context;
  const segments = segmentsOf(table);
  if (segments.length === 0) return measureOf([], context);
  const known = knownByTable(table, 'density', signed, field);
  const at = (index: number): Density => segmentDensity(table, segments[index], signed, field);
  if (segments.length <= MOST_SEGMENTS)
    return measureOf(
      segments.map((_, k) => at(k)),
      context,
      { ...known, quickUpTo: QUICK_MOMENTS },
    );

  let support: Interval[] | undefined;
  const whole: Implicit = {
    kind: 'implicit',
    known,
    times: ONE,
    signed,
    intervals: () => (support ??= supportOf(table, segments)),
    segments: { count: segments.length, at },
    weightAt: (t) => heightAt(table, t),
    field,
  };
  return measureOf([whole], context, known);
}

function pointsOf(table: Tabulated, field: string, context: Context): Measure {
  const known = table.points.length > MOST_FLOATS ? knownByTable(table, 'masses', context.signed, field) : undefined;
  return measureOf([tabulatedAtoms(table, field)], context, known && { ...known, quickUpTo: QUICK_MOMENTS });
}

export function readTableMeasure(spec: Form<'table'>, context: Context): Measure {
  const field = `${context.field}.table`;
  const table = readTable(spec, ROLES[spec.as], context.field);
  const [points, values] = table.columns;
  return atField(field, () => {
    if (spec.as === 'samples') return pointsOf(mergedSamples(points), field, context);
    if (!context.signed) checkSigns(table, spec.as === 'masses' ? 'mass' : 'value');
    return spec.as === 'masses'
      ? pointsOf(mergedMasses(points, values), field, context)
      : densityOf(inOrder(table), field, context);
  });
}
