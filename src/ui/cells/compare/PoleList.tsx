import { Ellipsis, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { addressOf, deleteEntry, newPole, putBack } from '../../../notebook/cells/compare/edits';
import type { CompareCell, PoleEntry } from '../../../notebook/cells/compare/schema';
import { FormulaField } from '../../fields/FormulaField';
import { TextField } from '../../fields/TextField';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { AddButton } from '../../widgets/AddButton';
import { IconButton } from '../../widgets/IconButton';
import { bind, type ViewProps, within } from '../view';

/** Off the real line, so that it is on no support; and each new one further off. */
const addPole = ({ poles }: CompareCell): unknown => poles.push(newPole(`${poles.length + 1}i`));

export function PoleList({ cell, edit }: ViewProps<CompareCell>): ReactNode {
  return (
    <div className="compare-list" role="group" aria-label="List of poles">
      <span className="caption">Poles</span>
      {cell.poles.map(({ id }, index) => (
        <PoleRow key={id} cell={cell} edit={edit} index={index} />
      ))}
      <div className="row">
        <AddButton onClick={() => edit(addPole)}>Add a pole</AddButton>
        <span className="remark">
          or click in the plane. A formula in <var>k</var> is a sequence.
        </span>
        <Messages field="poles" />
      </div>
    </div>
  );
}

function PoleRow({ cell, edit, index }: ViewProps<CompareCell> & { index: number }): ReactNode {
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
        variable="k"
        least={12}
        {...bind(pole, editPole, 'at')}
      />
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
            {...bind(pole, editPole, 'from')}
          />
          <TextField
            label={`Last k of ${which}`}
            caption="to"
            field={`${field}.k.1`}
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
