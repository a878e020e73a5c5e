import * as v from 'valibot';
import { typed } from '../cells/kind';
import { listSlots, readList } from '../lists';
import { nameSlot } from '../slots';
import type { MeasureForm } from './form';

const schema = v.strictObject({
  form: v.literal('moments'),
  /** A formula in k, or a list from k = 0. */
  moments: v.string(),
  /** The measure whose monic polynomials the moments are taken against; blank for the powers of t. */
  basis: typed(),
});

export type MomentsMeasure = v.InferOutput<typeof schema>;

/** Those of log(1/t) on [0, 1]. */
export const exampleMoments = (): MomentsMeasure => ({ form: 'moments', moments: '1/(k+1)^2', basis: '' });

export const moments: MeasureForm<MomentsMeasure> = {
  schema,
  slots: (measure) => [
    ...listSlots(measure, 'moments', 'measure.moments', 'k'),
    ...(measure.basis ? [nameSlot(measure, 'basis', 'measure.basis', 'measure')] : []),
  ],
  spec: ({ moments, basis }, resolver) => ({
    moments: readList(moments),
    ...(basis && { basis: resolver.measure(basis) }),
  }),
};
