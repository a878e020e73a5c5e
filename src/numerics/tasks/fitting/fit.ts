/** What the tasks `expansion` and `least-squares` share: their options, and their result. */
import * as v from 'valibot';
import type { Problem } from '../../approximation/fit/problem';
import { type Graded, type Wishes, settleFit } from '../../approximation/fit/settle';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { BITS_PER_DIGIT } from '../../arithmetic/decimal';
import { largest } from '../../arithmetic/ladder';
import { refuse } from '../../failure';
import type { Scope } from '../../formula/bind';
import { warn } from '../../job';
import { LIMITS } from '../../limits';
import type { Decimal, FitOptions, FitResult } from '../contract';
import { Output } from '../output';
import { readReal } from '../read-real';
import { expression, flag, listOf, span, wholeNumber } from '../schemas';
import { fitPlot } from './fit-plot';

const MOST_PLACES = 1000;
const MOST_CURVE_POINTS = 10_000;

export const fitOptions = {
  at: v.optional(listOf(expression, 0, MOST_PLACES)),
  derivative: v.optional(wholeNumber(0, LIMITS.derivatives)),
  powers: flag,
  curve: v.optional(v.strictObject({ window: v.optional(span), count: v.optional(wholeNumber(2, MOST_CURVE_POINTS)) })),
};

const log10Of = ({ values, bits }: Graded): (number | null)[] =>
  values.map((x, k) => (x !== big.ZERO && bits[k] >= BITS_PER_DIGIT ? big.log2Of(x) / BITS_PER_DIGIT : null));

export function answerFit(
  problem: Problem,
  task: FitOptions,
  scope: Scope,
  factors?: Wishes['factors'],
): Omit<FitResult, 'ok' | 'warnings'> {
  const { at, derivative = 0, powers = false } = task;
  if (powers && problem.n > LIMITS.writtenDegree)
    refuse('limit', `A polynomial is written in powers of t only up to degree ${LIMITS.writtenDegree}.`, 'powers');
  const places = (at ?? []).map((place, k) => readReal(place, scope, `at.${k}`));
  const output = new Output(task);
  const settled = settleFit(problem, { at: places, derivative, powers, factors }, output.aim());
  const { coefficients, errors, norm } = settled;
  const { unbounded } = problem.target;
  if (unbounded) warn('infinite-norm', `${unbounded} The coefficients exist, but the error has no norm.`, 'f');

  const scale = largest([...coefficients.values, norm ?? big.ZERO]);
  const below = <T>(filler: T): T[] => new Array<T>(problem.constraints.leastDegree).fill(filler);
  const listed = (values: BigFloat[], name: string): Decimal[] => output.list({ values }, name);
  const numbers = {
    coefficients: factors
      ? listed(
          coefficients.values.map((c, k) => big.mul(c, settled.factors[k], settled.goal)),
          'a coefficient',
        )
      : output.list({ values: coefficients.values, scale }, 'a coefficient'),
    ...(errors &&
      norm && {
        norm: output.number(norm, 'the norm'),
        errors: [...below(null), ...output.list({ values: errors.values, scale }, 'an error')],
      }),
    ...(at && { values: listed(settled.values, 'a value') }),
    ...(powers && { powers: listed(settled.powers, 'a coefficient') }),
  };
  const accuracy = output.accuracy(settled.accuracy);
  const digitsOf = ({ bits }: Graded): number[] =>
    bits.map((right) => Math.min(accuracy.correctDigits, Math.floor(right / BITS_PER_DIGIT)));
  return {
    ...numbers,
    coefficientDigits: digitsOf(coefficients),
    ...(errors && { errorDigits: [...below(0), ...digitsOf(errors)] }),
    decay: {
      coefficients: log10Of(coefficients),
      errors: errors ? [...below(null), ...log10Of(errors)] : [],
      roundingLevel: scale > -Infinity ? scale / BITS_PER_DIGIT + output.roundingLevel : null,
    },
    ...fitPlot(problem, settled, task),
    ...accuracy,
  };
}
