import type { ReactNode } from 'react';
import type { RuleTasks } from '../../../notebook/cells/rule';
import { errorOf, type Gap, gapBeside, log10Size } from '../../../notebook/rules/reference';
import { LIMITS } from '../../../numerics/limits';
import type { EstimateTask } from '../../../numerics/tasks/contract';
import { QUIET, useTask } from '../../frame/useTask';
import { Num } from '../../numbers/Num';
import { GapFigure } from '../../results/GapFigure';
import { useTabTask } from './useTabTask';

const ESTIMATORS: Record<EstimateTask['by'], string> = {
  kronrod: 'Kronrod extension',
  'anti-gauss': 'anti-Gauss rule',
  'added-poles': 'added poles',
};
/** A ratio is shown when both of its terms have so many right digits. */
const RATIO_DIGITS = 4;

function Estimate({ task, by, error }: { task?: EstimateTask; by: EstimateTask['by']; error?: Gap }): ReactNode {
  const { value, failure, stale } = useTask(task, QUIET);
  const gap = value && gapBeside(value.errorEstimate, value);
  const comparable = gap && error && Math.min(gap.right, error.right) >= RATIO_DIGITS;
  const ratio = comparable ? 10 ** (log10Size(gap.value) - log10Size(error.value)) : undefined;
  return (
    <tr data-stale={stale && !failure}>
      <th scope="row">{by === 'added-poles' && !task?.poles ? 'larger rule' : ESTIMATORS[by]}</th>
      {failure ? (
        <td colSpan={3} className="remark">
          {failure.message}
        </td>
      ) : (
        <>
          <td>{gap ? <GapFigure gap={gap} /> : '…'}</td>
          <td>{ratio !== undefined && <Num value={ratio} shown={RATIO_DIGITS} />}</td>
          <td>{value?.nodes}</td>
        </>
      )}
    </tr>
  );
}

/** What better rules make of the rule's error, beside the error itself. */
export function Estimates({ tasks, hasIntegrand }: { tasks: RuleTasks; hasIntegrand: boolean }): ReactNode {
  if (!hasIntegrand) return <p className="remark">Type an integrand, and the error of its sum is estimated here.</p>;
  if ((tasks.n ?? 0) > LIMITS.n) {
    return <p className="remark">Errors are estimated for n up to {LIMITS.n.toLocaleString('en')}.</p>;
  }
  return <EstimateTable tasks={tasks} />;
}

function EstimateTable({ tasks }: { tasks: RuleTasks }): ReactNode {
  const reference = useTabTask(tasks.reference);
  const sum = useTask(tasks.sum, QUIET);
  const { value, correctDigits = 0 } = sum.value ?? {};
  // With the arithmetic pinned, its rounding errors are part of the error that is to be shown.
  const known = sum.solved?.task.workingDigits === undefined ? correctDigits : sum.solved.task.digits!;
  const error =
    reference.value && !reference.failure && value !== undefined
      ? errorOf(reference.value, { value, correctDigits: known })
      : undefined;
  const estimators = (Object.keys(ESTIMATORS) as EstimateTask['by'][]).filter(
    (by) => by === 'added-poles' || !tasks.sum?.type,
  );
  return (
    <>
      <div className="table-scroller estimates" tabIndex={0} role="group" aria-label="Error estimates">
        <table className="table">
          <thead>
            <tr>
              <th scope="col">source</th>
              <th scope="col">integral − sum</th>
              <th scope="col">ratio</th>
              <th scope="col">nodes</th>
            </tr>
          </thead>
          <tbody>
            <tr data-stale={reference.stale || sum.stale}>
              <th scope="row">true error</th>
              <td colSpan={3}>{error ? <GapFigure gap={error} /> : reference.failure ? 'not known' : '…'}</td>
            </tr>
            {estimators.map((by) => (
              <Estimate key={by} task={tasks.estimate(by)} by={by} error={error} />
            ))}
          </tbody>
        </table>
      </div>
      {reference.messages}
      <p className="remark">
        The ratio is that of an estimate’s size to the true error, which is measured against a value found without Gauss
        rules.
        {tasks.sum?.type && ' Kronrod and anti-Gauss rules estimate the error of the Gauss rule only.'}
      </p>
    </>
  );
}
