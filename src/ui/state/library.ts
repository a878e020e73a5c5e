/** Opens, creates and deletes the user's notebooks. Opening one never changes another. */
import { emptyNotebook, type Notebook } from '../../notebook/document';
import { readNotebook, writeNotebook } from '../../notebook/format';
import { newId } from '../../notebook/ids';
import type { ShelfRecord } from '../../notebook/shelf';
import { starterNotebook } from '../../notebook/starter';
import { forget, save, savedRecord, savedRecords, startSaving, webStorage } from './saving';
import { showNotebook, useNotebook } from './store';
import { toast } from './toast';

/** Kept for each tab, so that a reload shows the same notebook. A new tab shows the one saved last. */
const OPEN_KEY = 'quadrille:open';

let untouched = false;

function currentRecord(): ShelfRecord {
  const { id, notebook } = useNotebook.getState();
  return { id, title: notebook.title, saved: Date.now(), untouched, file: writeNotebook(notebook) };
}

/** Asks the storage, since another tab may have edited it. */
async function forgetIfUntouched(id: string): Promise<void> {
  if ((await savedRecord(id))?.untouched) await forget(id);
}

function show(id: string, notebook: Notebook, isUntouched: boolean): void {
  const leaving = useNotebook.getState().id;
  if (untouched && leaving !== id) void forgetIfUntouched(leaving);
  showNotebook(id, notebook);
  untouched = isUntouched;
  window.scrollTo(0, 0);
  try {
    webStorage('sessionStorage')?.setItem(OPEN_KEY, id);
  } catch {
    // With storage full, a reload shows the notebook saved last.
  }
}

function showNew(notebook: Notebook, isUntouched: boolean): void {
  show(newId(), notebook, isUntouched);
  save(currentRecord());
}

function showRecord(record: ShelfRecord | undefined): boolean {
  if (!record) return false;
  const read = readNotebook(record.file);
  if (read.ok) show(record.id, read.notebook, record.untouched);
  else toast(`“${record.title}” cannot be opened. ${read.error.message}`);
  return read.ok;
}

async function showLatest(): Promise<void> {
  if (!(await savedRecords()).some(showRecord)) showNew(starterNotebook(), false);
}

export async function openLibrary(): Promise<void> {
  await startSaving();
  useNotebook.subscribe((now, before) => {
    if (now.id !== before.id || now.notebook === before.notebook) return;
    untouched = false;
    save(currentRecord());
  });
  const id = webStorage('sessionStorage')?.getItem(OPEN_KEY);
  if (!id || !showRecord(await savedRecord(id))) await showLatest();
}

export async function switchTo(id: string): Promise<void> {
  if (id !== useNotebook.getState().id) showRecord(await savedRecord(id));
}

export function openCopy(notebook: Notebook): void {
  showNew(notebook, true);
}

export function openEmpty(): void {
  openCopy(emptyNotebook());
}

export async function deleteOpenNotebook(): Promise<void> {
  const record = { ...currentRecord(), untouched: false };
  await forget(record.id);
  await showLatest();
  toast(`Deleted “${record.title || 'Untitled'}”.`, () => {
    save(record);
    showRecord(record);
  });
}
