/** The Bernstein ellipse of each rule, and the rate that it predicts. */
import { finiteRange, type Obstacle, obstacleOf } from '../../../notebook/cells/compare/rates';
import type { Span } from '../../../numerics/tasks/contract';
import { QUIET, useTask } from '../../frame/useTask';
import { useHeld } from '../../widgets/useHeld';
import type { PoleSearch } from './usePoleSearch';
import type { Runner } from './useRace';

export interface Prediction {
  /** The rule's id, label and style. */
  id: string;
  label: string;
  style: number;
  range: Span;
  obstacle: Obstacle;
  /** The digits that each further evaluation should gain. */
  rate: number;
}

export function usePredictions(wanted: boolean, { found, measure }: PoleSearch, runners: Runner[]): Prediction[] {
  const range = wanted && measure ? finiteRange(measure) : undefined;
  // The rules' poles are placed for the same cell as the singularities, or in a drag they would seem to miss them.
  const list = useTask(range && found?.tasks.poleList(undefined), { ...QUIET, context: found?.value });
  const singularities = list.current ? found?.value : list.solved?.context;

  const predictions = runners.flatMap(({ rule, curve, failed, cost }): Prediction[] => {
    // On another measure, the ratio of the weights brings singularities of its own.
    if (!range || !found || !singularities || !list.value || !curve || failed || rule.measure) return [];
    const obstacle = obstacleOf(singularities, list.value.poles, curve.steps, range);
    if (!obstacle || !cost.degreePerEvaluation) return [];
    const { id, label, style } = rule;
    return [{ id, label, style, range, obstacle, rate: cost.degreePerEvaluation * obstacle.log10Rho }];
  });
  return useHeld(predictions);
}
