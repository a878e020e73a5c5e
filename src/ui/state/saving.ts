/** Writes notebooks to the browser's storage, and holds on to those that it could not write. */
import { createStore, del, get, set, values } from 'idb-keyval';
import { create } from 'zustand';
import { type Database, Shelf, type ShelfRecord } from '../../notebook/shelf';

/** How long a change waits. It is not put off by further changes, so a playing slider is saved too. */
const SAVE_DELAY_MS = 300;
/** Writing a table of many megabytes holds up the page. After a slow save, the next waits so many times as long. */
const BACK_OFF = { factor: 5, longestMs: 5000 };

/** Merely naming a storage throws where the browser blocks it. */
export function webStorage(name: 'localStorage' | 'sessionStorage'): Storage | undefined {
  try {
    return window[name];
  } catch {
    return undefined;
  }
}

const notebooks = createStore('quadrille', 'notebooks');
const database: Database = {
  get: async (key) => get(key, notebooks),
  set: async (key, value) => set(key, value, notebooks),
  del: async (key) => del(key, notebooks),
  values: async () => values(notebooks),
};
const shelf = new Shelf(database, webStorage('localStorage'));

const unsaved = new Map<string, ShelfRecord>();
let timer: number | undefined;
let delay = SAVE_DELAY_MS;

/** `failure` says why the last attempt to save failed. */
export const useSaving = create<{ failure?: string }>(() => ({}));

export function save(record: ShelfRecord): void {
  unsaved.set(record.id, record);
  timer ??= window.setTimeout(flush, delay);
}

export async function flush(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const started = performance.now();
  try {
    for (const record of [...unsaved.values()]) {
      if (unsaved.get(record.id) !== record) continue;
      await shelf.put(record);
      if (unsaved.get(record.id) === record) unsaved.delete(record.id);
    }
    delay = Math.max(SAVE_DELAY_MS, Math.min(BACK_OFF.longestMs, BACK_OFF.factor * (performance.now() - started)));
    useSaving.setState({ failure: undefined });
  } catch (error) {
    const full = error instanceof DOMException && error.name === 'QuotaExceededError';
    useSaving.setState({ failure: full ? 'The browser’s storage is full.' : 'The browser does not allow storage.' });
  }
}

export async function savedRecords(): Promise<ShelfRecord[]> {
  const stored = await shelf.list().catch(() => []);
  return [...unsaved.values(), ...stored.filter(({ id }) => !unsaved.has(id))].sort((a, b) => b.saved - a.saved);
}

export async function savedRecord(id: string): Promise<ShelfRecord | undefined> {
  return unsaved.get(id) ?? shelf.get(id).catch(() => undefined);
}

export async function forget(id: string): Promise<void> {
  unsaved.delete(id);
  await shelf.remove(id).catch(() => useSaving.setState({ failure: 'The browser does not allow storage.' }));
}

/** Picks up what the last page had no time to save, and leaves the same for the next. */
export async function startSaving(): Promise<void> {
  (await shelf.recover()).forEach(save);
  const noteAll = (): boolean => [...unsaved.values()].map((record) => shelf.note(record)).every(Boolean);
  window.addEventListener('pagehide', noteAll);
  document.addEventListener('visibilitychange', () => document.hidden && noteAll());
  window.addEventListener('beforeunload', (event) => {
    if (!noteAll()) event.preventDefault();
  });
}
