/** Decides which task runs when. */
import type { Progress, Result, Task } from '../numerics';
import { createCache, keyOf, type ResultCache } from './cache';
import type { Connection } from './connection';
import { Job } from './job';
import { Reserve } from './reserve';

export type Outcome<T extends Task = Task> = Result<T> | 'superseded' | 'cancelled';

/** A stream of tasks of which the newest matters most, such as those of one plot during a drag. */
export interface Lane {
  /**
   * A lane has one task in flight and only the newest waiting: the one it replaces is `superseded`. So is the one in
   * flight, once it has run long. Results come in the order of submission, and the promise never rejects.
   * A result may be shared with other lanes and the cache, so it must not be changed.
   */
  submit<T extends Task>(task: T, onProgress?: (progress: Progress) => void): Promise<Outcome<T>>;
  /** Settles whatever is open as `cancelled`, at once. */
  cancel(): void;
  /** Cancels, and answers any later task with `cancelled`. */
  dispose(): void;
}

export interface Pool {
  /** Starts the first workers, so that they load while the page does. */
  prepare(): void;
  lane(): Lane;
  /** The task's result, if it is in the cache. */
  peek<T extends Task>(task: T): Result<T> | undefined;
}

export interface PoolOptions {
  spawn(): Connection;
  /** How many quick jobs run at once. Long jobs do not count, so that they hold up no other lane. */
  size: number;
  /** How many jobs run at once, long ones included. */
  cap: number;
  cacheBytes: number;
}

/** More would only slow the page's start on a small machine. The others come when there is work for them. */
const FIRST_WORKERS = 2;

interface Request {
  lane: LaneState;
  task: Task;
  key: string;
  onProgress?: (progress: Progress) => void;
  settle(outcome: Outcome): void;
}

/** A running job and all who want its result. */
interface Flight {
  key: string;
  job: Job;
  requests: Set<Request>;
}

interface LaneState {
  flight?: Flight;
  waiting?: Request;
}

export class WorkerPool implements Pool {
  private readonly cache: ResultCache;
  private readonly reserve: Reserve;
  private readonly flights = new Map<string, Flight>();
  /** Lanes with a waiting task, longest wait first. A lane keeps its place when its task is replaced. */
  private readonly queue = new Set<LaneState>();

  constructor(private readonly options: PoolOptions) {
    this.cache = createCache(options.cacheBytes);
    this.reserve = new Reserve(options.spawn, options.size + 1);
  }

  prepare(): void {
    this.reserve.prepare(FIRST_WORKERS);
  }

  peek<T extends Task>(task: T): Result<T> | undefined {
    return this.cache.get(keyOf(task)) as Result<T> | undefined;
  }

  lane(): Lane {
    const lane: LaneState = {};
    let disposed = false;
    return {
      submit: <T extends Task>(task: T, onProgress?: (progress: Progress) => void) =>
        new Promise<Outcome>((settle) => {
          if (disposed) settle('cancelled');
          else this.enqueue({ lane, task, key: keyOf(task), onProgress, settle });
        }) as Promise<Outcome<T>>,
      cancel: () => this.cancel(lane),
      dispose: () => {
        disposed = true;
        this.cancel(lane);
      },
    };
  }

  private enqueue(request: Request): void {
    const { lane } = request;
    lane.waiting?.settle('superseded');
    lane.waiting = request;
    this.queue.add(lane);
    this.schedule();
  }

  private cancel(lane: LaneState): void {
    lane.waiting?.settle('cancelled');
    this.dequeue(lane);
    this.leaveFlight(lane, 'cancelled');
    this.schedule();
  }

  /** Runs after every change: drops the long jobs that nobody wants any more, then serves the queue. */
  private schedule(): void {
    for (const lane of this.queue) {
      if (lane.flight?.job.long && lane.flight.key !== lane.waiting?.key) this.leaveFlight(lane, 'superseded');
    }
    // Sharing comes first, as it may save a job from being dropped.
    for (const lane of this.queue) this.serve(lane, false);
    for (const { key, job, requests } of this.flights.values()) {
      if (!job.long || requests.size > 0) continue;
      job.abort();
      this.flights.delete(key);
    }
    for (const lane of this.queue) this.serve(lane, this.hasRoom());
  }

  /** Answers a lane's waiting task from the cache, or from a running job, or else from a new one if it may. */
  private serve(lane: LaneState, mayStart: boolean): void {
    const request = lane.waiting;
    if (!request || (lane.flight && lane.flight.key !== request.key)) return;

    const cached = this.cache.get(request.key);
    if (cached) {
      this.dequeue(lane);
      return request.settle(cached);
    }
    const flight = this.flights.get(request.key) ?? (mayStart ? this.launch(request) : undefined);
    if (!flight) return;
    this.dequeue(lane);
    lane.flight = flight;
    flight.requests.add(request);
    // Not called from in here, where the listener could submit or cancel in the middle of scheduling.
    void Promise.resolve().then(() => {
      if (flight.job.progress && flight.requests.has(request)) request.onProgress?.(flight.job.progress);
    });
  }

  private hasRoom(): boolean {
    const quick = [...this.flights.values()].filter(({ job }) => !job.long);
    return quick.length < this.options.size && this.flights.size < this.options.cap;
  }

  private launch({ key, task }: Request): Flight {
    const job = new Job(task, this.reserve, {
      onProgress: (progress) => flight.requests.forEach((request) => request.onProgress?.(progress)),
      onLong: () => {
        // Its worker is lost if it is cancelled, and is no use to others meanwhile.
        this.reserve.prepare(1);
        this.schedule();
      },
      onResult: (result) => {
        this.cache.set(key, result);
        this.land(flight, result);
      },
      onBreakdown: (failure) => this.land(flight, failure),
    });
    const flight: Flight = { key, job, requests: new Set() };
    this.flights.set(key, flight);
    return flight;
  }

  private land(flight: Flight, result: Result): void {
    this.flights.delete(flight.key);
    for (const { lane } of flight.requests) {
      this.leaveFlight(lane, result);
      // Having had its turn, the lane goes to the back of the queue.
      if (this.queue.delete(lane)) this.queue.add(lane);
    }
    this.schedule();
  }

  /** The job itself goes on: others may want it, and if it is quick its result is worth having in the cache. */
  private leaveFlight(lane: LaneState, outcome: Outcome): void {
    for (const request of lane.flight?.requests ?? []) {
      if (request.lane !== lane) continue;
      lane.flight?.requests.delete(request);
      request.settle(outcome);
    }
    lane.flight = undefined;
  }

  private dequeue(lane: LaneState): void {
    lane.waiting = undefined;
    this.queue.delete(lane);
  }
}
