import type { ReactNode } from 'react';
import { firstWithin, tolerancesAbove } from '../../../notebook/cells/compare/tolerances';
import type { ConvergenceResult, ConvergenceTask } from '../../../numerics/tasks/contract';
import { useCell } from '../../frame/context';
import { QUIET, useTasks } from '../../frame/useTask';
import type { Column } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { pool } from '../../state/pool';
import type { Race, Runner } from './useRace';

/** A curve that ends short of the finest tolerance is carried on to so many evaluations, one stage after another. */
const STAGES = [30, 60, 100];

/** The longest curve known so far, and the task that carries it on. */
function extended(runner: Runner, finest: number): { curve?: ConvergenceResult; next?: ConvergenceTask } {
  const { task, cost } = runner;
  let { curve } = runner;
  // More nodes do not mend what a pinned precision loses.
  if (!task || !curve || task.draft || task.workingDigits !== undefined || runner.stale) return { curve };
  for (const n of STAGES.map(cost.sizeWithin).filter((n) => n > task.n)) {
    if (firstWithin(curve.steps, finest)) break;
    const result = pool.peek({ ...task, n });
    if (!result) return { curve, next: { ...task, n } };
    if (!result.ok) break;
    curve = result;
  }
  return { curve };
}

type Props = Pick<Race, 'runners' | 'measured' | 'unit'>;

/** The least cost at which each rule meets each tolerance. */
export function Tolerances({ runners, measured, unit }: Props): ReactNode {
  const { moving } = useCell();
  const levels = runners.flatMap(({ floor, failed }) => (floor && !failed ? floor.level : []));
  const exponents = levels.length > 0 ? tolerancesAbove(Math.max(...levels)) : [];
  const curves = runners.map((runner) => extended(runner, exponents.at(-1) ?? Infinity));
  const nexts = runners.map(
    ({ rule }, index) => [rule.id, moving || levels.length === 0 ? undefined : curves[index].next] as const,
  );
  const answers = useTasks(Object.fromEntries(nexts), QUIET);

  const counts = runners.map(({ rule, failed }, index): Column => {
    const { curve, next } = curves[index];
    const steps = failed ? [] : (curve?.steps ?? []);
    const beyond =
      next && !answers[rule.id].settled ? '…' : steps.length > 0 ? `over ${steps.at(-1)!.evaluations}` : '';
    const values = exponents.map((exponent) => firstWithin(steps, exponent)?.evaluations ?? beyond);
    return { name: rule.label, values, verbatim: true };
  });
  const title = `${unit === 'node' ? 'Nodes' : 'Evaluations'} needed`;
  return (
    <div className="tolerances">
      <Figure
        title={title}
        caption={
          <>
            {title} <small>the fewest with which the {measured} error is within the tolerance</small>
          </>
        }
        stale={runners.some(({ stale, failed }) => stale && !failed)}
        table={() => [
          { name: 'tolerance', values: exponents.map((exponent) => `1e${exponent}`), scientific: true },
          ...counts,
        ]}
      />
    </div>
  );
}
