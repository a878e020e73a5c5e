/** The page's end of one worker. */
import { wrap } from 'comlink';
import type { Progress, Result, Task } from '../numerics';
import { watchLifeline } from './lifeline';
import type { ProgressMessage, Service } from './service';

export interface RunListener {
  /** The worker has loaded, and the computation begins. */
  onStart(): void;
  onProgress(progress: Progress): void;
}

export interface Connection {
  readonly alive: boolean;
  /** One task at a time. Rejects when the worker fails to load, dies or is terminated. */
  run(task: Task, listener: RunListener): Promise<Result>;
  terminate(): void;
}

/** Starts a worker. Comlink's promises never settle once a worker is gone, so its end is watched for here. */
export function connect(createWorker: () => Worker): Connection {
  let worker: Worker;
  try {
    worker = createWorker();
  } catch (error) {
    return { alive: false, run: () => Promise.reject(error), terminate(): void {} };
  }

  const service = wrap<Service>(worker);
  const loaded = service.ping();
  const firstTasks = service.firstTasks();
  let allLoaded: Promise<void> | undefined;
  let death: Error | undefined;
  let current: { listener: RunListener; reject(error: unknown): void } | undefined;

  function end(cause: string): void {
    death ??= new Error(cause);
    worker.terminate();
    current?.reject(death);
    current = undefined;
  }

  async function loadFor({ task: name }: Task): Promise<void> {
    if (!(await firstTasks).includes(name)) await (allLoaded ??= service.loadAll());
  }

  void loaded.then((lifeline) => watchLifeline(lifeline, () => end('the browser ended it')));
  // A script that cannot be fetched gives an event without a message.
  worker.addEventListener('error', (event) => end(event.message || 'its script could not be loaded'));
  worker.addEventListener('messageerror', () => end('its answer could not be read'));
  worker.addEventListener('message', ({ data }: MessageEvent<Partial<ProgressMessage>>) => {
    if (data.progress) current?.listener.onProgress(data.progress);
  });

  return {
    get alive(): boolean {
      return !death;
    },
    run: (task, listener) =>
      new Promise((resolve, reject) => {
        if (death) return reject(death);
        current = { listener, reject };
        loaded
          .then(() => loadFor(task))
          .then((): Promise<Result> => {
            current?.listener.onStart();
            return service.compute(task);
          })
          .finally(() => (current = undefined))
          .then(resolve, reject);
      }),
    terminate: () => end('it was stopped'),
  };
}
