/** A run: the integrand with its panels and nodes above, and the tree of its panels below, on one axis. */
import type { Data, Shape } from 'plotly.js';
import { overlaps, spanOf } from '../../../notebook/cells/adaptive/tree';
import type { Chart } from '../../../numerics/adaptive/chart';
import type { Panel, Span } from '../../../numerics/tasks/contract';
import type { Palette } from '../../plots/palette';
import type { Draw } from '../../plots/Plot';
import { axis, margins, seriesStyle } from '../../plots/style';
import { chartAxis, type Curve, curveTrace, GRAIN, heightOf, nodeTrace } from './integrandPlot';

/** Fixed, and given to Plotly, so that a pointer's place is known without asking it. */
export const marginOf = (palette: Palette): ReturnType<typeof margins> =>
  margins(palette, { l: 62, r: 14, t: 4, b: 44 });
/** The share of the height that the tree takes, from the bottom. */
export const TREE_SHARE = 0.46;

/** A panel's shade changes where log10 of its estimate, over the error allowed in the whole, passes these. */
export const SHADE_LIMITS = [-4, -2, 0, 2, 4];
const OPACITIES = [0.2, 0.5, 0.9, 0.35, 0.65, 1];

/** For the legend of an exported picture. */
const SHADE_NAMES = ['estimate/tolerance below 10⁻⁴', 'to 10⁻²', 'to 1', 'to 10²', 'to 10⁴', 'above', 'no estimate'];

/** Blue within the tolerance and orange beyond; the last is for a panel that has no estimate. */
export function shades(palette: Palette): string[] {
  const hex = (opacity: number): string => Math.round(255 * opacity).toString(16);
  const half = OPACITIES.length / 2;
  return [...OPACITIES.map((opacity, index) => palette.series[index < half ? 0 : 1] + hex(opacity)), palette.faint];
}

function shadeOf({ errorEstimate }: Panel, allowed: number): number {
  if (errorEstimate === null) return OPACITIES.length;
  return SHADE_LIMITS.filter((limit) => Math.log10(errorEstimate) - allowed > limit).length;
}

export interface RunPicture {
  chart: Chart;
  curve: Curve | undefined;
  panels: readonly Panel[];
  /** How many of them have been made so far. */
  count: number;
  /** log10 of the absolute error that the tolerance allows. */
  allowed: number;
  style: number;
  selected?: number;
}

/** Deeper panels are far narrower than a pixel, and come into view on zooming. */
const ROWS = { least: 4, most: 64, above: 3, unbroken: 12 };

/**
 * The first depth in view, and the number of rows. They are those of the whole run, so that the picture keeps its scale
 * as it grows. Of the ancestors that fill the whole window only a few are shown.
 */
export function rowsOf({ panels, chart: { from, to } }: Pick<RunPicture, 'panels' | 'chart'>): {
  first: number;
  rows: number;
} {
  const inView = panels.filter((panel) => overlaps(panel, [from, to]));
  const deepest = Math.max(0, ...inView.map(({ depth }) => depth));
  const broken = inView.filter((panel) => spanOf(panel).some((end) => end > from && end < to));
  const start =
    broken.length > 0 ? Math.min(...broken.map(({ depth }) => depth)) - ROWS.above : deepest - ROWS.unbroken;
  const first = Math.max(0, start);
  return { first, rows: Math.max(ROWS.least, Math.min(ROWS.most, deepest - first + 1)) };
}

/** A panel is drawn at least so wide, or the deep ones would vanish. */
const LEAST_WIDTH = 3 * GRAIN;

export function sharesOf(chart: Chart, panel: Panel): Span {
  const [left, right] = spanOf(panel).map((x) => Math.max(0, Math.min(1, chart.share(x))));
  const start = Math.max(0, Math.min(1 - LEAST_WIDTH, (left + right - LEAST_WIDTH) / 2));
  return right - left >= LEAST_WIDTH ? [left, right] : [start, start + LEAST_WIDTH];
}

