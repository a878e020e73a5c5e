import { expect, test } from 'vitest';
import { toNumber } from '../../arithmetic/bigfloat';
import { gapBetween } from '../../arithmetic/complex-float';
import { formula } from '../../formula/bind';
import { decimal } from '../../formula/expression';
import { evaluateAt, finite, realAt } from '../../formula/values';
import { derivativesAt } from '../../rules/derivatives';
import { jetAt } from '../jet';
import { differentiate } from './differentiate';

const NEAR_ZERO =
  'exp expm1 log log2 log10 log1p cbrt sqrt sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan acot asinh atanh ' +
  'asech acsch abs floor gamma factorial lgamma erf erfc dawson lambertw';
const FORMULAS = [
  ...NEAR_ZERO.split(' ').map((name) => `${name}(t^2/2)`),
  ...['asec', 'acsc', 'acoth', 'acsch', 'cbrt', 'abs', 'sign'].map((name) => `${name}(-3t)`),
  ...['expint', 'gammainc', 'besselj', 'besseli', 'besselk'].map((name) => `${name}(2, 3t)`),
  ...['log', 'atan2', 'min', 'max'].map((name) => `${name}(t, 1 + t^2)`),
  ...['acosh(3t)', 'nthroot(-t, 5)', 'betainc(2, 1/2, t)', 'hyp1f1(1/3, 2, t)', 't^t', '2^t/t', 't < 1 ? t^3 : t'],
];

test.each(FORMULAS)('the first two derivatives of %s are those that differences give', (text) => {
  const [f, place] = [formula(text, 't'), decimal('0.7')];
  const [, ...byDifferences] = jetAt(f, place, 2, {}, 60, 'f').map(toNumber);
  const byRules = [differentiate(f), differentiate(differentiate(f))].map((g) => toNumber(realAt(g, place, 60, 'f')));
  expect(byRules).toEqual(byDifferences.map((x) => expect.closeTo(x, 11)));
});

/** At 0.7 these lie on both sides of each branch point, on the real and the imaginary axis, and off them. */
const ARGUMENTS = ['3t', '-3t', 't', '-t', '3 sqrt(-t)', '-3 sqrt(-t)', 'sqrt(-t)', '-sqrt(-t)', 'sqrt(-t) - 2t'];
const BRANCHED = 'asin acos asec acsc asinh acosh asech acsch atan acot atanh acoth log sqrt cbrt'.split(' ');

test.each(BRANCHED)('the derivative of %s keeps to its branch outside the real domain', (name) => {
  const place = decimal('0.7');
  const wrong = ARGUMENTS.filter((argument) => {
    const f = formula(`${name}(${argument})`, 't');
    const [, byDifferences] = derivativesAt(f, { place, sides: [1, -1], unit: 0 }, 1, 60);
    const byRule = finite(evaluateAt(differentiate(f), place, { bits: 60 }), () => name);
    return gapBetween(byRule, byDifferences) > -40;
  });
  expect(wrong).toEqual([]);
});

test.each(['abs(sqrt(-t))', 'sign(1 + sqrt(-t))'])(
  'the derivative of %s has no value, rather than a wrong one',
  (text) => {
    expect(() => realAt(differentiate(formula(text, 't')), decimal('0.7'), 60, 'f')).toThrow(/no finite value/);
  },
);

test.each(['zeta(t)', 'besselj(t, 1)', 'abs(t + i)'])('%s is refused', (text) => {
  expect(() => differentiate(formula(text, 't'))).toThrow(/no formula here/);
});
