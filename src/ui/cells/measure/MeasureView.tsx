import './MeasureView.css';
import { type ReactNode, useRef, useState } from 'react';
import { type MeasureCell, measureTask } from '../../../notebook/cells/measure';
import { changeForm } from '../../../notebook/measures/change-form';
import type { Measure } from '../../../notebook/measures/registry';
import { CheckField } from '../../fields/CheckField';
import { NameField } from '../../fields/NameField';
import { SelectField } from '../../fields/SelectField';
import { warnings } from '../../frame/activity';
import { useCell } from '../../frame/context';
import { MessageList } from '../../frame/Messages';
import { useTask } from '../../frame/useTask';
import { usePart } from '../../present/usePart';
import { editNotebook, useNotebook } from '../../state/store';
import { type CellView, type ViewProps, within } from '../view';
import { Catalogue } from './Catalogue';
import type { FormChoice, FormView } from './form';
import { FORM_VIEWS } from './forms';
import { BriefFindings, MeasureDetails } from './MeasureDetails';
import { Thumbnail } from './Thumbnail';
import { useShape } from './useShape';

const CHOICES = Object.values(FORM_VIEWS).flatMap<FormChoice<Measure>>(({ choices }) => choices);

/** The refusals that a signed measure is spared. */
const OF_SIGN = ['negative-weight', 'impossible-moments'];

function MeasureView({ cell, edit }: ViewProps<MeasureCell>): ReactNode {
  const { Fields, Body, choiceOf } = FORM_VIEWS[cell.measure.form] as FormView<Measure>;
  const { scope } = useCell();
  const tooLarge = scope.diagnose(cell).problems.some(({ code }) => code === 'limit');
  const answer = useTask(tooLarge ? undefined : measureTask(cell, scope));
  const shape = useShape(answer);
  const missing = answer.current ? shape?.missing : undefined;
  const [opened, setUnfolded] = useState<boolean>();
  const isSlide = usePart(cell.id) === 'slide';
  const unfolded = opened ?? isSlide;
  /** What was typed under the other choices, so that looking through the list loses nothing. */
  const setAside = useRef(new Map<string, Measure>());
  const choice = choiceOf(cell.measure);

  function choose(value: string): void {
    const kept = setAside.current.set(choice, cell.measure).get(value);
    const { example } = CHOICES.find((choice) => choice.value === value)!;
    const { cells } = useNotebook.getState().notebook;
    editNotebook((notebook) => changeForm(notebook, cells, cell.id, (other) => kept ?? example(other)), cell.id);
  }

  const form = { name: cell.name, measure: cell.measure, edit: within(edit, (draft) => draft.measure) };
  return (
    <>
      <div className="measure-cell">
        <div className="row tight">
          <NameField name={cell.name} />
          <SelectField
            label="Kind of measure"
            caption={null}
            field="measure.family"
            help="How the measure is given. What you typed under one kind is kept while you try others."
            choices={CHOICES}
            value={choice}
            onChange={choose}
          />
          <Fields {...form} />
        </div>
        <Catalogue chosen={choice} onChoose={choose} />
        <button
          className="thumbnail sketch"
          aria-label={`Plot of ${cell.name}`}
          title={unfolded ? 'Hide the plot' : 'Show the plot in full, and more'}
          aria-expanded={unfolded}
          data-stale={answer.stale}
          onClick={() => setUnfolded(!unfolded)}
        >
          {shape && <Thumbnail measure={shape} />}
        </button>
      </div>
      {Body && <Body {...form} />}
      {missing && <MessageList messages={warnings([missing])} />}
      {shape && unfolded && <MeasureDetails measure={shape} stale={answer.stale} />}
      {shape && !unfolded && !answer.failure && (
        <BriefFindings findings={shape.findings} stale={answer.stale} onMore={() => setUnfolded(true)} />
      )}
      {(opened || cell.signed !== undefined || OF_SIGN.includes((answer.failure ?? missing)?.code ?? '')) && (
        <CheckField
          label="Signed: allow negative weights"
          help="The polynomials are then only formally orthogonal. Some may not exist, and their zeros need not be real."
          value={cell.signed ?? false}
          onChange={(signed) => edit((draft) => (draft.signed = signed))}
        />
      )}
    </>
  );
}

export const measure: CellView<MeasureCell> = {
  title: 'Measure',
  purpose: 'A weight, a named family, a table, moments or a mixture',
  showsName: true,
  View: MeasureView,
};
