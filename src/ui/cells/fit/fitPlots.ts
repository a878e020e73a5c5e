/** The plots of a fit and of a spline. */
import type { Comparison, FitResult, Span } from '../../../numerics/tasks/contract';
import type { Choice } from '../../fields/SelectField';
import type { Line, Lines } from '../../plots/lines';

export const T_AXIS = { title: '<i>t</i>' };
/** A curve may leave the band of most of its values by so many times its height before it is cut off. */
const MOST_OVERSHOOT = 3;

/** This share of a formula's values, at each extreme, is not counted as most of them. */
const OUTLYING = 0.02;

const known = (values: (number | null)[]): number[] => values.filter((y) => y !== null);
const hasValues = (values: (number | null)[]): boolean => values.some((y) => y !== null);

export const primed = (letter: string, order: number): string => letter + (['', '′', '″', '‴'][order] ?? `(${order})`);

export const orderChoices = <T extends string>(orders: T[]): Choice<T>[] =>
  orders.map((value) => ({ value, title: primed('p', Number(value)) }));

/** Nothing if all fits. A singular end, or a polynomial far from its points, would flatten all the rest. */
function rangeAround(f: (number | null)[], p: (number | null)[], marked: (number | null)[]): Span | undefined {
  const sorted = known(f).sort((a, b) => a - b);
  const outliers = Math.floor(OUTLYING * sorted.length);
  const shown = [...sorted.slice(outliers, sorted.length - outliers), ...known(marked)];
  const all = [...sorted, ...known(p), ...shown];
  const [low, high, least, most] = [shown, all].flatMap((values) => [Math.min(...values), Math.max(...values)]);
  const height = high - low;
  if (!(height > 0) || most - least < (1 + 2 * MOST_OVERSHOOT) * height) return undefined;
  return [Math.max(least, low - height) - height / 20, Math.min(most, high + height) + height / 20];
}

/** For logarithms: widened to whole powers of ten where they span too few to have two ticks. */
export function decades(logarithms: (number | null)[]): Span | undefined {
  const values = known(logarithms);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return values.length > 0 && high - low < 2 ? [Math.floor(low) - 0.1, Math.floor(high) + 1.1] : undefined;
}

export function curvesPlot({ curve, data, pins }: FitResult, order: number): Lines | undefined {
  if (!curve) return undefined;
  const [f, p] = [primed('f', order), primed('p', order)];
  const lines: Line[] = [
    { name: f, x: curve.t, y: curve.f, style: 'ink' },
    { name: 'data', x: data?.t ?? [], y: data?.f ?? [], style: 'ink', mode: 'markers' },
    { name: p, x: curve.t, y: curve.p, style: 0 },
    { name: 'constraints', x: pins?.t ?? [], y: pins?.values ?? [], style: 1, mode: 'markers' },
  ];
  const marked = [...(data?.f ?? []), ...(pins?.values ?? [])];
  return {
    x: T_AXIS,
    y: { title: `<i>${p}</i>(<i>t</i>)`, range: rangeAround(curve.f, curve.p, marked) },
    lines: lines.filter(({ y }) => hasValues(y)),
    legend: true,
  };
}

/** @param names Of what is approximated, and of the approximation. */
export function errorPlot(curve: Comparison | undefined, data: Comparison | undefined, names: string[]): Lines {
  const lines: Line[] = [
    { name: 'error', x: curve?.t ?? [], y: curve?.error ?? [], style: 0 },
    { name: 'at the data', x: data?.t ?? [], y: data?.error ?? [], style: 'ink', mode: 'markers' },
  ];
  const title = names.map((name) => `<i>${name}</i>`).join(' − ');
  return { x: T_AXIS, y: { title }, lines: lines.filter(({ y }) => hasValues(y)) };
}

export function decayPlot({ decay: { coefficients, errors, roundingLevel } }: FitResult): Lines {
  const degrees = [...coefficients.keys()];
  const sizes = known([...coefficients, ...errors]);
  // Far below the points, the level would only squeeze them.
  const level = roundingLevel !== null && Math.min(...sizes) < roundingLevel + 4 ? [roundingLevel] : [];
  const lines: Line[] = [
    { name: 'coefficient', x: degrees, y: coefficients, style: 0, mode: 'markers' },
    {
      name: 'error of that degree',
      x: degrees,
      y: errors,
      style: 2,
      mode: known(errors).length > 1 ? 'lines' : 'markers',
    },
  ];
  return {
    x: { title: 'degree <i>k</i>', type: 'count' },
    y: { title: 'size', type: 'log10', range: decades([...sizes, ...level]) },
    lines: lines.filter(({ y }) => y.length > 0),
    levels: level.map((at) => ({ at, name: 'rounding level' })),
    legend: true,
  };
}
