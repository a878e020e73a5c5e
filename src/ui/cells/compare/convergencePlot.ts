/** Each rule's error against what it costs. */
import type { PlotData } from 'plotly.js';
import type { Floor } from '../../../notebook/cells/compare/accuracy';
import type { Span } from '../../../numerics/tasks/contract';
import { fromLog10, levelMarks, padded, powerTicks, upright } from '../../plots/logAxis';
import type { Draw } from '../../plots/Plot';
import { axis, countTicks, literal, margins, marker, seriesStyle } from '../../plots/style';
import type { Race } from './useRace';

export interface Curve {
  label: string;
  style: number;
  /** The points are those from before it failed. */
  failed: boolean;
  points: { n: number; evaluations: number; log10Error: number }[];
  /** The digits that each evaluation is predicted to gain. */
  rate?: number;
}

/** Down to this level the floor is always in view. Below, only once a curve comes near it. */
const DEEPEST_FIXED_FLOOR = -36;
/** A predicted slope runs this share of the plot's height above its curve, which would otherwise hide it. */
const LIFT = 0.035;

export function errorRange(curves: Curve[], floor: Floor | undefined): Span {
  const errors = curves.flatMap(({ points }) => points.map(({ log10Error }) => log10Error));
  const least = Math.min(DEEPEST_FIXED_FLOOR, 10 * Math.floor(Math.min(0, ...errors) / 10));
  return padded([Math.max(floor?.level ?? -16, least), Math.ceil(Math.max(0, ...errors))]);
}

/** The line breaks where a rule does not exist. */
function coordinates(points: Curve['points']): Partial<PlotData> {
  const broken = points.flatMap((point, index) => (point.n > points[index - 1]?.n + 1 ? [undefined, point] : [point]));
  const hover = ({ n, evaluations, log10Error }: Curve['points'][number]): string =>
    `<i>n</i> = ${n}${evaluations === n ? '' : `, ${evaluations} evaluations`}: ${fromLog10(log10Error, 3)}`;
  return {
    x: broken.map((point) => point?.evaluations ?? null),
    y: broken.map((point) => point?.log10Error ?? null),
    text: broken.map((point) => (point ? hover(point) : '')),
  };
}

/** Only the slope is predicted. The line is laid along the last point that stands clear of the floor. */
function slope(
  { points, rate }: Curve,
  level: number,
  [bottom, top]: Span,
  length: number,
): Partial<PlotData> | undefined {
  const anchor = points.findLast(({ log10Error }) => log10Error > level + 1);
  if (!rate || !anchor) return undefined;
  const height = anchor.log10Error + LIFT * (top - bottom);
  const x = [1, Math.min(length, anchor.evaluations + (height - level) / rate)];
  return { x, y: x.map((cost) => height - rate * (cost - anchor.evaluations)) };
}

interface Picture extends Pick<Race, 'measured' | 'unit'> {
  curves: Curve[];
  floor: Floor | undefined;
  range: Span;
  /** The cost to mark. */
  n: number | undefined;
  length: number;
}

export function drawConvergence({ curves, floor, range, n, length, measured, unit }: Picture): Draw {
  return (palette) => {
    const name = floor?.cause === 'rounding' ? 'rounding level' : 'accuracy of the reference';
    const marks = floor && floor.level > range[0] ? levelMarks(palette, floor.level, name) : undefined;
    const slopes = curves.flatMap((curve): Partial<PlotData>[] => {
      const ends = slope(curve, floor?.level ?? range[0], range, length);
      const line = { color: seriesStyle(palette, curve.style).color, width: 0.8 };
      return ends ? [{ ...ends, mode: 'lines', line, hoverinfo: 'skip', showlegend: false }] : [];
    });
    const cost = unit === 'node' ? 'number of nodes <i>n</i>' : 'values of\u2002<i>f</i>\u2002and its derivatives';
    return {
      data: [
        ...curves.map(({ label, style, failed, points }): Partial<PlotData> => ({
          name: literal(label) || ' ',
          ...coordinates(points),
          hoverinfo: 'text',
          mode: 'lines+markers',
          line: { color: seriesStyle(palette, style).color, width: 1.75 },
          marker: marker(palette, style, length),
          opacity: failed ? 0.25 : 1,
        })),
        ...slopes,
      ],
      layout: {
        showlegend: true,
        // Fixed margins spare Plotly from measuring every label at each step of a drag.
        margin: margins(palette, { l: range[0] > -100 ? 62 : 76, t: 30 }),
        xaxis: axis(palette, cost, { ...countTicks(length), automargin: false, range: [0.5, length + 0.5] }),
        yaxis: axis(palette, `${measured} error`, { ...powerTicks(range), automargin: false }),
        shapes: [...(n === undefined ? [] : [upright(palette, n)]), ...(marks ? [marks.line] : [])],
        annotations: marks ? [marks.label] : [],
      },
    };
  };
}
