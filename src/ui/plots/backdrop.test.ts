import { expect, test } from 'vitest';
import { backdropOf } from './backdrop';

const layout = { xaxis: { range: [0, 1] }, yaxis: { range: [0, 2] } };
const curve = { name: 'a', x: [0, 1], y: [1, 2], text: ['p', 'q'] };

test('moving the points keeps the backdrop, and any other change does not', () => {
  const before = backdropOf([curve], layout);
  expect(before).toBeDefined();
  expect(backdropOf([{ ...curve, x: [0.5], y: [0], text: ['r'] }], layout)).toBe(before);
  expect(backdropOf([{ ...curve, name: 'b' }], layout)).not.toBe(before);
  expect(backdropOf([curve, curve], layout)).not.toBe(before);
  expect(backdropOf([curve], { ...layout, yaxis: { range: [0, 3] } })).not.toBe(before);
});

test('a drawing whose axes or legend follow its points has none', () => {
  expect(backdropOf([curve], { ...layout, yaxis: {} })).toBeUndefined();
  expect(backdropOf([curve], { ...layout, yaxis2: {} })).toBeUndefined();
  expect(backdropOf([curve], { xaxis: layout.xaxis })).toBeUndefined();
  expect(backdropOf([{ ...curve, x: [], y: [] }], layout)).toBeUndefined();
  expect(backdropOf([{ ...curve, type: 'heatmap' }], layout)).toBeUndefined();
});
