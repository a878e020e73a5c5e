import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { solved } from '../../../../test/digits';
import { openLesson } from '../../../../test/lessons';
import { parameterCell, weightCell } from '../../fixtures/cells';
import { scopeOf } from '../../scope';
import { judge, truthOf } from './judgement';
import { schema } from './schema';
import { adaptiveTasks, runTask, truthTask } from './tasks';
import { busiestPlace, checkpointsOf, countBy, neighbour } from './tree';

const scope = scopeOf([weightCell('w', 't'), parameterCell('c', '0.3')]);
const cellOf = (fields) =>
  v.parse(schema, { id: 'A', kind: 'adaptive', name: 'A', on: ['0', '1'], methods: [], ...fields });

function judged(cell, method, resolver = scope) {
  const run = solved(runTask(cell, method, resolver));
  return { ...judge(method, run, truthOf(solved(truthTask(cell, resolver)))), run };
}

test.each([
  ['Right', 'auto', { f: 'abs(t - c)' }],
  ['Right', 'auto', { f: 't', measure: 'w', exact: '1/3', digits: '50' }],
  ['Right', 'gauss-kronrod', { f: 'cos(t)', on: ['1', '0'] }],
  ['Right', 'auto', { f: 'exp(i t)', exact: '(exp(i) - 1)/i' }],
  ['Claims success, and is wrong: 1.9 times the tolerance', 'simpson', { f: 'sqrt(t)', tolerance: '1e-8' }],
  ['Claims success, and is wrong: 10 digits short', 'lobatto', { f: 'exp(-1e9 (t - c)^2)' }],
  ['Claims success, and is wrong: the integral is 0', 'simpson', { f: 'sqrt(t) - 2/3', tolerance: '1e-3', exact: '0' }],
  ['Claims success, but the integral diverges', 'gauss-kronrod', { f: '1 + 1e-20/t' }],
  ['Right: it diverges', 'gonnet-refined', { f: 'abs(t - 0.37)^-1.5' }],
  ['Gives up, and says so', 'simpson', { f: '1/t' }],
  ['Gives up, and says so', 'gauss-kronrod', { f: 'exp(t)', digits: '30' }],
  ['Gives up, and says so', 'gonnet-update', { f: 'sqrt(t - c)' }],
])('the verdict is “%s” for %s on %j', (verdict, method, fields) => {
  expect(judged(cellOf(fields), method).verdict).toBe(verdict);
});

test('the true error of a double is its own, and not that of its shortest decimal', () => {
  expect(10 ** judged(cellOf({ f: '1/10' }), 'auto').error).toBeCloseTo(5.55e-18, 19);
});

test('a run is not called right where the true value is too rough to tell', () => {
  const run = { status: 'converged', value: '0.5', errorEstimate: '0', tolerance: '1e-30', absoluteTolerance: '0' };
  expect(judge('auto', run, { value: '0.5', uncertainty: -20 })).toMatchObject({ score: 'unknown', below: true });
  expect(judge('auto', run, { value: '0.5', uncertainty: -35 })).toMatchObject({ score: 'correct' });
});

test('the tolerance and the methods do not recompute the true value or the curve', () => {
  const [before, after] = [{}, { tolerance: 'c', methods: ['lobatto'] }].map((more) =>
    adaptiveTasks(cellOf({ f: 't', ...more }), scope),
  );
  expect([after.truth, after.integrand]).toEqual([before.truth, before.integrand]);
});

describe('the tree of a run', () => {
  const { panels } = solved({
    task: 'integrate',
    f: 't > 0.3 ? 1 : 0',
    on: [0, 1],
    method: 'gauss-kronrod',
    trace: true,
  }).trace;

  test('grows by one panel for each 21 evaluations', () => {
    expect(checkpointsOf([panels, panels]).slice(0, 3)).toEqual([21, 42, 63]);
    expect([20, 62, Infinity].map((moment) => countBy(panels, moment))).toEqual([0, 2, panels.length]);
  });

  test('leads down to the jump', () => {
    const last = panels.reduce((index) => neighbour(panels, index, 'down'), 0);
    expect(panels[last].from).toBeCloseTo(0.3, 8);
    expect(busiestPlace([panels], [0, 1])).toBeCloseTo(0.3, 8);
    expect(['left', 'right', 'up'].map((way) => neighbour(panels, 1, way))).toEqual([1, 2, 0]);
  });
});

describe('the lessons say what happens', () => {
  function lesson(id, values = {}) {
    const { cells, scope } = openLesson(id, values);
    const [first, second] = cells.filter(({ kind }) => kind === 'adaptive');
    return { first, second, resolver: scope };
  }

  test('in how adaptive quadrature decides', () => {
    const at = (tol, method) => {
      const { first, resolver } = lesson('adaptive-decisions', { tol });
      return judged(first, method, resolver);
    };
    expect(at('1e-8', 'simpson').verdict).toContain('1.9 times');
    const cheaper = (tol) => at(tol, 'lobatto').run.evaluations < at(tol, 'simpson').run.evaluations;
    expect(['1e-11', '1e-12', '1e-13'].map(cheaper)).toEqual([false, true, true]);
  });

  test('in fooling an integrator', () => {
    const { first, second, resolver } = lesson('fooling');
    expect(judged(first, 'simpson', resolver)).toMatchObject({ score: 'silent', run: { evaluations: 10 } });
    expect(judged(first, 'simpson', resolver.assuming({ m: '20.1' })).run.evaluations).toBeGreaterThan(500);
    const scores = (c) => second.methods.map((method) => judged(second, method, resolver.assuming({ c })).score);
    expect(scores('0.6')).toEqual(['correct', 'silent', 'silent']);
    expect(scores('0.75')[2]).toBe('correct');
  });

  test('in the Lambert W integrals', () => {
    const { first, resolver } = lesson('lambert-w', { alpha: '1.5', beta: '1.5' });
    expect(judged({ ...first, exact: 'alpha trigamma(alpha) - 1' }, 'auto', resolver).score).toBe('correct');
  });
});
