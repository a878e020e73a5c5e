/** The slots and tasks of an Adaptive cell. */
import type {
  EvaluateTask,
  Integral,
  IntegrandTask,
  IntegrateTask,
  IntegrationMethod,
  WorkCurveTask,
} from '../../../numerics/tasks/contract';
import { DOUBLE_DIGITS } from '../../decimals';
import type { Resolver } from '../../resolver';
import { referenceDigits } from '../../rules/reference';
import { digitsSlot, formulaSlot, nameSlot, optionalSlot, type Slot } from '../../slots';
import { inOrder, METHODS } from './methods';
import type { AdaptiveCell } from './schema';

const numberSlot = (cell: AdaptiveCell, key: 'tolerance' | 'absoluteTolerance' | 'exact'): Slot[] =>
  optionalSlot(cell, key, key, 'none');

function integralSlots(cell: AdaptiveCell): Slot[] {
  const range = cell.measure
    ? [nameSlot(cell, 'measure', 'measure', 'measure')]
    : cell.on.map((_, index) => formulaSlot(cell.on, index, `on.${index}`, 'none'));
  return [formulaSlot(cell, 'f', 'f', 't'), ...range];
}

const runSlots = (cell: AdaptiveCell): Slot[] => [
  ...integralSlots(cell),
  digitsSlot(cell),
  ...numberSlot(cell, 'tolerance'),
  ...numberSlot(cell, 'absoluteTolerance'),
];

export const adaptiveSlots = (cell: AdaptiveCell): Slot[] => [...runSlots(cell), ...numberSlot(cell, 'exact')];

const integralOf = ({ f, on, measure }: AdaptiveCell, resolver: Resolver): Integral =>
  measure ? { f, measure: resolver.measure(measure) } : { f, on };

/** A method that works in doubles does so whatever the cell's precision, and is still asked for the same tolerance. */
export function runTask(cell: AdaptiveCell, method: IntegrationMethod, resolver: Resolver): IntegrateTask | undefined {
  const digits = resolver.count(digitsSlot(cell));
  const { anyPrecision } = METHODS[method];
  return resolver.task(runSlots(cell), () => ({
    task: 'integrate',
    ...integralOf(cell, resolver),
    method,
    digits: anyPrecision ? digits : undefined,
    tolerance: cell.tolerance.trim() || (digits && !anyPrecision ? `1e${1 - digits}` : undefined),
    absoluteTolerance: cell.absoluteTolerance.trim() || undefined,
  }));
}

export type TruthTask = IntegrateTask | EvaluateTask;

/** The closed form if there is one, and else `auto`, to more digits than any of the runs. */
export function truthTask(cell: AdaptiveCell, resolver: Resolver): TruthTask | undefined {
  const digits = referenceDigits(Math.max(resolver.count(digitsSlot(cell)) ?? 0, DOUBLE_DIGITS));
  if (cell.exact.trim()) {
    const slots = [...numberSlot(cell, 'exact'), digitsSlot(cell)];
    return resolver.task(slots, () => ({ task: 'evaluate', expression: cell.exact, digits }));
  }
  const slots = [...integralSlots(cell), digitsSlot(cell)];
  return resolver.task(slots, () => ({ task: 'integrate', ...integralOf(cell, resolver), digits }));
}

function integrandTask(cell: AdaptiveCell, resolver: Resolver): IntegrandTask | undefined {
  return resolver.task(integralSlots(cell), () => ({ task: 'integrand', ...integralOf(cell, resolver) }));
}

/** A work curve goes down to the tolerance 1e-14 in doubles. With more digits, its tolerances are as few. */
const DOUBLE_DECADES = 14;

function workTask(cell: AdaptiveCell, method: IntegrationMethod, resolver: Resolver): WorkCurveTask | undefined {
  const digits = METHODS[method].anyPrecision ? resolver.count(digitsSlot(cell)) : undefined;
  const decades = digits === undefined ? DOUBLE_DECADES : Math.max(1, digits - 1);
  const length = Math.min(decades, DOUBLE_DECADES);
  return resolver.task([...integralSlots(cell), digitsSlot(cell), ...numberSlot(cell, 'absoluteTolerance')], () => ({
    task: 'work-curve',
    ...integralOf(cell, resolver),
    method,
    digits,
    tolerances: Array.from({ length }, (_, step) => `1e-${Math.round(((step + 1) * decades) / length)}`),
    absoluteTolerance: cell.absoluteTolerance.trim() || undefined,
  }));
}

export interface AdaptiveTasks {
  truth?: TruthTask;
  integrand?: IntegrandTask;
  runs: Record<string, IntegrateTask | undefined>;
  work: Record<string, WorkCurveTask | undefined>;
}

/** The runs come with their traces. Both lists are by method. */
export function adaptiveTasks(cell: AdaptiveCell, resolver: Resolver): AdaptiveTasks {
  const each = <T>(build: (method: IntegrationMethod) => T): Record<string, T> =>
    Object.fromEntries(inOrder(cell.methods).map((method) => [method, build(method)]));
  return {
    truth: truthTask(cell, resolver),
    integrand: integrandTask(cell, resolver),
    runs: each((method) => {
      const task = runTask(cell, method, resolver);
      return task && { ...task, trace: true };
    }),
    work: each((method) => workTask(cell, method, resolver)),
  };
}
