/** The manual's examples run, and its lists are complete. */
import { readFileSync, readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CATALOGUE } from '../src/numerics/measures/catalogue';
import { refused, solved } from './digits';

const page = (name) => readFileSync(new URL(`../${name}`, import.meta.url), 'utf8');
const matches = (name, pattern) => [...page(name).matchAll(pattern)].map(([, found]) => found);

const pages = readdirSync(new URL('../docs', import.meta.url));
const examples = pages.flatMap((name) => matches(`docs/${name}`, /```json\n(\{\s+"task"[^`]*)```/g));

it.each(examples.filter((text) => !text.includes('tableFile')))('computes %s', (text) => {
  expect(solved(JSON.parse(text)).warnings.filter(({ code }) => code !== 'underflow')).toEqual([]);
});

it.each(matches('docs/measures.md', /^\| `(\{.*?\})` \|/gm))('takes the measure %s', (text) => {
  expect(solved({ task: 'recurrence', measure: JSON.parse(text), n: 2 }).correctDigits).toBe(15);
});

it('prints the nodes that the README shows', () => {
  const { nodes } = solved({ task: 'rule', measure: { weight: 'log(1/t)', on: [0, 1] }, n: 2, digits: 20 });
  expect(page('README.md')).toContain(`['${nodes.join("', '")}']`);
});

it('lists every task and every family', () => {
  const tasks = refused({ task: '' }).message.split('are ')[1].slice(0, -1).split(', ');
  expect(matches('docs/tasks.md', /^\| `([a-z-]+)` \|/gm)).toEqual(expect.arrayContaining(tasks));
  for (const { id, weight } of CATALOGUE) {
    expect(
      page('docs/measures.md')
        .split('\n')
        .find((row) => row.startsWith(`| \`${id}\``)),
    ).toContain(weight.replaceAll('|', '\\|'));
  }
  expect(page('README.md')).toContain(`${CATALOGUE.length} families`);
});

it('links every page from the README, and only pages that exist', () => {
  expect([...new Set(matches('README.md', /\]\(docs\/([^)#]+)/g))].sort()).toEqual(pages.toSorted());
});
