import './TableForm.css';
import { FolderOpen } from 'lucide-react';
import { type DragEvent, type ReactNode, useRef, useState } from 'react';
import { SelectField } from '../../../fields/SelectField';
import { TextField } from '../../../fields/TextField';
import { Messages } from '../../../frame/Messages';
import { bind, type Edit } from '../../view';
import { DELIMITERS } from './Preview';
import { TableText } from './TableText';
import { type TypedTable, useTableFile } from './useTableFile';

const AUTOMATIC = { value: '', title: 'automatic' } as const;
const DECIMALS = [AUTOMATIC, { value: '.', title: 'point  1.5' }, { value: ',', title: 'comma  1,5' }] as const;

interface Props {
  source: TypedTable;
  edit: Edit<TypedTable>;
  /** The task field that holds the table. */
  within: string;
  /** Stands beside the text. */
  preview: ReactNode;
  /** More fields on how it is read. */
  children?: ReactNode;
}

/** A table that is typed, pasted, opened or dropped, and the answers to what its text leaves open. */
export function TableEditor({ source, edit, within, preview, children }: Props): ReactNode {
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
              {source.file || 'The text'} <small>type, paste or drop</small>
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
            text={source.table}
            field={`${within}.table`}
            onEdit={(table) => edit((draft) => Object.assign(draft, { table, file: '' }))}
            onReplace={replace}
          />
          <Messages field="file" />
        </div>
        {preview}
      </div>
      <div className="row">
        <SelectField
          label="Delimiter"
          field={`${within}.delimiter`}
          help="What parts the columns, where the table leaves that open."
          choices={[AUTOMATIC, ...DELIMITERS]}
          {...bind(source, edit, 'delimiter')}
        />
        <SelectField
          label="Decimal"
          field={`${within}.decimal`}
          help="Whether one and a half is written 1.5 or 1,5."
          choices={DECIMALS}
          {...bind(source, edit, 'decimal')}
        />
        <TextField
          label="Columns"
          field={`${within}.columns`}
          help="The columns to read, in order: by number from 1, or by heading."
          least={18}
          placeholder="such as 1, 3 or x, flux"
          {...bind(source, edit, 'columns')}
        />
        {children}
      </div>
    </div>
  );
}
