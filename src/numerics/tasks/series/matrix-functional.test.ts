import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { refused, solved } from '../../../../test/digits';

const square = (order, entry) =>
  Array.from({ length: order }, (_, i) => Array.from({ length: order }, (_, j) => entry(i, j)));
const tridiagonal = (order, diagonal) => square(order, (i, j) => (i === j ? diagonal : -(Math.abs(i - j) === 1)));
const task = (fields) => ({
  task: 'matrix-functional',
  matrix: tridiagonal(10, 4),
  u: 'k == 1',
  f: '1/t',
  n: 2,
  ...fields,
});
const solve = (fields) => solved(task(fields));
const refusal = (fields) => refused(task(fields));
const verdicts = ({ rules }) => Object.values(rules).map(({ is }) => is);

test.each([
  ['k == 5', '1/t', [2 / 7, 0.2878787878788, 0.2886745443309, 0.2888888888889, 0.2894736842105]],
  ['1', 't^-2', [2.163265306122, 2.169321053443, 2.172653132581, 2.174488204819, 2.177685950413]],
])('Gautschi 2006, section 17: u = %s and f = %s', (u, f, figures) => {
  const { steps, value, correctDigits, warnings } = solve({ u, f, a: 2, b: 6 });
  const { rules, lower, upper } = steps[1];
  const ascending = [rules.gauss, rules['radau-b'], { value }, rules.lobatto, rules['radau-a']];
  expect(ascending.map((sum) => sum.value)).toEqual(figures.map((figure) => expect.closeTo(figure, 12)));
  expect(ascending.map(({ is }) => is)).toEqual(['lower', 'lower', undefined, 'upper', 'upper']);
  expect([lower, upper]).toEqual([rules['radau-b'].value, rules.lobatto.value]);
  expect([correctDigits, warnings]).toEqual([15, []]);
});

const FUNCTIONS = {
  '1/t': (t) => 1 / t,
  'log(t)': Math.log,
  'exp(-t/4)': (t) => Math.exp(-t / 4),
  'sqrt(t)': Math.sqrt,
  'cos(t/7)': (t) => Math.cos(t / 7),
  '1/(9 + t^2)': (t) => 1 / (9 + t * t),
  'tanh(t/9)': (t) => Math.tanh(t / 9),
  't^5 - 30 t^4': (t) => t ** 5 - 30 * t ** 4,
};

test('every bound holds, for matrices with known eigenvectors', () => {
  const list = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 5, maxLength: 5 });
  let bounds = 0;
  const property = fc.property(
    list(1, 20),
    list(1, 4),
    list(-3, 3),
    fc.constantFrom(...Object.keys(FUNCTIONS)),
    (spectrum, w, u, f) => {
      // A reflection, times |w|^2 so that it is whole.
      const norm = w.reduce((total, x) => total + x * x, 0);
      const H = square(5, (i, j) => norm * (i === j) - 2 * w[i] * w[j]);
      const matrix = square(
        5,
        (i, j) => `${spectrum.reduce((total, t, k) => total + t * H[i][k] * H[j][k], 0)}/${norm ** 2}`,
      );
      const shares = H.map((row) => (row.reduce((total, x, k) => total + x * u[k], 0) / norm) ** 2);
      const terms = spectrum.map((t, k) => shares[k] * FUNCTIONS[f](t));
      const exact = terms.reduce((a, b) => a + b);
      const slack = 1e-14 * terms.reduce((total, x) => total + Math.abs(x), 0);

      const result = solve({ matrix, u, f, n: 4 });
      expect([result.a, result.b]).toEqual([Math.min(...spectrum), Math.max(...spectrum)]);
      expect(result.exhaustedAt).toBe(new Set(spectrum.filter((_, k) => shares[k] > 0)).size);
      expect(Math.abs(result.value - exact)).toBeLessThanOrEqual(slack);
      expect(result.missing).toEqual({});
      for (const { value, is } of result.steps.flatMap(({ rules }) => Object.values(rules))) {
        if (is === 'lower' || is === 'exact') expect(value).toBeLessThanOrEqual(exact + slack);
        if (is === 'upper' || is === 'exact') expect(value).toBeGreaterThanOrEqual(exact - slack);
        bounds += is === 'lower' || is === 'upper';
      }
    },
  );
  fc.assert(property, { seed: 6, numRuns: 12 });
  expect(bounds).toBeGreaterThan(50);
});

