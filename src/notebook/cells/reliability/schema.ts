import * as v from 'valibot';
import { type EstimatorName, ESTIMATORS } from '../../../numerics/adaptive/estimators/names';
import { FAMILY_NAMES } from '../../../numerics/adaptive/families';
import { USUAL_SEED } from '../../../numerics/adaptive/random';
import { publishedSchema } from '../../published';
import { methodSchema } from '../adaptive/methods';
import { named, typed } from '../kind';

/** `families` is the six of Lyness and Kaganove together, `own` the cell's formula, and `estimators` the single panel. */
const TESTS = ['battery', 'families', ...FAMILY_NAMES, 'own', 'estimators'] as const;

const ownSchema = v.strictObject({
  f: v.string(),
  on: v.pipe(v.array(v.string()), v.minLength(2)),
  exact: typed(),
  /** These names belong to this cell, and hide parameters of the same name. */
  random: v.array(v.strictObject({ name: v.string(), from: v.string(), to: v.string() })),
});

export type OwnFamily = v.InferOutput<typeof ownSchema>;

const exampleFamily = (): OwnFamily => ({
  f: 'sqrt(abs(t - c))',
  on: ['0', '1'],
  exact: '',
  random: [{ name: 'c', from: '0', to: '1' }],
});

export const ESTIMATOR_NAMES: EstimatorName[] = ESTIMATORS.map(({ id }) => id);

/** A method's evaluations on the battery function of each row's k. */
const column = v.strictObject({ method: methodSchema, tolerance: v.string() });
export type ReliabilityColumn = v.InferOutput<typeof column>;

export const schema = v.strictObject({
  ...named,
  kind: v.literal('reliability'),
  test: v.picklist(TESTS),
  methods: v.array(methodSchema),
  tolerance: typed('1e-6'),
  draws: typed('100'),
  seed: typed(String(USUAL_SEED)),
  own: v.optional(ownSchema, exampleFamily),
  published: v.optional(publishedSchema(column), () => []),
});

export type ReliabilityCell = v.InferOutput<typeof schema>;
