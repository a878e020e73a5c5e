/** The library under test, and processor time. */
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const { QUADRILLE_LIB } = process.env;
const library = await import(QUADRILLE_LIB ? pathToFileURL(resolve(QUADRILLE_LIB)).href : '../dist/lib/index.js');

const MOST_RUNS = 500;
const PATIENCE_MS = 2000;

/** The result of a task, which must not be refused. */
export function solve(task) {
  const result = library.compute(task);
  if (!result.ok) throw new Error(result.error.message);
  return result;
}

/** The first and the least of as many runs as fit in the patience, in ms of all threads of this process. */
export function timed(action, leastRuns = 2) {
  const times = [];
  let result;
  for (
    let total = 0;
    times.length < leastRuns || (times.length < MOST_RUNS && total < PATIENCE_MS);
    total += times.at(-1)
  ) {
    const start = process.cpuUsage();
    result = action();
    const { user, system } = process.cpuUsage(start);
    times.push((user + system) / 1000);
  }
  return { first: times[0], ms: Math.min(...times), result };
}

/** Generic code is slower on doubles once it has seen BigInts, so it is shown some before anything is timed. */
export function runMultiprecision() {
  solve({ task: 'rule', measure: { weight: 'log(1/t)', on: [0, 1] }, n: 10, digits: 40 });
}
