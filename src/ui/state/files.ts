/** Saves a notebook to a file, and opens one. */
import { clipped } from '../../notebook/document';
import {
  fileText,
  MOST_BYTES,
  notebookFileName,
  readNotebookBytes,
  tooLarge,
} from '../../notebook/files/notebook-file';
import { type NotebookReading, refusal, writeNotebook } from '../../notebook/format';
import type { ShelfRecord } from '../../notebook/shelf';
import { download } from '../export/download';
import { openCopy } from './library';
import { notify } from './notices';
import { useNotebook } from './store';

/** As it was stored, so that even one that this version cannot open can be taken elsewhere. */
export function saveRecord({ title, file }: Pick<ShelfRecord, 'title' | 'file'>): void {
  const blob = new Blob([fileText(file)], { type: 'application/json' });
  download(notebookFileName(title), blob);
  if (blob.size <= MOST_BYTES) return;
  const message = `The file is larger than ${MOST_BYTES / 1e6} MB, and Quadrille will not open it. Shorten a table, or move one to another notebook, and save again.`;
  notify('opening', { message, severity: 'error' });
}

export function saveOpenNotebook(): void {
  const { notebook } = useNotebook.getState();
  saveRecord({ title: notebook.title, file: writeNotebook(notebook) });
}

async function readFile(file: File): Promise<NotebookReading> {
  // Twice the limit, for UTF-16.
  if (file.size > 2 * MOST_BYTES) return tooLarge();
  const bytes = await file.arrayBuffer().catch(() => undefined);
  return bytes ? readNotebookBytes(new Uint8Array(bytes)) : refusal('no-file', 'It is a folder, or cannot be read.');
}

const TABLE_HINT = ' To use a table, drop it on the table of a Measure cell.';

/** Each becomes a new notebook, and the last is shown. */
export async function openFiles(files: File[]): Promise<void> {
  const faults: string[] = [];
  for (const file of files) {
    const read = await readFile(file);
    const hint = /\.(csv|tsv|txt|dat)$/i.test(file.name) ? TABLE_HINT : '';
    if (read.ok) openCopy(read.notebook, { keep: true });
    else faults.push(`“${clipped(file.name, 80)}” was not opened. ${read.error.message}${hint}`);
  }
  if (faults.length > 0) notify('opening', { message: clipped(faults.join(' '), 600), severity: 'error' });
}
