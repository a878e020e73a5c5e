/** The presets, and what the lessons on series, matrix functionals and the logarithmic kernel say in their prose. */
import { describe, expect, test } from 'vitest';
import { openLesson } from '../../../../test/lessons';
import { compute } from '../../../numerics';
import { logKernelTask } from '../log-kernel';
import { fillMatrix, matrixTask } from '../matrix';
import { MATRIX_PRESETS } from '../matrix/presets';
import { fillSeries, seriesTask } from '.';
import { SERIES_PRESETS } from './presets';

/** Computes a lesson's cell after `change`, which is a function of it or some of its fields. */
const lesson =
  (id, taskOf) =>
  (name, change, sliders = {}) => {
    const opened = openLesson(id, sliders);
    const [cell, scope] = [opened.cell(name), opened.scope];
    if (typeof change === 'function') change(cell);
    else Object.assign(cell, change);
    expect(scope.diagnose(cell)).toEqual({ problems: [], warnings: [] });
    return compute(taskOf(cell, scope));
  };
const digits = ({ log10Error }) => Math.max(0, Math.round(-log10Error));
const digitsAt = ({ curves }, n) => curves.map(({ steps }) => digits(steps[n - 1]));

describe('slow series', () => {
  // The remainder after a million terms is asked for only where the prose speaks of it.
  const run = lesson('slow-series', (cell, scope) => ({
    ...seriesTask(cell, scope),
    ...(cell.name !== 'Z' && { terms: undefined }),
  }));
  const preset = (title) =>
    run('T', (cell) =>
      fillSeries(
        cell,
        SERIES_PRESETS.find((one) => one.title.startsWith(title)),
      ),
    );

  test('ten nodes beat a million terms, the more so as p nears 1', () => {
    const [usual, slow] = ['1.5', '1.05'].map((p) => run('Z', {}, { p }));
    expect(usual.value).toBeCloseTo(1.612375348685488, 14);
    expect([digits(usual.remainder), Math.min(...digitsAt(usual, 10))]).toEqual([3, 8]);
    expect([digits(slow.remainder), Math.min(...digitsAt(slow, 10))]).toEqual([0, 10]);
  });

  test('Theodorus: the rational rule wins, and all need the power', () => {
    const result = preset('Theodorus');
    expect(result.value).toBeCloseTo(1.8600250792211903, 15);
    expect(digitsAt(result, 7)).toEqual([7, 15, 6]);
    expect(Math.max(...digitsAt(run('T', { power: '0' }), 10))).toBeLessThan(2);
  });

  test('Gauss-Fermi has fourteen digits with seven nodes', () => {
    const result = preset('Alternating');
    expect([result.value, digitsAt(result, 7)[2]]).toEqual([0.19710793639795066, 14]);
  });

  test('Hardy-Littlewood: a late start, and Gauss-Einstein first', () => {
    const result = preset('Hardy');
    expect(result.value).toBeCloseTo(0.75929482600725, 14);
    expect(digitsAt(result, 5)).toEqual([0, 0, 0]);
    expect(digitsAt(result, 18)).toEqual([7, 10, 16]);
  });

  test('plate contact: Gauss-Laguerre stalls', () => {
    const result = preset('Plate contact R₂');
    expect(result.value).toBeCloseTo(1.20207566477686, 14);
    expect(digitsAt(result, 15)).toEqual([2, 16, 16, 5]);
    expect(preset('Plate contact R₃').value.im).toBeCloseTo(0.348820612653373, 15);
  });

  test('the derivatives', () => {
    expect(preset('A derivative').value).toBeCloseTo(1.2859748161552402, 15);
    expect(preset('An alternating').value).toBeCloseTo(1 - Math.PI ** 2 / 12, 15);
  });
});

describe('matrix functionals', () => {
  const run = lesson('matrix-functionals', matrixTask);
  const verdicts = ({ steps }) => Object.values(steps[1].rules).map(({ is }) => is);

  test('the bounds with two free nodes, and what moves them', () => {
    const [usual, loose] = [{}, { a: '0.1' }].map((change) => run('M', change).steps[1]);
    expect([Math.floor(usual.lower * 1e4), Math.ceil(usual.upper * 1e4)]).toEqual([2878, 2889]);
    expect(loose.lower).toBe(usual.lower);
    expect(loose.upper).toBeGreaterThan(usual.upper);
    expect(run('M', {}, { s: '1.95' }).steps[1].log10Width).toBeGreaterThan(usual.log10Width + 1);
  });

  test('the things to try', () => {
    expect(new Set(verdicts(run('M', { a: '3' })))).toEqual(new Set(['estimate']));
    expect(run('M', { u: '1' }).exhaustedAt).toBe(5);
    expect(verdicts(run('M', { f: 'log(t)' }))).toEqual(['upper', 'lower', 'upper', 'lower']);
    expect(new Set(verdicts(run('M', { f: 'cos(t)' })))).toEqual(new Set(['estimate']));
  });

  test.each(MATRIX_PRESETS)('the preset “$title” traps its value', (preset) => {
    const { value, steps, warnings } = run('M', (cell) => fillMatrix(cell, preset));
    expect(warnings).toEqual([]);
    expect(steps.at(-1).lower).toBeLessThan(value);
    expect(steps.at(-1).upper).toBeGreaterThan(value);
  });
});

test('a logarithmic kernel: eleven digits against none, until 0 is well outside', () => {
  const run = lesson('log-weight', logKernelTask);
  expect(['-1', '0.1', '1'].map((a) => digitsAt(run('J', {}, { a }), 6))).toEqual([
    [11, 0],
    [12, 3],
    [12, 10],
  ]);
});
