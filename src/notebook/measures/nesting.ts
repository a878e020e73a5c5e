/** Measures that name measures are written out in full in a task, and a chain of sums doubles at every link. */
import { LIMITS } from '../../numerics/limits';
import type { Notice } from '../../numerics/tasks/contract';

const MOST_PARTS = 1000;

/**
 * The numerics' own refusal would come after the page had written it all out.
 *
 * @param partsOf Gives the measures that one names.
 */
export function nestingProblem<T>(measure: T, partsOf: (measure: T) => T[]): Notice | undefined {
  let count = 0;
  const fits = (one: T, depth: number): boolean =>
    depth <= LIMITS.measureDepth && count++ <= MOST_PARTS && partsOf(one).every((part) => fits(part, depth + 1));
  if (fits(measure, 0)) return undefined;
  const limit =
    count > MOST_PARTS
      ? `be made of at most ${MOST_PARTS.toLocaleString('en-US')} others`
      : `rest on a chain of at most ${LIMITS.measureDepth} others`;
  return { code: 'limit', message: `A measure can ${limit}.`, field: 'measure' };
}
