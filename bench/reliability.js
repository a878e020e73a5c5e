/** Runs an integration method over the seven families: `npm run bench:reliability -- [METHOD] [DRAWS]`. */
import { compute } from '../dist/lib/index.js';
import { FAMILIES, TOLERANCES, runFamily } from './families.js';

const [method = 'auto', draws = 1000] = process.argv.slice(2);

function row({ correct, warned, silent, evaluations, surveyEvaluations, ms }) {
  const mean = (sum) => Number((sum / (correct + warned + silent)).toFixed(1));
  return { correct, warned, silent, evaluations: mean(evaluations), survey: mean(surveyEvaluations), ms: mean(ms) };
}

const add = (a, b) => Object.fromEntries(Object.keys(a).map((key) => [key, a[key] + b[key]]));

for (const tolerance of TOLERANCES) {
  const totals = Object.fromEntries(
    Object.entries(FAMILIES).map(([name, family]) => [
      name,
      runFamily(compute, family, { method, tolerance, draws: Number(draws) }),
    ]),
  );
  totals['the first six'] = Object.values(totals).slice(0, 6).reduce(add);
  console.log(`${method} at ${tolerance}; evaluations, the survey's points and the time are means`);
  console.table(Object.fromEntries(Object.entries(totals).map(([name, total]) => [name, row(total)])));
}
