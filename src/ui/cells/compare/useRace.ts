/** Computes the reference value, and then every rule's errors against it. */
import { type Floor, floorOf } from '../../../notebook/cells/compare/accuracy';
import { gapsOf, isGap } from '../../../notebook/cells/compare/gaps';
import { LEAST_REFERENCE_DIGITS } from '../../../notebook/cells/compare/run';
import type { ComparedRule } from '../../../notebook/cells/compare/schema';
import type { CompareTasks } from '../../../notebook/cells/compare/tasks';
import { digitsOf } from '../../../notebook/decimals';
import type { Cost } from '../../../notebook/rules/choice';
import { referenceDigits } from '../../../notebook/rules/reference';
import type { ConvergenceResult, ConvergenceTask, Notice, ReferenceTask } from '../../../numerics/tasks/contract';
import { keyOf } from '../../../workers';
import { warnings } from '../../frame/activity';
import { useCell } from '../../frame/context';
import { useReport } from '../../frame/useReport';
import { type Answer, quickWhile, useTask, useTasks } from '../../frame/useTask';

export interface Runner {
  rule: ComparedRule;
  cost: Cost;
  /** The task that `curve` answers. */
  task?: ConvergenceTask;
  curve?: ConvergenceResult;
  /** Missing where there is no reference to measure against. */
  floor?: Floor;
  draft: boolean;
  stale: boolean;
  failed: boolean;
}

export interface Race {
  reference: Answer<ReferenceTask, CompareTasks>;
  /** Whether the integral has no reference value, although its measure is in order. */
  unjudged: boolean;
  runners: Runner[];
  /** Where the integral is 0 there are no relative errors. */
  measured: 'relative' | 'absolute';
  /** What costs are counted in: nodes, unless some rule of size n takes more than n values. */
  unit: 'node' | 'evaluation';
}

const RULE_FIELDS = /^(type|fixed|multiplicity|s|method|workingDigits)\b/;

/** Sends what a task says of its rule to that rule's row. */
export function toRule(notice: Notice, index: number): Notice {
  if (notice.field?.startsWith('ruleMeasure')) return { ...notice, field: `rules.${index}.measure` };
  if (notice.field === 'nearest') return { ...notice, field: `rules.${index}.m` };
  if (RULE_FIELDS.test(notice.field ?? '')) return { ...notice, field: `rules.${index}.${notice.field}` };
  return notice.field && notice.field !== 'n' ? notice : { ...notice, field: `rules.${index}` };
}

/** That a pinned precision loses digits is what the curve is there to show. */
export const isExpected = ({ code }: Notice, rule: ComparedRule): boolean =>
  code === 'fewer-digits' && rule.workingDigits.trim() !== '';

const integralOf = (task?: ConvergenceTask): string => keyOf([task?.f, task?.measure, task?.parameters]);

export function useRace(tasks: CompareTasks): Race {
  const { moving } = useCell();
  const { rules } = tasks.cell;
  const reference = useTask(
    quickWhile(moving, tasks.reference(), (task) => ({ ...task, digits: Math.min(task.digits!, referenceDigits()) })),
    { context: tasks },
  );

  const unjudged = reference.failure !== undefined && !/^(measure|parameters)/.test(reference.failure.field ?? '');

  // Sums must be judged by the reference of their own integral. While a slider moves, the reference is a step behind,
  // so the curves are computed for the cell as it was then. If only the integral fails, the sums are still of use.
  const basis =
    reference.current || unjudged ? tasks : moving && !reference.failure ? reference.solved?.context : undefined;
  const judge = unjudged ? undefined : reference.value;
  const trusted = judge && judge.correctDigits >= LEAST_REFERENCE_DIGITS ? judge : undefined;
  const curveTasks = rules.map(({ id }): [string, ConvergenceTask | undefined] => {
    const rule = basis?.cell.rules.find((rule) => rule.id === id);
    const task = rule && basis?.convergence(rule, trusted?.value);
    return [id, quickWhile(moving, task, (task) => ({ ...task, digits: undefined, draft: true }))];
  });
  const curves = useTasks(Object.fromEntries(curveTasks), {
    context: trusted?.correctDigits,
    urgent: true,
    redirect: (notice, id) => {
      const index = rules.findIndex((rule) => rule.id === id);
      return isGap(notice) || isExpected(notice, rules[index]) ? undefined : toRule(notice, index);
    },
  });

  const runners = rules.map((rule, index): Runner => {
    const { solved: last, stale, failure } = curves[rule.id];
    // A rule that fails keeps its last curve, but not among the curves of another integral.
    const solved = failure && integralOf(last?.task) !== integralOf(curveTasks[index][1]) ? undefined : last;
    const floor = solved?.context === undefined ? undefined : floorOf(solved.value, solved.context);
    const { task, value: curve } = solved ?? {};
    return {
      rule,
      cost: tasks.cost(rule),
      task,
      curve,
      floor,
      draft: Boolean(task?.draft),
      stale,
      failed: Boolean(failure),
    };
  });

  const limited = reference.current && (!trusted || runners.some(({ floor }) => floor?.cause === 'reference'));
  const message = trusted
    ? `The reference value is right to ${trusted.correctDigits} digits only, so smaller errors cannot be measured.`
    : 'The integral could not be found independently, so there are sums but no errors.';
  const gaps = runners.flatMap(({ task, curve, failed, cost }, index) => {
    const notice = task && curve && !failed && gapsOf(curve, [cost.sizeWithin(0), task.n]);
    return notice ? [{ ...notice, field: `rules.${index}` }] : [];
  });
  useReport({ messages: warnings([...(limited || unjudged ? [{ code: 'weak-reference', message }] : []), ...gaps]) });

  const value = trusted?.value;
  const isZero = value !== undefined && typeof value !== 'object' && digitsOf(value)?.digits === '0';
  const unit = runners.every(({ cost }) => cost.evaluations(1) === 1) ? 'node' : 'evaluation';
  return { reference, unjudged, runners, measured: isZero ? 'absolute' : 'relative', unit };
}
