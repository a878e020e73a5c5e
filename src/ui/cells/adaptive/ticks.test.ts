import { expect, test } from 'vitest';
import { chartOf } from '../../../numerics/adaptive/chart';
import { ticksOf } from './ticks';

test('a window of a few hundred doubles is labelled by offsets from a round place', () => {
  const { title, ticktext, tickvals } = ticksOf(chartOf(0.37 - 2.5e-14, 0.37 + 2.5e-14));
  expect(title).toBe('<i>t</i> − 0.37');
  expect(ticktext).toContain('−2×10<sup>−14</sup>');
  expect(tickvals[ticktext.indexOf('0')]).toBeCloseTo(0.5, 2);
});

test('a half line ends at infinity', () => {
  const { ticktext, tickvals } = ticksOf(chartOf(1, Infinity));
  expect([ticktext.at(-1), tickvals.at(-1), tickvals[ticktext.indexOf('2')]]).toEqual(['∞', 1, 0.5]);
});
