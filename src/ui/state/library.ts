/** Opens, creates and deletes the user's notebooks. Opening one never changes another. */
import { create } from 'zustand';
import { clipped, copyTitle, emptyNotebook, type Notebook, shownTitle } from '../../notebook/document';
import { readNotebook, writeNotebook } from '../../notebook/format';
import { newId } from '../../notebook/ids';
import type { Draft } from '../../notebook/saver';
import { retitled, type ShelfRecord } from '../../notebook/shelf';
import { starterNotebook } from '../../notebook/starter';
import { showFragment } from './address';
import { notify, type PageNotice, useNotices } from './notices';
import { announce, flush, type News, save, saver, startSaving } from './saving';
import { webStorage } from './storage';
import { editNotebook, followNotebook, retitleHistory, showNotebook, useNotebook } from './store';
import { toast } from './toast';

/** Kept for each tab, so that a reload shows the same notebook. A new tab shows the one saved last. */
const OPEN_KEY = 'quadrille:open';

/** Where the open notebook is on the shelf. */
type Place = Pick<ShelfRecord, 'id' | 'untouched' | 'source'>;

interface Library {
  open: Place;
  /** What this page has deleted, and can bring back. */
  deleted: ShelfRecord[];
}

export const useLibrary = create<Library>(() => ({ open: { id: '', untouched: false }, deleted: [] }));

const openPlace = (): Place => useLibrary.getState().open;
const quoted = (title: string): string => `“${clipped(shownTitle(title), 80)}”`;

/** Set while the open notebook is changed by something other than its user. */
let following = false;

function quietly(change: () => void): void {
  following = true;
  try {
    change();
  } finally {
    following = false;
  }
}

function openDraft(): Draft {
  const { notebook } = useNotebook.getState();
  return { ...openPlace(), title: notebook.title, file: writeNotebook(notebook) };
}

function settleAt({ id, untouched, source }: Place): void {
  useLibrary.setState({ open: { id, untouched, source } });
  try {
    webStorage('sessionStorage')?.setItem(OPEN_KEY, id);
  } catch {
    // With storage full, a reload shows the notebook saved last.
  }
}

async function discard(id: string, allowed: (record: ShelfRecord) => boolean): Promise<void> {
  if (await saver.remove(id, allowed)) announce({ id });
}

function show(place: Place, notebook: Notebook, fragment?: string): void {
  const leaving = openPlace();
  // The storage is asked, since another tab may have edited it.
  if (leaving.untouched && leaving.id !== place.id) void discard(leaving.id, ({ untouched }) => untouched);
  settleAt(place);
  quietly(() => showNotebook(newId(), notebook));
  showFragment(fragment);
  notify('opening', undefined);
  notify('tabs', undefined);
  window.scrollTo(0, 0);
}

function showRecord(record: ShelfRecord | undefined): boolean {
  if (!record) return false;
  const read = readNotebook(record.file);
  if (!read.ok) {
    toast(`${quoted(record.title)} cannot be opened. ${read.error.message}`);
    return false;
  }
  saver.startFrom(record);
  show(record, read.notebook);
  return true;
}

async function showLatest(): Promise<void> {
  if (!(await saver.list()).some(showRecord)) openCopy(starterNotebook(), { source: 'starter', keep: true });
}

interface Origin {
  /** Names what it is a copy of. Earlier copies of that go, unless they were edited. */
  source?: string;
  /** Whether it stays in the list even if it is never edited. */
  keep?: boolean;
  /** The link that the address bar shows until it is edited. */
  fragment?: string;
}

/** Opens a notebook as a new one of the user's. */
export function openCopy(notebook: Notebook, { source, keep, fragment }: Origin = {}): void {
  const id = newId();
  show({ id, untouched: !keep, source }, notebook, fragment);
  save(openDraft());
  const isEarlier = (record: ShelfRecord): boolean => record.id !== id && record.source === source;
  if (source === undefined) return;
  void saver.list().then(async (records) => {
    if (openPlace().id !== id || !records.some(isEarlier)) return;
    await flush();
    for (const earlier of records.filter(isEarlier)) await discard(earlier.id, isEarlier);
  });
}

export function openEmpty(): void {
  openCopy(emptyNotebook());
}

