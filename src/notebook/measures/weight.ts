import * as v from 'valibot';
import { formulaSlot } from '../slots';
import type { MeasureForm } from './form';

const schema = v.strictObject({
  form: v.literal('weight'),
  weight: v.string(),
  /** The two ends, with any break points between them. */
  on: v.pipe(v.array(v.string()), v.minLength(2)),
});

export type WeightMeasure = v.InferOutput<typeof schema>;

export const exampleWeight = (): WeightMeasure => ({ form: 'weight', weight: 'exp(-t^2)', on: ['0', 'inf'] });

export const weight: MeasureForm<WeightMeasure> = {
  schema,
  slots: (measure) => [
    formulaSlot(measure, 'weight', 'measure.weight', 't'),
    ...measure.on.map((_, index) => formulaSlot(measure.on, index, `measure.on.${index}`, 'none')),
  ],
  spec: ({ weight, on }) => ({ weight, on }),
};
