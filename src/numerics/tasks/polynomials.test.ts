import { expect, it } from 'vitest';
import { refused, rightDigits, solved, valueOf } from '../../../test/digits';

const legendre = { family: 'legendre' };
const logarithmic = { weight: 'log(1/t)', on: [0, 1] };

it('draws Chebyshev polynomials as cosines, with interlacing zeros', () => {
  const { curves, zeros } = solved({
    task: 'polynomials',
    measure: { family: 'chebyshev-1' },
    n: 7,
    normalization: 'right',
  });
  curves.t.forEach((t, j) => expect(curves.values[7][j]).toBeCloseTo(Math.cos(7 * Math.acos(t)), 10));
  zeros[6].forEach((zero, j) => expect(zeros[7][j] < zero && zero < zeros[7][j + 1]).toBe(true));
  expect(zeros[7][6]).toBeCloseTo(Math.cos(Math.PI / 14), 14);
});

it.each([
  ['right', 1],
  ['left', -1],
  ['monic', 2 / 5],
  ['orthonormal', Math.sqrt(7 / 2)],
])('gives the values and derivatives of P3 in the normalization %s', (normalization, factor) => {
  const { values } = solved({
    task: 'polynomial-values',
    measure: legendre,
    n: 3,
    at: 0.5,
    derivatives: 4,
    normalization,
  });
  [-7 / 16, 3 / 8, 7.5, 15, 0].forEach((truth, d) => expect(values[3][d]).toBeCloseTo(factor * truth, 13));
});

it('has no polynomial that is 1 at infinity', () => {
  expect(refused({ task: 'polynomials', measure: { family: 'laguerre' }, n: 2, normalization: 'right' }).field).toBe(
    'normalization',
  );
});

it('writes out fractions where the moments are rational, and only there', () => {
  const { fractions, coefficients } = solved({ task: 'polynomial-coefficients', measure: logarithmic, n: 3 });
  expect(fractions.slice(2)).toEqual([
    ['17/252', '-5/7', '1'],
    ['-4679/258800', '5751/16175', '-3105/2588', '1'],
  ]);
  expect(coefficients[2]).toEqual([17 / 252, -5 / 7, 1]);
  for (const weight of ['exp(t)', '1 + exp(-150) t']) {
    expect(solved({ task: 'polynomial-coefficients', measure: { weight, on: [0, 1] }, n: 2 }).fractions).toEqual([
      ['1'],
    ]);
  }
});

it('finds the polynomials as orthogonal as their coefficients are precise', () => {
  const worst = (options) =>
    Math.max(...solved({ task: 'orthogonality', measure: logarithmic, n: 8, ...options }).log10Defect.flat());
  expect(worst({})).toBeLessThan(-14.5);
  expect(worst({ digits: 6 })).toBeGreaterThan(-7);
});

it.each([
  ['beside an end', '1 + 1e-20', 'log((z + 1)/(z - 1))'],
  ['just above the range', '0.3 + 1e-15 i', 'log(z + 1) - log(z - 1)'],
  ['far away', '1e10 - 3i', 'log((z + 1)/(z - 1))'],
  ['on the range', '0.3', 'log((1 + z)/(1 - z))'],
])('gives Cauchy integrals %s', (_, z, first) => {
  const { values, correctDigits } = solved({ task: 'cauchy-integrals', measure: legendre, n: 2, z });
  const truths = ['r', 'z r - 2', '(z^2 - 1/3) r - 2z'].map((truth) => valueOf(truth, 25, { z, r: first }));
  expect(correctDigits).toBe(15);
  truths.forEach((truth, k) => expect(rightDigits(values[k], truth)).toBeGreaterThan(15));
});

it('gives Cauchy integrals in a gap, and exact zeros on the support', () => {
  const gap = solved({ task: 'cauchy-integrals', measure: { points: [0, 1, 3], masses: [1, 1, 1] }, n: 1, z: 2 });
  expect(gap.values).toEqual([0.5, 0.5 * (2 - 4 / 3) - 3]);
  expect(solved({ task: 'cauchy-integrals', measure: { family: 'chebyshev-1' }, n: 3, z: 0.5 }).values).toEqual([
    0,
    -Math.PI,
    -Math.PI / 2,
    0,
  ]);
});

it('draws the Hermite functions, as the polynomials times the root of their weight', () => {
  const { t, values } = solved({ task: 'polynomials', measure: { family: 'hermite' }, n: 2, weighted: true }).curves;
  t.forEach((x, j) =>
    expect(values[2][j]).toBeCloseTo(((2 * x * x - 1) * Math.exp((-x * x) / 2)) / Math.sqrt(2 * Math.sqrt(Math.PI)), 9),
  );
});
