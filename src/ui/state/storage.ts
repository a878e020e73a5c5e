/** The browser's stores. Each may be full or blocked, and none is touched until it is used. */
import { createStore, get, values } from 'idb-keyval';
import type { Database } from '../../notebook/shelf';

/** Merely naming a storage throws where the browser blocks it. */
export function webStorage(name: 'localStorage' | 'sessionStorage'): Storage | undefined {
  try {
    return window[name] ?? undefined;
  } catch {
    return undefined;
  }
}

const notebooks = createStore('quadrille', 'notebooks');

export const database: Database = {
  get: async (key) => get(key, notebooks),
  values: async () => values(notebooks),
  change: async (key, decide) =>
    notebooks(
      'readwrite',
      (store) =>
        new Promise<void>((resolve, reject) => {
          const { transaction } = store;
          transaction.oncomplete = () => resolve();
          transaction.onabort = () => reject(transaction.error);
          const reading = store.get(key);
          reading.onsuccess = () => {
            try {
              const { put, remove } = decide(reading.result);
              if (put) store.put(put, put.id);
              if (remove) store.delete(key);
            } catch (error) {
              reject(error);
            }
          };
        }),
    ),
};
