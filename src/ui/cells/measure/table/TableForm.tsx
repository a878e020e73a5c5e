import './TableForm.css';
import { FolderOpen } from 'lucide-react';
import { type DragEvent, type ReactNode, useRef, useState } from 'react';
import { exampleTable, previewTask, type TableMeasure } from '../../../../notebook/measures/table';
import type { Notice } from '../../../../numerics/tasks/contract';
import { SelectField } from '../../../fields/SelectField';
import { TextField } from '../../../fields/TextField';
import { Messages } from '../../../frame/Messages';
import { useTask } from '../../../frame/useTask';
import { bind } from '../../view';
import type { FormProps, FormView } from '../form';
import { DELIMITERS, Preview } from './Preview';
import { TableText } from './TableText';
import { useTableFile } from './useTableFile';

const KINDS = [
  { value: 'masses', title: 'points and masses' },
  { value: 'density', title: 'points and a density' },
  { value: 'samples', title: 'samples' },
] as const;

const MEANINGS = {
  masses: 'Each row is a point with its mass.',
  density: 'The weight is linear between the rows, and zero outside them.',
  samples: 'Each of the N values has the mass 1/N.',
};

const AUTOMATIC = { value: '', title: 'automatic' } as const;
const DECIMALS = [AUTOMATIC, { value: '.', title: 'point  1.5' }, { value: ',', title: 'comma  1,5' }] as const;

/** The preview's fields are the measure's, so that a fault which both find is told once. */
const asMeasure = (notice: Notice): Notice => ({ ...notice, field: `measure.${notice.field ?? 'table'}` });

function TableFields({ measure, edit }: FormProps<TableMeasure>): ReactNode {
  return (
    <>
      <SelectField label="Read as" caption="of" field="measure.as" choices={KINDS} {...bind(measure, edit, 'as')} />
      <span className="caption meaning">{MEANINGS[measure.as]}</span>
    </>
  );
}

function TableBody({ measure, edit }: FormProps<TableMeasure>): ReactNode {
  const preview = useTask(previewTask(measure), { redirect: asMeasure });
  const { open, replace } = useTableFile(edit);
  const picker = useRef<HTMLInputElement>(null);
  const [dropping, setDropping] = useState(false);

  function onDragOver(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setDropping(true);
  }

  function onDrop(event: DragEvent): void {
    setDropping(false);
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  }

  return (
    <div
      className="table-form"
      data-dropping={dropping}
      onDragLeave={() => setDropping(false)}
      {...{ onDragOver, onDrop }}
    >
      <div className="pair">
        <div>
          <div className="table-source">
            <span className="figure-caption">
              {measure.file || 'The text'} <small>type, paste or drop</small>
            </span>
            <button className="quiet accent" onClick={() => picker.current!.click()}>
              <FolderOpen size={14} aria-hidden /> Open a file
            </button>
            <input
              ref={picker}
              type="file"
              hidden
              onChange={({ target }) => {
                if (target.files?.length) open(target.files[0]);
                // So that the same file can be opened again after it was corrected.
                target.value = '';
              }}
            />
          </div>
          <TableText
            text={measure.table}
            onEdit={(table) => edit((draft) => Object.assign(draft, { table, file: '' }))}
            onReplace={replace}
          />
          <Messages field="file" />
        </div>
        <Preview answer={preview} />
      </div>
      <div className="row">
        <SelectField
          label="Delimiter"
          field="measure.delimiter"
          choices={[AUTOMATIC, ...DELIMITERS]}
          {...bind(measure, edit, 'delimiter')}
        />
        <SelectField label="Decimal" field="measure.decimal" choices={DECIMALS} {...bind(measure, edit, 'decimal')} />
        <TextField
          label="Columns"
          field="measure.columns"
          least={18}
          placeholder="such as 1, 3 or x, flux"
          {...bind(measure, edit, 'columns')}
        />
      </div>
    </div>
  );
}

export const table: FormView<TableMeasure> = {
  choices: [{ value: 'table', title: 'Table', example: exampleTable }],
  choiceOf: () => 'table',
  Fields: TableFields,
  Body: TableBody,
};
