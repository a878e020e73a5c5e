/** The colours of the shading. */
import type { Span } from '../../../../numerics/tasks/contract';
import type { Palette } from '../../../plots/palette';
import type { Relief } from './shading';

/** Colours at their places from 0 to 1. */
export type Stops = [place: number, color: string][];

/** For gains, the colour of the paper falls on zero. */
export function rampOf({ shading, loss }: Palette, relief: Relief, [low, high]: Span): Stops {
  const zero = relief.isGain ? -low / (high - low) : 0;
  const rising: Stops = shading.map((color, index) => [1 - (1 - zero) * (1 - index / (shading.length - 1)), color]);
  return relief.isGain ? [[0, loss], ...rising] : rising;
}

export function colorAt(stops: Stops, place: number): string {
  const next = stops.findIndex(([stop]) => stop > place);
  if (next <= 0) return stops.at(next)![1];
  const [[from, below], [to, above]] = [stops[next - 1], stops[next]];
  return `color-mix(in srgb, ${below}, ${above} ${(100 * (place - from)) / (to - from)}%)`;
}
