import type { PlotData } from 'plotly.js';
import type { MeasureResult, Span } from '../../numerics/tasks/contract';

/** A stem from the axis up to each point. */
export function stems(x: number[], y: number[], color: string): Partial<PlotData> {
  return {
    x: x.flatMap((t) => [t, t, null]),
    y: y.flatMap((height) => [0, height, null]),
    mode: 'lines',
    line: { color, width: 1.25 },
    hoverinfo: 'skip',
  };
}

/** A weight as a line over a wash of the same colour, which must be given as #rrggbb. */
export function weightArea({ t, weight }: MeasureResult['curve'], color: string): Partial<PlotData> {
  return { x: t, y: weight, mode: 'lines', line: { color, width: 1.5 }, fill: 'tozeroy', fillcolor: `${color}1f` };
}

/** A true peak is sampled closely, and never stands this far above both of its neighbours. */
const SPIKE = 1e4;

/** Leaves gaps at poles. The double nearest to one, such as π/2 for the tangent, gives a huge value and not infinity. */
export function withGaps(values: (number | null)[]): (number | null)[] {
  return values.map((y, index) => {
    const beside = Math.max(Math.abs(values[index - 1] ?? 0), Math.abs(values[index + 1] ?? 0));
    const isInner = index > 0 && index < values.length - 1;
    return isInner && beside > 0 && Math.abs(y ?? 0) > SPIKE * beside ? null : y;
  });
}

/** A singular end rises this far above the bulk of the curve before it is cut off. */
const HEADROOM = 3;
const BULK = 0.9;

/** The heights worth showing, zero among them: all, unless a singularity would flatten the rest. */
export function heightsOf({ t, weight: given }: MeasureResult['curve']): Span {
  const weight = withGaps(given);
  // Each sample counts for the stretch around it, since they crowd at a singularity.
  const samples = weight
    .flatMap((y, index) => {
      const width = (t[index + 1] ?? t[index]) - (t[index - 1] ?? t[index]);
      return y === null ? [] : [{ y, width }];
    })
    .sort((a, b) => Math.abs(a.y) - Math.abs(b.y));
  const largest = Math.abs(samples.at(-1)?.y ?? 0);
  let left = BULK * samples.reduce((sum, { width }) => sum + width, 0);
  const bulk = Math.abs(samples.find(({ width }) => (left -= width) <= 0)?.y ?? 0);
  const atEnd = [weight[0], weight.at(-1)].some((y) => Math.abs(y ?? 0) === largest && largest > 100 * bulk);
  const limit = bulk > 0 && (weight.includes(null) || atEnd) ? HEADROOM * bulk : Infinity;
  const heights = samples.map(({ y }) => Math.max(-limit, Math.min(limit, y)));
  const [low, high] = [Math.min(0, ...heights), Math.max(0, ...heights)];
  return low === high ? [0, 1] : [1.08 * low, 1.08 * high];
}
