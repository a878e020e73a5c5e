/** Runs an integration method over the seven families: `npm run bench:reliability -- [METHOD] [DRAWS]`. */
import { compute } from '../dist/lib/index.js';

const [method = 'auto', draws = 1000] = process.argv.slice(2);
const FAMILIES = ['singular', 'jump', 'kink', 'peak', 'peaks', 'chirp', 'stairs'];

/** The time includes that of the closed form. */
function runsOf(family, tolerance) {
  const start = process.cpuUsage();
  const result = compute({ task: 'reliability', family, methods: [method], tolerance, draws: Number(draws) });
  if (!result.ok) throw new Error(`${family} at ${tolerance}: ${result.error.message}`);
  const { user, system } = process.cpuUsage(start);
  return result.trials.map(({ runs: [run] }) => ({ ...run, ms: (user + system) / 1000 / draws }));
}

function row(runs) {
  const count = (wanted) => runs.filter(({ score }) => score === wanted).length;
  const mean = (key) => Number((runs.reduce((sum, run) => sum + run[key], 0) / runs.length).toFixed(1));
  const scores = Object.fromEntries(['correct', 'warned', 'silent'].map((score) => [score, count(score)]));
  return { ...scores, evaluations: mean('evaluations'), survey: mean('surveyEvaluations'), ms: mean('ms') };
}

for (const tolerance of [1e-3, 1e-6, 1e-9, 1e-12]) {
  const runs = Object.fromEntries(FAMILIES.map((family) => [family, runsOf(family, tolerance)]));
  runs['the first six'] = Object.values(runs).slice(0, 6).flat();
  console.log(`${method} at ${tolerance}; evaluations, the survey's points and the processor time are means`);
  console.table(Object.fromEntries(Object.entries(runs).map(([name, some]) => [name, row(some)])));
}
