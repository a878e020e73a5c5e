import type { Data, Layout } from 'plotly.js';

type Trace = Record<string, unknown> & { x?: ArrayLike<unknown> };

/**
 * All of a drawing but the places and the hover texts of its points, as text. Where two drawings have the same backdrop,
 * only their curves differ. There is none if an axis is fitted to the points, or if a trace has no points or is no curve:
 * Plotly leaves an empty one out of the legend.
 */
export function backdropOf(data: Data[], layout: Partial<Layout>): string | undefined {
  const axes = Object.entries(layout).filter(([name]) => /^[xy]axis/.test(name));
  const traces = data as Trace[];
  if (axes.length < 2 || axes.some(([, axis]) => !(axis as Layout['xaxis']).range)) return undefined;
  if (traces.length === 0 || traces.some(({ type, x }) => type !== undefined || !x?.length)) return undefined;
  const looks = traces.map(({ x: _x, y: _y, text: _text, hovertext: _hovertext, ...look }) => look);
  return JSON.stringify([layout, looks]);
}
