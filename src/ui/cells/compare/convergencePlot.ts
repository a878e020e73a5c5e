/** Errors are drawn as their logarithms on a linear axis, since 1e-1000 is no double. */
import type { Annotations, LayoutAxis, PlotData, Shape } from 'plotly.js';
import type { Floor } from '../../../notebook/cells/compare/accuracy';
import type { Span } from '../../../numerics/tasks/contract';
import type { Palette } from '../../plots/palette';
import type { Draw } from '../../plots/Plot';
import { axis, countTicks, literal, marker, seriesStyle } from '../../plots/style';

export interface Curve {
  label: string;
  style: number;
  /** The points are those from before it failed. */
  failed: boolean;
  points: { n: number; log10Error: number }[];
}

/** Down to this level the floor is always in view. Below, only once a curve comes near it. */
const DEEPEST_FIXED_FLOOR = -36;
const TICK_STEPS = [1, 2, 4, 5, 10, 20, 50, 100, 200];
const MOST_TICKS = 7;

export function fromLog10(log10: number, digits: number): string {
  const exponent = Math.floor(log10);
  const [mantissa, carry] = (10 ** (log10 - exponent)).toExponential(digits - 1).split('e');
  return `${mantissa}e${exponent + Number(carry)}`;
}

export function errorRange(curves: Curve[], floor: Floor | undefined): Span {
  const errors = curves.flatMap(({ points }) => points.map(({ log10Error }) => log10Error));
  const least = Math.min(DEEPEST_FIXED_FLOOR, 10 * Math.floor(Math.min(0, ...errors) / 10));
  const [bottom, top] = [Math.max(floor?.level ?? -16, least), Math.ceil(Math.max(0, ...errors))];
  return [bottom - 0.095 * (top - bottom), top + 0.03 * (top - bottom)];
}

function powerTicks([bottom, top]: Span): Partial<LayoutAxis> {
  const step = TICK_STEPS.find((step) => (top - bottom) / step <= MOST_TICKS) ?? Math.ceil((top - bottom) / MOST_TICKS);
  const tickvals: number[] = [];
  for (let power = step * Math.floor(top / step); power >= bottom; power -= step) tickvals.push(power);
  const ticktext = tickvals.map((power) => (power === 0 ? '1' : `10<sup>${String(power).replace('-', '−')}</sup>`));
  return { tickvals, ticktext };
}

function floorMarks(palette: Palette, { level, cause }: Floor): { line: Partial<Shape>; label: Partial<Annotations> } {
  const line = { color: palette.muted, width: 1, dash: 'dash' as const };
  return {
    line: { type: 'line', xref: 'paper', x0: 0, x1: 1, y0: level, y1: level, line },
    label: {
      text: cause === 'rounding' ? '<i>rounding level</i>' : '<i>accuracy of the reference</i>',
      xref: 'paper',
      x: 0.01,
      y: level,
      xanchor: 'left',
      yanchor: 'top',
      showarrow: false,
    },
  };
}

/** The line breaks where a rule does not exist. */
function coordinates(points: Curve['points'], length: number): Partial<PlotData> {
  const x = Array.from({ length }, (_, index) => index + 1);
  const y = x.map((n) => points.find((point) => point.n === n)?.log10Error ?? null);
  return {
    x,
    y,
    text: y.map((error, index) => (error === null ? '' : `<i>n</i> = ${x[index]}: ${fromLog10(error, 3)}`)),
  };
}

interface Picture {
  curves: Curve[];
  floor: Floor | undefined;
  range: Span;
  /** The n to mark. */
  n: number | undefined;
  length: number;
  /** Names the errors: relative or absolute. */
  measured: string;
}

export function drawConvergence({ curves, floor, range, n, length, measured }: Picture): Draw {
  return (palette) => {
    const marks = floor && floor.level > range[0] ? floorMarks(palette, floor) : undefined;
    const chosen: Partial<Shape> = { type: 'line', layer: 'below', yref: 'paper', x0: n, x1: n, y0: 0, y1: 1 };
    return {
      data: curves.map(({ label, style, failed, points }) => ({
        name: literal(label) || ' ',
        ...coordinates(points, length),
        hoverinfo: 'text',
        mode: 'lines+markers',
        line: { color: seriesStyle(palette, style).color, width: 1.75 },
        marker: marker(palette, style, length),
        opacity: failed ? 0.25 : 1,
      })),
      layout: {
        showlegend: true,
        margin: { l: 62, r: 8, t: 30, b: 42 },
        xaxis: axis(palette, 'number of nodes <i>n</i>', { ...countTicks(length), range: [0.5, length + 0.5] }),
        yaxis: axis(palette, `${measured} error`, { ...powerTicks(range), range, zeroline: false }),
        shapes: [
          ...(n === undefined ? [] : [{ ...chosen, line: { color: palette.faint, width: 1, dash: 'dot' as const } }]),
          ...(marks ? [marks.line] : []),
        ],
        annotations: marks ? [marks.label] : [],
      },
    };
  };
}
