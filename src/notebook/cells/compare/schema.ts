import * as v from 'valibot';
import { choiceEntries } from '../../rules/choice';
import { poleSchema } from '../../rules/poles';
import { publishedSchema } from '../../published';
import { common, typed } from '../kind';

const integer = v.pipe(v.number(), v.safeInteger());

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
  ...choiceEntries,
});

const publishedColumn = v.strictObject({
  rule: v.string(),
  quantity: v.picklist(['value', 'error', 'error-constant', 'nodes']),
  /** For `nodes`: the power of ten that the error must be within. A row's n is then the most that are tried. */
  tolerance: v.optional(integer),
});

export const schema = v.strictObject({
  ...common,
  kind: v.literal('compare'),
  f: v.string(),
  poles: v.array(poleSchema),
  /** Whether the poles of the integrand, found afresh at each change, stand in for `poles`. */
  follow: v.optional(v.boolean(), false),
  rules: v.array(ruleSchema),
  /** The id of the rule that the plane and the tables show. */
  chosen: typed(),
  /** What the plane is shaded by: the rule's digits for 1/(z - t), or how many of them it owes to its poles. */
  shading: v.optional(v.picklist(['digits', 'gain']), 'gain'),
  /** Whether to draw the Bernstein ellipses and the rates that they predict. */
  rates: v.optional(v.boolean(), false),
  published: v.optional(publishedSchema(publishedColumn), () => []),
});

export type CompareCell = v.InferOutput<typeof schema>;
export type ComparedRule = v.InferOutput<typeof ruleSchema>;
