import type { Data } from 'plotly.js';
import type { MeasureResult, Span } from '../../../../numerics/tasks/contract';
import type { Palette } from '../../../plots/palette';
import type { Draw } from '../../../plots/Plot';
import { axis, marker } from '../../../plots/style';
import { contourStep, type Relief } from './shading';
import type { Shading } from './useShading';
import { MARGIN, type Viewport } from './viewport';

/** Colours at their places from 0 to 1. For gains, the colour of the paper falls on zero. */
export function rampOf({ shading, loss }: Palette, relief: Relief, [low, high]: Span): [number, string][] {
  const zero = relief.isGain ? -low / (high - low) : 0;
  const rising = shading.map((color, index): [number, string] => [
    1 - (1 - zero) * (1 - index / (shading.length - 1)),
    color,
  ]);
  return relief.isGain ? [[0, loss], ...rising] : rising;
}

function contours(palette: Palette, relief: Relief, [low, high]: Span): Data {
  const { re, im, size } = relief.grid;
  const step = contourStep([low, high]);
  return {
    type: 'contour',
    z: relief.heights.map((row) => row.map((height) => Math.max(low, Math.min(height, high + step)))),
    x0: re[0],
    dx: (re[1] - re[0]) / (size[0] - 1),
    y0: im[0],
    dy: (im[1] - im[0]) / (size[1] - 1),
    colorscale: rampOf(palette, relief, [low, high]),
    // Half a step off, so that no contour follows the level 0, which a rule can keep over the whole plane.
    contours: { start: low + step / 2, end: high - step / 2, size: step },
    line: { color: `${palette.ink}20`, width: 0.6 },
    showscale: false,
  } as Data;
}

function support(palette: Palette, { intervals, atoms }: MeasureResult, { re }: Viewport): Data[] {
  const ends = intervals.flatMap((interval) => [
    ...interval.map((end) => Math.max(re[0], Math.min(re[1], end === 'inf' ? re[1] : end === '-inf' ? re[0] : end))),
    null,
  ]);
  return [
    { x: ends, y: ends.map(() => 0), mode: 'lines', line: { color: palette.ink, width: 2 } },
    {
      x: atoms.t,
      y: atoms.t.map(() => 0),
      mode: 'markers',
      marker: { symbol: 'line-ns-open', size: 12, color: palette.ink },
    },
  ];
}

export function drawPlane(
  viewport: Viewport,
  measure: MeasureResult,
  { map, relief, scale }: Omit<Shading, 'stale'>,
  style: number,
): Draw {
  return (palette) => {
    const nodes = map?.nodes ?? [];
    const dots = { ...marker(palette, style, nodes.length), line: { color: palette.paper, width: 1 } };
    const fixed = { automargin: false, showgrid: false, zeroline: false, mirror: true, nticks: 8 };
    return {
      data: [
        ...(relief && scale ? [contours(palette, relief, scale)] : []),
        ...support(palette, measure, viewport),
        { x: nodes, y: nodes.map(() => 0), mode: 'markers', marker: dots },
      ],
      layout: {
        margin: { ...MARGIN, autoexpand: false } as typeof MARGIN,
        xaxis: axis(palette, 'Re <i>z</i>', { ...fixed, range: viewport.re }),
        yaxis: axis(palette, 'Im <i>z</i>', { ...fixed, range: viewport.im }),
      },
      config: { staticPlot: true },
    };
  };
}
