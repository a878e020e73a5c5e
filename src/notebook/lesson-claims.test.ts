/**
 * The figures that the lessons on weights and rules give in their prose, computed from the lessons' own cells. Those of
 * the specialist cells' lessons are with the tests of those cells.
 */
import { expect, test } from 'vitest';
import { openLesson } from '../../test/lessons';
import { compute } from '../numerics';
import { CompareTasks } from './cells/compare/tasks';
import { conditioningTask } from './cells/conditioning';
import { polynomialsTasks } from './cells/polynomials';
import { principalTasks } from './cells/principal-value';
import { ruleTasks } from './cells/rule';
import { constantTask } from './cells/values';

/** A lesson with its sliders at `values`. Its cells are asked for by name, with any changes. */
function lesson(id, values = {}) {
  const { cell, scope } = openLesson(id, values);
  const run = (taskOf) => (name, changes) => compute(taskOf(cell(name, changes), scope));
  return {
    rule: run((...given) => ruleTasks(...given).rule),
    exactness: run((...given) => ruleTasks(...given).exactness),
    recurrence: run((...given) => polynomialsTasks(...given).recurrence),
    written: run((...given) => polynomialsTasks(...given).written),
    curves: run((...given) => polynomialsTasks(...given).curves),
    conditioning: run(conditioningTask),
    constant: run(constantTask),
    /** The right digits of the rule of a Principal value cell. */
    principal(name, changes) {
      const { sum, exact } = principalTasks(cell(name, changes), scope);
      return digitsRight(compute(sum).value, compute(exact).value);
    },
    /** The right digits of each rule of a Compare cell, at its n. Rules for another measure are left out. */
    race(name) {
      const tasks = new CompareTasks(cell(name), scope);
      const { f, parameters } = tasks.reference();
      const exact = compute(tasks.reference()).value;
      return tasks.cell.rules
        .filter(({ measure }) => !measure)
        .map((rule) => {
          const task = tasks.rule(rule);
          const { value } = compute({ ...task, f, parameters: { ...parameters, ...task.parameters } });
          const error = compute({ task: 'evaluate', expression: `(${value})/(${exact}) - 1` }).value;
          return Math.max(0, Math.round(-Math.log10(Math.abs(error))));
        });
    },
  };
}

const digitsRight = (value, exact) => Math.round(-Math.log10(Math.abs(value / exact - 1)));

test('first polynomials: Legendre’s at a = 0, and the limits of the interval at any a', () => {
  expect(lesson('first-polynomials').written('P').fractions[2]).toEqual(['-1/3', '0', '1']);
  const { alpha, beta } = lesson('first-polynomials', { a: '8' }).recurrence('P', { n: '30' });
  expect([alpha[29], beta[29]]).toEqual([expect.closeTo(0, 3), expect.closeTo(0.25, 3)]);
});

test('degree: five Gauss nodes first fail at degree 10, and five equally spaced ones at 6', () => {
  const { exactness } = lesson('gauss-degree', { N: '5' });
  const firstFailure = ({ log10Error }) => log10Error.findIndex((error) => error > -10);
  expect([exactness('G'), exactness('E')].map(firstFailure)).toEqual([10, 6]);
});

test('moments: the digits left are within one and a half of Gautschi (1994), Table 3.4', () => {
  const { digits } = lesson('moments').conditioning('C', { methods: ['chebyshev'] }).curves[0];
  for (const [k, error] of [
    [2, 4.2e-13],
    [5, 4.2e-9],
    [8, 4.3e-6],
    [11, 1.3],
  ]) {
    expect(Math.abs(digits[k] + Math.log10(error))).toBeLessThan(1.5);
  }
  expect(lesson('moments').constant('kappa').value.toPrecision(2)).toBe('3.2e+11');
});

test('moments: twenty more digits buy fourteen more degrees', () => {
  const { conditioning } = lesson('moments');
  const lostAt = (workingDigits) =>
    conditioning('C', { methods: ['chebyshev'], workingDigits }).curves[0].digits.findIndex((left) => left < 1);
  expect(lostAt('34') - lostAt('14')).toBe(14);
});

test('log weight: thirteen digits with five nodes, and a first node that takes nearly all', () => {
  const sineIntegral = 0.946083070367183;
  expect(digitsRight(lesson('log-weight').rule('Q', { n: '5', f: 'cos(t)' }).value, sineIntegral)).toBe(13);
  const { nodes, weights } = lesson('log-weight', { s: '-0.9' }).rule('Q');
  expect(nodes[0]).toBeCloseTo(0.0003, 4);
  expect(weights[0]).toBeGreaterThan(0.9 * weights.reduce((a, b) => a + b));
});

