import { once } from '../once';
import { ROUGH_CHANGE, SIDES, descend, halfOf, noted, sampleAt } from './gonnet';
import { type FittedPanel, byBisection } from './gonnet-bisection';
import { type Interpolant, interpolate, stencilOf, update } from './interpolant';
import { type Side, distance, meanOf, norm, restrict } from './legendre';
import type { Routine, Run } from './run';

/** Five of a half's nine nodes are its parent's. */
const NODES = [-1, -7 / 8, -3 / 4, -1 / 2, 0, 1 / 2, 3 / 4, 7 / 8, 1];
const NEW_NODES = 4;
/** Updates lose accuracy beyond this degree. */
const HIGHEST_DEGREE = 20;
const CAPACITY = 500;

const stencil = once(() => stencilOf(NODES));
/** For each half and each of its nodes, the parent's node at the same place, or -1. */
const INHERITED = SIDES.map((side) => NODES.map((x) => NODES.indexOf((x + 2 * side - 1) / 2)));

function halve(run: Run, parent: FittedPanel, side: Side): FittedPanel {
  const known = INHERITED[side].map((place) => (place < 0 ? undefined : parent.values[place]));
  const { from, to, points, values } = sampleAt(run, stencil(), halfOf(parent, side), known);
  const before = restrict(parent.fit.c, side);
  let fit: Interpolant | undefined;
  if (before.length - 1 + NEW_NODES <= HIGHEST_DEGREE) {
    fit = { c: before, w: restrict(parent.fit.w, side) };
    for (let k = 0; k < NODES.length; k++) {
      if (known[k] === undefined && Number.isFinite(values[k])) fit = update(fit, NODES[k], values[k]);
    }
  }
  if (!fit || fit.c === before || distance(fit.c, before) > ROUGH_CHANGE * norm(fit.c))
    fit = interpolate(stencil(), values);
  const [value, errorEstimate] = [(to - from) * meanOf(fit.c), (to - from) * distance(fit.c, before)];
  const { depth, growths } = descend(run, parent, value, parent.value);
  return noted(run, { from, to, points, values, fit, value, errorEstimate, depth, growths }, parent);
}

/**
 * Gonnet's routine with interpolation updates. Each half adds its four new nodes to its parent's interpolant, and its
 * error is the L2 norm of the change. It starts again from its own nine nodes when the degree would be too high or the
 * change is large. Takes 9 evaluations, then 8 for each bisection.
 *
 * @see Gonnet 2009, section 6.2, Algorithm 8.
 */
export const gonnetUpdate: Routine = byBisection({ stencil, capacity: CAPACITY, halve });
