import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { refused, rightDigits, solved, valueOf } from '../../../../test/digits';

const legendre = { family: 'legendre' };
const chebyshev = { weight: '1/sqrt(1 - t^2)', on: [-1, 1] };
const expansion = (measure, f, n, more = {}) => ({ task: 'expansion', measure, f, n, ...more });

describe('coefficients in closed form', () => {
  test.each([
    ['an entire function', chebyshev, 'exp(t)', 'right', '(k == 0 ? 1 : 2) besseli(k, 1)'],
    ['a kink', chebyshev, 'abs(t)', 'right', 'mod(k, 2) == 1 ? 0 : (k == 0 ? 2 : 4) (-1)^(k/2)/(pi (1 - k^2))'],
    ['a jump off the centre', chebyshev, 't > 1/3', 'right', 'k == 0 ? acos(1/3)/pi : 2 sin(k acos(1/3))/(k pi)'],
    ['a root at an end', legendre, 'sqrt(1 - t)', 'right', '-2 sqrt(2)/((2k - 1)(2k + 3))'],
    ['a logarithm at an end', legendre, 'log(1 - t)', 'right', 'k == 0 ? log(2) - 1 : -(2k + 1)/(k (k + 1))'],
    ['a half line', { family: 'laguerre' }, 'exp(-t)', 'left', '2^(-k - 1)'],
    ['the whole line', { family: 'hermite' }, 'exp(t)', 'monic', 'exp(1/4)/factorial(k)'],
    ['endless points', { family: 'charlier', a: 1 }, '2^t', 'monic', 'e/factorial(k)'],
    ['moments alone', { moments: 'factorial(k)' }, 't^9', 'monic', 'binomial(9, k) factorial(9)/factorial(k)'],
  ])('%s', (_, measure, f, normalization, truth) => {
    const result = solved(expansion(measure, f, 8, { normalization }));
    expect(result.correctDigits).toBe(15);
    result.coefficients.forEach((c, k) => {
      expect(result.coefficientDigits[k]).toBe(15);
      expect(rightDigits(c, valueOf(truth.replace(/(?<![a-z])k\b/g, `(${k})`), 20))).toBeGreaterThan(15);
    });
  });

  test('to 40 digits, with errors that are roots of the tail', () => {
    const { coefficients, errors, errorDigits, norm } = solved(expansion(chebyshev, '1/(5/4 - t)', 12, { digits: 40 }));
    expect(rightDigits(coefficients[12], valueOf('sqrt(pi/2) (8/3)/2^12'))).toBeGreaterThan(39);
    expect(rightDigits(errors[12], valueOf('sqrt(pi/6) (8/3)/2^12'))).toBeGreaterThan(errorDigits[12] - 0.5);
    expect(errorDigits[12]).toBeGreaterThan(36);
    expect(rightDigits(norm, valueOf('sqrt(80 pi/27)'))).toBeGreaterThan(39);
  });

  test('a peak that a fixed grid would miss', () => {
    const { coefficients } = solved(expansion(legendre, 'exp(-1e8 (t - 0.3)^2)', 1, { normalization: 'right' }));
    expect(rightDigits(coefficients[1], valueOf('(3/2) 0.3 sqrt(pi)/1e4'))).toBeGreaterThan(15);
  });
});

test('no coefficient claims more digits than it has, down into the noise', () => {
  const { coefficients, coefficientDigits } = solved(
    expansion(chebyshev, '1/(5.05 - t)', 45, { normalization: 'right' }),
  );
  coefficients.slice(1).forEach((c, k) => {
    expect(rightDigits(c, `${valueOf('2/4.95', 25)}e-${k + 1}`)).toBeGreaterThanOrEqual(coefficientDigits[k + 1]);
  });
  expect([coefficientDigits[14], coefficientDigits[45]]).toEqual([15, 0]);
});

test('a kink anywhere, of any strength, has its mean and its norm', () => {
  fc.assert(
    fc.property(fc.integer({ min: -99, max: 99 }), fc.integer({ min: -4, max: 25 }), (place, tenths) => {
      const parameters = { c: `${place}/100`, a: `${tenths}/10` };
      const { coefficients, norm } = solved(expansion(legendre, 'abs(t - c)^a', 3, { parameters }));
      const integral = (a) => `((1 - c)^(${a} + 1) + (1 + c)^(${a} + 1))/(${a} + 1)`;
      expect(rightDigits(coefficients[0], valueOf(`${integral('a')}/sqrt(2)`, 20, parameters))).toBeGreaterThan(15);
      expect(rightDigits(norm, valueOf(`sqrt(${integral('2a')})`, 20, parameters))).toBeGreaterThan(15);
    }),
    { seed: 18, numRuns: 5 },
  );
});

test('Clenshaw’s sum gives back a polynomial, its derivatives and its powers', () => {
  const task = expansion({ weight: 'log(1/t)', on: [0, 1] }, '2 - t + 3 t^4', 5, { at: [2, '1/3'], powers: true });
  expect(solved(task)).toMatchObject({ values: [48, 46 / 27], powers: [2, -1, 0, 0, 3, 0] });
  expect(solved({ ...task, powers: false, derivative: 2 }).values).toEqual([144, 4]);
});

test('a tiny term is not taken for zero', () => {
  expect(solved(expansion(legendre, '1 + 1e-60 t', 2, { powers: true })).powers).toEqual([1, 1e-60, 0]);
});

test('a function without a norm has coefficients and no errors', () => {
  const result = solved(expansion(legendre, '1/sqrt(1 - t)', 3, { normalization: 'right' }));
  expect(result.coefficients).toEqual(new Array(4).fill(Math.SQRT2));
  expect([result.norm, result.errors, result.warnings[0].code]).toEqual([undefined, undefined, 'infinite-norm']);
});

test('a pinned precision loses digits, and says so', () => {
  const result = solved(expansion(chebyshev, 'exp(t)', 3, { workingDigits: 8, normalization: 'right' }));
  expect(result.correctDigits).toBeLessThan(9);
  expect(rightDigits(result.coefficients[3], valueOf('2 besseli(3, 1)'))).toBeGreaterThan(result.coefficientDigits[3]);
});

test.each([
  [expansion(legendre, '1/(1 - t)', 2), 'divergent', 'f'],
  [expansion(legendre, 'sqrt(t)', 2), 'not-real', 'f'],
  [expansion({ family: 'charlier', a: 1 }, 'factorial(t)^2', 2), 'maybe-divergent', 'f'],
  [expansion({ weight: '1/(1 + t)^6', on: [0, 'inf'] }, 't^3', 2), 'too-few-moments', 'n'],
  [expansion({ weight: '1/(1 + t)^5', on: [0, 'inf'] }, '1', 2), 'too-few-moments', 'n'],
  [expansion({ points: [0, 1], masses: [1, 1] }, 't', 2), 'too-few-points', 'n'],
  [expansion({ weight: 't', on: [-1, 2], signed: true }, 't', 1), 'signed-measure', 'measure'],
  [expansion({ family: 'hermite' }, 't', 1, { normalization: 'left' }), 'infinite-end', 'normalization'],
  [expansion(legendre, 't', 41, { powers: true }), 'limit', 'powers'],
  [expansion(legendre, 't', 1001), 'limit', 'n'],
])('refuses %j', (task, code, field) => expect(refused(task)).toMatchObject({ code, field }));
