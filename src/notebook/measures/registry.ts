/** The forms in which a measure can be given, by the value of `form`. */
import * as v from 'valibot';
import { family } from './family';
import type { MeasureForm } from './form';
import { induced } from './induced';
import { moments } from './moments';
import { points } from './points';
import { product } from './product';
import { recurrence } from './recurrence';
import { sum } from './sum';
import { table } from './table';
import { weight } from './weight';

const FORMS = { weight, family, points, table, sum, product, induced, moments, recurrence };

export type FormName = keyof typeof FORMS;
export type MeasureOf<F extends FormName> = v.InferOutput<(typeof FORMS)[F]['schema']>;
export type Measure = MeasureOf<FormName>;

export const measureSchema: v.GenericSchema<unknown, Measure> = v.union(
  Object.values(FORMS).map(({ schema }) => schema),
);

export function formOf(measure: Measure): MeasureForm<Measure> {
  return FORMS[measure.form];
}
