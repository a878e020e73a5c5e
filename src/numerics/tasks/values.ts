/** The task `values`: a formula at several points. */
import * as v from 'valibot';
import * as big from '../arithmetic/bigfloat';
import { attempt } from '../attempt';
import { Refusal, refuse } from '../failure';
import type { Scope } from '../formula/bind';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { evaluateAt, finite, realValue } from '../formula/values';
import { announce } from '../job';
import type { ValuesRow, ValuesTask } from './contract';
import { handler } from './handler';
import { Output } from './output';
import { readReal } from './read-real';
import { expression, listOf, wholeNumber } from './schemas';

const MOST_POINTS = 10_000;

function pointsOf({ at }: ValuesTask, scope: Scope): Expr[] {
  if (Array.isArray(at)) return at.map((x, k) => readReal(x, scope, `at.${k}`));
  const [from, to] = [readReal(at.from, scope, 'at.from'), readReal(at.to, scope, 'at.to')];
  const step = ex.quotient(ex.difference(to, from), ex.whole(Math.max(1, at.count - 1)));
  return Array.from({ length: at.count }, (_, k) => ex.sum(from, ex.product(ex.whole(k), step)));
}

export const valuesTask = handler<ValuesTask>(
  {
    f: expression,
    at: v.lazy((input) =>
      Array.isArray(input)
        ? listOf(expression, 1, MOST_POINTS)
        : v.strictObject({ from: expression, to: expression, count: wholeNumber(1, MOST_POINTS) }),
    ),
  },
  (task, scope) => {
    if (task.workingDigits !== undefined)
      refuse('invalid-task', 'This task cannot be pinned; evaluate can.', 'workingDigits');
    const f = scope.read(task.f, 't', 'f');
    const output = new Output(task);
    const { bits } = output.aim();
    const demand = { bits: bits + 24, componentwise: true };
    const rows = pointsOf(task, scope).map((place, k, { length }): ValuesRow => {
      announce(`Evaluating at ${length} points`, k / length);
      const t = output.number(realValue(place, demand.bits), 'a point');
      const outcome = attempt(() => {
        const value = evaluateAt(f, place, demand);
        const { re, im } = finite(value, () => 'The formula');
        const lost = [value.re, value.im].some(({ mid, radius }) => mid === big.ZERO && radius > -Infinity);
        if (lost || !output.holds(big.magnitude(re) < big.magnitude(im) ? im : re)) {
          refuse(
            'out-of-range',
            lost ? 'The value is too small to hold.' : 'The value is beyond the range of doubles.',
          );
        }
        return output.value([re, im], 'a value');
      });
      return outcome instanceof Refusal ? { t, error: outcome.notice } : { t, value: outcome };
    });
    return { rows, ...output.accuracy({ bits }) };
  },
);
