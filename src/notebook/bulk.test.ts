import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { AT_ONCE, bulksOf } from './bulk';
import { readNotebookBytes } from './files/notebook-file';
import { parameterCell, ruleCell, weightCell } from './fixtures/cells';

const excessive = (cells: any[]) => bulksOf(cells).map(({ excessive }) => excessive);
const measure = (measure: object) => ({ id: 'm', kind: 'measure', name: 'm', measure });
const LONG = `${'t+'.repeat(1900)}t`;

test('every lesson is shown at once', () => {
  for (const name of readdirSync('public/lessons').filter((name) => name !== 'index.json')) {
    const { notebook } = readNotebookBytes(readFileSync(`public/lessons/${name}`)) as any;
    expect(excessive(notebook.cells), name).not.toContain(true);
    const cost = bulksOf(notebook.cells).reduce((sum, { cost }) => sum + cost, 0);
    expect(cost, name).toBeLessThanOrEqual(AT_ONCE);
  }
});

test('a long formula, a list of long numbers, a large table and a chain of 500 parameters need not wait', () => {
  const cells = [
    weightCell('w', LONG),
    measure({ form: 'moments', moments: `0.${'3'.repeat(200)}, `.repeat(200), basis: '' }),
    measure({ form: 'table', table: 'a, b\n'.repeat(1e5) }),
    ...Array.from({ length: 497 }, (_, k) => parameterCell(`p${k}`, `p${k + 1} + 1`)),
  ];
  expect(excessive(cells)).not.toContain(true);
});

test('a cell of very many rows waits alone, and too many formulas make all wait', () => {
  const points = measure({ form: 'points', points: Array(1000).fill({ at: '1', mass: '1' }) });
  const table = { parameters: [], columns: Array(30).fill({}), rows: Array(30).fill({}) };
  expect(excessive([points, { ...ruleCell(), published: [table] }, ruleCell()])).toEqual([true, true, false]);
  expect(excessive([ruleCell(), ...Array(9).fill(weightCell('w', LONG))])).not.toContain(false);
});
