import { memo, type ReactNode, useEffect, useRef } from 'react';
import { type Palette, usePalette } from '../../../plots/palette';
import { nextFrame } from '../../../present/medium';
import { type Band, bandsOf, CONTOUR_OPACITY, CONTOUR_WIDTH, type Shaded } from './bands';
import { frameOf } from './viewport';

function paintBands(context: CanvasRenderingContext2D, bands: Band[], palette: Palette): void {
  context.strokeStyle = `color-mix(in srgb, ${palette.ink} ${100 * CONTOUR_OPACITY}%, transparent)`;
  context.lineWidth = CONTOUR_WIDTH;
  for (const { color, rings } of bands) {
    context.beginPath();
    for (const ring of rings) ring.forEach(([x, y], index) => context[index ? 'lineTo' : 'moveTo'](x, y));
    context.fillStyle = color;
    context.fill('evenodd');
    if (rings !== bands[0].rings) context.stroke();
  }
}

/** Filled contours, under the axes. A canvas takes a fraction of the time of Plotly's contour trace. */
export const ShadingCanvas = memo(function ShadingCanvas({ viewport, relief, scale }: Shaded): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();
  const [width, height] = [viewport.width, viewport.height].map((length) => Math.round(length * devicePixelRatio));

  useEffect(() => {
    let isWanted = true;
    void nextFrame().then(() => {
      if (!isWanted || !canvas.current) return;
      const context = canvas.current.getContext('2d')!;
      context.setTransform(width / viewport.width, 0, 0, height / viewport.height, 0, 0);
      context.clearRect(0, 0, viewport.width, viewport.height);
      paintBands(context, bandsOf({ viewport, relief, scale }, palette), palette);
    });
    return () => void (isWanted = false);
  }, [viewport, relief, scale, palette, width, height]);

  return (
    <canvas ref={canvas} className="plane-layer" style={frameOf(viewport)} width={width} height={height} aria-hidden />
  );
});
