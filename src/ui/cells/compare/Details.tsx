import { lazy, type ReactNode, Suspense } from 'react';
import { rightDigits } from '../../../notebook/cells/compare/accuracy';
import type { ComparedRule } from '../../../notebook/cells/compare/schema';
import type { CompareTasks } from '../../../notebook/cells/compare/tasks';
import type { MeasureResult, Notice, RuleTask } from '../../../numerics/tasks/contract';
import { useCell } from '../../frame/context';
import { type Answer, useTask } from '../../frame/useTask';
import type { Column } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { RecurrenceFigures } from '../../results/RecurrenceFigures';
import { RuleFigures } from '../../results/RuleFigures';
import { Tabs } from '../../widgets/Tabs';
import { useHeld } from '../../widgets/useHeld';
import { byCost, costColumn } from './costs';
import { Integrand } from './Integrand';
import { Tolerances } from './Tolerances';
import { isExpected, type Race, type Runner, toRule } from './useRace';

/** The first screen does without the writers of six languages. */
const RuleCode = lazy(async () => ({ default: (await import('../../export/CodeExport')).RuleCode }));

interface Props {
  tasks: CompareTasks;
  rule: ComparedRule;
  race: Race;
  measure: MeasureResult | undefined;
}

/** The tabs under the plots. They wait for a drag to end, which leaves the workers to the plots. */
export function Details({ tasks, rule, race, measure }: Props): ReactNode {
  const { moving } = useCell();
  const held = useHeld(
    {
      rule: tasks.rule(rule),
      recurrence: tasks.recurrence(rule),
    },
    moving,
  );
  const index = tasks.cell.rules.indexOf(rule);
  const chosen = { task: held.rule, index, runner: race.runners[index] };
  return (
    <div data-stale={moving}>
      <Tabs
        label={`Details of ${rule.label}`}
        tabs={{
          'Nodes and weights': (
            <Chosen {...chosen} show={(answer) => <RuleFigures rule={answer} style={rule.style} measure={measure} />} />
          ),
          Sums: (
            <div className="stack">
              <Sums {...race} />
            </div>
          ),
          Tolerances: <Tolerances {...race} />,
          Integrand: <Integrand tasks={tasks} measure={measure} />,
          Recurrence: (
            <>
              <RecurrenceFigures task={held.recurrence} />
              {rule.poles !== 'none' && (
                <p className="remark">These belong to the measure itself, without the poles.</p>
              )}
            </>
          ),
          Code: (
            <Suspense>
              <Chosen {...chosen} show={(answer) => <RuleCode rule={answer} />} />
            </Suspense>
          ),
        }}
      />
    </div>
  );
}

interface ChosenProps {
  task: RuleTask | undefined;
  /** The rule's place in the list. */
  index: number;
  runner: Runner;
  show(rule: Answer<RuleTask>): ReactNode;
}

/** Computes the chosen rule. */
function Chosen({ task, index, runner, show }: ChosenProps): ReactNode {
  const { moving } = useCell();
  const told = ({ code }: Notice): boolean => runner.curve?.warnings.some((other) => other.code === code) ?? false;
  const rule = useTask(task, {
    // A failure from before the drag says nothing about where the pole is now.
    redirect: (notice) =>
      moving || told(notice) || isExpected(notice, runner.rule) ? undefined : toRule(notice, index),
  });
  // The reason stands at the rule. The last rule that did exist must not be taken for this one.
  if (rule.failure && !moving) return <p className="remark">There is no such rule: see the message above.</p>;
  return show(rule);
}

function sumColumns({ runners, unit }: Pick<Race, 'runners' | 'unit'>): Column[] {
  const length = Math.max(0, ...runners.map(({ curve }) => curve?.steps.at(-1)?.evaluations ?? 0));
  const sums = runners.map(({ rule, curve, floor, failed }): Column => {
    const steps = byCost(curve && !failed ? curve.steps : [], length);
    const right = (row: number): number => {
      const error = steps[row]?.log10Error;
      // Whole digits only: one that is nearly right stays grey.
      return floor && error !== undefined ? rightDigits(Math.ceil(error), floor) : 0;
    };
    return { name: rule.label, values: steps.map((step) => step?.value), right };
  });
  return [costColumn(unit, length), ...sums];
}

function Sums({ runners, unit }: Race): ReactNode {
  return (
    <Figure
      title="Sums"
      caption={
        <>
          Sums <small>grey past the digits that the reference confirms</small>
        </>
      }
      stale={runners.some(({ stale, failed }) => stale && !failed)}
      table={() => sumColumns({ runners, unit })}
    />
  );
}
