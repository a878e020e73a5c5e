import './MeasureView.css';
import { type ReactNode, useRef, useState } from 'react';
import { type MeasureCell, measureTask } from '../../../notebook/cells/measure';
import type { Measure } from '../../../notebook/measures/registry';
import { NameField } from '../../fields/NameField';
import { SelectField } from '../../fields/SelectField';
import { useCell } from '../../frame/context';
import { useTask } from '../../frame/useTask';
import { type CellView, type ViewProps, within } from '../view';
import type { FormChoice, FormView } from './form';
import { FORM_VIEWS } from './forms';
import { MeasureDetails } from './MeasureDetails';
import { Thumbnail } from './Thumbnail';

const CHOICES = Object.values(FORM_VIEWS).flatMap<FormChoice<Measure>>(({ choices }) => choices);

function MeasureView({ cell, edit }: ViewProps<MeasureCell>): ReactNode {
  const { Fields, choiceOf } = FORM_VIEWS[cell.measure.form] as FormView<Measure>;
  const answer = useTask(measureTask(cell, useCell().scope));
  const [unfolded, setUnfolded] = useState(false);
  /** What was typed under the other choices, so that looking through the list loses nothing. */
  const setAside = useRef(new Map<string, Measure>());

  function choose(value: string): void {
    setAside.current.set(choiceOf(cell.measure), cell.measure);
    const measure = setAside.current.get(value) ?? CHOICES.find((choice) => choice.value === value)!.example();
    edit((draft) => (draft.measure = measure));
  }

  return (
    <>
      <div className="measure-cell">
        <div className="row tight">
          <NameField name={cell.name} />
          <SelectField
            label="Kind of measure"
            caption={null}
            field="measure.family"
            choices={CHOICES}
            value={choiceOf(cell.measure)}
            onChange={choose}
          />
          <Fields name={cell.name} measure={cell.measure} edit={within(edit, (draft) => draft.measure)} />
        </div>
        <button
          className="thumbnail"
          aria-label={`Plot of ${cell.name}`}
          title={unfolded ? 'Hide the plot' : 'Show the plot in full'}
          aria-expanded={unfolded}
          data-stale={answer.stale}
          onClick={() => setUnfolded(!unfolded)}
        >
          {answer.value && <Thumbnail measure={answer.value} />}
        </button>
      </div>
      {unfolded && answer.value && <MeasureDetails measure={answer.value} stale={answer.stale} />}
    </>
  );
}

export const measure: CellView<MeasureCell> = {
  title: 'Measure',
  purpose: 'A weight function, a named family, or points with masses',
  showsName: true,
  View: MeasureView,
};
