/** Curves and points against one axis: the plot that most cells need, and its table. */
import type { Data, LayoutAxis } from 'plotly.js';
import type { Span } from '../../numerics/tasks/contract';
import { type Column, PLOTTED_DIGITS } from '../numbers/columns';
import { fromLog10, levelMarks, padded, powerTicks, upright } from './logAxis';
import type { Palette } from './palette';
import type { Draw } from './Plot';
import { axis, countTicks, literal, marker, seriesStyle } from './style';

export interface Line {
  /** Plain text, for the legend and the table. */
  name: string;
  x: number[];
  /** null leaves a gap. */
  y: (number | null)[];
  /** The place of its colour and marker in the palette; `ink` is for the truth that the others aim at. */
  style: number | 'ink';
  mode?: 'lines' | 'markers' | 'lines+markers';
  dash?: 'dash' | 'dot';
}

export interface Scale {
  /** Ours, never a user's: it may hold <i>, <sub> and <sup>. */
  title: string;
  /** `count` has ticks at whole numbers. With `log10` the values are logarithms, and are shown as powers of ten. */
  type?: 'linear' | 'count' | 'log10';
  range?: Span;
}

export interface Lines {
  x: Scale;
  y: Scale;
  lines: Line[];
  /** Dashed lines across the plot, such as the rounding level. */
  levels?: { at: number; name: string; side?: 'below' | 'above' }[];
  /** Dotted lines up the plot. */
  uprights?: number[];
  /** By default there is one for two lines or more. */
  legend?: boolean;
}

const ERROR_DIGITS = 3;
const plain = (title: string): string => title.replace(/<[^>]*>/g, '');

function shown(value: number | null, { type }: Scale): string | number | null {
  return value !== null && type === 'log10' ? fromLog10(value, ERROR_DIGITS) : value;
}

function axisOf(palette: Palette, { title, type, range }: Scale, values: (number | null)[]): Partial<LayoutAxis> {
  const finite = values.filter((value): value is number => Number.isFinite(value));
  const least = finite.reduce((a, b) => Math.min(a, b), finite[0] ?? 0);
  const most = finite.reduce((a, b) => Math.max(a, b), least);
  if (type === 'log10') return axis(palette, title, powerTicks(range ?? padded([Math.min(least, most - 1), most])));
  return axis(palette, title, {
    ...(type === 'count' && countTicks(most - least)),
    ...(range && { range: [...range] }),
  });
}

function traceOf(palette: Palette, { name, x, y, style, mode = 'lines', dash }: Line, scales: Lines): Data {
  const color = style === 'ink' ? palette.ink : seriesStyle(palette, style).color;
  const brief = (value: number | null, scale: Scale): string =>
    String(scale.type === 'log10' ? shown(value, scale) : Number(value?.toPrecision(PLOTTED_DIGITS)));
  return {
    x,
    y,
    name: literal(name),
    mode,
    line: { color, width: 1.5, dash },
    marker: { ...marker(palette, style === 'ink' ? 0 : style, x.length), color },
    hoverinfo: 'text',
    hovertext: x.map((at, index) => `${literal(name)}: ${brief(y[index], scales.y)} at ${brief(at, scales.x)}`),
  };
}

export function drawLines(plot: Lines): Draw {
  const { x, y, lines, levels = [], uprights = [], legend = lines.length > 1 } = plot;
  return (palette) => {
    const marks = levels.map(({ at, name, side }) => levelMarks(palette, at, literal(name), side));
    return {
      data: lines.map((line) => traceOf(palette, line, plot)),
      layout: {
        xaxis: axisOf(
          palette,
          x,
          lines.flatMap((line) => line.x),
        ),
        yaxis: axisOf(palette, y, [...lines.flatMap((line) => line.y), ...levels.map(({ at }) => at)]),
        showlegend: legend,
        shapes: [...marks.map(({ line }) => line), ...uprights.map((at) => upright(palette, at))],
        annotations: marks.map(({ label }) => label),
      },
    };
  };
}

/** A row for each abscissa of any line. Where a line has several points at one, they get a row each. */
export function lineColumns({ x, y, lines }: Lines): Column[] {
  const rows = new Map<number, (number | null)[][]>();
  lines.forEach((line, column) =>
    line.x.forEach((at, index) => {
      if (!rows.has(at))
        rows.set(
          at,
          lines.map(() => []),
        );
      rows.get(at)![column].push(line.y[index]);
    }),
  );
  const flat = [...rows]
    .sort(([a], [b]) => a - b)
    .flatMap(([at, columns]) =>
      Array.from({ length: Math.max(...columns.map(({ length }) => length)) }, (_, repeat) => ({
        at,
        values: columns.map((values) => values[repeat] ?? null),
      })),
    );
  const style = ({ type }: Scale): Partial<Column> =>
    type === 'count' ? { verbatim: true } : type === 'log10' ? { scientific: true } : { shown: PLOTTED_DIGITS };
  return [
    { name: plain(x.title), values: flat.map(({ at }) => shown(at, x)), ...style(x) },
    ...lines.map(({ name }, column) => ({
      name,
      values: flat.map(({ values }) => shown(values[column], y)),
      ...style(y),
    })),
  ];
}
