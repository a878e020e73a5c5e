/** Tests every error estimator as Gonnet's thesis does: `npm run build:lib && node bench/estimators.js [DRAWS]`. */
import { compute } from '../dist/lib/index.js';
import { agrees, published, tables } from './estimator-tables.js';

const [draws = 10_000] = process.argv.slice(2);
const percent = (rate) => (100 * rate).toFixed(2);

console.log('| Estimator | Wrongly accepted | In the thesis | Rightly accepted | In the thesis | Cells that agree |');
console.log('| --- | --- | --- | --- | --- | --- |');
for (const estimator of Object.keys(tables)) {
  const result = compute({ task: 'estimator-test', estimator, draws: Number(draws) });
  if (!result.ok) throw new Error(`${estimator}: ${result.error.message}`);
  const mean = (rateOf) => percent(result.rows.reduce((sum, row) => sum + rateOf(row), 0) / result.rows.length);
  const rates = ['wrongAccepted', 'rightAccepted'].flatMap((count) => [
    mean((row) => row[count] / row.draws),
    mean((row) => published(estimator, row)[count]),
  ]);
  const agreeing = result.rows.filter((row) => agrees(estimator, row)).length;
  console.log(`| \`${estimator}\` | ${rates.join(' | ')} | ${agreeing} |`);
}
