/** Runs tasks off the main thread. */
import { connect } from './connection';
import { type Pool, WorkerPool } from './pool';

export { keyOf } from './cache';
export type { Lane, Outcome, Pool } from './pool';

/** Each worker holds its own copy of the numerics, and a page shows only a few cells at a time. */
const MOST_QUICK_JOBS = 4;

/** A pool of web workers, sized for this device. It starts none until it has work. */
export function createPool(): Pool {
  return new WorkerPool({
    spawn: () => connect(() => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })),
    size: Math.min(navigator.hardwareConcurrency || 2, MOST_QUICK_JOBS),
    cap: 16,
    cacheBytes: 64 * 2 ** 20,
  });
}
