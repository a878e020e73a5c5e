/** Draws plots one to a frame, each in its newest state only, so that the page stays responsive between them. */
import type { Config, Data, Layout } from 'plotly.js';
import { nextFrame } from '../present/medium';
import { backdropOf } from './backdrop';

/** Plotly writes into the traces and the layout, so build them afresh. It only reads their arrays of numbers. */
export interface Drawing {
  data: Data[];
  layout: Partial<Layout>;
  config?: Partial<Config>;
}

type Plotly = typeof import('plotly.js/lib/core');

const CONFIG: Partial<Config> = { displayModeBar: false, displaylogo: false, showTips: false, doubleClick: false };

/** Has Plotly move the curves at once, and leave the axes, the legend and the marks as they are. */
const CURVES_ONLY = { mode: 'immediate', transition: { duration: 0 }, frame: { duration: 0, redraw: false } } as const;

const waiting = new Map<HTMLElement, { draw(): Drawing; onError(error: unknown): void }>();
const drawn = new WeakMap<HTMLElement, { plotly: Plotly; width?: number; backdrop?: string }>();
let painting = false;

let loading: Promise<typeof import('./plotly')> | undefined;

export function loadPlotly(): Promise<typeof import('./plotly')> {
  return (loading ??= import('./plotly'));
}

export function paint(element: HTMLElement, draw: () => Drawing, onError: (error: unknown) => void): void {
  waiting.set(element, { draw, onError });
  if (!painting) void paintAll();
}

export function erase(element: HTMLElement): void {
  waiting.delete(element);
  drawn.get(element)?.plotly.purge(element);
  drawn.delete(element);
}

/** A drawing as the text of an SVG file. It is laid out afresh, off the screen. */
export async function snapshot({ data, layout }: Drawing, size: { width: number; height: number }): Promise<string> {
  const plotly = await (await loadPlotly()).plotlyFor(data);
  const options = { format: 'svg' as const, imageDataOnly: true, ...size };
  return plotly.toImage({ data, layout }, options);
}

async function show(plotly: Plotly, element: HTMLElement, { data, layout, config }: Drawing): Promise<void> {
  const before = drawn.get(element);
  const backdrop = backdropOf(data, layout);
  drawn.set(element, { plotly, width: layout.width, backdrop });
  if (backdrop && backdrop === before?.backdrop) {
    // It draws now, but settles only in the next frame, and rejects if a newer drawing replaces this one.
    plotly.animate(element, { data }, CURVES_ONLY).catch(() => {});
    return;
  }
  // After a change of width, Plotly would place the legend by the lines that it took before.
  if (before?.width !== layout.width) plotly.purge(element);
  await plotly.react(element, data, layout, { ...CONFIG, ...config });
}

async function paintAll(): Promise<void> {
  painting = true;
  for (const element of waiting.keys()) {
    try {
      const { plotlyFor } = await loadPlotly();
      await nextFrame();
      const job = waiting.get(element);
      if (!job) continue;
      const drawing = job.draw();
      const plotly = await plotlyFor(drawing.data);
      if (waiting.has(element)) await show(plotly, element, drawing);
      const newer = waiting.get(element);
      waiting.delete(element);
      if (newer && newer !== job) waiting.set(element, newer);
    } catch (error) {
      waiting.get(element)?.onError(error);
      erase(element);
    }
  }
  painting = false;
}
