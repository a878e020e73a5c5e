/** A formula of the user's, and the names in it that are drawn at random. */
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { OwnFamily } from '../../../notebook/cells/reliability/schema';
import { RangeFields } from '../../fields/RangeFields';
import { Reading } from '../../fields/Reading';
import { TextField } from '../../fields/TextField';
import { useCell } from '../../frame/context';
import { AddButton } from '../../widgets/AddButton';
import { IconButton } from '../../widgets/IconButton';
import { bind, type Edit, within } from '../view';

const NEW_NAMES = [...'cabdpqrsuv'];

export function OwnFamilyFields({ own, edit }: { own: OwnFamily; edit: Edit<OwnFamily> }): ReactNode {
  const { scope } = useCell();
  const locals = own.random.map(({ name }) => name.trim());
  const taken = [...scope.namesOf('parameter'), ...locals];
  const reading = scope.readerWith(locals)(own.f, 't');
  const unknown = !reading.ok && reading.error.code === 'unknown-name' ? reading.error.name : undefined;
  const fresh = unknown ?? NEW_NAMES.find((name) => !taken.includes(name));
  return (
    <>
      <div className="row">
        <TextField
          label="Integrand"
          field="f"
          completes
          least={22}
          help="A formula in t or x, and in the random names below."
          {...bind(own, edit, 'f')}
        />
        <Reading tex={reading.ok ? reading.tex : undefined} />
        <RangeFields field="on" on={own.on} edit={within(edit, (draft) => draft.on)} breakable={false} />
        <TextField
          label="Exact value"
          field="exact"
          least={10}
          placeholder="by auto"
          help="A closed form in the random names makes the test many times quicker."
          {...bind(own, edit, 'exact')}
        />
      </div>
      <div className="row" role="group" aria-label="Random parameters">
        <span className="caption">Random</span>
        {own.random.map((range, index) => {
          const [editRange, field, which] = [
            within(edit, (draft) => draft.random[index]),
            `random.${index}`,
            `random parameter ${index + 1}`,
          ];
          return (
            <span className="cluster" key={index}>
              <TextField
                label={`Name of ${which}`}
                caption={null}
                field={`${field}.name`}
                least={2}
                help="Each draw gives this name a new value."
                {...bind(range, editRange, 'name')}
              />
              <TextField
                label={`Least value of ${which}`}
                caption="from"
                field={`${field}.from`}
                least={3}
                help="It is drawn evenly between the two."
                {...bind(range, editRange, 'from')}
              />
              <TextField
                label={`Greatest value of ${which}`}
                caption="to"
                field={`${field}.to`}
                least={3}
                help="It is drawn evenly between the two."
                {...bind(range, editRange, 'to')}
              />
              <IconButton
                icon={X}
                label={`Remove ${which}`}
                onClick={() => edit((draft) => draft.random.splice(index, 1))}
              />
            </span>
          );
        })}
        {fresh && (
          <AddButton onClick={() => edit((draft) => draft.random.push({ name: fresh, from: '0', to: '1' }))}>
            {unknown ? `Draw ${unknown} at random` : 'Add a name'}
          </AddButton>
        )}
      </div>
    </>
  );
}
