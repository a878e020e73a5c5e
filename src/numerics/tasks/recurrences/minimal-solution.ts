/** The task `minimal-solution`: the solution of a three-term recurrence that becomes small beside all others. */
import { bigFloats } from '../../arithmetic/arithmetic';
import { pinnedRung } from '../../arithmetic/ladder';
import { Truncated } from '../../recurrences/minimal/algorithms';
import { outlookOf } from '../../recurrences/minimal/outlook';
import { fromStart, solveMinimal } from '../../recurrences/minimal/solution';
import type { MinimalSolutionResult, MinimalSolutionTask } from '../contract';
import { handler } from '../handler';
import { Output } from '../output';
import { readThreeTerm, threeTermFields } from './three-term';

export const minimalSolutionTask = handler<MinimalSolutionTask>(threeTermFields, (task, scope) => {
  const { method = 'backward', start, workingDigits } = task;
  const problem = readThreeTerm(task, scope);
  const outlook = outlookOf(problem);
  const output = new Output(task);
  const aim = { ...output.aim(), workingDigits: start ? undefined : workingDigits };
  const solution = solveMinimal(problem, outlook, aim, method);
  const { farther, bits, end } = solution.plan;

  const arithmetic = workingDigits ? pinnedRung(workingDigits).arithmetic : bigFloats(bits);
  const used = start
    ? { index: Math.min(start, (end ?? Infinity) - 1) }
    : workingDigits
      ? solution.plan.start
      : farther;
  const climbed = start ? fromStart(new Truncated(arithmetic, problem, used), method, solution) : solution;
  return {
    values: output.values(
      climbed.result.map(({ re, im }) => [re, im]),
      'a value',
    ),
    method,
    start: used.index,
    asymptoticStart: Number.isFinite(used.tail?.bits),
    separation: end ? 'ends' : (outlook.separation as MinimalSolutionResult['separation']),
    end,
    ...output.accuracy(climbed),
  };
});
