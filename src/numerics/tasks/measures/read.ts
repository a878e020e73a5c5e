/** From a measure as a task gives it to a measure as the numerics see it. */
import { atField, refuse } from '../../failure';
import type { Scope } from '../../formula/bind';
import { layoutOf } from '../../measures/layout';
import type { Component, Measure } from '../../measures/measure';
import type { MeasureSpec } from '../../measures/spec';
import { readInduced, readProduct, readSum } from './combined';
import type { Context } from './context';
import { readFamily } from './family';
import { readCoefficients, readMoments } from './sequences';
import { readTableMeasure } from './table';
import { readPoints, readWeight } from './typed';

/** The reader of each form, by the field that marks it. The first that a measure has decides. */
const FORMS: Record<string, (spec: never, context: Context) => Measure> = {
  family: readFamily,
  weight: readWeight,
  points: readPoints,
  table: readTableMeasure,
  sum: readSum,
  moments: readMoments,
  alpha: readCoefficients,
  induced: readInduced,
  times: readProduct,
};

function read(spec: MeasureSpec, scope: Scope, field: string, signedAround: boolean): Measure {
  const signed = signedAround || (spec.signed ?? false);
  const inner = (part: MeasureSpec, name: string): Measure => read(part, scope, `${field}.${name}`, signed);
  const [, reader] =
    Object.entries(FORMS).find(([key]) => key in spec) ?? refuse('invalid-task', 'This is no measure.', field);
  const measure = reader(spec as never, { scope, field, signed, inner });
  // The survey refuses a weight that is negative or has no finite mass.
  const holdsMass = (one: Component): boolean =>
    one.kind === 'implicit' ||
    (one.kind === 'atoms' ? one.size : atField(one.field, () => layoutOf(one)).stretches.length) > 0;
  return measure.known ? measure : { ...measure, components: measure.components.filter(holdsMass) };
}

export function readMeasure(spec: MeasureSpec, scope: Scope, field = 'measure'): Measure {
  const measure = read(spec, scope, field, false);
  if (measure.components.length === 0)
    refuse('no-mass', 'The measure is zero everywhere.', 'weight' in spec ? `${field}.weight` : field);
  return measure;
}
