/** A typed weight, and typed points with masses. */
import * as big from '../../arithmetic/bigfloat';
import { atField, refuse } from '../../failure';
import type { Scope } from '../../formula/bind';
import type { Expr } from '../../formula/expression';
import { compare, extendedValue } from '../../formula/values';
import { atomsOf } from '../../measures/atoms';
import type { Measure } from '../../measures/measure';
import type { Expression } from '../../measures/spec';
import { type Context, type Form, measureOf } from './context';

/** The ends of a range, with any break points between them. Refusals name `field` and the entry. */
export function readRange(ends: Expression[], scope: Scope, field: string): Expr[] {
  const on = ends.map((end, k) => scope.read(end, 'none', `${field}.${k}`));
  const values = on.map((end, k) => atField(`${field}.${k}`, () => extendedValue(end, 8)));
  for (let k = 1; k < on.length; k++) {
    const finite = big.isFinite(values[k - 1]) && big.isFinite(values[k]);
    const order = finite ? compare(on[k], on[k - 1]) : big.compare(values[k], values[k - 1]);
    if (order > 0) continue;
    const fault = order === 0 ? 'empty: its two ends are equal' : 'reversed: the left end must be the smaller';
    const message =
      on.length > 2 ? 'The ends and break points must increase from left to right.' : `The range is ${fault}.`;
    refuse('empty-range', message, `${field}.${k}`);
  }
  return on;
}

export function readWeight(spec: Form<'weight'>, context: Context): Measure {
  const field = `${context.field}.weight`;
  const weight = context.scope.read(spec.weight, 't', field);
  const on = readRange(spec.on, context.scope, `${context.field}.on`);
  return measureOf([{ kind: 'density', weight, on, signed: context.signed, subject: 'weight', field }], context);
}

export function readPoints(spec: Form<'points'>, context: Context): Measure {
  const { scope, field, signed } = context;
  if (spec.points.length !== spec.masses.length) {
    refuse(
      'invalid-task',
      `There are ${spec.points.length} points but ${spec.masses.length} masses.`,
      `${field}.masses`,
    );
  }
  const list = (name: 'points' | 'masses'): Expr[] =>
    spec[name].map((x, k) => scope.read(x, 'none', `${field}.${name}.${k}`));
  return measureOf([atomsOf(list('points'), list('masses'), signed, field)], context);
}
