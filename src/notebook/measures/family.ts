import * as v from 'valibot';
import type { Family } from '../../numerics/measures/catalogue';
import { formulaSlot } from '../slots';
import type { MeasureForm } from './form';

const schema = v.strictObject({
  form: v.literal('family'),
  family: v.string(),
  parameters: v.optional(v.record(v.string(), v.string()), () => ({})),
});

export type FamilyMeasure = v.InferOutput<typeof schema>;

export const exampleOf = ({ id, parameters }: Family): FamilyMeasure => ({
  form: 'family',
  family: id,
  parameters: Object.fromEntries(parameters.map(({ name, example }) => [name, example])),
});

export const family: MeasureForm<FamilyMeasure> = {
  schema,
  slots: ({ parameters }) =>
    Object.keys(parameters).map((name) => formulaSlot(parameters, name, `measure.${name}`, 'none')),
  spec: ({ family, parameters }) => ({ ...parameters, family }),
};
