import * as v from 'valibot';
import { formulaSlot } from '../slots';
import type { MeasureForm } from './form';

const schema = v.strictObject({
  form: v.literal('points'),
  points: v.array(v.strictObject({ at: v.string(), mass: v.string() })),
});

export type PointsMeasure = v.InferOutput<typeof schema>;

/** The binomial distribution of eight fair coins, but for a factor. */
export const examplePoints = (): PointsMeasure => ({
  form: 'points',
  points: [1, 8, 28, 56, 70, 56, 28, 8, 1].map((mass, at) => ({ at: String(at), mass: String(mass) })),
});

export const points: MeasureForm<PointsMeasure> = {
  schema,
  slots: ({ points }) =>
    points.flatMap((point, index) => [
      formulaSlot(point, 'at', `measure.points.${index}`, 'none'),
      formulaSlot(point, 'mass', `measure.masses.${index}`, 'none'),
    ]),
  spec: ({ points }) => ({ points: points.map(({ at }) => at), masses: points.map(({ mass }) => mass) }),
};
