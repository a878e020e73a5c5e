/** Finds the integrand's singularities when they are wanted, and lets its poles stand in for the listed ones. */
import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { adoptPoles, showRationalRule } from '../../../notebook/cells/compare/edits';
import { foundPoles } from '../../../notebook/cells/compare/found';
import type { CompareCell } from '../../../notebook/cells/compare/schema';
import { CompareTasks } from '../../../notebook/cells/compare/tasks';
import type { MeasureResult, Notice, PolesResult } from '../../../numerics/tasks/contract';
import { useCell } from '../../frame/context';
import { QUIET, useTask } from '../../frame/useTask';
import type { Edit } from '../view';

export interface PoleSearch {
  /** The cell's tasks, with the poles that are in force. */
  tasks: CompareTasks;
  /** Edits those poles. A change to one that was following the integrand ends the following. */
  editPoles: Edit<CompareCell>;
  /** Of the integral, which a rule on another measure does not share. */
  measure?: MeasureResult;
  /** What was found, with the tasks of the cell that it was found for. In a drag it is a moment old. */
  found?: { value: PolesResult; tasks: CompareTasks };
  /** Missing while the integrand cannot be read. */
  find?(): void;
  follow(on: boolean): void;
}

/** Troubles with the integrand and the parameters are reported by the other tasks. */
const toSearch = (notice: Notice): Notice | undefined =>
  notice.code === 'ambiguous-formula' || notice.field?.startsWith('parameters')
    ? undefined
    : { ...notice, field: 'search' };

export function usePoleSearch(cell: CompareCell, edit: Edit<CompareCell>): PoleSearch {
  const { scope } = useCell();
  const own = new CompareTasks(cell, scope);
  const { value: measure, stale } = useTask(own.measure(undefined), QUIET);
  const [requests, setRequests] = useState(0);
  const task = measure && own.singularities(measure);
  const wanted = cell.follow || cell.rates || requests > 0;
  const search = useTask(wanted && !stale ? task : undefined, {
    context: own,
    redirect: toSearch,
  });
  const { value } = search;
  const poles = useMemo(() => (value ? foundPoles(value) : []), [value]);

  const served = useRef(0);
  const serve = useEffectEvent(() => {
    if (!search.settled || served.current === requests) return;
    served.current = requests;
    if (!search.current || poles.length === 0) return;
    edit((draft) => {
      if (!draft.follow) adoptPoles(draft, poles);
      showRationalRule(draft);
    });
  });
  useEffect(() => serve(), [requests, search.settled]);

  // Poles must meet the integrand that they were found for. While a slider moves they are a step behind, so all is
  // computed for the cell as it was then.
  const then = search.current ? own : search.stale ? undefined : search.solved?.context;
  const basis = then ?? own;
  const tasks = cell.follow ? new CompareTasks({ ...basis.cell, poles }, basis.resolver, !then) : own;

  return {
    tasks,
    measure,
    found: value && then && { value, tasks: cell.follow ? tasks : then },
    editPoles: (recipe) =>
      edit((draft) => {
        if (draft.follow) adoptPoles(draft, poles);
        recipe(draft);
      }),
    find: task && (() => setRequests(requests + 1)),
    follow: (on) =>
      edit((draft) => {
        draft.follow = on;
        if (on) showRationalRule(draft);
        else if (poles.length > 0) adoptPoles(draft, poles);
      }),
  };
}
