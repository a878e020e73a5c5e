import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { compute } from '../../numerics';
import { type RuleCell, ruleTasks } from '../cells/rule';
import { difference } from '../decimals';
import { parameterCell, ruleCell, weightCell } from '../fixtures/cells';
import { scopeOf } from '../scope';
import { choiceEntries, choiceOptions, costOf } from './choice';
import { newPole } from './pole-edits';
import { errorOf, log10Size } from './reference';
import { TYPE_NAMES } from './types';

const around = [weightCell('w', '1'), parameterCell('D', '12')];
const tasksOf = (fields: Partial<RuleCell>) => ruleTasks(ruleCell(fields), scopeOf(around));
const problemsOf = (fields: Partial<RuleCell>) =>
  scopeOf(around)
    .diagnose(ruleCell(fields))
    .problems.map(({ field }) => field);

test.each(TYPE_NAMES)('the page and the numerics agree on the cost and the degree of %s', (type) => {
  const choice = v.parse(v.object(choiceEntries), { type, multiplicity: ['2', '3'], s: '2' });
  const scope = scopeOf([]);
  const cost = costOf(choice, scope);
  const rule = { measure: { family: 'legendre' }, ...choiceOptions(choice, scope) };
  const { steps } = compute({ task: 'convergence', ...rule, f: 'exp(t)', n: 4 });
  expect(steps.map(({ n }) => cost.evaluations(n))).toEqual(steps.map(({ evaluations }) => evaluations));
  expect(cost.sizeWithin(0)).toBe(steps[0].n);
  expect([0, -1].map((less) => cost.sizeWithin(cost.evaluations(4) + less))).toEqual([4, 3]);

  const [three, four] = [3, 4].map((n) => compute({ task: 'exactness', ...rule, n }));
  const slope = (four.degree - three.degree) / (cost.evaluations(4) - cost.evaluations(3));
  expect(cost.degreePerEvaluation).toBe(type === 'newton-cotes' ? undefined : slope);
});

describe('a Rule cell', () => {
  test('reaches a million nodes, whatever is typed in the fields that its type does not use', () => {
    const { rule } = tasksOf({ n: '1000000', fixed: ['(', ''], s: 'many', method: 'modification' });
    expect(compute(rule!).nodes).toHaveLength(1e6);
  });

  test('fixes a Radau node where it is told to, with a derivative', () => {
    const { nodes, weights } = compute(tasksOf({ type: 'radau', fixed: ['1', '('], multiplicity: ['2', ''] }).rule!);
    expect(nodes.at(-1)).toBe(1);
    expect(weights.map(({ length }) => length)).toEqual([1, 1, 1, 2]);
  });

  test('says which option is wrong', () => {
    expect(problemsOf({ type: 'lobatto', fixed: ['-1', ''], multiplicity: ['0', '1'] })).toEqual([
      'fixed.1',
      'multiplicity.0',
    ]);
    expect(problemsOf({ type: 'turan', s: '9', workingDigits: 'quad' })).toEqual(['s', 'workingDigits']);
  });

  test('takes its poles, its construction and a pinned precision from a slider', () => {
    const { rule } = tasksOf({
      poles: [newPole('-k')],
      nearest: 'fixed',
      m: '3',
      method: 'modification',
      workingDigits: 'D',
    });
    expect(rule).toMatchObject({ poles: [{ k: [1, 'inf'] }], nearest: 3, method: 'modification', workingDigits: 12 });
  });

  test('has the true error of its sum, and needs an integrand for that only', () => {
    const { reference, sum } = tasksOf({ n: '2', f: 't^4' });
    const error = errorOf(compute(reference!), compute(sum!));
    expect(Number(error.value)).toBeCloseTo(1 / 180, 17);
    expect(tasksOf({}).estimate('kronrod')).toBeUndefined();
    expect(tasksOf({ f: '(' }).exactness).toEqual(tasksOf({}).exactness);
  });
});

describe('an error', () => {
  test('is found digit by digit, beyond the range of doubles too', () => {
    expect(Number(difference('1.00000000000000000000025', '0.99999999999999999999999'))).toBe(2.6e-22);
    expect([difference('-2e-900', '1e-901'), difference(0, '0'), difference('0', '1.5')]).toEqual([
      '-21e-901',
      '0',
      '-15e-1',
    ]);
    expect(log10Size({ re: '3e-900', im: '-4e-900' })).toBeCloseTo(Math.log10(5) - 900, 10);
  });

  test('has only the digits that both of its terms know', () => {
    const exact = { value: '1.2345678912', correctDigits: 11 };
    expect([11, 8, 5].map((correctDigits) => errorOf(exact, { value: '1.2345600000', correctDigits }).right)).toEqual([
      4, 1, 0,
    ]);
  });
});
