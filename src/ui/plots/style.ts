/** The look that all plots share. */
import type { Layout, LayoutAxis, PlotMarker } from 'plotly.js';
import type { Palette } from './palette';

const MARKERS = ['circle', 'square', 'diamond', 'triangle-up', 'triangle-down', 'pentagon', 'star'] as const;
export type MarkerName = (typeof MARKERS)[number];

export function seriesStyle(palette: Palette, index: number): { color: string; symbol: MarkerName } {
  return { color: palette.series[index % palette.series.length], symbol: MARKERS[index % MARKERS.length] };
}

/** A series' colour for words in the page, darkened where it would be too light to read. */
export function seriesText(palette: Palette, index: number): string {
  return `oklch(from ${seriesStyle(palette, index).color} min(l, var(--lightest-text)) c h)`;
}

/** Markers shrink as they crowd. */
export const markerSize = (count: number): number => (count <= 30 ? 7 : count <= 80 ? 5 : 3);

export function marker(palette: Palette, index: number, count: number): Partial<PlotMarker> {
  return { ...seriesStyle(palette, index), size: markerSize(count) * palette.scale };
}

/** Plotly reads names and titles as HTML. Pass anything that a user typed through this. */
export function literal(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

export function axis(palette: Palette, title: string, more: Partial<LayoutAxis> = {}): Partial<LayoutAxis> {
  return {
    title: { text: title, standoff: 6, font: { size: 14 * palette.scale, color: palette.ink } },
    showline: true,
    linecolor: palette.faint,
    ticks: 'outside',
    ticklen: 4,
    tickcolor: palette.faint,
    gridcolor: palette.grid,
    zerolinecolor: palette.rule,
    exponentformat: 'power',
    fixedrange: true,
    automargin: true,
    ...more,
  };
}

/** Ticks at whole numbers only, for an axis that counts up to `last`. */
export function countTicks(last: number): Partial<LayoutAxis> {
  return { ...(last <= 12 && { dtick: 1 }), showgrid: false, zeroline: false };
}

type Margins = Record<'l' | 'r' | 't' | 'b', number>;

/** Given in pixels for a screen, and grown with the type. */
export function margins({ scale }: Palette, { l = 64, r = 8, t = 6, b = 42 }: Partial<Margins> = {}): Margins {
  return { l: l * scale, r: r * scale, t: t * scale, b: b * scale };
}

export function baseLayout(palette: Palette): Partial<Layout> {
  return {
    font: { family: palette.font, size: 13 * palette.scale, color: palette.muted },
    paper_bgcolor: 'transparent',
    plot_bgcolor: 'transparent',
    margin: margins(palette),
    dragmode: false,
    hovermode: 'closest',
    hoverlabel: {
      bgcolor: palette.paper,
      bordercolor: palette.faint,
      font: { family: palette.font, size: 13 * palette.scale, color: palette.ink },
    },
    showlegend: false,
    // Above the plot, where it covers no data.
    legend: {
      orientation: 'h',
      x: 0,
      y: 1,
      yanchor: 'bottom',
      font: { size: 14 * palette.scale, color: palette.ink },
      itemclick: false,
      itemdoubleclick: false,
    },
  };
}

/** Every so many of `items`, so that at most `most` are left. */
export function thin<T>(items: ArrayLike<T>, most: number): T[] {
  const stride = Math.ceil(items.length / most);
  return Array.from({ length: Math.ceil(items.length / stride) || 0 }, (_, index) => items[index * stride]);
}

/** At most `most` evenly spaced whole numbers from `from` to just below `to`, the first and the last among them. */
export function spread(from: number, to: number, most: number): number[] {
  const length = Math.min(most, to - from);
  return Array.from({ length }, (_, index) => from + Math.round((index * (to - from - 1)) / Math.max(1, length - 1)));
}
