/** Minimal solutions, against closed forms and special functions that are computed in other ways. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { refused, rightDigits, solved, valueOf } from '../../../../test/digits';

const METHODS = ['backward', 'forward-tail', 'continued-fractions'];
const BESSEL_SUM = { normalize: { weights: 'k == 0 ? 1 : 1 + (-1)^k', sum: 1 } };
const taskOf = (a, b, more = {}) => ({
  task: 'minimal-solution',
  a,
  b,
  n: 6,
  ...('normalize' in more ? {} : { first: 1 }),
  ...more,
});
const fourier = (p) => [
  `(2k + 1)(2k + 2)/${p * p} - 4 pi^2 (2k + 1)/(2k + 3)`,
  `-8 pi^2 k (4k^2 - 1)/(${p * p} (2k + 3))`,
];

/** The result has the digits that it claims, and claims at least `least`. `truth` is a formula in m, the index. */
function check(task, truth, least = task.digits ?? 15) {
  const result = solved(task);
  expect(result.correctDigits).toBeGreaterThanOrEqual(least);
  for (const m of new Set([0, 1, task.n >> 1, task.n])) {
    const right = rightDigits(result.values[m], valueOf(truth, 60, { m }));
    expect(right, `y[${m}]`).toBeGreaterThan(result.correctDigits - 0.8);
  }
  return result;
}

describe.each(METHODS)('the algorithm %s', (method) => {
  test('gives Bessel functions of a complex argument from a sum that cancels', () => {
    check(taskOf('-2k/(1 + 40i)', 1, { ...BESSEL_SUM, method }), 'besselj(m, 1 + 40i)');
  });

  test('passes through a zero of the solution, and through a zero of a', () => {
    const spherical = check(taskOf('-(2k - 5)/pi', 1, { method, n: 8 }), 'besselj(m - 5/2, pi)/besselj(-5/2, pi)');
    expect(spherical.values[3]).toBe(0);
    expect(spherical.warnings).toMatchObject([{ code: 'cancelled-to-zero' }]);
    check(taskOf('3 - k', 1, { method }), 'besselj(abs(m - 3), 2) (m < 3 ? (-1)^(m - 3) : 1)/(-besselj(3, 2))');
  });

  test('is not taken in by a solution that is the smaller one for the first 90 steps', () => {
    const { values } = solved(taskOf(...fourier(30), { method, first: '2 pi' }));
    expect(rightDigits(values[1], valueOf('4 pi (2 pi pi/3 - 1/900)'))).toBeGreaterThan(15);
  });

  test('ends where b is zero', () => {
    const result = check(
      taskOf('5k/2', '(k + 5)(k - 6)', { method, n: 8, first: 'legendrep(5, 0, 5/3)' }),
      'm > 5 ? 0 : legendrep(5, m, 5/3)',
    );
    expect(result).toMatchObject({ separation: 'ends', end: 6 });
  });
});

describe('roles that change late', () => {
  test.each([
    ['a dominant solution that takes over at k = 2000', '-k/1000', 1, 'besselj(m, 2000)/besselj(0, 2000)'],
    ['roots that cross at k = 200', '-1 - k/200', 'k/200', '1'],
    ['roots that jump past each other', '-1 - (k < 300 ? 1/2 : 2)', 'k < 300 ? 1/2 : 2', '1'],
    ['roots that cross between two probes', '-1 - 2^tanh(k - 230)', '2^tanh(k - 230)', '1'],
    ['roots that cross exponentially', '-1 - 2^(k - 100)', '2^(k - 100)', '1'],
  ])('%s', (_, a, b, truth) => void check(taskOf(a, b), truth));

  test('a zero of b ends a stretch of oscillation', () => {
    expect(solved(taskOf(-1, '(k - 77)^2/(k*k)'))).toMatchObject({ end: 77, start: 76 });
  });
});

describe('roots of one modulus', () => {
  test.each([
    ['a double root', '2/3', '1/9', '(-1/3)^m', 'power'],
    ['powers of k', '-2 - 2/(k (k + 2))', 1, '1/(m + 1)', 'power'],
    ['a power as weak as 1/3', '-1 - (k + 1)/(k + 1/3)', '(k + 1)/(k + 1/3)', '1', 'power'],
    ['Legendre at 1', '-(2k + 1)/(k + 1)', 'k/(k + 1)', '1', 'logarithmic'],
    ['the roots 1 and -1', '2 (k + 1)/(k (k + 2))', -1, '1/(m + 1)', 'power'],
    ['erfc near 0', '0.001/(k + 1)', '-1/(2k + 2)', 'ierfc(m, 0.001)/erfc(0.001)', 'subgeometric'],
  ])('%s', (_, a, b, truth, separation) => {
    expect(check(taskOf(a, b, { digits: 30 }), truth)).toMatchObject({ separation, asymptoticStart: true });
  });

  test.each(['1e-30', '-1e-9'])('Legendre’s Q at %s from the cut takes its own side', (offset) => {
    const x = `(1/2 + ${offset} i)`;
    const task = taskOf(`-${x} (2k + 1)/(k + 1)`, 'k/(k + 1)', { n: 1, first: `log((${x} + 1)/(${x} - 1))/2` });
    check(task, `${x}^m log((${x} + 1)/(${x} - 1))/2 - m`);
  });
});

test.each([
  ['Legendre inside the interval', '-(k + 1/2)/(k + 1)', 'k/(k + 1)'],
  ['Chebyshev, turned in the plane', '-0.6 exp(i)', 'exp(2i)'],
  ['Hermite', -2, '2k'],
  ['Laguerre', '-(2k - 2)/(k + 1)', 'k/(k + 1)'],
  ['no middle term', 0, -1],
  ['a separation that adds up to little', '1/k^2', -1],
  ['oscillation that begins at k = 500', '-1000/k', 1],
  ['a period of 3', '-1 - mod(k, 3)/10', 1],
  ['no period', '-1 - sin(k)/10', 1],
])('there is no minimal solution: %s', (_, a, b) => {
  expect(refused(taskOf(a, b))).toMatchObject({ code: 'no-minimal-solution', field: 'a' });
});

