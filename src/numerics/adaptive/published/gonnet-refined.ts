import { once } from '../once';
import { descend, endsOfHalf, halfOf, noted, sampleAt } from './gonnet';
import { type FittedPanel, byBisection } from './gonnet-bisection';
import { type Interpolant, clenshawCurtis, interpolate } from './interpolant';
import { type Side, distance, dot, meanOf, norm, restrict } from './legendre';
import type { Routine, Run } from './run';

const DEGREE = 10;
/** How far the parent's error at a node may exceed what a constant derivative predicts. */
const SLACK = 1.1;
const CAPACITY = 200;

const stencil = once(() => clenshawCurtis(DEGREE));

/**
 * The L2 error (4.27) of a half's interpolant. If the derivative of order DEGREE + 1 is constant, each interpolant errs
 * by the same multiple of its monic node polynomial, and their difference gives that multiple. Where the values belie
 * this (4.28), the difference itself is the estimate.
 */
function refinedError(fit: Interpolant, values: number[], parent: Interpolant, side: Side): number {
  const { basis, condition } = stencil();
  const c = restrict(parent.c, side);
  const w = restrict(parent.w, side).map((x) => x * 2 ** (DEGREE + 1));
  const change = distance(fit.c, c);
  const multiple = change / distance(fit.w, w);
  const noise = Number.EPSILON * condition * norm(fit.c);
  for (let k = 1; k < DEGREE; k++) {
    const excess = Math.abs(dot(c, basis[k]) - values[k]) - SLACK * multiple * Math.abs(dot(w, basis[k]));
    if (Number.isFinite(values[k]) && excess > noise) return change;
  }
  return multiple * norm(fit.w);
}

function halve(run: Run, parent: FittedPanel, side: Side): FittedPanel {
  const known = endsOfHalf(parent, side, DEGREE + 1);
  const { from, to, points, values } = sampleAt(run, stencil(), halfOf(parent, side), known);
  const fit = interpolate(stencil(), values);
  const value = (to - from) * meanOf(fit.c);
  const errorEstimate = (to - from) * refinedError(fit, values, parent.fit, side);
  const { depth, growths } = descend(run, parent, value, parent.value);
  return noted(run, { from, to, points, values, fit, value, errorEstimate, depth, growths }, parent);
}

/**
 * Gonnet's routine with the refined error estimate: bisection with 11 Clenshaw-Curtis nodes. Takes 11 evaluations, then
 * 18 for each bisection.
 *
 * @see Gonnet 2009, sections 4.2 and 6.4, Algorithm 10.
 */
export const gonnetRefined: Routine = byBisection({ stencil, capacity: CAPACITY, halve });
