import { contours } from 'd3-contour';
import { memo, type ReactNode, useEffect, useRef } from 'react';
import type { Span } from '../../../../numerics/tasks/contract';
import { type Palette, usePalette } from '../../../plots/palette';
import { colorAt, rampOf } from './ramp';
import { contourStep, type Relief } from './shading';
import { frameOf, type Viewport } from './viewport';

interface Props {
  viewport: Viewport;
  relief: Relief;
  scale: Span;
}

function paintRelief(context: CanvasRenderingContext2D, { viewport, relief, scale }: Props, palette: Palette): void {
  const { re, im, size } = relief.grid;
  const [low, high] = scale;
  const step = contourStep(scale);
  const stops = rampOf(palette, relief, scale);
  // The grid may be that of an earlier view. It is drawn where it belongs in this one.
  const [from, to] = [0, 1].map((end) => viewport.toScreen({ re: re[end], im: im[end] }));
  const [dx, dy] = [(to.x - from.x) / (size[0] - 1), (to.y - from.y) / (size[1] - 1)];
  const heights = relief.heights.flat().map((height) => Math.max(low, Math.min(height, high + step)));

  context.fillStyle = colorAt(stops, 0);
  context.fillRect(from.x, from.y, to.x - from.x, to.y - from.y);
  context.strokeStyle = `${palette.ink}20`;
  context.lineWidth = 0.6;
  const tracer = contours().size(size);
  // Half a step off, so that no contour follows the level 0, which a rule can keep over the whole plane.
  for (let level = low + step / 2; level < high; level += step) {
    context.beginPath();
    for (const ring of tracer.contour(heights, level).coordinates.flat()) {
      // A sample lies in the middle of its square.
      ring.forEach(([x, y], index) =>
        context[index ? 'lineTo' : 'moveTo'](from.x + (x - 0.5) * dx, from.y + (y - 0.5) * dy),
      );
    }
    context.fillStyle = colorAt(stops, (level + step / 2 - low) / (high - low));
    context.fill('evenodd');
    context.stroke();
  }
}

/** Filled contours, under the axes. A canvas takes a fraction of the time of Plotly's contour trace. */
export const ShadingCanvas = memo(function ShadingCanvas({ viewport, relief, scale }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();
  const [width, height] = [viewport.width, viewport.height].map((length) => Math.round(length * devicePixelRatio));

  useEffect(() => {
    const frame = requestAnimationFrame(() => {
      const context = canvas.current!.getContext('2d')!;
      context.setTransform(width / viewport.width, 0, 0, height / viewport.height, 0, 0);
      context.clearRect(0, 0, viewport.width, viewport.height);
      paintRelief(context, { viewport, relief, scale }, palette);
    });
    return () => cancelAnimationFrame(frame);
  }, [viewport, relief, scale, palette, width, height]);

  return (
    <canvas ref={canvas} className="plane-layer" style={frameOf(viewport)} width={width} height={height} aria-hidden />
  );
});
