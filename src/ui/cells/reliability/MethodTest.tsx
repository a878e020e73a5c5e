/** Whole methods on the battery or on random families. */
import { type ReactNode, useMemo } from 'react';
import { inOrder, METHODS } from '../../../notebook/cells/adaptive/methods';
import { memberOf } from '../../../notebook/cells/reliability/member';
import type { ReliabilityCell } from '../../../notebook/cells/reliability/schema';
import { type Trial, trialsOf } from '../../../notebook/cells/reliability/tally';
import { reliabilityParts, toleranceTask } from '../../../notebook/cells/reliability/tasks';
import type { IntegrationMethod } from '../../../numerics/tasks/contract';
import { useCell } from '../../frame/context';
import { useBatch } from '../../frame/useBatch';
import { QUIET, useTask } from '../../frame/useTask';
import { LineFigure } from '../../plots/LineFigure';
import type { Line, Lines } from '../../plots/lines';
import { spread } from '../../plots/style';
import { whole } from '../adaptive/counts';
import { Breakdown } from './Breakdown';
import { Failures } from './Failures';
import { Totals } from './Totals';
import { useOpenBelow } from './useOpenBelow';

/** Errors are drawn no lower than the rounding of a double. */
const LEAST_ERROR = 2 ** -53;
const MOST_POINTS = 300;

/** Each method's errors from the least to the greatest. A run without a value would be infinitely high, and ends its curve early. */
function sortedErrors(byMethod: Map<IntegrationMethod, Trial[]>, tolerance: number): Lines {
  const lines = [...byMethod].map(([method, trials]): Line => {
    const errors = trials.flatMap(({ error }) => error ?? []).sort((a, b) => a - b);
    const places = spread(0, errors.length, MOST_POINTS);
    const { title, style, dash } = METHODS[method];
    return {
      name: title,
      style,
      dash,
      mode: trials.length > 1 ? 'lines' : 'markers',
      x: places.map((place) => (100 * (place + 1)) / trials.length),
      y: places.map((place) => Math.log10(Math.max(LEAST_ERROR, errors[place]))),
    };
  });
  return {
    x: { title: 'per cent of the runs', range: [0, 101] },
    y: { title: 'true relative error', type: 'log10' },
    lines,
    levels: tolerance > 0 ? [{ at: Math.log10(tolerance), name: 'tolerance' }] : [],
  };
}

export function MethodTest({ cell }: { cell: ReliabilityCell }): ReactNode {
  const { scope } = useCell();
  const parts = useMemo(() => reliabilityParts(cell, scope), [cell, scope]);
  const { done, complete, stale } = useBatch(parts, 'Integrating');
  const tolerance = Number(useTask(toleranceTask(cell, scope), QUIET).value?.value);
  const openBelow = useOpenBelow();

  const { trials, byMethod, families } = useMemo(() => {
    const trials = done.flatMap(({ item, value }) => trialsOf(item, value));
    const methods = inOrder([...new Set(trials.map(({ method }) => method))]);
    const byMethod = new Map(methods.map((method) => [method, trials.filter((trial) => trial.method === method)]));
    return { trials, byMethod, families: [...new Set(done.map(({ item }) => item.family))] };
  }, [done]);
  const plot = useMemo(() => sortedErrors(byMethod, tolerance), [byMethod, tolerance]);
  const open = ({ family, drawn, method }: Trial): void =>
    openBelow(memberOf(family, drawn, method, String(done[0].item.task.tolerance)));

  if (cell.methods.length === 0) return <p className="remark">Choose a method to test.</p>;
  if (trials.length === 0) return null;
  const wanted = parts?.reduce((sum, { task }) => sum + task.draws! * task.methods.length, 0) ?? 0;
  return (
    <div data-stale={stale}>
      <Totals byMethod={byMethod} />
      {!complete && !stale && (
        <p className="remark">
          So far: {whole(trials.length)} of {whole(wanted)} runs.
        </p>
      )}
      <div className="pair reliability-results">
        <LineFigure title="Errors, from the least to the greatest" plot={plot} />
        <Failures trials={trials} several={families.length > 1} onOpen={open} />
      </div>
      {families.length > 1 && <Breakdown families={families} byMethod={byMethod} onOpen={open} />}
    </div>
  );
}
