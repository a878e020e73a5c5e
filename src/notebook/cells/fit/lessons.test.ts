/** The figures that the lessons on fits and splines give in their prose, computed from the lessons' own cells. */
import { expect, test } from 'vitest';
import { openLesson } from '../../../../test/lessons';
import { compute } from '../../../numerics';
import { splineErrorsTask, splineTask } from '../spline';
import { chooseSource, FIT_PRESETS } from './presets';
import { fitTask, plottedTask, powersTask } from './tasks';

function opened(id) {
  const { cell: cellOf, scope } = openLesson(id);
  const solve = (taskOf, name, changes = {}, sliders = {}) =>
    compute(taskOf(cellOf(name, changes), scope.assuming(sliders)));
  return { cellOf, solve };
}

const figure = (x, digits = 2) => Number(x.toPrecision(digits));
const { cellOf, solve } = opened('fit');

test('fit: a digit costs twelve degrees at a = 5 and under three at a = 1, and a kink leaves a power', () => {
  const fall = (changes, sliders) => {
    const { coefficients } = solve(fitTask, 'F', changes, sliders);
    return Math.abs(coefficients[10] / coefficients[20]);
  };
  expect(['5', '1'].map((a) => figure(10 / Math.log10(fall({}, { a }))))).toEqual([12, 2.6]);
  expect(figure(fall({ f: 'abs(t)' }), 1)).toBe(4);
});

test('fit: what the constraints cost, and what two more bring', () => {
  const constrained = solve(plottedTask, 'B');
  expect([constrained, solve(fitTask, 'B', { constraints: [] })].map(({ errors }) => figure(errors[5]))).toEqual([
    0.029, 0.022,
  ]);
  expect(figure(constrained.curve.largestError, 1)).toBe(0.08);
  const more = [
    { at: '0', derivative: '0', value: '1' },
    { at: '0', derivative: '1', value: '0' },
  ];
  const constraints = [...cellOf('B').constraints, ...more];
  expect(solve(plottedTask, 'B', { n: '7', constraints }).curve.largestError).toBeLessThan(0.01);
});

test('fit: the derivatives gain as the function loses', () => {
  const largest = (g, derivative, n = '4') => solve(plottedTask, 'S', { derivative, n }, { g }).curve.largestError;
  expect([largest('0', '2'), largest('1', '2')].map((x) => figure(x))).toEqual([0.5, 0.2]);
  expect(figure(largest('1', '0') / largest('0', '0'), 1)).toBe(5);
  expect(largest('1', '2', '14')).toBeLessThan(5e-7);
});

test('every example of the Fit cell is answered without a warning, and so is its table', () => {
  for (const preset of FIT_PRESETS) {
    expect(solve(fitTask, 'S', preset.fields(preset.slider.value))).toMatchObject({ correctDigits: 15, warnings: [] });
  }
  const cell = cellOf('F');
  chooseSource(cell, 'table');
  expect(solve(powersTask, 'F', cell).powers.map((x) => figure(x))).toEqual([0.045, 20, -4.9]);
});

test('splines: which exist, and how near they come', () => {
  const { solve } = opened('splines');
  const rows = (m, changes) => solve(splineErrorsTask, 'S', changes, { m }).rows;
  const allExist = (list) => list.every(({ status }) => status === 'exists');
  expect(allExist(rows('0'))).toBe(true);
  expect(['1', '3'].map((m) => figure(rows(m)[3].largestError))).toEqual([0.035, 0.0022]);
  expect(rows('2')[4].status).toBe('knot-outside');
  expect(['1', '2', '3'].every((m) => allExist(rows(m, { f: 'exp(-t)' })))).toBe(true);
  const broken = (N) => solve(splineTask, 'S', { f: 'abs(1 - t) + 1 - t' }, { m: '1', N });
  expect([broken('1'), broken('2')]).toMatchObject([{ knots: [1], coefficients: [2] }, { ok: false }]);
});
