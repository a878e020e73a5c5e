/** Errors are drawn as their logarithms on a linear axis, since 1e-1000 is no double. */
import type { Annotations, LayoutAxis, Shape } from 'plotly.js';
import type { Span } from '../../numerics/tasks/contract';
import type { Palette } from './palette';

const TICK_STEPS = [1, 2, 4, 5, 10, 20, 50, 100, 200];
const MOST_TICKS = 7;
/** Keeps a level's name clear of the markers that lie on its line, in pixels. */
const LABEL_GAP = 2;

export function fromLog10(log10: number, digits: number): string {
  const exponent = Math.floor(log10);
  const [mantissa, carry] = (10 ** (log10 - exponent)).toExponential(digits - 1).split('e');
  return `${mantissa}e${exponent + Number(carry)}`;
}

/** With room below for the label of a level. */
export function padded([bottom, top]: Span): Span {
  return [bottom - 0.11 * (top - bottom), top + 0.03 * (top - bottom)];
}

export function powerTicks([bottom, top]: Span): Partial<LayoutAxis> {
  const step = TICK_STEPS.find((step) => (top - bottom) / step <= MOST_TICKS) ?? Math.ceil((top - bottom) / MOST_TICKS);
  const tickvals: number[] = [];
  for (let power = step * Math.floor(top / step); power >= bottom; power -= step) tickvals.push(power);
  const ticktext = tickvals.map((power) => ['1', '10'][power] ?? `10<sup>${String(power).replace('-', '−')}</sup>`);
  return { tickvals, ticktext, range: [bottom, top], zeroline: false };
}

/** A dashed line across the plot, with its name on the side where the curves are not. */
export function levelMarks(
  palette: Palette,
  level: number,
  name: string,
  side: 'below' | 'above' = 'below',
): { line: Partial<Shape>; label: Partial<Annotations> } {
  const line = { color: palette.muted, width: 1, dash: 'dash' as const };
  return {
    line: { type: 'line', xref: 'paper', x0: 0, x1: 1, y0: level, y1: level, line },
    label: {
      text: `<i>${name}</i>`,
      xref: 'paper',
      x: 0.01,
      y: level,
      xanchor: 'left',
      yanchor: side === 'below' ? 'top' : 'bottom',
      yshift: side === 'below' ? -LABEL_GAP : LABEL_GAP,
      showarrow: false,
    },
  };
}

/** A dotted line up the plot. */
export function upright(palette: Palette, x: number): Partial<Shape> {
  const line = { color: palette.faint, width: 1, dash: 'dot' as const };
  return { type: 'line', layer: 'below', yref: 'paper', x0: x, x1: x, y0: 0, y1: 1, line };
}
