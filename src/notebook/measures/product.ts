import * as v from 'valibot';
import { formulaSlot, nameSlot } from '../slots';
import type { MeasureForm } from './form';

const schema = v.strictObject({ form: v.literal('product'), base: v.string(), times: v.string() });

export type ProductMeasure = v.InferOutput<typeof schema>;

export const product: MeasureForm<ProductMeasure> = {
  schema,
  slots: (measure) => [
    nameSlot(measure, 'base', 'measure.base', 'measure'),
    formulaSlot(measure, 'times', 'measure.times', 't'),
  ],
  spec: ({ base, times }, resolver) => ({ base: resolver.measure(base), times }),
};
