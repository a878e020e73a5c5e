import '../measure/table/TableForm.css';
import { FolderOpen } from 'lucide-react';
import { type ClipboardEvent, type ReactNode, useRef, useState } from 'react';
import { type MatrixCell, replaceMatrix } from '../../../notebook/cells/matrix';
import { decodeText } from '../../../notebook/files/decode-text';
import { Field } from '../../fields/Field';
import { errors } from '../../frame/activity';
import { Messages } from '../../frame/Messages';
import { useReport } from '../../frame/useReport';
import type { ViewProps } from '../view';

/** Longer text makes typing slow, so only its beginning is shown, and it can only be replaced. */
const SHOWN_CHARACTERS = 50_000;
/** More than a matrix of the largest order takes. */
const MOST_MEGABYTES = 10;

/** The matrix as text: typed, pasted, or from a file. */
export function MatrixText({ cell, edit, order }: ViewProps<MatrixCell> & { order?: number }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [trouble, setTrouble] = useState<string>();
  const notices = trouble ? [{ code: 'bad-file', message: `${trouble} The matrix is as it was.`, field: 'file' }] : [];
  useReport({ messages: errors(notices) });
  const isLong = cell.matrix.length > SHOWN_CHARACTERS;

  async function take(what: string, size: number, read: () => string | Promise<string>): Promise<void> {
    if (size > MOST_MEGABYTES * 1e6) return setTrouble(`${what} has more than ${MOST_MEGABYTES} MB.`);
    const text = await read();
    if (text.includes('\0')) return setTrouble(`${what} is not plain text. From a spreadsheet, save it as CSV.`);
    setTrouble(undefined);
    edit((draft) => replaceMatrix(draft, text));
  }

  function open(file: File): void {
    const name = `“${file.name}”`;
    take(name, file.size, async () => decodeText(new Uint8Array(await file.arrayBuffer()))).catch(() =>
      setTrouble(`${name} could not be read.`),
    );
  }

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text/plain');
    if (!text || !(isLong || text.length > SHOWN_CHARACTERS)) return;
    event.preventDefault();
    void take('The pasted text', text.length, () => text);
  }

  function type(text: string): void {
    setTrouble(undefined);
    edit((draft) => (draft.matrix = text));
  }

  return (
    <div className="matrix-text">
      <div className="table-source">
        <span className="figure-caption">
          The matrix <var>A</var>{' '}
          <small>
            {order && `${order} × ${order}; `}
            {isLong ? 'too long to edit: paste or open another' : 'type or paste'}
          </small>
        </span>
        <button className="quiet accent" onClick={() => picker.current?.click()}>
          <FolderOpen size={14} aria-hidden /> Open a file
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={(event) => {
            [...(event.target.files ?? [])].forEach(open);
            event.target.value = '';
          }}
        />
      </div>
      <Field
        label="Matrix"
        caption={null}
        field="matrix"
        help="A symmetric matrix: cells from a spreadsheet, CSV, or brackets such as [2 -1; -1 2]."
        control={(control) => (
          <textarea
            {...control}
            className="table-text"
            placeholder="Paste a symmetric matrix here."
            wrap="off"
            spellCheck={false}
            readOnly={isLong}
            value={isLong ? `${cell.matrix.slice(0, SHOWN_CHARACTERS / 4)}…` : cell.matrix}
            onChange={({ target }) => type(target.value)}
            onPaste={onPaste}
          />
        )}
      />
      <Messages field="file" />
    </div>
  );
}
