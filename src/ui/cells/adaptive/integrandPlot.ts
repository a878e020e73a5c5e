/** The integrand on a chart, with marks on it: what the figures of a run and of one panel share. */
import type { Data, LayoutAxis } from 'plotly.js';
import type { Chart } from '../../../numerics/adaptive/chart';
import type { Span } from '../../../numerics/tasks/contract';
import type { Palette } from '../../plots/palette';
import { axis } from '../../plots/style';
import { ticksOf } from './ticks';

export interface Curve {
  t: number[];
  values: (number | null)[];
}

export function chartAxis(palette: Palette, chart: Chart): Partial<LayoutAxis> {
  const { title, ...ticks } = ticksOf(chart);
  return axis(palette, title, { ...ticks, range: [0, 1], showgrid: false, zeroline: false, tickangle: 0 });
}

/** With a margin. Nodes may come far nearer to a singularity than the curve does, and are then out of view. */
export function heightOf(chart: Chart, ...curves: Curve[]): Span {
  let [low, high] = [Infinity, -Infinity];
  for (const { t, values } of curves) {
    values.forEach((y, index) => {
      if (y !== null && t[index] >= chart.from && t[index] <= chart.to)
        [low, high] = [Math.min(low, y), Math.max(high, y)];
    });
  }
  if (low > high) return [-1, 1];
  const margin = 0.08 * high - 0.08 * low || Math.abs(high) / 10 || 1;
  return [low - margin, high + margin];
}

export function curveTrace(chart: Chart, { t, values }: Curve, color: string, dash?: 'dash'): Data {
  return { x: t.map(chart.share), y: values, mode: 'lines', line: { color, width: 1.4, dash }, hoverinfo: 'skip' };
}

/** Marks closer together than this share of the chart would lie on top of each other. */
export const GRAIN = 1 / 500;

export function nodeTrace(
  chart: Chart,
  [low, high]: Span,
  nodes: readonly { points: number[]; values: (number | null)[] }[],
  color: string,
  size: number,
): Data {
  const kept = new Map<number, [number, number]>();
  for (const { points, values } of nodes) {
    points.forEach((point, index) => {
      const [x, y] = [chart.share(point), values[index]];
      const grain = Math.round(x / GRAIN);
      const taller = y !== null && Math.abs(y) >= Math.abs(kept.get(grain)?.[1] ?? 0);
      if (taller && x >= 0 && x <= 1 && y >= low && y <= high) kept.set(grain, [x, y]);
    });
  }
  const marks = [...kept.values()];
  return {
    x: marks.map(([x]) => x),
    y: marks.map(([, y]) => y),
    mode: 'markers',
    marker: { color, size },
    hoverinfo: 'skip',
  };
}
