import { expect, test } from 'vitest';
import { compute } from '../../numerics';
import { weightCell } from '../fixtures/cells';
import { scopeOf } from '../scope';
import { principalTasks, principalValue, type PrincipalValueCell } from './principal-value';

const scope = scopeOf([weightCell('w', '1')]);
const example = principalValue.example({ id: 'C', freeName: (wish) => wish, measure: () => 'w' });
const tasksOf = (fields: Partial<PrincipalValueCell>) => principalTasks({ ...example, ...fields }, scope);

test.each(['', ' Exact'])('with n = %j there is the integral, and no rule', (n) => {
  const { value, sum, ruleCurve } = tasksOf({ n, f: 't', at: '1/4' });
  expect(compute(value!).value).toBeCloseTo(1 + Math.log(3) / 4, 14);
  expect([sum, ruleCurve]).toEqual([undefined, undefined]);
  expect(scope.diagnose({ ...example, n }).problems).toEqual([]);
});

test('moving the pole leaves the curves alone, and a bad n leaves the integral alone', () => {
  const [before, moved, broken] = [{}, { at: '0.7' }, { n: '0' }].map(tasksOf);
  expect([moved.curve, moved.ruleCurve]).toEqual([before.curve, before.ruleCurve]);
  expect([broken.value, broken.exact]).toEqual([undefined, before.exact]);
});

test('the method that only coth has gives way under the Cauchy kernel', () => {
  const kernels = ['cauchy', 'coth'] as const;
  expect(kernels.map((kernel) => tasksOf({ kernel, method: 'legendre' }).value?.method)).toEqual(['gauss', 'legendre']);
});
