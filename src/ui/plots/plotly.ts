/** Import this only dynamically: Plotly is larger than the rest of the page. */
import type { Data } from 'plotly.js';
import Plotly from 'plotly.js/lib/core';

/** Plotly, with what it takes to draw `data`. Its core has only curves and points. */
export async function plotlyFor(data: Data[]): Promise<typeof Plotly> {
  if (data.some(({ type }) => type === 'heatmap')) Plotly.register([(await import('plotly.js/lib/heatmap')).default]);
  return Plotly;
}
