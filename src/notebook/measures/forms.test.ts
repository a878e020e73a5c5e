import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { compute } from '../../numerics';
import { measureTask, sketchTask } from '../cells/measure';
import { renameCell } from '../edits';
import { parameterCell, weightCell } from '../fixtures/cells';
import { scopeOf } from '../scope';
import { changeForm } from './change-form';
import { exampleMoments } from './moments';
import { exampleRecurrence } from './recurrence';
import { searchCatalogue } from './search';
import { exampleTable, previewTask } from './table';

const cell = (name, measure, more = {}) => ({ id: name, kind: 'measure', name, measure, ...more });
const sum = (name, ...parts) => cell(name, { form: 'sum', parts });
const flat = weightCell('u', '1');
const taskOf = (cells) => measureTask(cells.at(-1), scopeOf(cells));
const problemsOf = (cells) =>
  cells.map((one) =>
    scopeOf(cells)
      .diagnose(one)
      .problems.map(({ code, field }) => `${code} at ${field}`)
      .join(),
  );

test.each([
  ['a sum', { form: 'sum', parts: ['u', 'v'] }, 3 / 2, 5 / 9],
  ['a product', { form: 'product', base: 'u', times: 't^a' }, 1 / 3, 3 / 4],
  ['an induced measure', { form: 'induced', base: 'u', degree: 'a' }, 1 / 180, 1 / 2],
  ['a formula of moments', exampleMoments(), 1, 1 / 4],
  ['a list of moments', { form: 'moments', moments: 'a, 1/a', basis: '' }, 2, 1 / 4],
  ['modified moments', { form: 'moments', moments: '1 -1/4', basis: 'u' }, 1, 1 / 4],
  ['a recurrence', exampleRecurrence(), 2, 0],
  ['a table', exampleTable(), 1, 7],
])('%s has the mass and the mean that it should', (_, measure, mass, mean) => {
  const task = taskOf([parameterCell('a', '2'), flat, weightCell('v', 't'), cell('w', measure)]);
  expect(compute({ ...task, task: 'recurrence', n: 1 })).toMatchObject({
    alpha: [expect.closeTo(mean, 13)],
    beta: [expect.closeTo(mass, 13)],
  });
});

test('a negative part is refused at its place in the sum, unless it or the sum is signed', () => {
  const negative = weightCell('v', 't - 1/4');
  expect(compute(taskOf([flat, negative, sum('w', 'u', 'v')]))).toMatchObject({
    error: { code: 'negative-weight', field: 'measure.sum.1.weight' },
  });
  for (const cells of [
    [flat, { ...negative, signed: true }, sum('w', 'u', 'v')],
    [flat, negative, { ...sum('w', 'u', 'v'), signed: true }],
  ]) {
    expect(compute(taskOf(cells))).toMatchObject({ mass: expect.closeTo(5 / 4, 13) });
  }
});

test('a cycle, a missing name and a bad entry are each reported at their own field', () => {
  expect(
    problemsOf([
      flat,
      sum('v', 'u', 'w'),
      cell('w', { form: 'product', base: 'v', times: '1' }),
      cell('m', { form: 'moments', moments: '1, 2, 3 +', basis: 'nobody' }),
      cell('y', { form: 'induced', base: 'w', degree: '2' }),
    ]),
  ).toEqual([
    '',
    'cycle at measure.sum.1',
    'cycle at measure.base',
    expect.stringMatching(/ at measure\.moments\.2,missing-name at measure\.basis$/),
    'upstream at measure.base',
  ]);
});

test('a rename reaches every measure that is made from the renamed one', () => {
  const users = (name) => [
    sum('s', name, name),
    cell('p', { form: 'product', base: name, times: '1' }),
    cell('q', { form: 'induced', base: name, degree: '1' }),
    cell('m', { form: 'moments', moments: '1', basis: name }),
  ];
  const renamed = produce({ title: '', cells: [flat, ...users('u')] }, (draft) => renameCell(draft, 'u', 'box'));
  expect(renamed.cells.slice(1)).toEqual(users('box'));
});

test('a chain of sums is stopped before it is written out', () => {
  const chain = Array.from({ length: 40 }, (_, k) => sum(`s${k + 1}`, `s${k}`, `s${k}`));
  const cells = [weightCell('s0', '1'), ...chain];
  // s8 is made of 510 others, and s9 of 1,022.
  expect(problemsOf(cells).slice(8, 11)).toEqual(['', 'limit at measure', expect.stringMatching(/^upstream/)]);
  expect(taskOf(cells)).toBeUndefined();
});

describe('a form that needs another measure', () => {
  const asProduct = (cells) =>
    produce({ title: '', cells }, (draft) =>
      changeForm(draft, cells, 'w', (other) => ({ form: 'product', base: other(), times: '2' })),
    ).cells;

  test('takes the nearest that does not depend on it', () => {
    expect(asProduct([flat, sum('s', 'w'), weightCell('w', 't')])[2].measure.base).toBe('u');
  });

  test('keeps the base that it has', () => {
    const induced = cell('w', { form: 'induced', base: 'u', degree: '1' });
    expect(asProduct([flat, weightCell('v', 't'), induced])[2].measure.base).toBe('u');
  });

  test('passes over a single point', () => {
    const point = cell('p', { form: 'points', points: [{ at: '2', mass: '1' }] });
    expect(asProduct([flat, point, weightCell('w', 't')])[2].measure.base).toBe('u');
  });

  test('moves the old measure into a new cell if there is none', () => {
    const old = weightCell('w', 't');
    const cells = asProduct([old]);
    expect(cells).toMatchObject([
      { name: 'w2', measure: old.measure },
      { name: 'w', measure: { base: 'w2' } },
    ]);
    expect(problemsOf(cells)).toEqual(['', '']);
  });
});

test('a short list of moments is sketched by as many nodes as it allows', () => {
  const task = sketchTask(taskOf([cell('w', { form: 'moments', moments: '1, 0, 1, 0, 3', basis: '' })]));
  expect(compute(task)).toMatchObject({ nodes: [-1, 1], weights: [0.5, 0.5] });
});

test.each(['1, 3', '1 3', '[1, 3]', 'x; net flux', '["x", "net flux"]'])('the columns “%s” are read', (columns) => {
  const task = previewTask({ ...exampleTable(), table: 'x,error,net flux\n1,0.1,5\n2,0.1,6', columns });
  expect(compute(task)).toMatchObject({ columns: [1, 3], rowCount: 2 });
});

test.each([
  ['chemistry', 'rys'],
  ['  JACOBI ', 'jacobi'],
  ['meixner-pollaczek', 'meixner-pollaczek'],
  ['second chebyshev', 'chebyshev-2'],
  ['gamma', 'gamma'],
  ['zebra', undefined],
])('the search for “%s” finds %s first', (query, id) => {
  expect(searchCatalogue(query)[0]?.id).toBe(id);
});
