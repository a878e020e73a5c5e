import { expect, it } from 'vitest';
import { refused, rightDigits, solved, valueOf } from '../../../test/digits';

it.each([
  ['expm1(exp(-1000)) - exp(-1000)', 'exp(-2000)/2'],
  ['log1p(exp(-1000)) - exp(-1000)', '-exp(-2000)/2'],
  ['atanh(exp(-500)) - exp(-500)', 'exp(-1500)/3'],
  ['sqrt(1e600 + 1) - 1e300', '5e-301'],
  ['log(2^2000 + 1) - 2000 log(2)', '2^-2000'],
  ['mod(exp(1000), 1)', '0.2267578083308102070668819'],
])('does not take %s for zero', (text, truth) => {
  expect(rightDigits(valueOf(text, 20), valueOf(truth))).toBeGreaterThan(19);
});

it('floors a number whose units are out of reach, and does not guess them', () => {
  expect(valueOf('floor(exp(1e6))', 20)).toBe(valueOf('exp(1e6)', 20));
  expect(refused({ task: 'evaluate', expression: 'mod(1000!, 1009)' }).code).toBe('cannot-evaluate');
});

it('follows a weight that cancels into a strong singularity', () => {
  const mass = (weight) => solved({ task: 'recurrence', measure: { weight, on: [0, 1] }, n: 1 }).beta[0];
  // The sum over k >= 2 of (-1)^k / (k (k - 1.99)).
  expect(rightDigits(mass('(t - log1p(t))/t^2.99'), 49.7528318861687)).toBeGreaterThan(14);
});

it('takes the real root of a negative number only for a degree that is exactly odd', () => {
  expect(valueOf('nthroot(-8, 3)', 3)).toBe('-2.00');
  expect(valueOf('nthroot(-8, sqrt(9))', 3)).toBe('-2.00');
  expect(valueOf('nthroot(-8, 3 + 1e-40)', 3)).toEqual({ re: '1.00', im: '1.73' });
});
