import * as v from 'valibot';
import { tableEntries } from '../../measures/table';
import { publishedSchema } from '../../published';
import { common, typed } from '../kind';

const constraint = v.strictObject({
  id: v.string(),
  at: v.string(),
  derivative: typed('0'),
  /** Blank for that of the formula. */
  value: typed(),
});

const data = v.strictObject({ ...tableEntries, weighted: v.optional(v.boolean(), false) });

/** The norm of the error; or, with `largest`, the largest error of that derivative on 100 equally spaced points. */
const column = v.strictObject({ largest: v.optional(v.picklist([0, 1, 2])) });

export const schema = v.strictObject({
  ...common,
  kind: v.literal('fit'),
  /** The formula in the measure, the formula at equally spaced points, or the table. */
  source: v.optional(v.picklist(['measure', 'samples', 'table']), 'measure'),
  f: v.string(),
  from: typed('-1'),
  to: typed('1'),
  count: typed('21'),
  /** Of each of those points; blank for 1 over their count. */
  weight: typed(),
  data: v.optional(data, {}),
  constraints: v.optional(v.array(constraint), () => []),
  /** The weight in the norm of each derivative, from the first. */
  sobolev: v.optional(v.array(v.string()), () => []),
  /** Only a plain expansion has a choice. */
  normalization: v.optional(v.picklist(['orthonormal', 'monic', 'left', 'right']), 'orthonormal'),
  /** Which derivative is plotted and evaluated. */
  derivative: v.optional(v.picklist(['0', '1', '2', '3']), '0'),
  /** The points at which the fit is evaluated. */
  at: typed('0, 1/2, 1'),
  published: v.optional(publishedSchema(column), () => []),
});

export type FitCell = v.InferOutput<typeof schema>;
export type FitColumn = v.InferOutput<typeof column>;
export type ConstraintEntry = v.InferOutput<typeof constraint>;

/** Whether the fit is the truncated series of the formula in the measure's own polynomials. */
export const isExpansion = ({ source, constraints, sobolev }: FitCell): boolean =>
  source === 'measure' && constraints.length === 0 && sobolev.length === 0;
