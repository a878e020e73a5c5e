/** Runs tasks off the main thread. */
import { connect } from './connection';
import { type Pool, WorkerPool } from './pool';
import { startWorker } from './start';

export { keyOf } from './cache';
export type { Lane, Outcome, Pool } from './pool';

/** Each worker holds its own copy of the numerics, and a page shows only a few cells at a time. */
const MOST_QUICK_JOBS = 4;

/** A pool of web workers, sized for this device. `script` is `worker.ts`, built. */
export function createPool(script: string): Pool {
  return new WorkerPool({
    spawn: () => connect(() => startWorker(script)),
    size: Math.min(navigator.hardwareConcurrency || 2, MOST_QUICK_JOBS),
    cap: 16,
    cacheBytes: 64 * 2 ** 20,
  });
}
