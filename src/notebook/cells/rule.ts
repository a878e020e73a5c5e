import * as v from 'valibot';
import { LIMITS } from '../../numerics/limits';
import type { MeasureTask, RuleTask } from '../../numerics/tasks/contract';
import type { Resolver } from '../resolver';
import { commonSlots, formulaSlot, type Slot } from '../slots';
import { type CellKind, common, typed } from './kind';
import { namedMeasureTask } from './measure';

const schema = v.strictObject({
  ...common,
  kind: v.literal('rule'),
  /** An integrand to apply the rule to, or blank. */
  f: typed(),
});

export type RuleCell = v.InferOutput<typeof schema>;

function slots(cell: RuleCell): Slot[] {
  const integrand = cell.f.trim() ? [formulaSlot(cell, 'f', 'f', 't')] : [];
  return [...Object.values(commonSlots(cell, LIMITS.n)), ...integrand];
}

export const rule: CellKind<RuleCell> = {
  schema,
  example: ({ id, freeName, measure }) => ({
    id,
    kind: 'rule',
    name: freeName('Q'),
    measure: measure(),
    n: '8',
    digits: '',
    f: '',
  }),
  slots,
};

export function ruleTasks(cell: RuleCell, resolver: Resolver): { rule?: RuleTask; measure?: MeasureTask } {
  const { measure, n, digits } = commonSlots(cell, LIMITS.n);
  return {
    rule: resolver.task(slots(cell), () => ({
      task: 'rule',
      measure: resolver.measure(cell.measure),
      n: resolver.count(n)!,
      digits: resolver.count(digits),
      f: cell.f.trim() ? cell.f : undefined,
    })),
    measure: namedMeasureTask(measure, resolver),
  };
}
