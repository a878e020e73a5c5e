/**
 * Keeps the whole site for use offline, each build in a cache of its own.
 *
 * A new build takes over as soon as it is stored, so that the next reload has it. Older caches stay while a page may
 * still ask for their workers and lazy chunks. Workbox's precache cannot do that: it deletes them as it takes over.
 */
import type { Greeting, Reply } from './messages';

interface Entry {
  url: string;
  /** Missing where the name has a hash of the content in it. */
  revision: string | null;
}

interface Lasting {
  waitUntil(work: Promise<unknown>): void;
}

interface Events {
  install: Lasting;
  activate: Lasting;
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
  message: Lasting & { data: Greeting; source: { postMessage(reply: Reply): void } };
}

/** TypeScript's own types for workers cannot share a program with those of the DOM. */
declare const self: {
  /** The build writes the list of files here. */
  __WB_MANIFEST: Entry[];
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(options: { includeUncontrolled: true }): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener<K extends keyof Events>(type: K, listener: (event: Events[K]) => void): void;
};

const { scope } = self.registration;
const ENTRIES = self.__WB_MANIFEST;

/** Some hosts redirect `index.html` to its folder, and a redirected answer cannot serve a navigation. */
const addressOf = (url: string): string =>
  new URL(url, scope).href.replace(/[?#].*/s, '').replace(/\/index\.html$/, '/');

const FILES = new Map(ENTRIES.map((entry) => [addressOf(entry.url), entry]));

/** Two copies of the site may share a host. */
const PREFIX = `quadrille ${scope} `;

const ownCache = crypto.subtle
  .digest('SHA-256', new TextEncoder().encode(JSON.stringify(ENTRIES)))
  .then((digest) => PREFIX + new BigUint64Array(digest)[0].toString(36));

const otherCaches = async (): Promise<string[]> => {
  const own = await ownCache;
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== own);
};

async function stored(address: string, cacheNames: string[]): Promise<Response | undefined> {
  for (const cacheName of cacheNames) {
    const response = await caches.match(address, { cacheName, ignoreVary: true });
    if (response) return response;
  }
  return undefined;
}

async function download(address: string, { revision }: Entry): Promise<Response> {
  const kept = revision ? undefined : await stored(address, await otherCaches());
  const response = kept ?? (await fetch(address, { cache: revision ? 'no-cache' : 'default' }));
  // Some hosts answer with the front page for a file that they have not got.
  const isPage = response.headers.get('Content-Type')?.includes('text/html');
  if (!response.ok || (isPage && address !== scope)) throw new Error(`${address} is missing.`);
  return response;
}

/** All or nothing: a build that is half uploaded, or does not fit, leaves the one before it in charge. */
async function install(): Promise<void> {
  const name = await ownCache;
  const existed = await caches.has(name);
  const cache = await caches.open(name);
  try {
    await Promise.all([...FILES].map(async ([address, entry]) => cache.put(address, await download(address, entry))));
  } catch (error) {
    if (!existed) await caches.delete(name);
    throw error;
  }
  await self.skipWaiting();
}

async function answer(request: Request, address: string): Promise<Response> {
  const find = async (): Promise<Response | undefined> =>
    stored(address, FILES.has(address) ? [await ownCache] : await otherCaches());
  return (await find().catch(() => undefined)) ?? fetch(request);
}

/** Called by a page of this build. If it is the only one open, nothing needs the older builds. */
async function tidy(): Promise<void> {
  const others = await otherCaches();
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  const { installing, waiting } = self.registration;
  if (installing || waiting || pages.filter(({ url }) => addressOf(url) === scope).length > 1) return;
  await Promise.all(others.map((name) => caches.delete(name)));
}

self.addEventListener('install', (event) => event.waitUntil(install()));

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const address = addressOf(request.url);
  const isOurs = FILES.has(address) || address.startsWith(`${scope}assets/`);
  if (request.method === 'GET' && isOurs) event.respondWith(answer(request, address));
});

self.addEventListener('message', (event) => {
  const outdated = !FILES.has(event.data.script);
  event.source.postMessage({ outdated });
  if (!outdated) event.waitUntil(tidy());
});
