import type { Connection } from './connection';

/** The idle workers. None is replaced unasked, so a script that cannot load sets off no loop. */
export class Reserve {
  private idle: Connection[] = [];

  constructor(
    private readonly spawn: () => Connection,
    private readonly mostIdle: number,
  ) {}

  /** Has so many workers idle ahead of need, since a cold start takes some tenths of a second. */
  prepare(count: number): void {
    this.idle = this.idle.filter((worker) => worker.alive);
    for (let missing = count - this.idle.length; missing > 0; missing--) this.idle.unshift(this.spawn());
  }

  /** Prefers the worker that was used last, whose code is the best optimized. */
  take(): Connection {
    this.prepare(1);
    return this.idle.pop()!;
  }

  giveBack(worker: Connection): void {
    this.idle.push(worker);
    if (this.idle.length > this.mostIdle) this.idle.shift()?.terminate();
  }
}
