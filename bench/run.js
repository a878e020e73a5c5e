/**
 * Times the built library beside SciPy, mpmath and GSL, and checks each answer: `npm run bench -- [SECTION...]`.
 * It fails on a wrong answer, and only reports a missed target. docs/performance.md has the method and the figures.
 */
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { CLASSICAL, REFERENCES, checkClassical, checkDigits, checkNear } from './checks.js';
import { gsl, mpmath, scipy } from './peers.js';
import { SCALING } from './scaling.js';
import { runMultiprecision, solve, timed } from './timing.js';

/** Ten times the size may cost this much more than its order says, for caches, sorting and noise. */
const GROWTH_ALLOWANCE = 1.5;

const tally = { met: 0, MISSED: 0, 'no peer': 0 };
const figure = (x) => (Number.isFinite(x) ? Number(x.toPrecision(x < 1 ? 2 : 3)).toLocaleString('en') : '');
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function heading(...names) {
  console.log();
  row(...names);
  row(...names.map(() => '---'));
}

function verdict(met) {
  const word = met === undefined ? 'no peer' : met ? 'met' : 'MISSED';
  tally[word]++;
  return word;
}

function measured(task, check, leastRuns) {
  const run = timed(() => solve(task), leastRuns);
  check(run.result);
  return run;
}

/** The cells for a peer's time, how many times as fast we are, the target, and whether that is met. */
function against(peer, ms, target) {
  const remark = peer?.finite === false ? ' (not finite)' : peer?.digits ? ` (${peer.digits} digits)` : '';
  return [figure(peer?.ms) + remark, figure(peer?.ms / ms), target, verdict(peer && peer.ms / ms >= target)];
}

const classicalRule = (family, n) =>
  measured({ task: 'rule', measure: CLASSICAL[family].measure, n }, (result) =>
    checkClassical(CLASSICAL[family], n, result),
  );

/** Over the angles of the nodes, and kept as a rule's numbers are. */
function sinesAndCosines(n) {
  const [sines, cosines] = [new Float64Array(n), new Float64Array(n)];
  for (let k = 0; k < n; k++) {
    const angle = ((k + 0.75) * Math.PI) / (n + 0.5);
    sines[k] = Math.sin(angle);
    cosines[k] = Math.cos(angle);
  }
  return [sines, cosines];
}

function classical() {
  const [byGsl, byScipy] = [gsl(), scipy()];
  heading('Gauss rule', 'First, ms', 'Least, ms', 'GSL, ms', 'SciPy, ms', 'Times as fast', 'Target', '');
  const large = [
    ['legendre', 10_000, 500],
    ['jacobi', 10_000, 100],
    ['hermite', 10_000, 2],
    ['laguerre', 1000, 2],
  ];
  for (const [family, n, target] of [...large, ...large.map(([name]) => [name, 100, 0.5])]) {
    const { first, ms } = classicalRule(family, n);
    const [key, name] = [`${family}/${n}`, family[0].toUpperCase() + family.slice(1)];
    row(
      `${name}, n = ${figure(n)}`,
      figure(first),
      figure(ms),
      figure(byGsl[key]?.ms),
      ...against(byScipy[key], ms, target),
    );
  }
  heading('Gauss rule', 'First, ms', 'Least, ms', 'A sine and a cosine a node, ms', 'Times the cost', 'At most', '');
  const [{ first, ms }, floor] = [classicalRule('legendre', 1e6), timed(() => sinesAndCosines(1e6)).ms];
  row('Legendre, n = 1,000,000', ...[first, ms, floor, ms / floor, 3].map(figure), verdict(ms <= 3 * floor));
}

function weights() {
  const peer = mpmath();
  const typed = { weight: 'exp(-t^4)', on: [0, 'inf'] };
  const moments = { moments: 'gamma((k + 1)/4)/4' };
  heading('exp(-t^4) on [0, inf)', 'First, ms', 'Least, ms', 'mpmath, ms', 'Times as fast', 'Target', '');
  for (const [name, key, target, task] of [
    ['Recurrence of the typed weight', 'weight', 2, { task: 'recurrence', measure: typed, n: 40, digits: 32 }],
    ['Recurrence of the typed weight', 'weight', 2, { task: 'recurrence', measure: typed, n: 100, digits: 32 }],
    ['Rule from moments', 'rule', 1, { task: 'rule', measure: moments, n: 40, digits: 100 }],
    ['Recurrence from moments', 'moments', 0.5, { task: 'recurrence', measure: moments, n: 100, digits: 32 }],
  ]) {
    const { n, digits } = task;
    const reference = key === 'rule' ? REFERENCES.quarticRule : REFERENCES.quartic;
    const { first, ms } = measured(task, (result) => checkDigits(result, reference, n, digits));
    row(`${name}, n = ${n}, ${digits} digits`, figure(first), figure(ms), ...against(peer[`${key}/${n}`], ms, target));
  }
  heading('A singular end, in doubles', 'First, ms', 'Least, ms', 'At most', '');
  const task = { task: 'recurrence', measure: { weight: '(1 - t)^(-0.9) exp(t)', on: [-1, 1] }, n: 40 };
  const { first, ms } = measured(task, (result) => checkDigits(result, REFERENCES.singular, 40, 15));
  row('Recurrence of (1 - t)^(-0.9) exp(t), n = 40', figure(first), figure(ms), 25, verdict(ms <= 25));
}

