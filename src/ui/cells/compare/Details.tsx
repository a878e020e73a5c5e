import { type ReactNode, useMemo } from 'react';
import { rightDigits } from '../../../notebook/cells/compare/accuracy';
import type { ComparedRule } from '../../../notebook/cells/compare/schema';
import type { CompareTasks } from '../../../notebook/cells/compare/tasks';
import type { CurveTask, MeasureResult, RuleTask } from '../../../numerics/tasks/contract';
import { useCell } from '../../frame/context';
import { useTask } from '../../frame/useTask';
import { type Column, indexColumn } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { Plot } from '../../plots/Plot';
import { drawMeasure, measureColumns } from '../../results/measurePlot';
import { RecurrenceFigures } from '../../results/RecurrenceFigures';
import { RuleFigures } from '../../results/RuleFigures';
import { Tabs } from '../../widgets/Tabs';
import { useHeld } from '../../widgets/useHeld';
import { type Runner, toRule } from './useRace';

interface Props {
  tasks: CompareTasks;
  rule: ComparedRule;
  runners: Runner[];
  measure: MeasureResult | undefined;
}

/** The tabs under the plots. They wait for a drag to end, which leaves the workers to the plots. */
export function Details({ tasks, rule, runners, measure }: Props): ReactNode {
  const { moving } = useCell();
  const held = useHeld(
    {
      rule: tasks.rule(rule),
      recurrence: tasks.recurrence(rule),
      integrand: measure && tasks.integrand(measure.window),
    },
    moving,
  );
  const index = tasks.cell.rules.indexOf(rule);
  return (
    <div data-stale={moving}>
      <Tabs
        label={`Details of ${rule.label}`}
        tabs={{
          'Nodes and weights': <Nodes task={held.rule} index={index} style={rule.style} measure={measure} />,
          Sums: (
            <div className="stack">
              <Sums runners={runners} />
            </div>
          ),
          Integrand: <Integrand task={held.integrand} />,
          Recurrence: (
            <>
              <RecurrenceFigures task={held.recurrence} />
              {rule.poles !== 'none' && (
                <p className="remark">These belong to the measure itself, without the poles.</p>
              )}
            </>
          ),
        }}
      />
    </div>
  );
}

interface NodesProps extends Pick<Props, 'measure'> {
  task: RuleTask | undefined;
  /** The rule's place in the list. */
  index: number;
  style: number;
}

function Nodes({ task, index, ...figures }: NodesProps): ReactNode {
  const { moving } = useCell();
  // A failure from before the drag says nothing about where the pole is now.
  const rule = useTask(task, { redirect: (notice) => (moving ? undefined : toRule(notice, index)) });
  return <RuleFigures rule={rule} {...figures} />;
}

function sumColumns(runners: Runner[]): Column[] {
  const length = Math.max(0, ...runners.map(({ curve }) => curve?.steps.at(-1)?.n ?? 0));
  const sums = runners.map(({ rule, curve, floor, failed }): Column => {
    const steps = Array.from({ length }, (_, row) =>
      failed ? undefined : curve?.steps.find(({ n }) => n === row + 1),
    );
    const right = (row: number): number => {
      const error = steps[row]?.log10Error;
      // Whole digits only: one that is nearly right stays grey.
      return floor && error !== undefined ? rightDigits(Math.ceil(error), floor) : 0;
    };
    return { name: rule.label, values: steps.map((step) => step?.value), right };
  });
  return [indexColumn('n', <var>n</var>, length, 1), ...sums];
}

function Sums({ runners }: Pick<Props, 'runners'>): ReactNode {
  return (
    <Figure
      title="Sums"
      caption={
        <>
          Sums <small>grey past the digits that the reference confirms</small>
        </>
      }
      stale={runners.some(({ stale, failed }) => stale && !failed)}
      table={() => sumColumns(runners)}
    />
  );
}

function Integrand({ task }: { task: CurveTask | undefined }): ReactNode {
  const { value, stale } = useTask(task);
  const shape = useMemo(
    () => value && { curve: { t: value.t, weight: value.values }, atoms: { t: [], mass: [] } },
    [value],
  );
  const draw = useMemo(() => shape && drawMeasure(shape, '<i>f</i>(<i>t</i>)'), [shape]);
  return (
    <Figure
      title={value?.imaginary ? 'The real part of the integrand' : 'The integrand'}
      stale={stale}
      table={() => (shape ? measureColumns(shape, 'integrand') : [])}
    >
      <Plot draw={draw} />
    </Figure>
  );
}
