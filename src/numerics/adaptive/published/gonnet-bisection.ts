/** The course of Gonnet's two routines that only bisect. They differ in how a half is fitted and judged. */
import { FIRST, type Panel, SIDES, Store, noted, sampleAt } from './gonnet';
import { type Interpolant, type Stencil, interpolate } from './interpolant';
import { type Side, meanOf, norm } from './legendre';
import { type Routine, Run } from './run';

export interface FittedPanel extends Panel {
  fit: Interpolant;
}

interface Bisector {
  stencil(): Stencil;
  /** Of the store of panels. */
  capacity: number;
  halve(run: Run, parent: FittedPanel, side: Side): FittedPanel;
}

export function byBisection({ stencil, capacity, halve }: Bisector): Routine {
  return (f, a, b, options) => {
    const run = new Run(f, options, true);
    const store = new Store<FittedPanel>(run, capacity);
    const bisect = (panel: FittedPanel): void => {
      for (const side of SIDES) store.admit(halve(run, panel, side), stencil());
    };
    const samples = sampleAt(run, stencil(), { from: a, to: b });
    const fit = interpolate(stencil(), samples.values);
    // With nothing to compare it with, the first panel counts as all error and is always bisected.
    const [value, errorEstimate] = [(b - a) * meanOf(fit.c), (b - a) * norm(fit.c)];
    const whole = noted(run, { ...samples, fit, value, errorEstimate, ...FIRST });
    if (!run.fatal) bisect(whole);
    return store.drive(bisect);
  };
}
