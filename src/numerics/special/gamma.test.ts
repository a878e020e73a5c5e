import { expect, it } from 'vitest';
import { solved, valueOf, worstDigits } from '../../../test/digits';

it.each(['1/4', '1/3', 'sqrt(2)'])('steps from gamma to gamma along the moments of t^(%s) exp(-t)', (a) => {
  const { alpha, beta, correctDigits } = solved({
    task: 'recurrence',
    measure: { moments: `gamma(k + 1 + ${a})` },
    n: 40,
    digits: 40,
  });
  const truth = {
    alpha: { 0: valueOf(`1 + ${a}`), 39: valueOf(`79 + ${a}`) },
    beta: { 0: valueOf(`gamma(1 + ${a})`), 39: valueOf(`39 (39 + ${a})`) },
  };
  expect(correctDigits).toBe(40);
  expect(worstDigits({ alpha, beta }, truth)).toBeGreaterThan(39.2);
});

it('does not take an argument for one that is nearly whole steps away', () => {
  const value = valueOf('gamma(1.25) - gamma(3.25 + 1e-30)/(1.25 * 2.25)', 20);
  expect(worstDigits({ value }, { value: valueOf('-1e-30 gamma(1.25) digamma(3.25)') })).toBeGreaterThan(19.2);
});
