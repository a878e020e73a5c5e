/** From a measure as a task gives it to a measure as the numerics see it. */
import * as big from '../arithmetic/bigfloat';
import { atField, refuse } from '../failure';
import { type Scope, formula } from '../formula/bind';
import type { Expr } from '../formula/expression';
import { compare, extendedValue, realValue, signOf } from '../formula/values';
import { atomsOf } from './atoms';
import { CATALOGUE } from './catalogue';
import { recognizeClassical } from './classical';
import { layoutOf } from './layout';
import type { Component, Measure } from './measure';
import type { Expression, MeasureSpec } from './spec';

interface Context {
  scope: Scope;
  field: string;
  signed: boolean;
}

function readRange(ends: Expression[], { scope, field }: Context): Expr[] {
  const on = ends.map((end, k) => scope.read(end, 'none', `${field}.on.${k}`));
  const values = on.map((end, k) => atField(`${field}.on.${k}`, () => extendedValue(end, 8)));
  for (let k = 1; k < on.length; k++) {
    const finite = big.isFinite(values[k - 1]) && big.isFinite(values[k]);
    const order = finite ? compare(on[k], on[k - 1]) : big.compare(values[k], values[k - 1]);
    if (order > 0) continue;
    const message =
      on.length > 2
        ? 'The ends and break points must increase from left to right.'
        : order === 0
          ? 'The range is empty: its two ends are equal.'
          : 'The range is reversed: the left end must be the smaller.';
    refuse('empty-range', message, `${field}.on.${k}`);
  }
  return on;
}

function readFamily(spec: Extract<MeasureSpec, { family: string }>, { scope, field, signed }: Context): Component[] {
  const family = CATALOGUE.find(({ id }) => id === spec.family.toLowerCase());
  if (!family) {
    const known = CATALOGUE.map(({ id }) => id).join(', ');
    refuse('unknown-family', `There is no family “${spec.family}”. The families are ${known}.`, `${field}.family`);
  }
  const names = family.parameters.map(({ name }) => name);
  const stray = Object.keys(spec).find(
    (key) => !['family', 'signed', ...names].includes(key) && spec[key] !== undefined,
  );
  if (stray) refuse('invalid-task', `The ${family.title} measure has no parameter “${stray}”.`, `${field}.${stray}`);
  const values: Record<string, Expr> = {};
  for (const { name, default: fallback, requires } of family.parameters) {
    const given = spec[name] ?? fallback;
    atField(`${field}.${name}`, () => {
      if (given === undefined) refuse('invalid-task', `The ${family.title} measure needs ${name}.`);
      values[name] = scope.read(String(given), 'none', `${field}.${name}`);
      realValue(values[name], 8);
      if (requires && signOf(formula(requires[0], 'none', values)) === 0) {
        refuse('invalid-parameter', `In the ${family.title} measure, ${name} must be ${requires[1]}.`);
      }
    });
  }
  const on = family.on.map((end) => formula(end, 'none', values));
  return [{ kind: 'density', weight: formula(family.weight, 't', values), on, signed, subject: 'weight', field }];
}

function readComponents(spec: MeasureSpec, context: Context): Component[] {
  const { scope, field, signed } = context;
  if ('family' in spec) return readFamily(spec, context);
  if ('weight' in spec) {
    const weight = scope.read(spec.weight, 't', `${field}.weight`);
    return [
      { kind: 'density', weight, on: readRange(spec.on, context), signed, subject: 'weight', field: `${field}.weight` },
    ];
  }
  if (spec.points.length !== spec.masses.length) {
    refuse(
      'invalid-task',
      `There are ${spec.points.length} points but ${spec.masses.length} masses.`,
      `${field}.masses`,
    );
  }
  const list = (name: 'points' | 'masses'): Expr[] =>
    spec[name].map((x, k) => scope.read(x, 'none', `${field}.${name}.${k}`));
  return [atomsOf(list('points'), list('masses'), signed, field)];
}

export function readMeasure(spec: MeasureSpec, scope: Scope, field = 'measure'): Measure {
  const signed = spec.signed ?? false;
  const all = readComponents(spec, { scope, field, signed });
  const [first] = all;
  const closedForm =
    all.length === 1 && first.kind === 'density' ? atField(first.field, () => recognizeClassical(first)) : undefined;
  const components = all.filter(
    (one) =>
      closedForm ?? (one.kind === 'atoms' ? one.size : atField(one.field, () => layoutOf(one)).stretches.length) > 0,
  );
  if (components.length === 0 && !signed) refuse('no-mass', 'The measure is zero everywhere.', first.field);
  return { components, closedForm, signed, field };
}
