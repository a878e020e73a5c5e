/** Has the service worker store the site, and tells the user of a newer version. It never reloads the page unasked. */
import { create } from 'zustand';
import type { Greeting, Reply } from '../../workers/offline/messages';
import { notify } from './notices';
import { flush } from './saving';

/** A browser looks for an update when a page loads. An installed app may stay open for weeks. */
const CHECK_INTERVAL_MS = 60 * 60 * 1000;

export const useOffline = create(() => ({ ready: false }));

/** If saving fails, the page asks before it goes. */
const reload = { label: 'Reload', run: (): void => void flush().then(() => location.reload()) };

async function register(workers: ServiceWorkerContainer): Promise<void> {
  const greeting: Greeting = { script: document.querySelector<HTMLScriptElement>('script[type=module]')!.src };
  const greet = (): void => workers.controller?.postMessage(greeting);
  workers.addEventListener('controllerchange', greet);
  workers.onmessage = ({ data }: MessageEvent<Reply>) => {
    useOffline.setState({ ready: true });
    const message = 'A new version of Quadrille is ready. This page goes on working until you reload it.';
    if (data.outdated) notify('update', { message, severity: 'note', action: reload });
  };
  greet();

  const registration = await workers.register(`${import.meta.env.BASE_URL}service-worker.js`);
  let checked = Date.now();
  document.addEventListener('visibilitychange', () => {
    if (document.hidden || Date.now() - checked < CHECK_INTERVAL_MS) return;
    checked = Date.now();
    registration.update().catch(() => {});
  });
}

export async function startOffline(): Promise<void> {
  try {
    await register(navigator.serviceWorker);
  } catch {
    // Plain http, a private window or blocked storage: the site works as long as its server does.
  }
}

/** Without a service worker, an update of the site takes away the parts that an open page has yet to load. */
export function watchForMissingParts(): void {
  const message = 'Part of Quadrille could not be loaded: the connection is down, or the site has been updated.';
  window.addEventListener('vite:preloadError', () => notify('update', { message, severity: 'error', action: reload }));
}
