/** The fields that the tasks on three-term recurrences share. */
import * as v from 'valibot';
import { refuse } from '../../failure';
import type { Scope } from '../../formula/bind';
import { LIMITS } from '../../limits';
import { MINIMAL_METHODS } from '../../recurrences/minimal/algorithms';
import { Sequence, type ThreeTerm, vanishes } from '../../recurrences/minimal/sequence';
import type { ThreeTermOptions } from '../contract';
import { expression, oneOf, wholeNumber } from '../schemas';

export const threeTermFields = {
  a: expression,
  b: expression,
  n: wholeNumber(0, LIMITS.n),
  first: v.optional(expression),
  normalize: v.optional(v.strictObject({ weights: expression, sum: expression })),
  method: v.optional(oneOf(MINIMAL_METHODS)),
  start: v.optional(wholeNumber(1, LIMITS.startIndex)),
};

export function readThreeTerm({ a, b, n, first, normalize, start }: ThreeTermOptions, scope: Scope): ThreeTerm {
  const given = normalize?.sum ?? first;
  if (given === undefined || (normalize && first !== undefined))
    refuse('invalid-task', 'Give either first, which is y[0], or normalize, and not both.', 'first');
  if (start !== undefined && start < n) refuse('invalid-task', `The start index must be at least n = ${n}.`, 'start');
  const inK = (text: string | number, field: string, subject?: string): Sequence =>
    new Sequence(scope.read(text, 'k', field), field, subject);
  const [field, subject] = normalize ? ['normalize.sum', 'The sum'] : ['first', 'y[0]'];
  const problem = {
    a: inK(a, 'a'),
    b: inK(b, 'b'),
    n,
    weights: normalize && inK(normalize.weights, 'normalize.weights', 'the weight'),
    total: new Sequence(scope.read(given, 'none', field), field, subject),
  };
  if (vanishes(problem.total.at(0, 64)))
    refuse(
      'zero-scale',
      `${subject} is 0, which does not fix the scale of a solution. Give a value other than 0.`,
      field,
    );
  return problem;
}
