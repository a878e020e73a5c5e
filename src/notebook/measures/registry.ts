/** The forms in which a measure can be given, by the value of `form`. */
import * as v from 'valibot';
import { family } from './family';
import type { MeasureForm } from './form';
import { points } from './points';
import { weight } from './weight';

const FORMS = { weight, family, points };

export type FormName = keyof typeof FORMS;
export type MeasureOf<F extends FormName> = v.InferOutput<(typeof FORMS)[F]['schema']>;
export type Measure = MeasureOf<FormName>;

export const measureSchema: v.GenericSchema<unknown, Measure> = v.union(
  Object.values(FORMS).map(({ schema }) => schema),
);

export function formOf(measure: Measure): MeasureForm<Measure> {
  return FORMS[measure.form];
}
