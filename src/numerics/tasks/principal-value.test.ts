import { expect, it } from 'vitest';
import { refused, rightDigits, solved, valueOf } from '../../../test/digits';

const legendre = { family: 'legendre' };
const line = { weight: 1, on: ['-inf', 'inf'] };
const principal = (measure, f, at, options = {}) => solved({ task: 'principal-value', measure, f, at, ...options });

it.each([
  [legendre, 't^2', '1 - 1e-30', '2a + a^2 log((1 - a)/(1 + a))'],
  [{ family: 'chebyshev-2' }, '1', '0.3', '-pi a'],
  [{ family: 'chebyshev-1' }, '1', '0.3', '0'],
  [
    {
      sum: [
        { weight: 1, on: [-1, 0.5] },
        { weight: 1, on: [0.5, 1] },
        { points: [3], masses: [1] },
      ],
    },
    '1',
    '0.5',
    'log(1/3) + 1/2.5',
  ],
  [line, '1/(1 + t^2)', '2', '-pi a/(1 + a^2)'],
  [line, 'exp(i t)', '1', 'i pi exp(i a)'],
  [line, '1', '7', '0'],
])('has the closed form for %j and %s at %s', (measure, f, at, truth) => {
  const { value, correctDigits } = principal(measure, f, at);
  expect(correctDigits).toBe(15);
  expect(rightDigits(value, valueOf(truth, 20, { a: at }))).toBeGreaterThan(15);
});

it.each(['0', '1e-40', 'sqrt(3/5)', 'sqrt(3/5) + 1e-25', '1 - 1e-20'])(
  'is stable with the pole at %s, on or beside a node or an end',
  (at) => {
    const digitsOf = (f, options) =>
      rightDigits(
        principal(legendre, f, at, { n: 3, ...options }).value,
        principal(legendre, f, at, { digits: 20 }).value,
      );
    expect(digitsOf('(t + 2)^6', { method: 'gauss' })).toBeGreaterThan(15);
    expect(digitsOf('(t + 2)^2', { method: 'interpolatory' })).toBeGreaterThan(15);
    expect(digitsOf('(t + 2)^8', { method: 'gauss' })).toBeLessThan(10);
  },
);

it('converges to one value by every method for the coth kernel', () => {
  const truth = principal(legendre, 'exp(t)', 0.2, { kernel: 'coth', digits: 20 }).value;
  for (const method of ['gauss', 'interpolatory', 'legendre']) {
    expect(
      rightDigits(principal(legendre, 'exp(t)', 0.2, { kernel: 'coth', n: 16, method }).value, truth),
    ).toBeGreaterThan(15);
  }
});

it.each([
  ['sign(t)', 0, 'divergent'],
  ['exp(t)', 1, 'pole-off-support'],
  ['exp(t)', 2, 'pole-off-support'],
])('refuses %s at %d', (f, at, code) => {
  expect(refused({ task: 'principal-value', measure: legendre, f, at }).code).toBe(code);
});

it('is plotted against the position of the pole', () => {
  const { at, values } = solved({ task: 'principal-curve', measure: legendre, f: '1' });
  expect(at.length).toBeGreaterThan(40);
  at.forEach((x, k) => expect(values[k]).toBeCloseTo(Math.log((1 - x) / (1 + x)), 4));
});
