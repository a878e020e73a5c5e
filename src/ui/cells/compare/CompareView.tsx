import './CompareView.css';
import { Crosshair } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { chosenRule } from '../../../notebook/cells/compare/edits';
import type { CompareCell } from '../../../notebook/cells/compare/schema';
import { CheckField } from '../../fields/CheckField';
import { CommonFields } from '../../fields/CommonFields';
import { FormulaField } from '../../fields/FormulaField';
import { Messages } from '../../frame/Messages';
import { Still } from '../../frame/Still';
import { QUIET, useTask } from '../../frame/useTask';
import { Published } from '../../results/Published';
import { Quantity } from '../../results/Quantity';
import { PoleList } from '../../rules/PoleList';
import { nameTex } from '../../widgets/nameTex';
import { bind, type CellView, type ViewProps } from '../view';
import { ConvergenceFigure } from './ConvergenceFigure';
import { Details } from './Details';
import { Findings, Rates } from './Findings';
import { PlaneFigure } from './plane/PlaneFigure';
import { RuleList } from './RuleList';
import { usePoleSearch } from './usePoleSearch';
import { usePredictions } from './usePredictions';
import { useRace } from './useRace';
import { Verdict } from './Verdict';

function CompareView({ cell, edit }: ViewProps<CompareCell>): ReactNode {
  const search = usePoleSearch(cell, edit);
  const { tasks, editPoles, found } = search;
  const chosen = chosenRule(tasks.cell);
  const race = useRace(tasks);
  const { reference, unjudged } = race;
  const predictions = usePredictions(cell.rates, search, race.runners);
  const measure = useTask(tasks.measure(chosen), QUIET).value;

  return (
    <>
      <Still>
        <div className="row compare-form">
          <FormulaField
            label="Integrand"
            field="f"
            help="A formula in t, without the weight. Each rule integrates it against the measure."
            variable="t"
            display
            least={16}
            {...bind(cell, edit, 'f')}
          />
          <CommonFields
            cell={cell}
            help={{ n: 'The most values of the integrand that a rule may take: a whole number, or a parameter.' }}
            edit={edit}
          />
        </div>
      </Still>
      <div className="pair compare-stage" style={{ '--rules': cell.rules.length } as CSSProperties}>
        <PlaneFigure tasks={tasks} rule={chosen} found={found?.value} {...{ measure, predictions, edit, editPoles }} />
        <ConvergenceFigure
          {...race}
          n={tasks.n}
          predictions={predictions}
          tools={
            <CheckField
              label="Predicted rate"
              help="Draws the Bernstein ellipse through the nearest unmatched singularity, and the slope that it predicts."
              {...bind(cell, edit, 'rates')}
            />
          }
        />
        <Still>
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
        </Still>
        <Verdict {...race} n={tasks.n} />
      </div>
      {cell.rates && <Rates {...search} predictions={predictions} unit={race.unit} />}
      <Messages field="" />
      <div className="pair compare-lists">
        <PoleList cell={tasks.cell} edit={editPoles} notes={<Findings found={found} />}>
          <button
            className="quiet accent"
            title="Put the poles of the integrand in place of these"
            disabled={!search.find}
            onClick={search.find}
          >
            <Crosshair size={14} aria-hidden />
            Find poles
          </button>
          <CheckField
            label="Follow the integrand"
            help="Finds the poles again whenever the integrand or a slider changes."
            value={cell.follow}
            onChange={search.follow}
          />
          <Messages field="search" />
        </PoleList>
        <Still>
          <RuleList cell={cell} edit={edit} />
        </Still>
      </div>
      <Still>
        <Published cell={cell} />
        {chosen && <Details tasks={tasks} rule={chosen} race={race} measure={measure} />}
      </Still>
    </>
  );
}

export const compare: CellView<CompareCell> = {
  title: 'Compare',
  purpose: 'Rules against each other on one integral, with poles to drag',
  View: CompareView,
};
