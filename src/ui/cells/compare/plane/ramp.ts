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

/** Of `#rrggbb`, or of the `#rgb` that a minifier makes of it. */
function channels(color: string): number[] {
  const long = color.length === 4 ? color.replace(/\w/g, '$&$&') : color;
  return [1, 3, 5].map((start) => parseInt(long.slice(start, start + 2), 16));
}

/** Mixed here and not by CSS, which programs that read SVG do not know. */
export function colorAt(stops: Stops, place: number): string {
  const next = stops.findIndex(([stop]) => stop > place);
  if (next <= 0) return stops.at(next)![1];
  const [[from, below], [to, above]] = [stops[next - 1], stops[next]];
  const share = (place - from) / (to - from);
  const upper = channels(above);
  return `rgb(${channels(below).map((lower, index) => Math.round(lower + share * (upper[index] - lower)))})`;
}
