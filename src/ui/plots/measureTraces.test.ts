import { expect, test } from 'vitest';
import { compute } from '../../numerics';
import { heightsOf, withGaps } from './measureTraces';

const curveOf = async (f: string) => {
  const { t, values } = await compute({ task: 'curve', f, window: [0, 5] });
  return { t, weight: values };
};

test('poles between doubles become gaps, and do not flatten the plot', async () => {
  const curve = await curveOf('tan(t)');
  const gaps = curve.t.filter((_, index) => withGaps(curve.weight)[index] === null);
  expect(gaps).toEqual([expect.closeTo(Math.PI / 2, 12), expect.closeTo((3 * Math.PI) / 2, 12)]);
  expect(heightsOf(curve)[1]).toBeLessThan(50);
});

test.each(['1/(1e-12 + (t - 1/3)^2)', 'exp(-1e12 (t - 1/3)^2)'])('the narrow peak of %s is kept whole', async (f) => {
  const curve = await curveOf(f);
  expect(heightsOf(curve)[1]).toBeGreaterThan(Math.max(...curve.weight));
});
