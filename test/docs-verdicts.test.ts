/** The manual's counts of the verdict `divergent` are those that the `reliability` task gives. */
import { expect, it } from 'vitest';
import { solved } from './digits';
import { tablesOf } from './manual';

const { headings, rows } = tablesOf('docs/published-integrators.md').find(({ headings }) => headings[0] === 'α');
const methods = rows.map(([title]) => title.split('`')[1]);
const powers = headings.slice(1).map((power) => Number(power.replace('−', '-')));

it.each(powers)('|x - l|^%d is called divergent as often as the page says', (power) => {
  const { trials } = solved({
    task: 'reliability',
    f: `abs(x - l)^(${power})`,
    on: [0, 1],
    random: [{ name: 'l', from: 0, to: 1 }],
    methods,
    tolerance: 1e-6,
    draws: 100,
  });
  const counts = methods.map((_, k) => trials.filter(({ runs }) => runs[k].status === 'divergent').length);
  expect(counts).toEqual(rows.map((row) => parseInt(row[1 + powers.indexOf(power)])));
});
