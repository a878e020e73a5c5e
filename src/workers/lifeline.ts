/** A worker that is killed sends no event. But a lock that it held comes free, and the page can wait for that. */

/** In the worker. Gives the lock's name once it is held; nothing on plain http or in a sandbox, which have no locks. */
export function holdLifeline(): Promise<string | undefined> {
  return new Promise<string>((resolve, reject) => {
    const name = `quadrille worker ${crypto.randomUUID()}`;
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(reject);
  }).catch(() => undefined);
}

/** In the page. */
export function watchLifeline(name: string | undefined, onDeath: () => void): void {
  if (name) navigator.locks.request(name, onDeath).catch(() => {});
}
