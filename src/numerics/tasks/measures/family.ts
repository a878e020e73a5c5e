/** A measure from the catalogue. */
import { atField, refuse } from '../../failure';
import { formula } from '../../formula/bind';
import { type Expr, substitute, whole } from '../../formula/expression';
import { nearNumber, realValue, signOf } from '../../formula/values';
import { orderedAtoms } from '../../measures/atoms';
import { CATALOGUE, type Family } from '../../measures/catalogue';
import type { Component, KnownRecurrence, Measure } from '../../measures/measure';
import { isSymmetric } from '../../measures/support';
import { Terms, knownByCoefficients } from '../../recurrences/implicit';
import { type Context, type Form, measureOf } from './context';

const plain = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');

function readParameters(spec: Form<'family'>, family: Family, { scope, field }: Context): Record<string, Expr> {
  const names = family.parameters.map(({ name }) => name);
  const stray = Object.keys(spec).find(
    (key) => !['family', 'signed', ...names].includes(key) && spec[key] !== undefined,
  );
  if (stray) {
    const own = names.length > 0 ? `Its parameters are ${names.join(', ')}.` : 'It has none.';
    refuse('invalid-task', `The ${family.title} measure has no parameter “${stray}”. ${own}`, `${field}.${stray}`);
  }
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
  return values;
}

function componentOf(
  { weight, on, discrete }: Family,
  values: Record<string, Expr>,
  { field, signed }: Context,
): Component {
  const ends = on.map((end) => formula(end, 'none', values));
  if (!discrete)
    return { kind: 'density', weight: formula(weight, 't', values), on: ends, signed, subject: 'weight', field };
  const mass = formula(weight, 'k', values);
  return orderedAtoms(nearNumber(ends[1]) + 1, whole, (k) => substitute(mass, whole(k)), field);
}

export function readFamily(spec: Form<'family'>, context: Context): Measure {
  const { field } = context;
  const family = CATALOGUE.find(({ id }) => plain(id) === plain(spec.family));
  if (!family) {
    const known = CATALOGUE.map(({ id }) => id).join(', ');
    refuse('unknown-family', `There is no family “${spec.family}”. The families are ${known}.`, `${field}.family`);
  }
  const values = readParameters(spec, family, context);
  const components = [componentOf(family, values, context)];
  if (!family.recurrence) return measureOf(components, context);
  const { alpha, beta, mass } = family.recurrence;
  const terms = (text: string): Terms => new Terms(formula(text, 'k', values), field);
  const known: KnownRecurrence = {
    coefficients: knownByCoefficients(terms(alpha), terms(`k == 0 ? (${mass}) : (${beta})`), false).coefficients,
    description: `The recurrence of the ${family.title} measure is known in closed form.`,
    symmetric: alpha === '0' || isSymmetric({ components, signed: false, field }),
  };
  return measureOf(components, context, known);
}
