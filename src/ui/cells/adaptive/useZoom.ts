/** The part of the range that the figures of a cell show. */
import { useMemo, useState } from 'react';
import { type Chart, chartOf } from '../../../numerics/adaptive/chart';
import type { Span } from '../../../numerics/tasks/contract';

/** Zooming stops while the window still holds some dozens of doubles. */
const NARROWEST = { relative: 2 ** -47, absolute: 1e-290 };

export interface Zoom {
  chart: Chart;
  isWhole: boolean;
  /** Without a window, shows the whole range. */
  show(window?: Span): void;
  /** Magnifies by `factor` about a place, which moves to the middle as far as the range allows. */
  scale(factor: number, about?: number): void;
}

export function useZoom([from, to]: Span): Zoom {
  const [chosen, setChosen] = useState<{ window: Span; range: Span }>();
  const [low, high] = chosen?.range[0] === from && chosen.range[1] === to ? chosen.window : [from, to];
  const chart = useMemo(() => chartOf(low, high), [low, high]);

  function show([start, end]: Span = [from, to]): void {
    const size = Math.min(Math.abs(start), Math.abs(end));
    const lacking = Math.max(0, Math.max(NARROWEST.relative * size, NARROWEST.absolute) - (end - start)) / 2 || 0;
    const window: Span = [Math.max(from, start - lacking), Math.min(to, end + lacking)];
    if (window[0] < window[1]) setChosen({ window, range: [from, to] });
  }

  function scale(factor: number, about?: number): void {
    if (Number.isFinite(high - low)) {
      const radius = (high - low) / factor / 2;
      const centre = Math.max(from + radius, Math.min(to - radius, about ?? low / 2 + high / 2));
      return show(2 * radius < to - from ? [centre - radius, centre + radius] : undefined);
    }
    if (factor < 1) return show();
    const start = Math.max(0, Math.min(1 - 1 / factor, (about === undefined ? 0 : chart.share(about)) - 0.5 / factor));
    show([chart.place(start), chart.place(start + 1 / factor)]);
  }

  return { chart, isWhole: low === from && high === to, show, scale };
}
