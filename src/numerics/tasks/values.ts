/** The task `values`: a formula at several points. */
import * as v from 'valibot';
import * as big from '../arithmetic/bigfloat';
import { Refusal, atField, refuse } from '../failure';
import type { Scope } from '../formula/bind';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { evaluateAt, finite, realValue } from '../formula/values';
import { announce } from '../job';
import type { ValuesRow, ValuesTask } from './contract';
import { handler } from './handler';
import { Output } from './output';
import { expression, listOf, wholeNumber } from './schemas';

const MOST_POINTS = 10_000;

function pointsOf({ at }: ValuesTask, scope: Scope): Expr[] {
  const read = (text: string | number, field: string): Expr => {
    const x = scope.read(text, 'none', field);
    atField(field, () => realValue(x, 8));
    return x;
  };
  if (Array.isArray(at)) return at.map((x, k) => read(x, `at.${k}`));
  const [from, to] = [read(at.from, 'at.from'), read(at.to, 'at.to')];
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
      try {
        const value = evaluateAt(f, place, demand);
        const { re, im } = finite(value, () => 'The formula');
        const lost = [value.re, value.im].some(({ mid, radius }) => mid === big.ZERO && radius > -Infinity);
        if (lost || !output.holds(re === big.ZERO ? im : re)) {
          refuse(
            'out-of-range',
            lost ? 'The value is too small to hold.' : 'The value is beyond the range of doubles.',
          );
        }
        return { t, value: output.value([re, im], 'a value') };
      } catch (error) {
        if (error instanceof Refusal && error.notice.code !== 'too-much-work') return { t, error: error.notice };
        throw error;
      }
    });
    return { rows, ...output.accuracy({ bits }) };
  },
);
