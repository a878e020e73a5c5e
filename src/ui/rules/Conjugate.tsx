import type { ReactNode } from 'react';
import { readPoint } from '../../notebook/literals';
import type { PoleEntry } from '../../notebook/rules/poles';
import { formulaSlot } from '../../notebook/slots';
import { renameInFormula } from '../../numerics/formula/reading';
import type { EvaluateTask } from '../../numerics/tasks/contract';
import { useCell } from '../frame/context';
import { QUIET, useTask } from '../frame/useTask';

/** Says that a pole off the real line stands for two. A sequence is judged by its second member, as k = 0 may be real. */
export function Conjugate({ pole, isSequence }: { pole: PoleEntry; isSequence: boolean }): ReactNode {
  const { scope } = useCell();
  const typed = readPoint(pole.at);
  const k = pole.to.trim() === pole.from.trim() ? `(${pole.from})` : `(${pole.from} + 1)`;
  const at = isSequence ? renameInFormula(pole.at, 'k', k) : pole.at;
  const slots = [formulaSlot({ at }, 'at', '', 'none')];
  const task = typed ? undefined : scope.task<EvaluateTask>(slots, () => ({ task: 'evaluate', expression: at }));
  const { value, failure } = useTask(task, QUIET);
  const place = typed ?? (task && !failure ? value?.value : undefined);
  if (typeof place !== 'object' || Number(place.im) === 0) return null;
  return <span className="caption">{isSequence ? 'and conjugates,' : 'and its conjugate'}</span>;
}
