import { expect, test } from 'vitest';
import { openLesson } from '../../test/lessons';
import { compute } from '../numerics';
import { readNotebook } from './format';
import { runNotebook } from './run';

function run(file) {
  const reading = readNotebook({ app: 'quadrille', format: 1, title: '', ...file });
  return runNotebook(reading.notebook, compute);
}
const cell = (kind, name, fields) => ({ id: name, kind, name, ...fields });
const weight = (name, weight) => cell('measure', name, { measure: { form: 'weight', weight, on: ['-1', '1'] } });
const near = (...values) => values.map((value) => expect.closeTo(value, 13));

test('gives the results of each kind of cell, and nothing that only serves a picture', () => {
  const on = { measure: 'w', n: '2' };
  const { ok, cells } = run({
    cells: [
      { id: 'T', kind: 'text', markdown: 'Prose' },
      cell('parameter', 'a', { value: '1 + 1', min: '0', max: '5' }),
      weight('w', '1'),
      cell('rule', 'Q', { ...on, f: 't^a', digits: '20', tab: 'estimate' }),
      cell('polynomials', 'P', { ...on, tab: 'written' }),
      cell('values', 'V', { f: 't^a', count: '3' }),
      cell('values', 'K', { f: 'sqrt(a)', digits: '20' }),
      cell('conditioning', 'C', on),
      cell('principal-value', 'H', { ...on, f: 't', at: '0.5' }),
      cell('compare', 'I', {
        ...on,
        f: '1/(a - t)',
        poles: [],
        follow: true,
        rules: ['2n', 'none'].map((poles) => ({ id: poles, label: poles, style: 0, poles })),
      }),
    ],
  });
  const { T, a, w, Q, P, V, K, C, H, I } = Object.fromEntries(cells.map(({ id, results }) => [id, results]));
  expect(ok).toBe(true);
  expect(T).toEqual({});
  expect(a.value.value).toBe(2);
  expect(w.measure.mass).toBe(2);
  expect(w.measure).not.toHaveProperty('curve');
  expect(Q.rule.value).toBe('0.66666666666666666667');
  expect(Q.reference.value).toBe('0.6666666666666666666666667');
  expect(P.recurrence.beta).toEqual(near(2, 1 / 3));
  expect(P.zeros.zeros[2]).toEqual(near(-(3 ** -0.5), 3 ** -0.5));
  expect(P.written.fractions[2]).toEqual(['-1/3', '0', '1']);
  expect(V.values.rows.map(({ value }) => value)).toEqual([0, 0.25, 1]);
  expect(K.value.value).toBe('1.4142135623730950488');
  expect(C.conditioning.curves).toHaveLength(4);
  expect(Math.abs(H.value.value)).toBeCloseTo(2 - Math.log(3) / 2, 13);
  // The pole that is found makes the first rule exact.
  expect([I['rule 1'].m, I['rule 2'].m]).toEqual([1, undefined]);
  expect(['convergence 1', 'convergence 2'].map((name) => I[name].steps.at(-1).value)).toEqual(
    near(Math.log(3), 12 / 11),
  );
});

test('reports each cell that is unreadable, mistyped, refused or waiting, and runs the rest', () => {
  const { ok, cells } = run({
    cells: [
      { kind: 'from-the-future' },
      weight('typo', 'exp('),
      weight('negative', 't'),
      cell('rule', 'waiting', { measure: 'typo', n: '2' }),
      cell('rule', 'orphan', { measure: 'nobody', n: '2' }),
      cell('parameter', 'loop', { value: 'loop + 1', min: '0', max: '1' }),
      cell('values', 'fine', { f: '1/2pi' }),
    ],
  });
  expect(ok).toBe(false);
  expect(cells.map(({ ok }) => ok)).toEqual([false, false, false, false, false, false, true]);
  expect(cells.map(({ errors }) => errors[0]?.code)).toEqual([
    'unreadable-cell',
    expect.any(String),
    'negative-weight',
    'upstream',
    'missing-name',
    'cycle',
    undefined,
  ]);
  expect(cells[0].errors[0].message).toContain('from-the-future');
  expect(cells[2].results.measure.ok).toBe(false);
  expect(cells[6].warnings[0].code).toBe('ambiguous-formula');
});

test.each(['first-polynomials', 'gauss-degree'])('runs the lesson %s', (id) => {
  const { cells } = runNotebook(openLesson(id), compute);
  expect(cells.flatMap(({ errors }) => errors)).toEqual([]);
  expect(cells.filter(({ kind, results }) => kind !== 'text' && Object.keys(results).length === 0)).toEqual([]);
});
