import type { Connection } from './connection';

/**
 * The idle workers. One spare is started ahead of need, since cancelling a job costs its worker and a cold start
 * takes some 70 ms. Only `take` starts workers, so a script that cannot load sets off no loop.
 */
export class Reserve {
  private idle: Connection[] = [];

  constructor(
    private readonly spawn: () => Connection,
    private readonly mostIdle: number,
  ) {}

  /** Prefers the worker that was used last, whose code is the best optimized. */
  take(): Connection {
    this.idle = this.idle.filter((worker) => worker.alive);
    const worker = this.idle.pop() ?? this.spawn();
    if (this.idle.length === 0) this.idle.push(this.spawn());
    return worker;
  }

  giveBack(worker: Connection): void {
    this.idle.push(worker);
    if (this.idle.length > this.mostIdle) this.idle.shift()?.terminate();
  }
}
