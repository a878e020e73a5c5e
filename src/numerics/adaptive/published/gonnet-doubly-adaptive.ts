import { once } from '../once';
import {
  FIRST,
  type Panel,
  ROUGH_CHANGE,
  SIDES,
  Store,
  descend,
  endsOfHalf,
  halfOf,
  noted,
  reasonToRetire,
  sampleAt,
} from './gonnet';
import { clenshawCurtis, interpolate } from './interpolant';
import { type Series, type Side, distance, meanOf, norm, restrict } from './legendre';
import { type Routine, Run } from './run';

const DEGREES = [4, 8, 16, 32];
const TOP = DEGREES.length - 1;
const CAPACITY = 200;

const stencils = once(() => DEGREES.map(clenshawCurtis));

interface GradedPanel extends Panel {
  /** Its rule, as a place in `DEGREES`. */
  level: number;
  c: Series;
  /** Its integral by the lowest rule, which the test for divergence compares with its halves'. */
  lowestValue: number;
}

function first(run: Run, a: number, b: number): GradedPanel {
  const samples = sampleAt(run, stencils()[TOP], { from: a, to: b });
  const fitAt = (level: number): Series =>
    interpolate(
      stencils()[level],
      samples.values.filter((_, k) => k % 2 ** (TOP - level) === 0),
    ).c;
  const c = fitAt(TOP);
  const change = distance(c, fitAt(TOP - 1));
  const errorEstimate = (b - a) * (change > ROUGH_CHANGE * norm(c) ? Math.max(change, norm(c)) : change);
  const [value, lowestValue] = [(b - a) * meanOf(c), (b - a) * meanOf(fitAt(0))];
  // This routine's listing (B.2) counts one more bisection than section 5.2 does, and so condemns a little later.
  return noted(run, { ...samples, level: TOP, c, value, lowestValue, errorEstimate, ...FIRST, depth: 1 });
}

function raise(run: Run, panel: GradedPanel): GradedPanel {
  const { depth, growths, lowestValue } = panel;
  const level = panel.level + 1;
  const stencil = stencils()[level];
  const known = stencil.nodes.map((_, k) => (k % 2 === 0 ? panel.values[k / 2] : undefined));
  const { from, to, points, values } = sampleAt(run, stencil, panel, known);
  const { c } = interpolate(stencil, values);
  const [value, errorEstimate] = [(to - from) * meanOf(c), (to - from) * distance(c, panel.c)];
  return noted(run, { from, to, points, values, level, c, value, lowestValue, errorEstimate, depth, growths }, panel);
}

/** `before` is the parent's interpolant that the half is measured against. */
function halve(run: Run, parent: GradedPanel, before: Series, side: Side): GradedPanel {
  const [stencil] = stencils();
  const known = endsOfHalf(parent, side, stencil.nodes.length);
  const { from, to, points, values } = sampleAt(run, stencil, halfOf(parent, side), known);
  const { c } = interpolate(stencil, values);
  const [value, errorEstimate] = [(to - from) * meanOf(c), (to - from) * distance(c, restrict(before, side))];
  const { depth, growths } = descend(run, parent, value, parent.lowestValue);
  return noted(
    run,
    { from, to, points, values, level: 0, c, value, lowestValue: value, errorEstimate, depth, growths },
    parent,
  );
}

/**
 * Gonnet's doubly adaptive routine, on 5, 9, 17 or 33 Clenshaw-Curtis nodes. The worst panel has its degree doubled,
 * and is bisected if that is impossible or changes its interpolant much. The error is the L2 norm of the last change.
 *
 * @see Gonnet 2009, section 6.3, Algorithm 9.
 */
export const gonnetDoublyAdaptive: Routine = (f, a, b, options) => {
  const run = new Run(f, options, true);
  const store = new Store<GradedPanel>(run, CAPACITY);
  store.add(first(run, a, b));
  return store.drive((worst) => {
    const panel = worst.level < TOP ? raise(run, worst) : worst;
    const rough = panel === worst || distance(panel.c, worst.c) > ROUGH_CHANGE * norm(panel.c);
    const cause = reasonToRetire(panel, stencils()[panel.level]);
    if (cause) store.retire(panel, cause);
    else if (rough) for (const side of SIDES) store.add(halve(run, panel, worst.c, side));
    else store.add(panel);
  });
};