/** One filled trace for each shade. Of the panels that fall on one spot, the worst is drawn. */
function treeTraces(palette: Palette, { chart, allowed }: RunPicture, shown: Panel[], rows: number): Data[] {
  const spots = new Map<string, { span: Span; depth: number; shade: number }>();
  for (const panel of shown) {
    const [span, shade] = [sharesOf(chart, panel), shadeOf(panel, allowed)];
    const spot = [panel.depth, ...span.map((x) => Math.round(x / LEAST_WIDTH))].join();
    if (shade >= (spots.get(spot)?.shade ?? 0)) spots.set(spot, { span, depth: panel.depth, shade });
  }
  const reach = rows <= 30 ? 0.43 : 0.5;
  return shades(palette).map((fillcolor, shade): Data => {
    const boxes = [...spots.values()].filter((spot) => spot.shade === shade);
    const x = boxes.flatMap(({ span: [left, right] }) => {
      const gap = right - left > 2 * LEAST_WIDTH ? GRAIN / 2 : 0;
      return [left + gap, right - gap, right - gap, left + gap, null];
    });
    const y = boxes.flatMap(({ depth }) => [depth - reach, depth - reach, depth + reach, depth + reach, null]);
    return {
      x,
      y,
      name: SHADE_NAMES[shade],
      yaxis: 'y2',
      mode: 'none',
      fill: 'toself',
      fillcolor,
      hoverinfo: 'skip',
      showlegend: boxes.length > 0,
    };
  });
}

function boundaryTrace(palette: Palette, chart: Chart, shown: Panel[], [low, high]: Span): Data {
  const grains = new Set(shown.flatMap(spanOf).map((x) => Math.round(chart.share(x) / GRAIN)));
  const places = [...grains].map((grain) => grain * GRAIN).filter((x) => x > 0 && x < 1);
  const [x, y] = [places.flatMap((place) => [place, place, null]), places.flatMap(() => [low, high, null])];
  // Under a pixel wide, it stays a hairline on a slide.
  return { x, y, mode: 'lines', line: { color: palette.rule, width: 0.9 }, hoverinfo: 'skip' };
}

function selection(palette: Palette, chart: Chart, panel: Panel): Partial<Shape>[] {
  const [x0, x1] = sharesOf(chart, panel);
  const band = {
    yref: 'y domain' as const,
    y0: 0,
    y1: 1,
    fillcolor: palette.accent,
    opacity: 0.13,
    line: { width: 0 },
  };
  const box = {
    yref: 'y2' as const,
    y0: panel.depth - 0.5,
    y1: panel.depth + 0.5,
    line: { color: palette.ink, width: 1.5 },
  };
  return [band, box].map((shape) => ({ type: 'rect', x0, x1, ...shape }));
}

export function drawRun(picture: RunPicture): Draw {
  const { chart, curve, panels, count, style, selected } = picture;
  return (palette) => {
    const inView = (panel: Panel): boolean => overlaps(panel, [chart.from, chart.to]);
    const shown = panels.slice(0, count).filter(inView);
    const height: Span = curve ? heightOf(chart, curve) : [-1, 1];
    const { first, rows } = rowsOf(picture);
    const nodes = shown.reduce((sum, { points }) => sum + points.length, 0);
    const { color } = seriesStyle(palette, style);
    const newest = count < panels.length ? panels.slice(Math.max(0, count - 1), count) : [];
    const chosen =
      selected !== undefined && selected < count && inView(panels[selected]) ? panels[selected] : undefined;
    const fixed = { automargin: false, showgrid: false, zeroline: false };
    return {
      data: [
        boundaryTrace(palette, chart, shown, height),
        ...(curve ? [curveTrace(chart, curve, palette.muted)] : []),
        nodeTrace(chart, height, shown, color, palette.scale * (nodes > 100 ? 3.5 : 5)),
        nodeTrace(chart, height, newest, color, 8 * palette.scale),
        ...treeTraces(
          palette,
          picture,
          shown.filter(({ depth }) => depth >= first && depth < first + rows),
          rows,
        ),
      ],
      layout: {
        margin: { ...marginOf(palette), autoexpand: false } as ReturnType<typeof margins>,
        xaxis: { ...chartAxis(palette, chart), automargin: false, anchor: 'y2' },
        yaxis: axis(palette, '', {
          ...fixed,
          domain: [TREE_SHARE + 0.04, 1],
          range: height,
          nticks: 5,
          zeroline: true,
        }),
        yaxis2: axis(palette, 'depth', {
          ...fixed,
          domain: [0, TREE_SHARE],
          range: [first + rows - 0.5, first - 0.5],
          ...(rows < 8 && { dtick: 1 }),
        }),
        shapes: chosen ? selection(palette, chart, chosen) : [],
      },
      config: { staticPlot: true },
    };
  };
}