describe('the scale', () => {
  test('may come from a first value that is nearly zero', () => {
    const x = '2.404825557695772768621631879326454643124';
    check(taskOf(`-2k/${x}`, 1), `besselj(m, ${x})/besselj(0, ${x})`);
  });

  test('from a slow sum has fewer digits, and says so', () => {
    const normalize = { weights: '1/(k + 1)^2', sum: 'zeta(3)' };
    const { warnings } = check(taskOf('-2 - 2/(k (k + 2))', 1, { normalize }), '1/(m + 1)', 4);
    expect(warnings).toMatchObject([{ code: 'fewer-digits', message: expect.stringContaining('sum') }]);
  });

  const bySum = (weights, sum = 1) => taskOf('-2k/7', 1, { normalize: { weights, sum } });
  test.each([
    [taskOf('-(2k + 1)/pi', 1), 'zero-first', 'first'],
    [taskOf(-3, 1, { first: 0 }), 'zero-scale', 'first'],
    [bySum(1, 0), 'zero-scale', 'normalize.sum'],
    [bySum('0'), 'zero-sum', 'normalize.weights'],
    [bySum('factorial(k)^2/1e6^k'), 'divergent-sum', 'normalize.weights'],
    [taskOf(-2, 1, { normalize: { weights: 1, sum: 1 } }), 'divergent-sum', 'normalize.weights'],
    [bySum('1/k'), 'not-finite', 'normalize.weights'],
    [{ ...bySum(1), first: 1 }, 'invalid-task', 'first'],
    [taskOf('-k/(k - 4)', '1/9'), 'not-finite', 'a'],
    [taskOf('-k/1e9', 1), 'limit', 'a'],
    [taskOf(-3, 1, { start: 5 }), 'invalid-task', 'start'],
  ])('is refused, or the problem is: %j', (task, code, field) => {
    expect(refused(task)).toMatchObject({ code, field });
  });
});

test('scaling the solutions by a sequence that falls steeply changes nothing else', () => {
  const result = check(taskOf('-3 exp(-k^2)', '2 exp(-k^2 - (k - 1)^2)'), 'exp(-(m - 1) m (2m - 1)/6)');
  expect(result.warnings).toEqual([]);
});

test('values below the range of doubles are owned up to', () => {
  const result = solved(taskOf('-2k', 1, { n: 200 }));
  expect(result).toMatchObject({ correctDigits: 0, correctDigitsInRange: 15, warnings: [{ code: 'underflow' }] });
});

test('a prescribed start and a pinned precision claim only the digits that they have', () => {
  const bessel = (more) => taskOf('-2k/5', 1, { ...BESSEL_SUM, ...more });
  expect(check(bessel({ start: 14 }), 'besselj(m, 5)', 4).correctDigits).toBeLessThan(8);
  expect(check(bessel({ workingDigits: 8 }), 'besselj(m, 5)', 5).correctDigits).toBeLessThan(9);
  expect(solved(taskOf(...fourier(10), { workingDigits: 'double' })).correctDigits).toBe(0);
});

test('the recurrence of two chosen solutions gives back the smaller', () => {
  const root = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -9, max: 9 }));
  const power = fc.integer({ min: -3, max: 3 });
  fc.assert(
    fc.property(root, root, power, power, fc.constantFrom(...METHODS), (u, v, p, q, method) => {
      const [small, large] = [u, v].sort((z, w) => Math.hypot(...z) - Math.hypot(...w));
      fc.pre(Math.hypot(...small) > 0 && Math.hypot(...small) < 0.9 * Math.hypot(...large));
      // The solutions are root^k (7k + 1)^power, and these are their ratios at k and at k - 1.
      const ratios = ([re, im], power) =>
        ['(7k + 8)/(7k + 1)', '(7k + 1)/(7k - 6)'].map((step) => `((${re} + ${im} i) (${step})^(${power}))`);
      const [[f, f0], [g, g0]] = [ratios(small, p), ratios(large, q)];
      const shared = `${g0} (${f} - ${g})/(${f0} - ${g0})`;
      check(
        taskOf(`-${f} - ${shared}`, `${f0} ${shared}`, { method }),
        `(${small[0]} + ${small[1]} i)^m (7m + 1)^(${p})`,
      );
    }),
    { seed: 1967, numRuns: 5 },
  );
});

describe('the trace', () => {
  const trace = (a, more) => solved({ ...taskOf(a, 1, more), task: 'recursion-trace' });

  test('has forward errors that grow as the ratio of the roots, and convergents that gain as much', () => {
    const { solution, convergents } = trace(-3, { n: 30 });
    const rate = 4 * Math.log10((1 + Math.sqrt(5)) / 2);
    expect(solution.forward.errors[30] - solution.forward.errors[20]).toBeCloseTo(10 * rate, 3);
    expect(Math.max(...solution.backward.errors)).toBeLessThan(-14);
    expect(convergents.values.slice(0, 3)).toEqual([1 / 3, 3 / 8, 8 / 21]);
    expect(convergents.errors[10] - convergents.errors[11]).toBeCloseTo(rate, 3);
  });

  test('has only convergents where there is no minimal solution', () => {
    const { solution, convergents } = trace(-1);
    expect(solution).toBeUndefined();
    expect(convergents.values.slice(0, 4)).toEqual([1, null, 0, 1]);
  });
});
