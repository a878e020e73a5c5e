/** Times the built library, and checks each answer. `npm run bench` runs it. */
import { compute } from '../dist/lib/index.js';

const RUNS = 5;
const line = ['-inf', 'inf'];
const halfLine = [0, 'inf'];
const sequences = ['1.1 k', '-1.1 k'].map((at) => ({ at, k: [1, 'inf'] }));
const recurrence = (measure, n, digits) => ({ task: 'recurrence', measure, n, digits });

const CASES = {
  'exp(-t^4) on the line, typed, n = 100, 32 digits': recurrence({ weight: 'exp(-t^4)', on: line }, 100, 32),
  'The same from its moments': recurrence({ moments: '(1 + (-1)^k)/4 * gamma((k + 1)/4)' }, 100, 32),
  '(1 - t)^(-0.9) exp(t), n = 40, doubles': recurrence({ weight: '(1 - t)^(-0.9) exp(t)', on: [-1, 1] }, 40),
  't/(exp(t) - 1), n = 500, doubles': recurrence({ weight: 't/(exp(t) - 1)', on: halfLine }, 500),
  'log(1/t), n = 10, 1000 digits': recurrence({ weight: 'log(1/t)', on: [0, 1] }, 10, 1000),
  'Rational Gauss rules of 1 to 12 nodes, doubles': {
    task: 'convergence',
    measure: { family: 'legendre' },
    f: '(pi t/1.1)/sin(pi t/1.1)',
    n: 12,
    poles: sequences,
    nearest: '2n',
  },
};

for (const [name, task] of Object.entries(CASES)) {
  const times = [];
  // A slow case is run only once.
  while (times.length < RUNS && !(times[0] > 5000)) {
    const start = performance.now();
    const result = compute(task);
    times.push(performance.now() - start);
    if (!(result.correctDigits >= (task.digits ?? 15)))
      throw new Error(`${name}: ${JSON.stringify(result.error ?? result.warnings)}`);
  }
  console.log(
    `${name.padEnd(52)} first ${times[0].toFixed(0).padStart(6)} ms, least ${Math.min(...times)
      .toFixed(0)
      .padStart(6)} ms`,
  );
}
