import type { Resolver } from '../../resolver';
import type { Solve } from '../kind';
import { MEASURE_PICTURE } from '../measure';
import { foundPoles } from './found';
import type { CompareCell } from './schema';
import { CompareTasks } from './tasks';

/** A reference with fewer right digits than this can judge nothing. */
export const LEAST_REFERENCE_DIGITS = 2;

/** The tasks with the integrand's own poles in place of the listed ones. */
function following(own: CompareTasks, solve: Solve): CompareTasks {
  const measure = solve('measure', own.measure(undefined), MEASURE_PICTURE);
  const found = solve('poles', measure && own.singularities(measure));
  return new CompareTasks({ ...own.cell, poles: found ? foundPoles(found) : [] }, own.resolver, !found);
}

/** The reference value; and each rule at the cell's n, with its sums and errors up to there. */
export function run(cell: CompareCell, resolver: Resolver, solve: Solve): void {
  const own = new CompareTasks(cell, resolver);
  const tasks = cell.follow ? following(own, solve) : own;
  const reference = solve('reference', tasks.reference());
  const trusted = reference && reference.correctDigits >= LEAST_REFERENCE_DIGITS ? reference.value : undefined;
  if (tasks.n === undefined) return;
  for (const [index, rule] of cell.rules.entries()) {
    solve(`rule ${index + 1}`, tasks.rule(rule));
    solve(`convergence ${index + 1}`, tasks.convergence(rule, trusted, tasks.cost(rule).sizeWithin(tasks.n)));
  }
}
