import * as v from 'valibot';
import { publishedSchema } from '../../published';
import { named, typed } from '../kind';

export const MOST_ORDERS = 8;

/** The measure on the derivatives of one order: a weight times dt on an interval, or times a named measure. */
const order = v.strictObject({
  weight: v.string(),
  /** Blank for dt from `from` to `to`. */
  measure: typed(),
  from: typed('-1'),
  to: typed('1'),
});

export const schema = v.strictObject({
  ...named,
  kind: v.literal('sobolev'),
  orders: v.pipe(v.array(order), v.minLength(1), v.maxLength(MOST_ORDERS)),
  n: v.string(),
  digits: typed(),
  method: v.optional(v.picklist(['auto', 'discretization', 'moments']), 'auto'),
  workingDigits: typed(),
  /** A row's figure is the modulus of zero k, counted from 1, if that lies on an axis. */
  published: v.optional(publishedSchema(v.literal('modulus')), () => []),
});

export type SobolevOrder = v.InferOutput<typeof order>;
export type SobolevCell = v.InferOutput<typeof schema>;
