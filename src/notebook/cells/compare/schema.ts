import * as v from 'valibot';
import { common, typed } from '../kind';

const integer = v.pipe(v.number(), v.safeInteger());

/** A pole, or a sequence of them when `at` depends on k. */
export const poleSchema = v.strictObject({
  id: v.string(),
  at: v.string(),
  order: typed('1'),
  /** The range of k. A blank end leaves it open. */
  from: typed('1'),
  to: typed(),
  /** The members that were dragged out or deleted. */
  skip: v.optional(v.array(integer), () => []),
  /** The sequence that this pole was dragged out of. */
  origin: v.optional(v.strictObject({ sequence: v.string(), k: integer })),
});

export const ruleSchema = v.strictObject({
  id: v.string(),
  label: v.string(),
  /** Picks its colour and marker, which stay when other rules come and go. */
  style: v.pipe(integer, v.minValue(0)),
  /** The measure that the rule is built on; blank for that of the integral. */
  measure: typed(),
  /** How many of the nearest poles it takes; `fixed` means `m`. */
  poles: v.picklist(['none', '2n', 'n', 'fixed']),
  m: typed('2'),
});

/** A table from a paper, to be shown beside live figures. */
const publishedSchema = v.strictObject({
  source: v.string(),
  note: typed(),
  /** The parameters that each row gives a value. */
  parameters: v.optional(v.array(v.string()), () => []),
  columns: v.array(v.strictObject({ rule: v.string(), quantity: v.picklist(['value', 'error', 'error-constant']) })),
  rows: v.array(
    v.strictObject({
      values: v.optional(v.array(v.string()), () => []),
      n: v.pipe(integer, v.minValue(1)),
      /** One figure for each column, as printed. */
      printed: v.array(v.string()),
    }),
  ),
});

export const schema = v.strictObject({
  ...common,
  kind: v.literal('compare'),
  f: v.string(),
  poles: v.array(poleSchema),
  rules: v.array(ruleSchema),
  /** The id of the rule that the plane and the tables show. */
  chosen: typed(),
  /** What the plane is shaded by: the rule's digits for 1/(z - t), or how many of them it owes to its poles. */
  shading: v.optional(v.picklist(['digits', 'gain']), 'gain'),
  published: v.optional(v.array(publishedSchema), () => []),
});

export type CompareCell = v.InferOutput<typeof schema>;
export type PoleEntry = v.InferOutput<typeof poleSchema>;
export type ComparedRule = v.InferOutput<typeof ruleSchema>;
export type PublishedTable = v.InferOutput<typeof publishedSchema>;
