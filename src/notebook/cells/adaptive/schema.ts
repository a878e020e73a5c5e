import * as v from 'valibot';
import { publishedSchema } from '../../published';
import { named, typed } from '../kind';
import { methodSchema } from './methods';

export const VIEWS = ['run', 'work'] as const;

const column = v.strictObject({ method: methodSchema, quantity: v.picklist(['value', 'evaluations']) });
export type AdaptiveColumn = v.InferOutput<typeof column>;

export const schema = v.strictObject({
  ...named,
  kind: v.literal('adaptive'),
  f: v.string(),
  /** The two ends, with any break points between them. */
  on: v.pipe(v.array(v.string()), v.minLength(2)),
  /** The name of a measure, which then takes the place of the range. */
  measure: typed(),
  methods: v.array(methodSchema),
  tolerance: typed(),
  absoluteTolerance: typed(),
  digits: typed(),
  /** The integral in closed form, to judge the runs by. */
  exact: typed(),
  view: v.optional(v.picklist(VIEWS), 'run'),
  published: v.optional(publishedSchema(column), () => []),
});

export type AdaptiveCell = v.InferOutput<typeof schema>;
