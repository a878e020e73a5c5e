/** Numbers that only look like zero, like a simple fraction, or like a sum that has converged. */
import { describe, expect, it } from 'vitest';
import { refused, rightDigits, solved, valueOf } from '../../../test/digits';

const legendre = { family: 'legendre' };
const poisson = { family: 'charlier', a: 1 };

function expectValue(task, truth) {
  const { value, correctDigits } = solved(task);
  expect(correctDigits).toBe(task.digits ?? 15);
  expect(rightDigits(value, valueOf(truth))).toBeGreaterThan(correctDigits - 0.7);
}

describe('a node beside a simple fraction', () => {
  it.each([
    [['1e-40', 1], 't^0.01', '1 + 10^-0.4'],
    [['1e-30', 1], 't > 0', '2'],
    [['1 + 1e-30'], 't - 1', '1e-30'],
    [['1/3', 1], 'floor(3t)', '4'],
  ])('keeps its place among the points %j, for %s', (points, f, truth) => {
    const measure = { points, masses: points.map(() => 1) };
    expectValue({ task: 'reference', measure, f }, truth);
    expectValue({ task: 'rule', measure, f, n: points.length }, truth);
  });

  it('is not taken for the end that a singular weight draws it to', () => {
    // The first node is 1e-30/9, and has nearly all the mass.
    const measure = { weight: 't^(-1 + 1e-30)', on: [0, 1] };
    expectValue({ task: 'rule', measure, n: 3, f: 't^0.01', digits: 10 }, '1e30 (1e-30/9)^0.01');
    expectValue({ task: 'rule', measure, n: 3, f: 'log(t)', digits: 10 }, '1e30 log(1e-30/9)');
  });

  it('is not taken for the point mass that it settles on', () => {
    expectValue({ task: 'rule', measure: poisson, n: 30, f: 't > 0' }, '1');
  });

  it('stays on its side of a jump', () => {
    const measure = { family: 'jacobi', alpha: 0, beta: '1e-40' };
    expectValue({ task: 'rule', measure, n: 3, f: 'sign(t)' }, '8/9');
    expectValue({ task: 'rule', measure: { weight: '(1 - t)^1e-40', on: [0, 1] }, n: 3, f: 't >= 1/2' }, '5/18');
  });
});

describe('a pole beside a node', () => {
  it.each([
    [{ points: [0, 1, 3], masses: [1, 1, 1] }, 'gauss', '1 + 1e-40', '1/(t - 1 - 1e-40)', '-1e40'],
    [legendre, 'lobatto', '1 + 1e-30', '1/(t - 1 - 1e-30)', '-log(2e30)'],
    [legendre, 'gauss', '1 + 1e-35 i', '1/((t - 1)^2 + 1e-70)', '1e35 pi/2'],
  ])('is told from it: %j, %s, %s', (measure, type, at, f, truth) => {
    expectValue({ task: 'rule', measure, type, n: 2, poles: [{ at }], f }, truth);
  });

  it('does not spoil a draft', () => {
    const task = { task: 'convergence', measure: legendre, f: 'exp(t)', n: 2, poles: [{ at: '1 + 1e-20 i' }] };
    expect(solved({ ...task, draft: true }).steps).toEqual(solved(task).steps);
  });
});

describe('a sum over all whole numbers', () => {
  it.each([
    ['1 + 300^t exp(-299)', '2'],
    ['t == 100', 'exp(-1)/100!'],
    ['1 + 150! (t == 150)', '1 + exp(-1)'],
    ['t < 3', '5/2 exp(-1)'],
    ['1 - (-1)^t', '1 - exp(-2)'],
  ])('goes past the last peak of %s', (f, truth) => expectValue({ task: 'reference', measure: poisson, f }, truth));
});

it('makes up no moments that were not given', () => {
  for (const measure of [{ moments: [1, 0, 1] }, { alpha: [0, 0], beta: [1, 1] }]) {
    expect(refused({ task: 'reference', measure, f: 't^6' }).code).toBe('too-few-moments');
    expect(refused({ task: 'measure', measure: { base: measure, times: 't^6' } }).code).toBe('too-few-moments');
    expect(solved({ task: 'reference', measure, f: 't^2' }).value).toBe(1);
  }
});

it('sees an oscillation diverge through a tiny mean', () => {
  const task = { task: 'reference', measure: { weight: 1, on: [1, 'inf'] }, f: '(sin(t) + 1e-40)/t' };
  expect(refused(task).code).toMatch(/divergent/);
});

it('does not take a polynomial of a slightly longer range for that of a plain one', () => {
  const measure = { weight: 1, on: [0, '1 + 2e-90'] };
  const { values } = solved({ task: 'polynomial-values', measure, n: 1, at: '1/2', normalization: 'monic' });
  expect(values[1]).toEqual([-1e-90]);
  expect(solved({ task: 'polynomial-coefficients', measure, n: 1 }).fractions[1]).not.toEqual(['-1/2', '1']);
});

it('gives 0 for one over infinity, but not for one over an overflow', () => {
  for (const expression of ['1/inf', '3/(1 + inf)^2']) expect(solved({ task: 'evaluate', expression }).value).toBe(0);
  for (const expression of ['1/exp(exp(100))', '1/inf + exp(-exp(100))'])
    expect(refused({ task: 'evaluate', expression }).code).toBe('out-of-range');
});
