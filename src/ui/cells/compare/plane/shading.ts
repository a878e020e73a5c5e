/** Turns error maps into the heights that are shaded, and picks a scale for them. */
import type { ErrorMapResult, ErrorMapTask, Span } from '../../../../numerics/tasks/contract';

export type Grid = Pick<ErrorMapTask, 're' | 'im' | 'size'>;

export interface Relief {
  grid: Grid;
  /** In digits, by rows. */
  heights: number[][];
  /** Whether the heights are gains over another rule, which may be losses. */
  isGain: boolean;
}

interface ErrorMap {
  task: ErrorMapTask;
  value: ErrorMapResult;
}

export function digitsRelief({ task, value }: ErrorMap): Relief {
  return { grid: task, heights: value.log10Error.map((row) => row.map((error) => -error)), isGain: false };
}

/**
 * Every rule gets better away from the support, and on that slope a pole's well is hard to see. Taking off the rule
 * without poles leaves the wells alone. Gives nothing while the two maps are of different views or measures.
 */
export function gainRelief(map: ErrorMap, plain: ErrorMap): Relief | undefined {
  const shape = ({ task: { re, im, size, n, measure, type } }: ErrorMap): string =>
    JSON.stringify([re, im, size, n, measure, type]);
  if (shape(map) !== shape(plain)) return undefined;
  const heights = map.value.log10Error.map((row, y) => row.map((error, x) => plain.value.log10Error[y][x] - error));
  return { grid: map.task, heights, isGain: true };
}

/** The share of the view that may lie past each end of the scale. A well has no bottom. */
const TAIL = 0.01;
const MOST_CONTOURS = 20;
const CONTOUR_STEPS = [0.1, 0.125, 0.2, 0.25, 0.5, 1, 2, 5];

/** Whole digits that span what is in view; for gains, on both sides of zero. */
export function scaleOf({ heights, isGain }: Relief): Span {
  const sorted = new Float64Array(heights.flat()).sort();
  const [low, high] = [TAIL, 1 - TAIL].map((share) => sorted[Math.floor(share * sorted.length)]);
  if (isGain) return [Math.min(-1, Math.floor(low)), Math.max(1, Math.ceil(high))];
  const bottom = Math.max(0, Math.floor(low));
  return [bottom, Math.max(bottom + 2, Math.ceil(high))];
}

export function contourStep([low, high]: Span): number {
  const least = (high - low) / MOST_CONTOURS;
  return CONTOUR_STEPS.find((step) => step >= least) ?? Math.ceil(least);
}
