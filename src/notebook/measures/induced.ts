import * as v from 'valibot';
import { LIMITS } from '../../numerics/limits';
import { countSlot, type CountSlot, nameSlot } from '../slots';
import type { MeasureForm } from './form';

/** The base times the square of its monic polynomial of that degree. */
const schema = v.strictObject({ form: v.literal('induced'), base: v.string(), degree: v.string() });

export type InducedMeasure = v.InferOutput<typeof schema>;

export const degreeSlot = (measure: InducedMeasure): CountSlot =>
  countSlot(measure, 'degree', 'measure.induced', { what: 'The degree', min: 0, max: LIMITS.plottedDegree });

export const induced: MeasureForm<InducedMeasure> = {
  schema,
  slots: (measure) => [nameSlot(measure, 'base', 'measure.base', 'measure'), degreeSlot(measure)],
  spec: (measure, resolver) => ({
    base: resolver.measure(measure.base),
    induced: resolver.count(degreeSlot(measure))!,
  }),
};
