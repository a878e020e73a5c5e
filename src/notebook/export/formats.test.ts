import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { solved } from '../../../test/digits';
import { series } from '../cells/series';
import { scopeOf } from '../scope';
import { comments } from './comments';
import { csvLines } from './csv';
import { describeCell, describeMeasure } from './describe';
import { FORMATS, joinLines } from './formats';
import { texText } from './latex';
import { recurrenceListing, ruleListing } from './listing';

const rule = (fields) => {
  const task = { task: 'rule', measure: { family: 'legendre' }, n: 3, ...fields };
  return ruleListing(task, solved(task));
};
const text = (format, listing, arithmetic?) => joinLines(FORMATS[format].write(listing, arithmetic).lines());
const NAMES = Object.keys(FORMATS);

describe('the heading', () => {
  const listing = rule({
    measure: { family: 'jacobi', alpha: 'a', beta: '0' },
    parameters: { a: '1/2', omega: '1.1' },
    poles: [{ at: 'k omega', k: [1, 'inf'], order: 2 }],
    nearest: 'n',
    type: 'radau',
    digits: 30,
  });
  test.each(NAMES)('of %s says what the rule is, and how many digits hold', (format) => {
    const facts = ['Rational Radau rule, n = 3', 'Jacobi', 'alpha = a', 'a = 1/2', 'Right digits: 30'];
    for (const fact of [...facts, 'k omega for k from 1 to inf of order 2', 'the nearest 3']) {
      expect(text(format, listing)).toContain(fact);
    }
  });

  test('claims only the digits that a pinned precision left', () => {
    const task = { task: 'recurrence', measure: { moments: '1/(k+1)' }, n: 8, workingDigits: 'double' };
    const result = solved(task);
    expect(result.correctDigits).toBeLessThan(9);
    expect(text('c', recurrenceListing(task, result))).toMatch(
      new RegExp(`pinned to doubles[^]*Right digits: ${result.correctDigits},[^]*Warning: Only`),
    );
  });

  test('of a figure tells an alternating series from a plain one', () => {
    const cell = { ...series.example({ id: 'S', freeName: () => 'S' }), signs: 'alternating' };
    expect(describeCell(cell, scopeOf([cell]))[0]).toContain('transform = laplace; signs = alternating');
  });

  test('describes a measure that is made of others', () => {
    const sum = [
      { base: { weight: '1', on: [0, 1, 2] }, times: '1+t' },
      { points: [3], masses: ['1/2'] },
    ];
    expect(describeMeasure({ measure: { sum } })).toEqual([
      'Measure: the sum of ((w(t) = 1 from 0 to 2, with breaks at 1) times (1+t)) and (the masses [1/2] at the points [3])',
    ]);
  });
});

describe('no digit is lost', () => {
  const listings = {
    doubles: rule({}),
    '30 digits': rule({ digits: 30 }),
    '1000 digits': rule({ digits: 1000 }),
    'tiny weights': rule({ measure: { weight: '1e-6000', on: [0, 1] }, digits: 12 }),
  };
  test.each(NAMES.filter((name) => name !== 'latex'))('in %s, whatever the arithmetic', (format) => {
    for (const listing of Object.values(listings)) {
      for (const arithmetic of [undefined, ...FORMATS[format].arithmetics(listing)]) {
        const joined = text(format, listing, arithmetic).replace(/&\n *&/g, '');
        for (const value of listing.columns.flatMap(({ values }) => values)) expect(joined).toContain(String(value));
      }
    }
  });

  test('in LaTeX', () => {
    const plain = text('latex', rule({ measure: { weight: '1e-20', on: [-1, 1] }, digits: 30 })).replaceAll(' ', '');
    expect(plain).toContain('$-$0.774596669241483377035853079956&');
    expect(plain).toContain('8.88888888888888888888888888889$\\times10^{-21}$');
  });

  test('in JSON, whose task gives the same numbers again', () => {
    const { task, nodes, weights } = JSON.parse(text('json', listings['30 digits']));
    expect(solved(task)).toMatchObject({ nodes, weights });
  });

  test('by default, where the language has a type that holds them', () => {
    const best = (listing) => ['python', 'julia', 'c', 'fortran'].map((name) => FORMATS[name].arithmetics(listing)[0]);
    expect(best(listings.doubles)).toEqual(['float', 'Float64', 'double', 'real64']);
    expect(best(listings['30 digits'])).toEqual(['mpmath', 'BigFloat', '__float128', 'real128']);
    expect(best(listings['tiny weights']).slice(0, 2)).toEqual(['mpmath', 'BigFloat']);
    expect(text('c', listings['tiny weights'])).toContain('written as 0. That happens to 3 of them');
  });
});

