/**
 * The task being computed: its warnings, its progress, its budget of work and its count of evaluations.
 *
 * A computation is synchronous, so there is one job at a time, and loops at any depth can reach it without having it
 * passed down. Work is counted, not timed, so a result does not depend on the machine.
 */
import { type Notice, refuse } from './failure';

export interface Progress {
  /** What is being done, such as "Discretizing the measure: 4096 points". */
  stage: string;
  /** How far that stage has come, from 0 to 1, where that is known. */
  fraction?: number;
}

/** Work is in microseconds of a typical machine, roughly. Past ten minutes a task is given up. */
const BUDGET = 600e6;
const PROGRESS_INTERVAL = 20e3;

/** The points at which formulas were evaluated: in reading them, and otherwise. */
export interface Tallies {
  survey: number;
  other: number;
}

interface Job {
  tallies: Tallies;
  tallying: keyof Tallies;
  warnings: Notice[];
  spent: number;
  nextReport: number;
  progress: Progress;
  /** Within `during`, whose progress no smaller stage replaces. */
  held?: boolean;
  onProgress?: (progress: Progress) => void;
}

let job: Job | undefined;

export function runJob<T>(action: (warnings: Notice[]) => T, onProgress?: (progress: Progress) => void): T {
  const outer = job;
  job = {
    tallies: { survey: 0, other: 0 },
    tallying: 'other',
    warnings: [],
    spent: 0,
    nextReport: PROGRESS_INTERVAL,
    progress: { stage: 'Starting' },
    onProgress,
  };
  try {
    return action(job.warnings);
  } finally {
    job = outer;
  }
}

/** Adds a warning, once for each code and field. */
export function warn(code: string, message: string, field?: string): void {
  if (job?.warnings.every((other) => other.code !== code || other.field !== field)) {
    job.warnings.push(field === undefined ? { code, message } : { code, message, field });
  }
}

export function announce(stage: string, fraction?: number): void {
  if (job && !job.held) job.progress = { stage, fraction };
}

/** Reports `progress` for the whole of `action`, in place of its own smaller stages. */
export function during<T>(progress: Progress, action: () => T): T {
  const current = job;
  if (!current || current.held) return action();
  [current.progress, current.held] = [progress, true];
  try {
    return action();
  } finally {
    current.held = false;
  }
}

/** Counts one evaluation of a formula. */
export function tally(): void {
  if (job) job.tallies[job.tallying]++;
}

/** Counts the evaluations of `action` as the survey's. */
export function surveying<T>(action: () => T): T {
  const current = job;
  if (current?.tallying !== 'other') return action();
  current.tallying = 'survey';
  try {
    return action();
  } finally {
    current.tallying = 'other';
  }
}

export function talliesSoFar(): Tallies {
  return { survey: 0, other: 0, ...job?.tallies };
}

/** The work in so many products of numbers of that length. */
export function cost(operations: number, bits: number): number {
  return operations * (bits <= 53 ? 0.02 : 0.1 + 0.5 * (bits / 1000) ** 1.6);
}

export function spentSoFar(): number {
  return job?.spent ?? 0;
}

export function canAfford(work: number): boolean {
  return spentSoFar() + work <= BUDGET;
}

/** Refuses at once when `work`, which is about to be done, would not fit in the budget. */
export function reserve(work: number): void {
  if (!canAfford(work)) {
    refuse('too-much-work', 'This would take more than about ten minutes. Ask for fewer digits or a smaller n.');
  }
}

/** Counts `work`. Now and then it reports progress, and refuses a task that is past its budget. */
export function spend(work: number): void {
  if (!job) return;
  job.spent += work;
  if (job.spent < job.nextReport) return;
  reserve(0);
  job.nextReport = job.spent + PROGRESS_INTERVAL;
  job.onProgress?.(job.progress);
}

/** Runs one of a task's many parts as a job of its own, whose warnings are dropped and whose work is counted here. */
export function aside<T>(action: () => T): T {
  const [result, work] = runJob(() => [action(), spentSoFar()] as const);
  spend(work);
  return result;
}
