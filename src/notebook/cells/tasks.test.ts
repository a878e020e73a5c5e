/** The tasks of the Polynomials, Values and Conditioning cells, against closed forms. */
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { compute } from '../../numerics';
import { emptyNotebook } from '../document';
import { insertCell } from '../edits';
import { parameterCell, weightCell } from '../fixtures/cells';
import { scopeOf } from '../scope';
import { conditioningTask } from './conditioning';
import { polynomialsTasks } from './polynomials';
import { KINDS } from './registry';
import { constantTask, curveTask, placesTask, valuesTask } from './values';

const cellOf = (kind, fields) => v.parse(KINDS[kind].schema, { id: 'c', name: 'c', kind, ...fields });
const scope = scopeOf([weightCell('w', '1'), parameterCell('d', '8')]);
const near = (...values) => values.map((value) => expect.closeTo(value, 13));

describe('the shifted Legendre polynomials', () => {
  const tasksOf = (fields) => polynomialsTasks(cellOf('polynomials', { measure: 'w', n: '2', ...fields }), scope);

  test('are written out in fractions', () => {
    expect(compute(tasksOf({}).written).fractions[2]).toEqual(['1/6', '-1', '1']);
  });

  test('have their values and derivatives in the chosen normalization', () => {
    const { values } = compute(tasksOf({ normalization: 'right', at: '1', derivatives: '2' }).values);
    expect(values[2]).toEqual(near(1, 6, 12));
  });

  test('have the logarithm as their first Cauchy integral', () => {
    expect(compute(tasksOf({ z: '2' }).cauchy).values[0]).toBeCloseTo(Math.LN2, 14);
  });

  test('keep their other tasks when the field of one tab is wrong', () => {
    const { cauchy, ...others } = tasksOf({ z: '2 +' });
    expect(cauchy).toBeUndefined();
    expect(tasksOf({})).toMatchObject(others);
    expect(Object.values(others)).not.toContain(undefined);
  });

  test('pin only the recurrence', () => {
    const { recurrence, ...others } = tasksOf({ method: 'chebyshev', workingDigits: 'd' });
    expect(recurrence).toMatchObject({ method: 'chebyshev', workingDigits: 8 });
    expect(tasksOf({})).toMatchObject(others);
  });
});

describe('a Values cell', () => {
  test('tabulates between ends that are formulas, and plots between them in either order', () => {
    const cell = cellOf('values', { f: 'cos(t)', from: 'pi', to: '0', count: '3' });
    expect(compute(valuesTask(cell, scope)).rows.map(({ value }) => value)).toEqual(near(-1, 0, 1));
    expect(curveTask(cell, compute(placesTask(cell, scope)), scope).window).toEqual([0, Math.PI]);
  });

  test('plots around a single listed point', () => {
    const cell = cellOf('values', { f: 't', points: 'listed', at: 'd' });
    expect(curveTask(cell, compute(placesTask(cell, scope)), scope).window).toEqual([4, 12]);
  });

  test('gives a constant to its precision, whatever its points are', () => {
    const cell = cellOf('values', { f: 'sqrt(d)/2', digits: '25', count: 'many' });
    expect(compute(constantTask(cell, scope)).value).toBe('1.414213562373095048801689');
  });
});

test('in a new Conditioning cell, ordinary moments alone lose their digits', () => {
  const notebook = emptyNotebook();
  insertCell(notebook, 'conditioning', 0);
  const { curves } = compute(conditioningTask(notebook.cells[1], scopeOf(notebook.cells)));
  const least = Object.fromEntries(curves.map(({ method, digits }) => [method, Math.min(...digits)]));
  expect(least.chebyshev).toBe(0);
  expect(Math.min(least['modified-chebyshev'], least.lanczos, least.stieltjes)).toBeGreaterThan(13);
});

test('a Conditioning cell runs the chosen methods at a precision that a parameter holds', () => {
  const cell = cellOf('conditioning', { measure: 'w', n: '10', workingDigits: 'd', methods: ['chebyshev', 'lanczos'] });
  const [lanczos, chebyshev] = compute(conditioningTask(cell, scope)).curves;
  expect(lanczos.digits[9]).toBeGreaterThan(6);
  expect(lanczos.digits[9]).toBeLessThan(9);
  expect(chebyshev.digits[9]).toBeLessThan(1);
  expect(conditioningTask({ ...cell, methods: [] }, scope)).toBeUndefined();
});
