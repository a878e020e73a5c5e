import './List.css';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { addressOf, deleteEntry, newPole, putBack } from '../../notebook/rules/pole-edits';
import type { PoleEntry, WithPoles } from '../../notebook/rules/poles';
import { bind, type ViewProps, within } from '../cells/view';
import { FormulaField } from '../fields/FormulaField';
import { TextField } from '../fields/TextField';
import { useCell } from '../frame/context';
import { Messages } from '../frame/Messages';
import { AddButton } from '../widgets/AddButton';
import { Conjugate } from './Conjugate';
import { RowButtons } from './RowButtons';

/** A long list is cut to so many rows until it is opened. */
const FIRST_ROWS = 3;

interface Props extends ViewProps<WithPoles> {
  /** More controls, after the button that adds a pole. */
  children?: ReactNode;
  /** Lines under the list. */
  notes?: ReactNode;
}

export function PoleList({ cell, edit, children, notes }: Props): ReactNode {
  const [opened, setOpened] = useState(false);
  const list = useRef<HTMLDivElement>(null);
  // Poles added here stay in view. Opening the whole list for them would push the plots off the screen.
  const [added, setAdded] = useState<string[]>([]);
  const rest = new Set(cell.poles.slice(FIRST_ROWS).filter(({ id }) => !added.includes(id)));
  const isLong = rest.size > 1;

  function add(): void {
    // Off the real line, so that it is on no support; and each new one further off.
    const pole = newPole(`${cell.poles.length + 1}i`);
    flushSync(() => {
      setAdded([...added, pole.id]);
      edit((draft) => draft.poles.push(pole));
    });
    const field = list.current?.querySelector<HTMLInputElement>(
      `[aria-label="Position of pole ${cell.poles.length + 1}"]`,
    );
    field?.focus();
    field?.select();
  }

  return (
    <div className="list" role="group" aria-label="List of poles" ref={list}>
      <span className="caption">Poles</span>
      {cell.poles.map(
        (pole, index) =>
          (opened || !isLong || !rest.has(pole)) && <PoleRow key={pole.id} cell={cell} edit={edit} index={index} />,
      )}
      {isLong && (
        <div className="remark">
          <button className="link" aria-expanded={opened} onClick={() => setOpened(!opened)}>
            {opened ? 'Show fewer' : `and ${rest.size} more`}
          </button>
        </div>
      )}
      <div className="row">
        <AddButton title="A formula in k is a sequence of poles" onClick={add}>
          Add a pole
        </AddButton>
        {children}
        <Messages field="poles" />
      </div>
      {notes}
    </div>
  );
}

function PoleRow({ cell, edit, index }: ViewProps<WithPoles> & { index: number }): ReactNode {
  const pole = cell.poles[index];
  const editPole = within(edit, (draft) => draft.poles[index]);
  const isSequence = useCell().scope.usesIndex(pole.at);
  const [unfolded, setUnfolded] = useState(false);
  const field = `poles.${index}`;
  const which = `pole ${index + 1}`;

  return (
    <div className="row">
      <FormulaField
        label={`Position of ${which}`}
        caption={null}
        field={`${field}.at`}
        help="A formula such as 1.1 or 0.3 + 0.1i. One in k, such as 2 pi i k, is a sequence of poles."
        variable="k"
        least={12}
        {...bind(pole, editPole, 'at')}
      />
      <Conjugate pole={pole} isSequence={isSequence} />
      {isSequence && !unfolded && (
        <span className="caption">
          <var>k</var> = {rangeText(pole)}
        </span>
      )}
      {isSequence && unfolded && (
        <>
          <TextField
            label={`First k of ${which}`}
            caption={
              <>
                <var>k</var> from
              </>
            }
            field={`${field}.k.0`}
            help="The first k of the sequence."
            {...bind(pole, editPole, 'from')}
          />
          <TextField
            label={`Last k of ${which}`}
            caption="to"
            field={`${field}.k.1`}
            help="The last k of the sequence. If it is blank, each rule takes as many as it needs."
            placeholder="∞"
            {...bind(pole, editPole, 'to')}
          />
        </>
      )}
      {unfolded && (
        <TextField
          label={`Order of ${which}`}
          caption="order"
          field={`${field}.order`}
          help="1 for a simple pole, 2 for a double one, and so on."
          {...bind(pole, editPole, 'order')}
        />
      )}
      {!unfolded && pole.order !== '1' && <span className="caption">of order {pole.order}</span>}
      {(pole.origin || (isSequence && pole.skip.length > 0)) && (
        <span className="remark">
          {pole.origin ? 'was' : 'without'} <var>k</var> ={' '}
          {pole.origin?.k ?? [...pole.skip].sort((a, b) => a - b).join(', ')}{' '}
          <button className="link" onClick={() => edit((draft) => putBack(draft, addressOf(pole)))}>
            Put back
          </button>
        </span>
      )}
      <RowButtons
        {...{ which, unfolded }}
        foldLabel={`More about ${which}`}
        onUnfold={setUnfolded}
        onRemove={() => edit((draft) => deleteEntry(draft, pole.id))}
      />
      <Messages field={field} />
    </div>
  );
}

/** As in "1, 2, …" or "1, …, 5". */
function rangeText({ from, to }: PoleEntry): string {
  if (to.trim()) return from === to ? from : `${from}, …, ${to}`;
  return /^-?\d+$/.test(from) ? `${from}, ${Number(from) + 1}, …` : `${from}, …`;
}