describe('what is called a bound', () => {
  test.each([
    ['log(t)', ['upper', 'lower', 'upper', 'lower']],
    ['log(t, 10)', ['upper', 'lower', 'upper', 'lower']],
    ['log(t, 1/2)', ['lower', 'upper', 'lower', 'upper']],
    ['log(2, t)', ['lower', 'upper', 'lower', 'upper']],
    ['2^t', ['lower', 'lower', 'upper', 'upper']],
    ['t log(t)', ['lower', 'upper', 'lower', 'upper']],
    ['sqrt(t - 2)', ['upper', 'lower', 'upper', 'lower']],
    ['t^4', ['lower', 'exact', 'exact', 'exact']],
  ])('%s', (f, expected) => expect(verdicts(solve({ f }).steps[1])).toEqual(expected));

  test.each([
    [{ f: 'cos(t)' }, /order 4 of f changes sign/],
    [{ f: '1/(t - 3.3)^2' }, /not smooth/],
    [{ f: 'sqrt((t - 4)^2)' }, /not smooth/],
    [{ f: 'exp(t) + exp(-1e8 (t - 3.3)^2)/1e9' }, /changes sign|could not be shown/],
    [{ f: 'gamma(t)' }, /a formula with gamma/],
    [{ a: '4 - 2 cos(pi/11) + 1e-40' }, /does not hold the spectrum/],
    [{ a: -1 }, /not smooth/],
  ])('%o gives an estimate, with the reason', (fields, why) => {
    expect(solve(fields).steps[1].rules.gauss).toMatchObject({ is: 'estimate', why: expect.stringMatching(why) });
  });

  test('an end may be an eigenvalue, and one inside the spectrum is pointed out', () => {
    expect(solve({ a: '4 - 2 cos(pi/11)', b: '4 + 2 cos(pi/11)' })).toMatchObject({ encloses: true, warnings: [] });
    const { encloses, warnings, steps } = solve({ b: 5.9 });
    expect([encloses, steps[1].lower, steps[1].upper]).toEqual([false, undefined, undefined]);
    expect(warnings).toMatchObject([{ field: 'b', message: expect.stringContaining('Take b = 6') }]);
  });
});

describe('the end of the Lanczos process', () => {
  test('u = 0', () =>
    expect(solve({ u: 0 })).toMatchObject({ value: 0, steps: [], exhaustedAt: 0, correctDigits: 15 }));

  test('an eigenvector with irrational entries ends it at once, also for a large matrix', () => {
    const { value, steps, exhaustedAt } = solve({ matrix: tridiagonal(70, 4), u: 'sin(k pi/71)' });
    expect(value).toBeCloseTo(35.5 / (4 - 2 * Math.cos(Math.PI / 71)), 13);
    expect([exhaustedAt, steps.map(verdicts)]).toEqual([1, [['exact', 'exact', 'exact', 'exact']]]);
  });

  test('a tiny coupling does not end it', () => {
    const { value } = solve({ matrix: '1 1e-100\n1e-100 1000', f: 'exp(t)' });
    expect(Math.log(value)).toBeCloseTo(1000 - 200 * Math.LN10 - 2 * Math.log(999), 11);
    expect(
      solve({
        matrix: [
          [1, 1],
          [1, '1 + 1e-100'],
        ],
      }).value,
    ).toBe(1e100);
  });

  test('a large matrix has bounds, and its exact value on request', () => {
    const fields = { matrix: tridiagonal(65, 4), n: 5 };
    const { value, steps } = solve(fields);
    expect(value).toBeUndefined();
    expect(steps[4].lower).toBeLessThan(2 - Math.sqrt(3));
    expect(steps[4].upper).toBeGreaterThan(2 - Math.sqrt(3));
    expect(steps[4].log10Width).toBeLessThan(-6);
    expect(solve({ matrix: tridiagonal(65, 2), u: 1, n: 1, exact: true }).value).toBe((65 * 66 * 67) / 12);
  });
});

test('Hilbert’s matrix, to 40 digits', () => {
  const result = solve({ matrix: square(12, (i, j) => `1/${i + j + 1}`), u: 1, digits: 40 });
  expect([result.value, Number(result.a), result.correctDigits]).toEqual([`144.${'0'.repeat(37)}`, 1e-16, 40]);
});

test('a singular matrix has a square root and no inverse', () => {
  const matrix = '[1 -1 0; -1 2 -1; 0 -1 1]';
  expect(solve({ matrix, f: 'sqrt(t)' }).value).toBeCloseTo(1 / 2 + Math.sqrt(3) / 6, 15);
  expect(refusal({ matrix })).toMatchObject({ field: 'f', message: expect.stringContaining('At t = 0,') });
});

test.each([
  [{ u: [1, 2] }, 'wrong-length', 'u'],
  [{ u: '1/(k - 3)' }, 'not-finite', 'u'],
  [{ a: 7 }, 'empty-range', 'a'],
  [{ f: 'log(t - 3)' }, 'not-real', 'f'],
  [
    {
      matrix: [
        [1, 'i'],
        ['i', 1],
      ],
    },
    'not-real',
    'matrix.0.1',
  ],
  [{ matrix: [[1, 2], [2]] }, 'ragged-matrix', 'matrix'],
  [{ matrix: '1\n'.repeat(501) }, 'limit', 'matrix'],
])('refusal %#', (fields, code, field) => expect(refusal(fields)).toMatchObject({ code, field }));

test('a matrix that is not symmetric is refused with the place, unless it is to be symmetrized', () => {
  expect(refusal({ matrix: '4 1\n3 4' }).message).toContain('row 1, column 2 has 1, but row 2, column 1 has 3');
  expect(refusal({ matrix: '4 0.1\n0.10000000000000001 4' }).message).toContain('differ by 1e-17');
  expect(solve({ matrix: '4 1\n3 4', symmetrize: true }).value).toBe(1 / 3);
});
