import { produce } from 'immer';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { solved } from '../../../../test/digits';
import { FAMILIES, FAMILY_NAMES } from '../../../numerics/adaptive/families';
import { renameCell } from '../../edits';
import { parameterCell } from '../../fixtures/cells';
import { scopeOf } from '../../scope';
import { insertMember, memberOf, withNumbers } from './member';
import { schema } from './schema';
import { failuresOf, tallyOf, trialsOf } from './tally';
import { reliabilityParts } from './tasks';

const cellOf = (fields) =>
  v.parse(schema, { id: 'R', kind: 'reliability', name: 'R', methods: ['lobatto'], ...fields });
const trialsIn = (cell, ...others) =>
  reliabilityParts(cell, scopeOf([cell, ...others])).flatMap((part) => trialsOf(part, solved(part.task)));

test('a test in parts gives the runs of the test in one piece', () => {
  const trials = trialsIn(cellOf({ test: 'chirp', draws: '60', seed: '5' }));
  const whole = solved({
    task: 'reliability',
    family: 'chirp',
    methods: ['lobatto'],
    tolerance: 1e-6,
    draws: 60,
    seed: 5,
  });
  expect(trials).toMatchObject(
    whole.trials.map(({ drawn, runs: [run] }, index) => ({ drawn, ...run, draw: index + 1 })),
  );
});

test.each(FAMILY_NAMES)('a member of %s, written out, is the very same run', (name) => {
  for (const { drawn, evaluations, status } of trialsIn(cellOf({ test: name, draws: '4' }))) {
    const { f, on, tolerance } = memberOf(FAMILIES[name], drawn, 'lobatto', '1e-6');
    expect(solved({ task: 'integrate', f, on, tolerance, method: 'lobatto' })).toMatchObject({
      evaluations,
      status,
      warnings: [],
    });
  }
});

test.each([
  ['abs(t - c)^d', 'abs(t - 0.25)^(-2)'],
  ['2c + c t', '2(0.25) + (0.25) t'],
  ['cos(c) - d^2', 'cos(0.25) - (-2)^2'],
  ['t^c(1 - t)', 't^(0.25)(1 - t)'],
])('%s is written out as %s', (text, written) => {
  expect(withNumbers(text, { random: [{ name: 'c' }, { name: 'd' }] }, [0.25, -2])).toBe(written);
});

test('QAGS is silently wrong on most staircases, as Gonnet found, and his own routine on none', () => {
  const [qags, gonnet] = ['gauss-kronrod-extrapolated', 'gonnet-refined'].map((method) =>
    trialsIn(cellOf({ test: 'stairs', methods: [method], draws: '100' })),
  );
  expect(tallyOf(qags).silent).toBeGreaterThan(50);
  expect(tallyOf(gonnet)).toMatchObject({ runs: 100, correct: 100 });
  const errors = failuresOf(qags).flatMap(({ score, error }) => (score === 'silent' ? error : []));
  expect(errors).toEqual(errors.toSorted((a, b) => b - a));
});

test('a random name is the cell’s own: it needs no parameter, hides one, and is not renamed with it', () => {
  const own = { f: 'c + p t', on: ['0', '1'], exact: 'c + p/2', random: [{ name: 'c', from: '1', to: 'p' }] };
  const cell = cellOf({ test: 'own', own, draws: '3' });
  expect(tallyOf(trialsIn(cell, parameterCell('p', '2')))).toMatchObject({ correct: 3 });
  const notebook = { title: '', cells: [cell, parameterCell('p', '2'), parameterCell('c', '9')] };
  const renamed = produce(notebook, (draft) => ['p', 'c'].forEach((name) => renameCell(draft, name, `${name}2`)));
  expect(renamed.cells[0].own).toMatchObject({ f: 'c + p2 t', exact: 'c + p2/2', random: [{ to: 'p2' }] });
});

test('a member opens under its cell', () => {
  const notebook = { title: '', cells: [cellOf({ test: 'kink' }), parameterCell('p', '2')] };
  const { cells } = produce(
    notebook,
    (draft) => void insertMember(draft, 'R', memberOf(FAMILIES.stairs, [3.25], 'simpson', 'p')),
  );
  expect(cells[1]).toMatchObject({ kind: 'adaptive', on: ['0', '3.25'], tolerance: 'p', methods: ['auto', 'simpson'] });
});
