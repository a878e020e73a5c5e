import * as v from 'valibot';
import { nameSlot } from '../slots';
import type { MeasureForm } from './form';

const schema = v.strictObject({
  form: v.literal('sum'),
  /** The names of other Measure cells. */
  parts: v.pipe(v.array(v.string()), v.minLength(1)),
});

export type SumMeasure = v.InferOutput<typeof schema>;

export const sum: MeasureForm<SumMeasure> = {
  schema,
  slots: ({ parts }) => parts.map((_, index) => nameSlot(parts, index, `measure.sum.${index}`, 'measure')),
  spec: ({ parts }, resolver) => ({ sum: parts.map((name) => resolver.measure(name)) }),
};
