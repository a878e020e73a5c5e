/** Work that is timed at two sizes. Run as `node scaling.js INDEX SIZE`, it gives the time and peak memory of one. */
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { CLASSICAL, checkClassical, checkNear } from './checks.js';
import { runMultiprecision, solve, timed } from './timing.js';

const POLE = 1.01;
const TABLE_N = 10;

/** Random masses at ascending random points of [0, 1]. */
function* rowsOf(count) {
  let seed = 1;
  const random = () => (seed = (48271 * seed) % (2 ** 31 - 1)) / (2 ** 31 - 1);
  for (let k = 0; k < count; k++) yield [(k + random()) / count, random()];
}

/** With 17 digits to a number. The lines are joined in batches, so that making the text takes little memory. */
function textOf(count) {
  const [batches, lines] = [[], []];
  for (const row of rowsOf(count)) {
    if (lines.push(row.map((x) => x.toPrecision(17)).join()) === 1000) batches.push(lines.splice(0).join('\n'));
  }
  return [...batches, ...lines].join('\n');
}

const table = (name, poles) => ({
  name,
  size: 1e5,
  order: 1,
  mostMegabytes: 500,
  task: (rows) => ({ task: 'rule', measure: { table: textOf(rows), as: 'masses' }, n: TABLE_N, poles }),
  check: ({ nodes, weights, correctDigits }, rows) => {
    checkNear('correctDigits', correctDigits, 15, 0);
    const f = poles ? (t) => t ** (2 * TABLE_N - 2) + 1 / (POLE - t) : (t) => t ** (2 * TABLE_N - 1) + 1;
    let truth = 0;
    for (const [x, mass] of rowsOf(rows)) truth += mass * f(x);
    checkNear(
      'the sum',
      nodes.reduce((sum, x, j) => sum + weights[j] * f(x), 0),
      truth,
      1e-12 * truth,
    );
  },
});

const classical = (name, family) => ({
  name,
  size: 1e5,
  order: 1,
  task: (n) => ({ task: 'rule', measure: family.measure, n }),
  check: (result, n) => checkClassical(family, n, result),
});

export const SCALING = [
  classical('Gauss-Legendre, n', CLASSICAL.legendre),
  classical('Gauss-Jacobi, n', CLASSICAL.jacobi),
  classical('Gauss-Hermite, n', CLASSICAL.hermite),
  classical('Gauss-Laguerre, n', CLASSICAL.laguerre),
  {
    name: 'Rule of the typed weight t/(exp(t) - 1), n',
    size: 50,
    order: 2,
    task: (n) => ({ task: 'rule', measure: { weight: 't/(exp(t) - 1)', on: [0, 'inf'] }, n, f: 'exp(-t)' }),
    check: ({ value }) => checkNear('the sum', value, Math.PI ** 2 / 6 - 1, 1e-15),
  },
  table('10-point rule of a table, rows'),
  table('The same with a pole, rows', [{ at: POLE }]),
];

/** On Linux, `maxRSS` starts from the parent's, and the kernel's other count does not. */
function peakMegabytes() {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return ((/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) * 1024) / 1e6;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [index, size] = process.argv.slice(2).map(Number);
  const { task, check } = SCALING[index];
  const given = task(size);
  runMultiprecision();
  let megabytes;
  const { ms, result } = timed(() => {
    const answer = solve(given);
    megabytes ??= peakMegabytes();
    return answer;
  }, 1);
  check(result, size);
  console.log(JSON.stringify({ ms, megabytes }));
}
