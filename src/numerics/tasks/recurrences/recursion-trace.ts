/** The task `recursion-trace`: forward beside backward recursion at a pinned precision, for plots. */
import * as big from '../../arithmetic/bigfloat';
import { type ComplexFloat, floats, gapBetween, sizeOf } from '../../arithmetic/complex-float';
import { BITS_PER_DIGIT } from '../../arithmetic/decimal';
import { pinnedRung } from '../../arithmetic/ladder';
import { Refusal } from '../../failure';
import { minimalSolution, Truncated } from '../../recurrences/minimal/algorithms';
import { outlookOf } from '../../recurrences/minimal/outlook';
import { vanishes } from '../../recurrences/minimal/sequence';
import { type Solution, solveMinimal } from '../../recurrences/minimal/solution';
import { convergents, forward } from '../../recurrences/minimal/trace';
import type { RecursionCurve, RecursionTraceResult, RecursionTraceTask } from '../contract';
import { handler } from '../handler';
import { orNull } from '../plotting';
import { readThreeTerm, threeTermFields } from './three-term';

/** Convergents that are listed where they have no limit, and at most. */
const LISTED = { wandering: 60, most: 400 };
const PLOTTED_DIGITS = 3;

const log10Size = (z: ComplexFloat): number | null => orNull(sizeOf(z) / BITS_PER_DIGIT);

function errorOf(z: ComplexFloat | undefined, truth: ComplexFloat, bits: number): number | null {
  if (!z || vanishes(truth)) return null;
  return orNull(Math.max(-bits, gapBetween(z, truth) - sizeOf(truth)) / BITS_PER_DIGIT);
}

function listed(all: (ComplexFloat | undefined)[]): RecursionTraceResult['convergents'] {
  const stride = Math.ceil(all.length / LISTED.most);
  const orders = all.map((_, j) => j + 1).filter((order) => order % stride === 0);
  return { orders, values: orders.map((order) => orNull(big.toNumber(all[order - 1]?.re ?? big.NAN))) };
}

export const recursionTraceTask = handler<RecursionTraceTask>(threeTermFields, (task, scope) => {
  const { method = 'backward', workingDigits = 'double' } = task;
  const problem = readThreeTerm({ ...task, n: Math.max(1, task.n) }, scope);
  const { arithmetic } = pinnedRung(workingDigits);
  const { bits } = arithmetic;
  let solution: Solution;
  try {
    solution = solveMinimal(problem, outlookOf(problem), { bits: Math.max(bits, 40) + 8 }, 'backward');
  } catch (error) {
    if (!(error instanceof Refusal) || error.notice.code !== 'no-minimal-solution') throw error;
    return { convergents: listed(convergents(problem, LISTED.wandering, 128)), correctDigits: PLOTTED_DIGITS };
  }

  const { result: truth, plan } = solution;
  // No error can be measured below the accuracy of the solution itself.
  const floor = Math.min(bits, solution.bits);
  const start = task.start ? { index: Math.min(task.start, (plan.end ?? Infinity) - 1) } : plan.start;
  const cut = new Truncated(arithmetic, problem, start);
  const curve = (values: ComplexFloat[]): RecursionCurve => ({
    sizes: values.map(log10Size),
    errors: values.map((z, k) => errorOf(z, truth[k], floor)),
  });
  const exact = plan.bits + 32;
  const all = convergents(problem, plan.start.index, exact);
  const limit = floats(exact).div(truth[1], truth[0]);
  const { orders, values } = listed(all);
  return {
    solution: {
      sizes: truth.map(log10Size),
      forward: curve(forward(cut, truth)),
      backward: curve(minimalSolution(cut, method, plan.anchor)),
      roundingLevel: -floor / BITS_PER_DIGIT,
    },
    convergents: { orders, values, errors: orders.map((order) => errorOf(all[order - 1], limit, floor)) },
    correctDigits: Math.min(PLOTTED_DIGITS, Math.floor(solution.bits / BITS_PER_DIGIT)),
  };
});