test('Fortran keeps to 132 columns and 255 continuation lines', () => {
  for (const listing of [rule({ n: 600 }), rule({ n: 30, digits: 1000 })]) {
    const code = text('fortran', listing);
    expect(code).not.toMatch(/.{133}/);
    expect(Math.max(...code.match(/(.*&\n)+/g).map((run) => run.split('\n').length - 1))).toBeLessThanOrEqual(255);
  }
});

test('what a format cannot take is refused, with the way out', () => {
  const huge = rule({ measure: { weight: '1e400', on: [0, 1] }, digits: 20 });
  expect(FORMATS.matlab.write(huge).refusal).toContain('too large for double');
  expect(text('c', huge)).toContain('e+399Q');
  const long = rule({ n: 100_001 });
  expect(FORMATS.fortran.write(long).refusal).toContain('the limit is 100,000. CSV');
  expect(FORMATS.latex.write(long).refusal).toContain('too many');
  expect(FORMATS.csv.write(long).file).toBe('gauss_100001.csv');
});

describe('a user’s text', () => {
  const pieces = [
    ...'\n\r\t\0\f\x85\u2028\u2029\u202e\u200b\\*/?^#=%{}$&~_!<,;"+-@ aπ',
    '\ud800',
    'coding',
    'x'.repeat(95),
  ];
  const hostile = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(''));
  const always = (check) => fc.assert(fc.property(hostile, check), { seed: 7, numRuns: 1500 });

  test('stays in its comment', () =>
    always((typed) => {
      for (const line of comments('%', [typed])) {
        expect(line).toMatch(/^% [ -~π]{1,100}$/);
        expect(line).not.toMatch(/\*\/|\/\*|\?\?|\^\^|#=|=#|coding[:=]|\\\s*$/);
      }
    }));

  test('runs no command of TeX', () =>
    always((typed) => {
      const ours = /\\text(backslash|asciicircum|asciitilde)\{\}|\\[#$%&_{}]|\$(<|\\pi)\$|-\{\}/g;
      expect(texText(typed).replace(ours, '')).not.toMatch(/[\\{}$&#^_~%]|[^ -~]/);
    }));

  test('is no formula in a spreadsheet, wherever that splits the lines', () =>
    always((typed) => {
      const csv = joinLines(
        csvLines(
          [typed],
          [
            { heading: typed, values: [typed] },
            { heading: 'x', values: ['1e-7'] },
          ],
        ),
      );
      expect(csv).not.toMatch(/(^|[,;\t])[ "]*[=+\-@]/m);
      const { data } = Papa.parse(csv, { delimiter: ',', comments: '#', skipEmptyLines: true });
      expect(data.map((row) => row[1])).toEqual(['x', '1e-7']);
    }));
});

test('CSV keeps negative numbers as numbers, and has a row for each term of a rule with derivatives', () => {
  const csv = text('csv', rule({ type: 'lobatto', multiplicity: 2, n: 2 }));
  // The trapezoidal rule with its end corrections.
  expect(Papa.parse(csv, { comments: '#', skipEmptyLines: true, dynamicTyping: true }).data).toEqual([
    ['k', 'node', 'order', 'weight'],
    [1, -1, 0, 1],
    [2, -1, 1, 1 / 3],
    [3, 1, 0, 1],
    [4, 1, 1, -1 / 3],
  ]);
});
