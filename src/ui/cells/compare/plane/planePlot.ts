import type { Data } from 'plotly.js';
import type { ErrorMapResult, ErrorMapTask, MeasureResult } from '../../../../numerics/tasks/contract';
import type { Palette } from '../../../plots/palette';
import type { Draw } from '../../../plots/Plot';
import { axis, marker } from '../../../plots/style';
import { MARGIN, type Viewport } from './viewport';

/** The shading runs from no digits to those of a double, a shade to each. */
export const SHADED_DIGITS = 16;

export interface ErrorMap {
  task: ErrorMapTask;
  value: ErrorMapResult;
}

function shading(palette: Palette, { task: { re, im, size }, value }: ErrorMap): Data {
  return {
    type: 'contour',
    z: value.log10Error.map((row) => row.map((error) => Math.max(0, Math.min(-error, SHADED_DIGITS + 1)))),
    x0: re[0],
    dx: (re[1] - re[0]) / (size[0] - 1),
    y0: im[0],
    dy: (im[1] - im[0]) / (size[1] - 1),
    colorscale: palette.shading.map((color, index) => [index / (palette.shading.length - 1), color]),
    contours: { start: 1, end: SHADED_DIGITS, size: 1 },
    line: { color: `${palette.paper}70`, width: 0.6 },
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

export function drawPlane(viewport: Viewport, measure: MeasureResult, map: ErrorMap | undefined, style: number): Draw {
  return (palette) => {
    const nodes = map?.value.nodes ?? [];
    const dots = { ...marker(palette, style, nodes.length), line: { color: palette.paper, width: 1 } };
    const fixed = { automargin: false, showgrid: false, zeroline: false, mirror: true, nticks: 8 };
    return {
      data: [
        ...(map ? [shading(palette, map)] : []),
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
