import { expect, test } from 'vitest';
import type { PlacedPole } from '../../../../notebook/cells/compare/positions';
import { fitView, Viewport, zoomed } from './viewport';

const size = { width: 520, height: 380 };
const poles = (points: [number, number][]) => points.map(([re, im], nearer) => ({ re, im, nearer }) as PlacedPole);

test('a fitted view shows the support and the nearest poles with their conjugates, on one scale', () => {
  const viewport = new Viewport(
    fitView(
      [0, 8],
      poles([
        [-1, 6],
        [-1, 12],
        [-1, 18],
      ]),
    ),
    size,
  );
  expect(
    [
      [0, 0],
      [8, 0],
      [-1, -12],
      [-1, 18],
    ].map(([re, im]) => viewport.shows({ re, im })),
  ).toEqual([true, true, true, false]);
  const [origin, corner] = [viewport.toScreen({ re: 0, im: 0 }), viewport.toScreen({ re: 1, im: 1 })];
  expect(corner.x - origin.x).toBeCloseTo(origin.y - corner.y);
});

test('zooming keeps the point under the pointer where it is', () => {
  const before = new Viewport(fitView([-1, 1], []), size);
  const after = new Viewport(zoomed(before.view, 3, before.toPlane(100, 50)), size);
  expect(after.unit).toBeCloseTo(before.unit / 3);
  expect(after.toScreen(before.toPlane(100, 50))).toEqual({ x: expect.closeTo(100), y: expect.closeTo(50) });
});

test('zooming stops while pixels are still distinct doubles', () => {
  let view = fitView([0, 2], []);
  for (let step = 0; step < 100; step++) view = zoomed(view, 2);
  const viewport = new Viewport(view, size);
  expect(viewport.toPlane(1, 0).re).toBeGreaterThan(viewport.toPlane(0, 0).re);
});
