import { expose } from 'comlink';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { connect } from './connection';
import { createService, PROGRESS_INTERVAL_MS } from './service';

const task = { task: 'evaluate', expression: '1' } as const;
const result = { ok: true, value: 1, correctDigits: 16, warnings: [] };
const silent = { onStart() {}, onProgress() {} };

/** A message port stands in for the worker. Without `compute`, nothing answers, as when a script has not loaded. */
function fakeWorker(compute?: any, loadAll?: any) {
  const { port1, port2 } = new MessageChannel();
  if (compute) {
    const service = createService({ firstTasks: ['evaluate'], computeFirst: compute, loadAll }, (message) =>
      port2.postMessage(message),
    );
    expose(service, port2);
  }
  onTestFinished(() => port1.close());
  return Object.assign(port1, { terminate: vi.fn() }) as any;
}

afterEach(() => void vi.useRealTimers());

it('reports the start, thinned progress and the result, in that order', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const worker = fakeWorker((_task: unknown, { onProgress }: any) => {
    for (let step = 1; step <= 25; step++) {
      vi.advanceTimersByTime(PROGRESS_INTERVAL_MS / 10);
      onProgress({ stage: `step ${step}` });
    }
    return result;
  });
  const heard: unknown[] = [];
  const listener = { onStart: () => heard.push('start'), onProgress: ({ stage }: any) => heard.push(stage) };
  heard.push(await connect(() => worker).run(task, listener));
  expect(heard).toEqual(['start', 'step 10', 'step 20', result]);
});

it.each([
  ['could not be loaded', new Event('error')],
  ['out of memory', Object.assign(new Event('error'), { message: 'out of memory' })],
  ['could not be read', new Event('messageerror')],
])('rejects this run and later ones with "%s"', async (cause, event) => {
  const worker = fakeWorker();
  const connection = connect(() => worker);
  const run = connection.run(task, silent);
  worker.dispatchEvent(event);
  await expect(run).rejects.toThrow(cause);
  await expect(connection.run(task, silent)).rejects.toThrow(cause);
  expect(connection.alive).toBe(false);
  expect(worker.terminate).toHaveBeenCalled();
});

it('loads the other tasks once, when one is asked for, and does not count that as computing', async () => {
  const heard: string[] = [];
  const loadAll = async () => (heard.push('load'), () => 'later');
  const connection = connect(() => fakeWorker(() => 'first', loadAll));
  const listener = { ...silent, onStart: () => heard.push('start') };
  for (const name of ['evaluate', 'poles', 'sobolev']) heard.push(await connection.run({ task: name }, listener));
  expect(heard).toEqual(['start', 'first', 'load', 'start', 'later', 'start', 'later']);
});

it('settles the run of a worker that is terminated', async () => {
  const connection = connect(() => fakeWorker());
  const run = connection.run(task, silent);
  connection.terminate();
  await expect(run).rejects.toThrow('stopped');
});

it('rejects when the browser refuses to make a worker', async () => {
  const connection = connect(() => {
    throw new Error('not allowed');
  });
  expect(connection.alive).toBe(false);
  await expect(connection.run(task, silent)).rejects.toThrow('not allowed');
});
