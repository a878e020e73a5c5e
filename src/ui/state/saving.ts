/** When notebooks are written to the browser's storage, and how other tabs hear of it. */
import { create } from 'zustand';
import { type Draft, Saver, type SaverListener } from '../../notebook/saver';
import { Shelf } from '../../notebook/shelf';
import { database, webStorage } from './storage';

/** How long a change waits. It is not put off by further changes, so a playing slider is saved too. */
const SAVE_DELAY_MS = 300;
/** Writing a table of many megabytes holds up the page. After a slow save, the next waits so many times as long. */
const BACK_OFF = { factor: 5, longestMs: 5000 };

interface Saving {
  /** Why the last attempt to save failed. */
  failure?: string;
  /** Counts the changes to the shelf, by any tab. */
  changes: number;
}

export const useSaving = create<Saving>(() => ({ changes: 0 }));

export interface News {
  id: string;
  deleted?: boolean;
}

interface Listener extends Pick<SaverListener, 'onConflict'> {
  /** Another tab has written or deleted a notebook. */
  onNews(news: News): void;
}

let listener: Listener | undefined;
let channel: BroadcastChannel | undefined;
let timer: number | undefined;
let delay = SAVE_DELAY_MS;

const countChange = (): void => useSaving.setState(({ changes }) => ({ changes: changes + 1 }));

export function announce(news: News): void {
  channel?.postMessage(news);
  countChange();
}

export const saver = new Saver(new Shelf(database, webStorage('localStorage')), {
  onWritten: (id) => announce({ id }),
  onConflict: (id, copy) => listener?.onConflict(id, copy),
});

function flushSoon(): void {
  timer ??= window.setTimeout(flush, delay);
}

export function save(draft: Draft): void {
  saver.hold(draft);
  countChange();
  flushSoon();
}

export async function flush(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const started = performance.now();
  const error = await saver.flush();
  delay = Math.max(SAVE_DELAY_MS, Math.min(BACK_OFF.longestMs, BACK_OFF.factor * (performance.now() - started)));
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  const failure = full ? 'The browser’s storage is full.' : 'The browser does not allow storage.';
  useSaving.setState({ failure: error ? failure : undefined });
}

/** Picks up what the last page had no time to save, and leaves the same for the next. Gives the ids that changed. */
export async function startSaving(newListener: Listener): Promise<Map<string, string>> {
  listener = newListener;
  try {
    channel = new BroadcastChannel('quadrille:notebooks');
    channel.onmessage = ({ data }: MessageEvent<News>) => {
      countChange();
      newListener.onNews(data);
    };
  } catch {
    // Tabs then catch up when they come to the front.
  }
  const moved = await saver.recover();
  flushSoon();
  window.addEventListener('pagehide', () => saver.noteAll());
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) return;
    saver.noteAll();
    void flush();
  });
  window.addEventListener('beforeunload', (event) => {
    if (!saver.noteAll()) event.preventDefault();
  });
  return moved;
}
