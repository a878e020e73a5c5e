import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFormula } from '../../numerics/formula/reading';
import { SYNTAX } from './syntax';
import { completionsAt, searchTerms } from './terms';

/** The caret is written ‸. */
function completed(marked, parameters = ['omega', 'alpha']) {
  return completionsAt(marked.replace('‸', ''), marked.indexOf('‸'), parameters).map(
    ({ text, caret }) => `${text.slice(0, caret)}‸${text.slice(caret)}`,
  );
}

test.each([
  ['t/om‸ + 1', 't/omega‸ + 1'],
  ['2ex‸', '2exp(‸'],
  ['SQ‸(t)', 'sqrt(‸t)'],
  ['sin‸', 'sin(‸'],
  ['arcta‸', 'atan(‸'],
  ['-in‸', '-inf‸'],
  ['al‸', 'alpha‸'],
])('%s is first completed to %s', (typed, first) => {
  expect(completed(typed)[0]).toBe(first);
});

test.each(['t‸', 'pi‸', 'inf‸', 'Infinity‸', 'omega‸', 'si‸n(t)', 'sin ‸', '\\sq‸', '1e5‸', 'zz‸', '‸'])(
  '%s is left alone',
  (typed) => expect(completed(typed)).toEqual([]),
);

test('a parameter that is named like a function is left alone too', () => {
  expect(completed('t^beta‸', ['beta'])).toEqual([]);
});

test('a completion changes nothing but the name at the caret', () => {
  const around = fc.stringMatching(/^[ -~]{0,12}$/);
  const start = fc.constantFrom('bes', 'om', 'lo', 'Gam');
  const property = fc.property(around, start, around, (before, word, after) => {
    const found = completionsAt(`${before}*${word}+${after}`, before.length + word.length + 1, ['omega']);
    expect(found.length).toBeGreaterThan(0);
    for (const { text, caret } of found) {
      expect(text.startsWith(`${before}*`)).toBe(true);
      expect(text.slice(caret)).toBe(`+${after}`);
    }
  });
  fc.assert(property, { seed: 7 });
});

test('the search finds a function by its name, another spelling or its meaning', () => {
  const names = (query) => searchTerms(query).map(({ name }) => name);
  expect(names('Modified Bessel')).toEqual(['besseli', 'besselk']);
  expect(names('gammaln')).toEqual(['lgamma']);
  expect(names('arcsinh(')).toEqual(['asinh']);
  expect(names('constants')).toContain('catalan');
  expect(names('mathieu')).toEqual([]);
});

test('every example of the syntax is read without a warning', () => {
  for (const example of SYNTAX.flatMap(({ examples }) => examples)) {
    const reading = readFormula(example, { variable: 't', parameters: ['a', 'b'] });
    expect(reading, example).toMatchObject({ ok: true, warnings: [] });
  }
});
