import * as v from 'valibot';
import { publishedSchema } from '../../published';
import { named, typed } from '../kind';

export const schema = v.strictObject({
  ...named,
  kind: v.literal('three-term'),
  a: v.string(),
  b: v.string(),
  n: v.string(),
  digits: typed(),
  /** Whether `first`, or `weights` and `sum`, fix the scale. The others keep what was typed. */
  scaledBy: v.optional(v.picklist(['first', 'sum']), 'first'),
  first: typed('1'),
  weights: typed('1'),
  sum: typed('1'),
  method: v.optional(v.picklist(['backward', 'forward-tail', 'continued-fractions']), 'backward'),
  /** Blank for an automatic start index. */
  start: typed(),
  /** Of the two directions in the plots. The values have as many as they need. */
  workingDigits: typed('double'),
  /** A row's figure is y[k]. */
  published: v.optional(publishedSchema(v.literal('value')), () => []),
});

export type ThreeTermCell = v.InferOutput<typeof schema>;