/** Shows another tab's changes to the open notebook, unless this tab has some of its own. */
async function catchUp(): Promise<void> {
  const record = await saver.get(openPlace().id);
  const read = record?.id === openPlace().id && readNotebook(record.file);
  if (!record || !read || !read.ok || !saver.startFrom(record)) return;
  settleAt(record);
  withdrawDeleted();
  quietly(() => followNotebook(read.notebook));
  if (!record.source) showFragment();
}

const DELETED: PageNotice = {
  message: 'This notebook was deleted in another tab. It goes when you leave it, unless you change it.',
  severity: 'note',
  action: { label: 'Keep it', run: keepOpenNotebook },
};

function withdrawDeleted(): void {
  if (useNotices.getState().tabs === DELETED) notify('tabs', undefined);
}

function onNews({ id, deleted }: News): void {
  if (id !== openPlace().id) return;
  if (!deleted) return void catchUp();
  notify('tabs', DELETED);
}

function onConflict(id: string, copy: ShelfRecord): void {
  if (id === openPlace().id) {
    settleAt(copy);
    quietly(() => retitleHistory(copy.title));
  }
  notify('tabs', {
    message: `Another tab changed this notebook at the same time. Both versions are kept, and this tab’s is ${quoted(copy.title)}.`,
    severity: 'note',
    action: { label: 'Open the other', run: () => void switchTo(id) },
  });
}

function keepOpenNotebook(): void {
  const { id, untouched, source } = openPlace();
  if (untouched || source) settleAt({ id, untouched: false });
  showFragment();
  withdrawDeleted();
  save(openDraft());
}

/** Starts saving. Gives the way to show the notebook that this tab had open, or else the one saved last. */
export async function openLibrary(): Promise<() => Promise<void>> {
  const moved = await startSaving({ onNews, onConflict });
  useNotebook.subscribe((now, before) => {
    if (!following && now.notebook !== before.notebook) keepOpenNotebook();
  });
  // A tab that the browser had frozen has missed the news.
  document.addEventListener('visibilitychange', () => document.hidden || void catchUp());
  return async () => {
    const id = webStorage('sessionStorage')?.getItem(OPEN_KEY);
    if (!id || !showRecord(await saver.get(moved.get(id) ?? id))) await showLatest();
  };
}

export async function switchTo(id: string): Promise<void> {
  if (id === openPlace().id) return;
  const record = await saver.get(id);
  if (record) showRecord(record);
  else toast('That notebook was deleted in another tab.');
}

export async function renameNotebook(id: string, title: string): Promise<void> {
  if (id === openPlace().id) return editNotebook((notebook) => (notebook.title = title));
  const record = await saver.get(id);
  if (!record || record.title === title) return;
  saver.startFrom(record);
  save(retitled(record, title));
}

/** Adds a copy to the list. */
export function duplicateNotebook(record: ShelfRecord): void {
  save({ ...retitled(record, copyTitle(record.title, 'copy')), id: newId() });
}

export function duplicateOpenNotebook(): void {
  const { notebook } = useNotebook.getState();
  openCopy({ ...notebook, title: copyTitle(notebook.title, 'copy') }, { keep: true });
}

export async function deleteNotebook(id: string): Promise<ShelfRecord | undefined> {
  const shown = id === openPlace().id ? { ...openDraft(), saved: Date.now() } : undefined;
  const record = (await saver.remove(id)) ?? shown;
  if (!record) return undefined;
  useLibrary.setState(({ deleted }) => ({ deleted: [record, ...deleted.filter((other) => other.id !== id)] }));
  announce({ id, deleted: true });
  if (id === openPlace().id) await showLatest();
  // There may be room now for what could not be saved.
  void flush();
  return record;
}

export function restoreNotebook(record: ShelfRecord): void {
  useLibrary.setState(({ deleted }) => ({ deleted: deleted.filter(({ id }) => id !== record.id) }));
  save({ ...record, untouched: false, source: undefined });
}

export async function deleteOpenNotebook(): Promise<void> {
  const record = await deleteNotebook(openPlace().id);
  if (!record) return;
  toast(`Deleted ${quoted(record.title)}.`, () => {
    if (useLibrary.getState().deleted.includes(record)) restoreNotebook(record);
    void switchTo(record.id);
  });
}
