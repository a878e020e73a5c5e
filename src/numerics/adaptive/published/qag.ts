import { KronrodPanels } from './kronrod-panels';
import { type Routine, Run } from './run';
import { type Cause, troubleIn } from './trouble';

/** So many futile bisections are put down to rounding. */
const MOST_FUTILE = 6;

/**
 * QUADPACK's QAG with 21 points: bisects the panel with the largest error until the errors add up to less than the
 * tolerance. Takes 21 evaluations for each panel, none at an end. It has no test for divergence.
 */
export const qag: Routine = (f, a, b, options) => {
  const run = new Run(f, options);
  const panels = new KronrodPanels(run, a, b);
  let cause: Cause | undefined;
  if (panels.hopeless) cause = 'rounding';
  for (let futile = 0; !cause && !run.fatal && !panels.accurate;) {
    const bisection = panels.bisect(panels.list[0]);
    if (bisection.futile) futile++;
    if (panels.accurate) break;
    if (bisection.narrow) cause = 'narrow';
    else if (panels.full) cause = 'budget';
    else if (futile >= MOST_FUTILE || panels.worsening) cause = panels.stall;
  }
  return run.result(panels.total(), panels.error, cause && troubleIn(cause, panels.list[0]));
};
