import './CompareView.css';
import type { ReactNode } from 'react';
import { chosenRule } from '../../../notebook/cells/compare/edits';
import type { CompareCell } from '../../../notebook/cells/compare/schema';
import { CompareTasks } from '../../../notebook/cells/compare/tasks';
import { CommonFields } from '../../fields/CommonFields';
import { FormulaField } from '../../fields/FormulaField';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { QUIET, useTask } from '../../frame/useTask';
import { Published } from '../../results/Published';
import { Quantity } from '../../results/Quantity';
import { PoleList } from '../../rules/PoleList';
import { nameTex } from '../measure/WeightReading';
import { bind, type CellView, type ViewProps } from '../view';
import { ConvergenceFigure } from './ConvergenceFigure';
import { Details } from './Details';
import { PlaneFigure } from './plane/PlaneFigure';
import { RuleList } from './RuleList';
import { useRace } from './useRace';
import { Verdict } from './Verdict';

function CompareView({ cell, edit }: ViewProps<CompareCell>): ReactNode {
  const tasks = new CompareTasks(cell, useCell().scope);
  const chosen = chosenRule(cell);
  const { reference, unjudged, runners, measured } = useRace(tasks);
  const measure = useTask(tasks.measure(chosen), QUIET).value;

  return (
    <>
      <div className="row compare-form">
        <FormulaField label="Integrand" field="f" variable="t" display least={16} {...bind(cell, edit, 'f')} />
        <CommonFields cell={cell} edit={edit} />
      </div>
      <div className="pair compare-stage">
        <PlaneFigure tasks={tasks} rule={chosen} measure={measure} edit={edit} />
        <ConvergenceFigure runners={runners} measured={measured} n={tasks.n} />
        <div className="compare-reference">
          {reference.value && !unjudged && (
            <Quantity
              name="the reference value"
              tex={String.raw`\int f\,${nameTex(cell.measure)}\,dt`}
              value={reference.value.value}
              right={reference.value.correctDigits}
              stale={reference.stale}
            >
              reference
            </Quantity>
          )}
        </div>
        <Verdict runners={runners} n={tasks.n} />
      </div>
      <Messages field="" />
      <div className="pair compare-lists">
        <PoleList cell={cell} edit={edit} />
        <RuleList cell={cell} edit={edit} />
      </div>
      <Published cell={cell} />
      {chosen && <Details tasks={tasks} rule={chosen} runners={runners} measure={measure} />}
    </>
  );
}

export const compare: CellView<CompareCell> = {
  title: 'Compare',
  purpose: 'Rules against each other on one integral, with poles to drag',
  View: CompareView,
};
