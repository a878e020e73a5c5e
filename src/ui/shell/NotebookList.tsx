import './NotebookList.css';
import { Copy, Download, Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { LONGEST_TITLE, shownTitle } from '../../notebook/document';
import type { ShelfRecord } from '../../notebook/shelf';
import { saveRecord } from '../state/files';
import {
  deleteNotebook,
  duplicateNotebook,
  renameNotebook,
  restoreNotebook,
  switchTo,
  useLibrary,
} from '../state/library';
import { useOffline } from '../state/offline';
import { IconButton } from '../widgets/IconButton';
import { useRecords, when } from './useRecords';

export function NotebookList({ onOpened }: { onOpened(): void }): ReactNode {
  const records = useRecords();
  const deleted = useLibrary(({ deleted }) => deleted);
  const isOffline = useOffline(({ ready }) => ready);
  return (
    <>
      <h3>In this browser</h3>
      <ul className="notebook-list">
        {records?.map((record) => (
          <Row key={record.id} record={record} onOpened={onOpened} />
        ))}
      </ul>
      {deleted.length > 0 && (
        <>
          <h3>Deleted, and gone once this page is closed</h3>
          <ul className="notebook-list">
            {deleted.map((record) => (
              <li key={record.id}>
                <span className="deleted">{shownTitle(record.title)}</span>
                <button className="link" onClick={() => restoreNotebook(record)}>
                  Bring it back
                </button>
              </li>
            ))}
          </ul>
        </>
      )}
      {isOffline && <p className="remark">Quadrille and its lessons are stored here too, and work offline.</p>}
    </>
  );
}

function Row({ record, onOpened }: { record: ShelfRecord; onOpened(): void }): ReactNode {
  const { id, saved, untouched } = record;
  const title = shownTitle(record.title);
  const isOpen = useLibrary(({ open }) => open.id === id);
  const [renaming, setRenaming] = useState(false);
  const renameButton = useRef<HTMLButtonElement>(null);
  const remarks = [when.format(saved), isOpen && 'open now', untouched && 'kept only if you change it'];

  function finishRenaming(value: string): void {
    setRenaming(false);
    void renameNotebook(id, value);
  }

  return (
    <li>
      {renaming ? (
        <input
          aria-label="New title"
          data-uncommitted="true"
          autoFocus
          maxLength={LONGEST_TITLE}
          defaultValue={record.title}
          onFocus={({ target }) => target.select()}
          onBlur={({ target }) => finishRenaming(target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            renameButton.current!.focus();
          }}
        />
      ) : (
        <button className="sheet-entry" aria-current={isOpen} onClick={() => void switchTo(id).then(onOpened)}>
          <strong>{title}</strong>
          <small>{remarks.filter(Boolean).join(' · ')}</small>
        </button>
      )}
      <IconButton ref={renameButton} icon={Pencil} label={`Rename ${title}`} onClick={() => setRenaming(true)} />
      <IconButton icon={Copy} label={`Duplicate ${title}`} onClick={() => duplicateNotebook(record)} />
      <IconButton icon={Download} label={`Save ${title} to a file`} onClick={() => saveRecord(record)} />
      <IconButton icon={Trash2} label={`Delete ${title}`} onClick={() => void deleteNotebook(id)} />
    </li>
  );
}
