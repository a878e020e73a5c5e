/** The shading as filled contours, for the page's canvas and for an exported picture. */
import { contours } from 'd3-contour';
import type { Span } from '../../../../numerics/tasks/contract';
import type { Palette } from '../../../plots/palette';
import { colorAt, rampOf } from './ramp';
import { contourStep, type Relief } from './shading';
import type { Viewport } from './viewport';

export interface Shaded {
  viewport: Viewport;
  relief: Relief;
  scale: Span;
}

/** All that lies above a level. Its rings are in pixels, and are filled by the even-odd rule. */
export interface Band {
  color: string;
  rings: [x: number, y: number][][];
}

export const CONTOUR_WIDTH = 0.6;
export const CONTOUR_OPACITY = 0.125;

/** To be painted in order. The first is the ground, and has no outline. */
export function bandsOf({ viewport, relief, scale }: Shaded, palette: Palette): Band[] {
  const { re, im, size } = relief.grid;
  const [low, high] = scale;
  const step = contourStep(scale);
  const stops = rampOf(palette, relief, scale);
  // The grid may be that of an earlier view. It is drawn where it belongs in this one.
  const [from, to] = [0, 1].map((end) => viewport.toScreen({ re: re[end], im: im[end] }));
  const [dx, dy] = [(to.x - from.x) / (size[0] - 1), (to.y - from.y) / (size[1] - 1)];
  const heights = relief.heights.flat().map((height) => Math.max(low, Math.min(height, high + step)));

  const ground: Band['rings'][number] = [
    [from.x, from.y],
    [to.x, from.y],
    [to.x, to.y],
    [from.x, to.y],
  ];
  const bands: Band[] = [{ color: colorAt(stops, 0), rings: [ground] }];
  const tracer = contours().size(size);
  // Half a step off, so that no contour follows the level 0, which a rule can keep over the whole plane.
  for (let level = low + step / 2; level < high; level += step) {
    const rings = tracer.contour(heights, level).coordinates.flat();
    bands.push({
      color: colorAt(stops, (level + step / 2 - low) / (high - low)),
      // A sample lies in the middle of its square.
      rings: rings.map((ring) => ring.map(([x, y]) => [from.x + (x - 0.5) * dx, from.y + (y - 0.5) * dy])),
    });
  }
  return bands;
}
