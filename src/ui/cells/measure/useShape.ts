import { useMemo } from 'react';
import { sketchTask } from '../../../notebook/cells/measure';
import type { MeasureResult, MeasureTask, Notice } from '../../../numerics/tasks/contract';
import { type Answer, QUIET, useTask } from '../../frame/useTask';

export interface Shape extends MeasureResult {
  /** Whether the point masses are only those of its Gauss rule. */
  standIn?: boolean;
  /** Why there is nothing to draw. */
  missing?: Notice;
}

/** A measure as it is drawn. One that has neither a weight nor points is shown by a Gauss rule. */
export function useShape({ solved }: Answer<MeasureTask>): Shape | undefined {
  const measure = solved?.value;
  const isBare = measure !== undefined && measure.curve.t.length + measure.atoms.t.length === 0;
  const { value: rule, failure } = useTask(solved && isBare ? sketchTask(solved.task) : undefined, QUIET);
  return useMemo(() => {
    if (!measure || !isBare) return measure;
    if (failure || !rule) return { ...measure, missing: failure };
    const [t, mass] = [rule.nodes, rule.weights].map((values) => Array.from<unknown, number>(values, Number));
    return { ...measure, standIn: true, atoms: { t, mass }, window: t.length > 1 ? [t[0], t.at(-1)!] : measure.window };
  }, [measure, isBare, rule, failure]);
}
