/** Draws plots one to a frame, each in its newest state only, so that the page stays responsive between them. */
import type { Config, Data, Layout } from 'plotly.js';
import { nextFrame } from '../present/medium';

/** Plotly writes into the traces and the layout, so build them afresh. It only reads their arrays of numbers. */
export interface Drawing {
  data: Data[];
  layout: Partial<Layout>;
  config?: Partial<Config>;
}

type Plotly = typeof import('./plotly').default;

const CONFIG: Partial<Config> = { displayModeBar: false, displaylogo: false, showTips: false, doubleClick: false };

const waiting = new Map<HTMLElement, { draw(): Drawing; onError(error: unknown): void }>();
const widths = new WeakMap<HTMLElement, number | undefined>();
let plotly: Plotly | undefined;
let painting = false;

export function paint(element: HTMLElement, draw: () => Drawing, onError: (error: unknown) => void): void {
  waiting.set(element, { draw, onError });
  if (!painting) void paintAll();
}

export function erase(element: HTMLElement): void {
  waiting.delete(element);
  plotly?.purge(element);
}

/** A drawing as the text of an SVG file. It is laid out afresh, off the screen. */
export async function snapshot({ data, layout }: Drawing, size: { width: number; height: number }): Promise<string> {
  plotly ??= (await import('./plotly')).default;
  const options = { format: 'svg' as const, imageDataOnly: true, ...size };
  return plotly.toImage({ data, layout }, options);
}

async function paintAll(): Promise<void> {
  painting = true;
  for (const element of waiting.keys()) {
    try {
      plotly ??= (await import('./plotly')).default;
      await nextFrame();
      const job = waiting.get(element);
      if (!job) continue;
      const { data, layout, config } = job.draw();
      // After a change of width, Plotly would place the legend by the lines that it took before.
      if (widths.get(element) !== layout.width) plotly.purge(element);
      widths.set(element, layout.width);
      await plotly.react(element, data, layout, { ...CONFIG, ...config });
      const newer = waiting.get(element);
      waiting.delete(element);
      if (newer && newer !== job) waiting.set(element, newer);
    } catch (error) {
      waiting.get(element)?.onError(error);
      waiting.delete(element);
    }
  }
  painting = false;
}
