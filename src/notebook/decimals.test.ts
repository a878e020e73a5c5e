import { expect, test } from 'vitest';
import { agreeingDigits, digitsOf } from './decimals';

test('a decimal is taken apart without passing through a double', () => {
  expect(digitsOf('-0.001230000000000000000000004e-400')).toEqual({
    negative: true,
    digits: '1230000000000000000000004',
    exponent: -403,
  });
  expect(digitsOf('Infinity')).toBeUndefined();
});

test.each([
  ['2.1', '2.17', 2],
  ['2.2', '2.17', 2],
  ['2.3', '2.17', 1],
  ['2.1', '2.21', 1],
  ['1.00e-3', 0.0009996, 3],
  ['0.122e-4', '1.2249e-5', 3],
  ['1.7501205912613356', '1.75012059126133541539', 16],
  ['1.5', '15', 0],
  ['1.5', '-1.5', 0],
])('%s agrees with %s in %i digits', (printed, live, count) => {
  expect(agreeingDigits(printed, live)).toBe(count);
});