test.each([
  ['1', 12],
  ['5', 3],
])('Einstein: at a = %s the rule has %i digits of the series', (a, digits) => {
  const { rule, constant } = lesson('einstein-fermi', { a });
  expect(digitsRight(rule('R', { measure: 'E' }).value, constant('S').value)).toBe(digits);
});

test('Rys: Hermite’s rule in the end, and the squares of the nodes from the halved weight', () => {
  const { rule, curves } = lesson('rys', { c: '50' });
  const { nodes } = rule('Q');
  expect(nodes[7] * Math.sqrt(50)).toBeCloseTo(2.93064, 5);
  expect(curves('P').zeros[4]).toEqual(nodes.slice(4).map((node) => expect.closeTo(node ** 2, 12)));
  expect(rule('Q', { n: '60' }).nodes[59]).toBeGreaterThan(0.99);
});

test('Airy: the polynomials are rational', () => {
  expect(lesson('bessel-airy').written('R').fractions).toHaveLength(6);
});

test('Freud: the weight and its moments agree to 32 digits, and the law to five', () => {
  const { recurrence, constant } = lesson('freud', { b: '6' });
  const { beta } = recurrence('P');
  expect(recurrence('P', { measure: 'mu' }).beta).toEqual(beta);
  expect(beta[1]).toBe(beta[2]);
  expect(digitsRight(constant('V').value, beta[99])).toBe(5);
});

test('Freud: with 32 digits, ordinary moments have none left by k = 60', () => {
  const added = { measure: 'w', n: '61', workingDigits: '32', methods: ['chebyshev'] };
  const { digits } = lesson('freud').conditioning('C', added).curves[0];
  expect([digits[50] > 1, digits[60] < 1]).toEqual([true, true]);
});

test('modifying: a mass outside the interval captures exactly one zero', () => {
  const { zeros } = lesson('modifying').curves('P');
  expect(zeros[12].filter((zero) => zero > 1)).toEqual([expect.closeTo(1.2, 5)]);
});

test('relatives: the degrees at n = 7, and Newton–Cotes diverges as the poles come near', () => {
  const { exactness, race } = lesson('relatives', { a: '0.2' });
  const degree = (type) => exactness('Q', { type }).log10Error.findIndex((error) => error > -10) - 1;
  expect(['gauss', 'radau', 'lobatto', 'kronrod'].map(degree)).toEqual([13, 12, 11, 23]);
  const [gauss, , , , clenshawCurtis, newtonCotes] = race('I');
  expect([gauss, clenshawCurtis, newtonCotes]).toEqual([3, 3, 0]);
});

test('near poles: only Gauss–Legendre minds how near they are', () => {
  const races = ['0.1', '0.001'].map((delta) => lesson('near-poles', { delta }).race('I'));
  expect(races).toEqual([
    [17, 9, 3],
    [16, 8, 0],
  ]);
});

test('how many poles: two give as many digits as twenty', () => {
  expect(lesson('how-many-poles').race('I')).toEqual([20, 22, 20, 11]);
});

test('double poles: too low an order loses nearly all, and too high a one three digits', () => {
  expect(['1', '2', '3'].map((s) => lesson('double-poles', { s }).race('I')[0])).toEqual([3, 17, 14]);
});

test('complex poles: a stretch of five per cent halves the digits', () => {
  expect(['1', '1.05'].map((a) => lesson('complex-poles', { a }).race('I')[0])).toEqual([26, 13]);
});

test('misplaced pole: a factor of ten is worth a digit, or two if the pole is taken twice', () => {
  const races = ['1e-3', '1e-4'].map((epsilon) => lesson('misplaced-pole', { epsilon }).race('I'));
  expect(races).toEqual([
    [8, 11, 6],
    [9, 13, 6],
  ]);
});

test('pole race: as the first pole closes in, only Gauss–Legendre loses digits', () => {
  const [far, near] = ['0.1', '1e-5'].map((delta1) => lesson('pole-race', { delta1 }).race('I1'));
  expect(near.map((digits, rule) => digits >= far[rule])).toEqual([true, true, false]);
});

test('coth kernel: ten digits on any range and beside an end, which the other methods do not keep', () => {
  const { principal } = lesson('coth-kernel');
  expect(principal('C', { at: '2a - 1e-12' })).toBeGreaterThanOrEqual(10);
  expect(principal('C', { method: 'interpolatory' })).toBe(3);
  const long = lesson('coth-kernel', { a: '16' });
  expect([long.principal('C'), long.principal('L')]).toEqual([10, 2]);
});

test('Lambert W: 18 nodes give the 32 digits of 26', () => {
  const { rule } = lesson('lambert-w');
  const sum = (n) => rule('Q', { n, digits: '36' }).value.slice(0, 33);
  expect([sum('17'), sum('18')].map((value) => value === sum('26'))).toEqual([false, true]);
});
