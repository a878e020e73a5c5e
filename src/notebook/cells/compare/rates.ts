/**
 * The rate of convergence that an integrand's singularities predict on a finite range.
 *
 * A rule of degree d errs by about rho^-d, where rho is the sum of the half axes, in half lengths of the range, of the
 * largest ellipse with foci at the ends that holds no singularity. A pole that the rule matches does not count.
 */
import type {
  ComplexOf,
  ConvergenceStep,
  ListedPole,
  MeasureResult,
  PolesResult,
  Span,
} from '../../../numerics/tasks/contract';

type Point = ComplexOf<number>;

export interface Obstacle extends Point {
  kind: 'pole' | 'branch' | 'essential';
  /** log10 of the rho of the ellipse through it. */
  log10Rho: number;
}

/** Both lists hold doubles, each rounded from more digits. A pole that misses by more than that stays an obstacle. */
const SAME_PLACE = 1e-14;

/** The support, if it is one finite interval. */
export function finiteRange({ intervals, atoms }: MeasureResult): Span | undefined {
  const [from, to] = intervals[0] ?? [];
  const isPlain = intervals.length === 1 && atoms.t.length === 0;
  return isPlain && typeof from === 'number' && typeof to === 'number' ? [from, to] : undefined;
}

/** The distances to the foci add up to the long axis, which is (rho + 1/rho)/2 times the range. */
export function log10Rho({ re, im }: Point, [from, to]: Span): number {
  const axis = (Math.hypot(re - from, im) + Math.hypot(re - to, im)) / (to - from);
  return Math.acosh(Math.max(1, axis)) / Math.LN10;
}

export function halfAxes(log10Rho: number, [from, to]: Span): Point {
  const [half, angle] = [(to - from) / 2, log10Rho * Math.LN10];
  return { re: half * Math.cosh(angle), im: half * Math.sinh(angle) };
}

export const inDoubles = ({ re, im }: PolesResult['poles'][number]['at']): Point => ({
  re: Number(re),
  im: Number(im),
});

/**
 * The singularity that limits a rule, given its steps. There is none where the rule matches all that were found, or
 * takes more poles with each step and has only run past the end of those that are `listed`.
 */
export function obstacleOf(
  found: Pick<PolesResult, 'poles' | 'branchPoints'>,
  listed: ListedPole[],
  steps: Pick<ConvergenceStep, 'm'>[],
  range: Span,
): Obstacle | undefined {
  const m = steps.at(-1)?.m ?? 0;
  const grows = m > (steps.at(-3)?.m ?? m);
  const taken = (pole: ListedPole): number =>
    grows ? pole.order : Math.max(0, Math.min(pole.order, Math.floor((m - pole.nearer) / (pole.im === 0 ? 1 : 2))));
  const matched = (at: Point): number =>
    listed
      .filter(({ re, im }) => Math.hypot(re - at.re, Math.abs(im) - at.im) <= SAME_PLACE * Math.hypot(at.re, at.im))
      .reduce((sum, pole) => sum + taken(pole), 0);
  const placed = (at: Point, kind: Obstacle['kind']): Obstacle => ({ ...at, kind, log10Rho: log10Rho(at, range) });
  const horizon = grows ? Math.max(...listed.map((pole) => log10Rho(pole, range))) : Infinity;

  const poles = found.poles
    .filter(({ at, order }) => matched(inDoubles(at)) < order)
    .map(({ at }) => placed(inDoubles(at), 'pole'))
    .filter((pole) => pole.log10Rho <= horizon);
  const others = found.branchPoints.map(({ at, kind }) => placed(inDoubles(at), kind));
  return [...poles, ...others].sort((a, b) => a.log10Rho - b.log10Rho)[0];
}
