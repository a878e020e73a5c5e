import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import type { Task } from '../numerics';
import type { Connection, RunListener } from './connection';
import { LONG_JOB_MS } from './job';
import { type PoolOptions, WorkerPool } from './pool';

const task = (expression: string): Task => ({ task: 'evaluate', expression });
const resultOf = (value: string) => ({ ok: true, value, correctDigits: 16, warnings: [] });
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

class FakeWorker implements Connection {
  alive = true;
  job?: { name: string; listener: RunListener; resolve(result: any): void; reject(error: Error): void };

  constructor(private readonly script: 'loads' | 'slow' | 'missing') {}

  run(task: any, listener: RunListener) {
    return new Promise<any>((resolve, reject) => {
      expect(this.alive && !this.job).toBe(true);
      this.job = { name: task.expression, listener, resolve, reject };
      if (this.script === 'missing') this.die('its script could not be loaded');
      if (this.script === 'loads') listener.onStart();
    });
  }

  die(cause: string) {
    this.alive = false;
    this.job?.reject(new Error(cause));
    this.job = undefined;
  }

  terminate() {
    this.die('it was stopped');
  }
}

function setUp(options: Partial<PoolOptions> = {}) {
  const workers: FakeWorker[] = [];
  const host = { script: 'loads' as 'loads' | 'slow' | 'missing' };
  const spawn = () => workers[workers.push(new FakeWorker(host.script)) - 1];
  const pool = new WorkerPool({ spawn, size: 2, cap: 6, cacheBytes: 1e6, ...options });
  const workerOn = (name: string) => workers.find((worker) => worker.job?.name === name)!;
  return {
    pool,
    host,
    workers,
    workerOn,
    living: () => workers.filter((worker) => worker.alive).length,
    running: () => workers.flatMap((worker) => worker.job?.name ?? []).sort(),
    async finish(name: string, result: unknown = resultOf(name)) {
      const worker = workerOn(name);
      worker.job!.resolve(result);
      worker.job = undefined;
      await pass();
    },
  };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('a lane', () => {
  it('finishes the task in flight and then only the newest, without ending a worker', async () => {
    const { pool, running, finish, living, workers } = setUp();
    const lane = pool.lane();
    const outcomes = ['a', 'b', 'c', 'd'].map((name) => lane.submit(task(name)));
    await pass(LONG_JOB_MS - 1);
    expect(running()).toEqual(['a']);
    await finish('a');
    await finish('d');
    expect(await Promise.all(outcomes)).toEqual([resultOf('a'), 'superseded', 'superseded', resultOf('d')]);
    expect(living()).toBe(workers.length);
  });

  it.each([
    ['before', 0],
    ['after', LONG_JOB_MS],
  ])('drops a long job for a task that came %s it turned long', async (_when, delay) => {
    const { pool, running } = setUp();
    const lane = pool.lane();
    const old = lane.submit(task('old'));
    await pass(delay);
    lane.submit(task('new'));
    await pass(LONG_JOB_MS - delay);
    expect(await old).toBe('superseded');
    expect(running()).toEqual(['new']);
  });

  it('keeps a long job when the same task comes again', async () => {
    const { pool, finish, workerOn } = setUp();
    const lane = pool.lane();
    const first = lane.submit(task('a'));
    const worker = workerOn('a');
    await pass(LONG_JOB_MS);
    const second = lane.submit(task('a'));
    expect(workerOn('a')).toBe(worker);
    await finish('a');
    expect([await first, await second]).toEqual([resultOf('a'), resultOf('a')]);
  });

  it('does not count the loading of a worker as running long', async () => {
    const { pool, host, running } = setUp();
    host.script = 'slow';
    const lane = pool.lane();
    lane.submit(task('a'));
    lane.submit(task('b'));
    await pass(100 * LONG_JOB_MS);
    expect(running()).toEqual(['a']);
  });

  it('never lets an old result arrive after a newer one from the cache', async () => {
    const { pool, finish } = setUp();
    const lane = pool.lane();
    lane.submit(task('cached'));
    await finish('cached');
    const order: string[] = [];
    for (const name of ['older', 'cached']) lane.submit(task(name)).then(() => order.push(name));
    await finish('older');
    expect(order).toEqual(['older', 'cached']);
  });

  it('answers with cancelled from its disposal on', async () => {
    const { pool } = setUp();
    const lane = pool.lane();
    const open = lane.submit(task('a'));
    lane.dispose();
    expect([await open, await lane.submit(task('b'))]).toEqual(['cancelled', 'cancelled']);
  });
});

describe('cancelling', () => {
  it('ends a long job at once, and the next task finds a warm spare', async () => {
    const { pool, workers, workerOn, running } = setUp();
    const lane = pool.lane();
    const outcome = lane.submit(task('long'));
    await pass(LONG_JOB_MS);
    const [busy, spare] = workers;
    lane.cancel();
    expect(busy.alive).toBe(false);
    expect(await outcome).toBe('cancelled');
    lane.submit(task('next'));
    await pass();
    expect(workerOn('next')).toBe(spare);
    expect(running()).toEqual(['next']);
  });

  it('settles a quick job and the one waiting, and lets the quick one finish into the cache', async () => {
    const { pool, finish, running } = setUp();
    const lane = pool.lane();
    const outcomes = [lane.submit(task('a')), lane.submit(task('b'))];
    lane.cancel();
    expect(await Promise.all(outcomes)).toEqual(['cancelled', 'cancelled']);
    await finish('a');
    expect(pool.peek(task('a'))).toEqual(resultOf('a'));
    expect(running()).toEqual([]);
  });

  it('ends an abandoned job as soon as it turns long', async () => {
    const { pool, running } = setUp();
    const lane = pool.lane();
    lane.submit(task('a'));
    lane.cancel();
    await pass(LONG_JOB_MS);
    expect(running()).toEqual([]);
  });
});

describe('several lanes', () => {
  it('take turns, however often one of them submits', async () => {
    const { pool, running, finish } = setUp({ size: 1 });
    const [a, b, c] = [pool.lane(), pool.lane(), pool.lane()];
    a.submit(task('a1'));
    a.submit(task('a2'));
    b.submit(task('b1'));
    c.submit(task('c1'));
    b.submit(task('b2'));
    for (const name of ['a1', 'b2', 'c1', 'a2']) {
      expect(running()).toEqual([name]);
      await finish(name);
    }
  });

  it('share a task and its progress, and it survives the cancelling of one', async () => {
    const { pool, running, finish, workerOn } = setUp();
    const [early, late] = [pool.lane(), pool.lane()];
    const [heardEarly, heardLate] = [vi.fn(), vi.fn()];
    early.submit(task('a'), heardEarly);
    await pass(LONG_JOB_MS);
    workerOn('a').job!.listener.onProgress({ stage: 'first' });
    const outcome = late.submit(task('a'), heardLate);
    await pass();
    early.cancel();
    workerOn('a').job!.listener.onProgress({ stage: 'second' });
    expect(running()).toEqual(['a']);
    await finish('a');
    expect(await outcome).toEqual(resultOf('a'));
    expect(heardEarly.mock.calls).toEqual([[{ stage: 'first' }]]);
    expect(heardLate.mock.calls).toEqual([[{ stage: 'first' }], [{ stage: 'second' }]]);
  });

  it('are not held up by long jobs on every core', async () => {
    const { pool, running } = setUp();
    for (const name of ['long1', 'long2']) pool.lane().submit(task(name));
    await pass(LONG_JOB_MS);
    for (const name of ['quick1', 'quick2', 'quick3']) pool.lane().submit(task(name));
    expect(running()).toEqual(['long1', 'long2', 'quick1', 'quick2']);
  });

  it('grow the pool up to its cap, and it shrinks afterwards', async () => {
    const { pool, running, finish, living } = setUp({ size: 2, cap: 5 });
    const names = ['a', 'b', 'c', 'd', 'e', 'f'];
    for (const name of names) pool.lane().submit(task(name));
    await pass(10 * LONG_JOB_MS);
    expect(running()).toEqual(names.slice(0, 5));
    for (const name of names) await finish(name);
    expect(living()).toBe(3);
  });
});

describe('the cache', () => {
  it('answers a repeated task without a worker, refusals too', async () => {
    const { pool, finish, running } = setUp();
    const refusal = { ok: false, error: { code: 'unknown-name', message: 'What is a?' } };
    expect(pool.peek(task('a'))).toBeUndefined();
    pool.lane().submit(task('a'));
    await finish('a', refusal);
    expect(await pool.lane().submit({ expression: 'a', task: 'evaluate', digits: undefined })).toBe(refusal);
    expect(running()).toEqual([]);
  });

  it('forgets the least recently used, and delivers a result too large to keep', async () => {
    const { pool, finish } = setUp({ cacheBytes: 20_000 });
    const store = async (name: string, nodes: unknown) => {
      const outcome = pool.lane().submit(task(name));
      await finish(name, { ok: true, nodes });
      expect(await outcome).toEqual({ ok: true, nodes });
    };
    await store('a', new Array(1000).fill(0.5));
    await store('b', new Float64Array(1000));
    pool.peek(task('a'));
    await store('c', ['1'.repeat(4000)]);
    await store('huge', new Float64Array(3000));
    expect(['a', 'b', 'c', 'huge'].filter((name) => pool.peek(task(name)))).toEqual(['a', 'c']);
  });

  it('tells the two infinities apart', async () => {
    const { pool, finish } = setUp();
    pool.lane().submit({ ...task('a'), parameters: { a: Infinity } });
    await finish('a');
    expect(pool.peek({ ...task('a'), parameters: { a: Infinity } })).toBeDefined();
    expect(pool.peek({ ...task('a'), parameters: { a: -Infinity } })).toBeUndefined();
  });
});

describe('a dead worker', () => {
  it('hands its job to another', async () => {
    const { pool, workerOn, finish } = setUp();
    const outcome = pool.lane().submit(task('a'));
    workerOn('a').die('out of memory');
    await pass();
    await finish('a');
    expect(await outcome).toEqual(resultOf('a'));
  });

  it('fails the job the second time, which is not cached, and the lane goes on', async () => {
    const { pool, workerOn, running } = setUp();
    const lane = pool.lane();
    const outcome = lane.submit(task('a'));
    lane.submit(task('b'));
    for (let deaths = 0; deaths < 2; deaths++) {
      workerOn('a').die('out of memory');
      await pass();
    }
    expect(await outcome).toEqual({
      ok: false,
      error: { code: 'worker-failed', message: expect.stringContaining('out of memory') },
    });
    expect(pool.peek(task('a'))).toBeUndefined();
    expect(running()).toEqual(['b']);
  });

  it('is passed over when it died idle', async () => {
    const { pool, workers, running, workerOn } = setUp();
    pool.prepare();
    pool.lane().submit(task('a'));
    expect(workers).toHaveLength(2);
    workers.find((worker) => worker !== workerOn('a')).die('out of memory');
    pool.lane().submit(task('b'));
    expect(running()).toEqual(['a', 'b']);
  });

  it('starts no loop when the script is missing, and the pool recovers when it is back', async () => {
    const { pool, host, workers, finish } = setUp();
    const lane = pool.lane();
    host.script = 'missing';
    expect(await lane.submit(task('a'))).toMatchObject({ error: { message: expect.stringContaining('be loaded') } });
    await pass(3_600_000);
    expect(workers.length).toBeLessThanOrEqual(4);

    host.script = 'loads';
    const outcome = lane.submit(task('a'));
    await pass();
    await finish('a');
    expect(await outcome).toEqual(resultOf('a'));
  });
});