function scaling() {
  const program = fileURLToPath(new URL('scaling.js', import.meta.url));
  heading('Ten times the size', 'Time, ms', 'Growth', 'Peak memory, MB', 'Growth', 'At most', '');
  SCALING.forEach(({ name, size, order, mostMegabytes = Infinity }, index) => {
    const [small, large] = [size, 10 * size].map((one) =>
      JSON.parse(execFileSync(process.execPath, [program, index, one])),
    );
    const most = GROWTH_ALLOWANCE * 10 ** order;
    const growth = (key) => large[key] / small[key];
    row(
      `${name} = ${figure(size)} → ${figure(10 * size)}`,
      ...['ms', 'megabytes'].flatMap((key) => [`${figure(small[key])} → ${figure(large[key])}`, figure(growth(key))]),
      mostMegabytes < Infinity ? `${most}; ${mostMegabytes} MB` : most,
      verdict(Math.max(growth('ms'), growth('megabytes')) <= most && large.megabytes < mostMegabytes),
    );
  });
}

/** The first screen's tasks, for omega = 2, where the integral is 8/pi times Catalan's constant. */
function firstScreen() {
  const poles = ['k omega', '-k omega'].map((at) => ({ at, k: [1, 'inf'] }));
  const common = { measure: { weight: 1, on: [-1, 1] }, parameters: { omega: 2 }, poles, nearest: '2n' };
  const curve = { task: 'convergence', ...common, f: '(pi t/omega)/sin(pi t/omega)', n: 12 };
  const checkCurve = ({ steps }) =>
    checkNear('the last sum', steps[11].value, (8 / Math.PI) * 0.915965594177219, 1e-14);
  const map = { task: 'error-map', ...common, n: 10, re: [-3, 3], im: [-1.5, 1.5], size: [121, 61] };
  const checkMap = ({ log10Error }) => {
    // At t = 1.2, the rule's error on 1/(1.2 - t) is large enough to be had in doubles.
    const { nodes, weights } = solve({ task: 'rule', ...common, n: 10 });
    const error = nodes.reduce((sum, x, j) => sum + weights[j] / (1.2 - x), 0) / Math.log(11) - 1;
    checkNear('the shade', log10Error[30][84], Math.log10(Math.abs(error)), 0.01);
  };
  return [
    ['Rational Gauss rules of 1 to 12 nodes', curve, checkCurve],
    ['The same as a draft, during a drag', { ...curve, draft: true }, checkCurve],
    ['Error map of the tenth, 121 by 61 points', map, checkMap],
  ];
}

function others() {
  const integral = (f, on, truth) => [
    `Integral of ${f} on [${on.join(', ')}] to 1e-9`,
    { task: 'integrate', f, on, tolerance: 1e-9 },
    ({ value }) => checkNear('the integral', value, truth, 1e-9 * Math.abs(truth)),
  ];
  heading('Without a target', 'First, ms', 'Least, ms');
  for (const [name, task, check] of [
    ...firstScreen(),
    integral('abs(t - 0.3)^(-0.4)', [0, 1], (0.3 ** 0.6 + 0.7 ** 0.6) / 0.6),
    integral('1e-4/((t - 1.4)^2 + 1e-8)', [1, 2], Math.atan(4000) + Math.atan(6000)),
    integral('180 t cos(90 t^2)', [-0.4, 0.6], Math.sin(32.4) - Math.sin(14.4)),
    [
      'Recurrence of log(1/t), n = 10, 1000 digits',
      { task: 'recurrence', measure: { weight: 'log(1/t)', on: [0, 1] }, n: 10, digits: 1000 },
      // alpha[1] is 13/28, and beta[1] is 7/144.
      (result) =>
        checkDigits(
          result,
          { alpha: ['0.25', `0.46${'428571'.repeat(170)}`], beta: ['1', `0.0486${'1'.repeat(1020)}`] },
          2,
          1000,
        ),
    ],
  ]) {
    const { first, ms } = measured(task, check, 1);
    row(name, figure(first), figure(ms));
  }
}

const SECTIONS = { classical, weights, scaling, others };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = chosen.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section “${unknown}”. The sections are ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}. Times are processor time.`);
runMultiprecision();
for (const name of chosen) {
  console.log();
  SECTIONS[name]();
}
console.log(
  `\nEvery answer is right. Targets: ${tally.met} met, ${tally.MISSED} missed, ${tally['no peer']} without a peer.`,
);
