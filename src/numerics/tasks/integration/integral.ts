/** The integral that a task names: an integrand over a range, or against a measure. */
import * as v from 'valibot';
import * as big from '../../arithmetic/bigfloat';
import { atField, refuse } from '../../failure';
import type { Scope } from '../../formula/bind';
import type { Expr } from '../../formula/expression';
import { compare, extendedValue } from '../../formula/values';
import type { Measure } from '../../measures/measure';
import type { Expression, Integral } from '../contract';
import { readMeasure } from '../measures/read';
import { expression, listOf, measure } from '../schemas';

export const integralFields = {
  f: expression,
  on: v.optional(listOf(expression, 2, 1000)),
  measure: v.optional(measure),
};

export type ReadIntegral = { f: Expr } & ({ on: Expr[]; sign: number } | { measure: Measure });

/** The places in ascending order without repeats, and -1 if they were given in descending order. */
function readOriented(ends: Expression[], scope: Scope): { on: Expr[]; sign: number } {
  const places = ends.map((end, k) => scope.read(end, 'none', `on.${k}`));
  const values = places.map((place, k) => atField(`on.${k}`, () => extendedValue(place, 8)));
  const steps = places.slice(1).map((place, k) => {
    const finite = big.isFinite(values[k]) && big.isFinite(values[k + 1]);
    return finite ? compare(place, places[k]) : big.compare(values[k + 1], values[k]);
  });
  const sign = steps.find((step) => step !== 0) ?? 1;
  const turn = steps.indexOf(-sign);
  if (turn >= 0) refuse('empty-range', 'The ends and break points must be in order.', `on.${turn + 1}`);
  const on = places.filter((_, k) => k === 0 || steps[k - 1] !== 0);
  return { on: sign < 0 ? on.toReversed() : on, sign };
}

export function readIntegral(task: Integral, scope: Scope): ReadIntegral {
  if (task.on && task.measure) refuse('invalid-task', 'Give either on or measure, not both.', 'measure');
  const f = scope.read(task.f, 't', 'f');
  if (task.measure) return { f, measure: readMeasure(task.measure, scope) };
  const ends = task.on ?? refuse('invalid-task', 'on is missing: give a range or a measure.', 'on');
  return { f, ...readOriented(ends, scope) };
}
