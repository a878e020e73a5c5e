import './List.css';
import { Ellipsis, X } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { addressOf, deleteEntry, newPole, putBack } from '../../notebook/rules/pole-edits';
import type { PoleEntry, WithPoles } from '../../notebook/rules/poles';
import { FormulaField } from '../fields/FormulaField';
import { TextField } from '../fields/TextField';
import { useCell } from '../frame/context';
import { Messages } from '../frame/Messages';
import { AddButton } from '../widgets/AddButton';
import { IconButton } from '../widgets/IconButton';
import { Conjugate } from './Conjugate';
import { bind, type ViewProps, within } from '../cells/view';

/** Off the real line, so that it is on no support; and each new one further off. */
const addPole = ({ poles }: WithPoles): unknown => poles.push(newPole(`${poles.length + 1}i`));

/** A longer list is cut to one row less than this, until it is opened. */
const MOST_ROWS = 4;

interface Props extends ViewProps<WithPoles> {
  /** More controls, after the button that adds a pole. */
  children?: ReactNode;
  /** Lines under the list. */
  notes?: ReactNode;
}

export function PoleList({ cell, edit, children, notes }: Props): ReactNode {
  const [opened, setOpened] = useState(false);
  const list = useRef<HTMLDivElement>(null);
  const isLong = cell.poles.length > MOST_ROWS;
  const shown = isLong && !opened ? cell.poles.slice(0, MOST_ROWS - 1) : cell.poles;

  function add(): void {
    flushSync(() => {
      if (cell.poles.length >= MOST_ROWS) setOpened(true);
      edit(addPole);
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
      {shown.map(({ id }, index) => (
        <PoleRow key={id} cell={cell} edit={edit} index={index} />
      ))}
      {isLong && (
        <div className="remark">
          <button className="link" aria-expanded={opened} onClick={() => setOpened(!opened)}>
            {opened ? 'Show fewer' : `and ${cell.poles.length - shown.length} more`}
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
      <span className="push">
        <IconButton
          icon={Ellipsis}
          label={`More about ${which}`}
          aria-expanded={unfolded}
          onClick={() => setUnfolded(!unfolded)}
        />
        <IconButton icon={X} label={`Remove ${which}`} onClick={() => edit((draft) => deleteEntry(draft, pole.id))} />
      </span>
      <Messages field={field} />
    </div>
  );
}

/** As in "1, 2, …" or "1, …, 5". */
function rangeText({ from, to }: PoleEntry): string {
  if (to.trim()) return from === to ? from : `${from}, …, ${to}`;
  return /^-?\d+$/.test(from) ? `${from}, ${Number(from) + 1}, …` : `${from}, …`;
}
