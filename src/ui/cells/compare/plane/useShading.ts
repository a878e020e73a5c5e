import { useMemo, useState } from 'react';
import type { ComparedRule } from '../../../../notebook/cells/compare/schema';
import type { CompareTasks } from '../../../../notebook/cells/compare/tasks';
import type { ErrorMapResult, Span } from '../../../../numerics/tasks/contract';
import { keyOf } from '../../../../workers';
import { useCell } from '../../../frame/context';
import { QUIET, useTask } from '../../../frame/useTask';
import { useHeld } from '../../../widgets/useHeld';
import { digitsRelief, gainRelief, type Grid, type Relief, scaleOf } from './shading';
import type { Viewport } from './viewport';

/** Pixels between the points at which the error is computed. A drag makes do with a third of the points. */
const GRID_SPACING = { still: 5, moving: 9 };

function gridOf({ re, im, width, height }: Viewport, spacing: number): Grid {
  // Odd counts, so that a centred view has a row on the real axis, where the wells of real poles are deepest.
  const count = (pixels: number): number => 2 * Math.ceil(pixels / spacing / 2) + 1;
  return { re, im, size: [count(width), count(height)] };
}

export interface Shading {
  map?: ErrorMapResult;
  relief?: Relief;
  /** It stays as it is during a drag. */
  scale?: Span;
  stale: boolean;
}

export function useShading(tasks: CompareTasks, rule?: ComparedRule, viewport?: Viewport): Shading {
  const { moving } = useCell();
  const grid = viewport && gridOf(viewport, GRID_SPACING[moving ? 'moving' : 'still']);
  const task = rule && grid && tasks.errorMap(rule, grid);
  const wantsGain = tasks.cell.shading === 'gain' && rule?.poles !== 'none';
  const plainTask = wantsGain ? rule && grid && tasks.errorMap(rule, grid, { poles: false }) : undefined;
  const { solved: map, stale, failure } = useTask(task, { ...QUIET, urgent: true });
  const { solved: plain } = useTask(plainTask, QUIET);

  const newest = useMemo(() => {
    const relief = map && (wantsGain ? plain && gainRelief(map, plain) : digitsRelief(map));
    return relief && { relief, measure: map.task.measure };
  }, [map, plain, wantsGain]);
  const [last, setLast] = useState(newest);
  if (newest && newest !== last) setLast(newest);
  const relief = last?.relief;
  const fitted = useMemo(() => relief && scaleOf(relief), [relief]);
  const scale = useHeld(fitted, moving) ?? fitted;
  // A rule that fails keeps its last shading, but not under the support of another measure.
  const foreign = failure && keyOf([last?.measure]) !== keyOf([task?.measure]);
  return rule && !foreign ? { map: map?.value, relief, scale, stale } : { stale: false };
}
