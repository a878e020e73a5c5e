import { type ReactNode, useCallback, useMemo } from 'react';
import { solutionTask, traceTask } from '../../../notebook/cells/three-term';
import type { ThreeTermCell } from '../../../notebook/cells/three-term/schema';
import type { MinimalSolutionResult } from '../../../numerics/tasks/contract';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { QUIET, useTask } from '../../frame/useTask';
import { type Column, indexColumn } from '../../numbers/columns';
import { partColumns } from '../../numbers/complex';
import { Figure } from '../../plots/Figure';
import { LineFigure } from '../../plots/LineFigure';
import { Accuracy } from '../../results/Accuracy';
import { Published } from '../../results/Published';
import { Tabs } from '../../widgets/Tabs';
import { Tex } from '../../widgets/Tex';
import type { CellView, ViewProps } from '../view';
import { Findings, HowFound } from './Findings';
import { convergentPlot, errorPlot, sizePlot } from './plots';
import { RecurrenceFields } from './RecurrenceFields';

const FRACTION = String.raw`\dfrac{y_1}{y_0} = \cfrac{-b_1}{a_1 - \cfrac{b_2}{a_2 - \cfrac{b_3}{a_3 - \cdots}}}`;

function valueColumns(result: MinimalSolutionResult): Column[] {
  return [
    indexColumn('k', <var>k</var>, result.values.length, 0),
    ...partColumns('y', <Tex>y_k</Tex>, result.values, result),
  ];
}

function ThreeTermView({ cell, edit }: ViewProps<ThreeTermCell>): ReactNode {
  const { scope } = useCell();
  const { value, stale } = useTask(solutionTask(cell, scope));
  const trace = useTask(traceTask(cell, scope), QUIET);
  const solution = trace.value?.solution;
  const sizes = useMemo(() => solution && sizePlot(solution), [solution]);
  const errors = useMemo(() => solution && errorPlot(solution), [solution]);
  const convergents = useMemo(() => trace.value && convergentPlot(trace.value), [trace.value]);
  const columns = useCallback(() => (value ? valueColumns(value) : []), [value]);
  const isLacking = trace.value !== undefined && !solution;

  const fraction = (
    <div className="pair">
      <LineFigure title="Convergents of the continued fraction" plot={convergents} stale={trace.stale} />
      <div className="aside">
        <p>
          <Tex>{FRACTION}</Tex>
        </p>
        <p className="remark">
          By Pincherle’s theorem the fraction converges just when there is a minimal solution with <Tex>y_0 \ne 0</Tex>.
          Cut off after <Tex>\nu</Tex> levels, it gives what backward recursion gives from the start index{' '}
          <Tex>\nu</Tex>.
        </p>
      </div>
    </div>
  );
  const values = (
    <>
      <Figure
        title="The minimal solution"
        caption={
          <>
            The minimal solution <Accuracy of={value} stale={stale} />
          </>
        }
        stale={stale}
        table={columns}
      />
      {value && !stale && <HowFound result={value} />}
    </>
  );
  return (
    <>
      <RecurrenceFields cell={cell} edit={edit} />
      <Messages field="" />
      {isLacking ? (
        <>
          <p className="statement" data-stale={trace.stale}>
            <strong>No minimal solution.</strong> The continued fraction does not settle.
          </p>
          {fraction}
        </>
      ) : (
        <>
          <Findings
            result={value}
            trace={solution}
            workingDigits={trace.solved?.task.workingDigits}
            stale={trace.stale}
          />
          <div className="pair">
            <LineFigure title="Forward and backward recursion" plot={sizes} stale={trace.stale} />
            <LineFigure title="Their relative errors" plot={errors} stale={trace.stale} />
          </div>
          <Tabs label="Views of the solution" tabs={{ Values: values, 'Continued fraction': fraction }} />
        </>
      )}
      <Published cell={cell} />
    </>
  );
}

export const threeTerm: CellView<ThreeTermCell> = {
  title: 'Three-term recurrence',
  purpose: 'Its minimal solution, which only backward recursion can find',
  specialist: true,
  View: ThreeTermView,
};
