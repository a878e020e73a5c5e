import * as v from 'valibot';
import { listSlots, readList } from '../lists';
import type { MeasureForm } from './form';

const schema = v.strictObject({
  form: v.literal('recurrence'),
  /** Each is a formula in k, or a list from k = 0. The first beta is the total mass. */
  alpha: v.string(),
  beta: v.string(),
});

export type RecurrenceMeasure = v.InferOutput<typeof schema>;

/** Legendre's. */
export const exampleRecurrence = (): RecurrenceMeasure => ({
  form: 'recurrence',
  alpha: '0',
  beta: 'k == 0 ? 2 : k^2/(4k^2 - 1)',
});

export const recurrence: MeasureForm<RecurrenceMeasure> = {
  schema,
  slots: (measure) => (['alpha', 'beta'] as const).flatMap((key) => listSlots(measure, key, `measure.${key}`, 'k')),
  spec: ({ alpha, beta }) => ({ alpha: readList(alpha), beta: readList(beta) }),
};
