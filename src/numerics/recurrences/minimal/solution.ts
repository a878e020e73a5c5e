/** The minimal solution on the precision ladder. */
import { bigFloats } from '../../arithmetic/arithmetic';
import { type ComplexFloat, floats } from '../../arithmetic/complex-float';
import { type Aim, type Climbed, type Quantities, agreement, climb } from '../../arithmetic/ladder';
import { warn } from '../../job';
import { type MinimalMethod, minimalSolution, Truncated } from './algorithms';
import type { Outlook } from './outlook';
import { type Plan, planFor } from './plan';
import { type ThreeTerm, magnitudeOf } from './sequence';

export interface Solution extends Climbed<ComplexFloat[]> {
  plan: Plan;
}

/** Each value's error is measured against its own modulus. */
const measured = (values: ComplexFloat[]): Quantities =>
  Object.fromEntries(values.map((z, k) => [k, { values: [z.re, z.im], scale: magnitudeOf(z) - 1 }]));

const valuesOf = (quantities: Quantities): ComplexFloat[] =>
  Object.values(quantities).map((quantity) => ({ re: quantity!.values[0], im: quantity!.values[1] }));

/**
 * The rough run is the sweep that fixed the plan. The best one takes the named method from a farther start, so the two
 * share neither their algorithm, nor their start, nor their rounding.
 */
export function solveMinimal(problem: ThreeTerm, outlook: Outlook, aim: Aim, method: MinimalMethod): Solution {
  let plan!: Plan;
  const climbed = climb(aim, ({ goal, role, arithmetic, fellShort }) => {
    if (role === 'pinned')
      return measured(minimalSolution(new Truncated(arithmetic, problem, plan.start), method, plan.anchor));
    if (role === 'rough') plan = planFor(problem, outlook, goal);
    const { sweep, farther, anchor, shortfall } = plan;
    if (shortfall) fellShort(shortfall);
    const bits = plan.bits + arithmetic.bits - goal;
    const c = floats(bits);
    const factor = c.div(problem.total.at(0, bits), sweep.total);
    const values =
      role === 'rough'
        ? sweep.values.map((value) => c.mul(value, factor))
        : minimalSolution(new Truncated(bigFloats(bits), problem, farther), method, anchor);
    for (const k of sweep.zeros) values[k] = c.zero;
    return measured(values);
  });
  const zero = plan.sweep.zeros.at(-1);
  if (zero !== undefined)
    warn('cancelled-to-zero', `y[${zero}] cancels to nothing at every precision tried, and is given as 0.`);
  return { ...climbed, result: valuesOf(climbed.result), plan };
}

/** What a start index of the user's own gives, judged against the solution. */
export function fromStart(cut: Truncated<unknown>, method: MinimalMethod, solution: Solution): Climbed<ComplexFloat[]> {
  const result = minimalSolution(cut, method, solution.plan.anchor);
  const bits = agreement(measured(result), measured(solution.result));
  return bits < solution.bits ? { result, bits, reason: 'the start index is prescribed' } : { ...solution, result };
}
