import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { refused, rightDigits, solved, valueOf } from '../../../../test/digits';

const task = (f, degree, n, more = {}) => ({ task: 'spline', f, degree, n, ...more });
const rounded = (values) => values.map((x) => Number(x.toPrecision(11)));

describe('Gautschi (2006), section 19', () => {
  test.each([
    [
      task('exp(-t^2)', 0, 5),
      [0.33840959607, 0.82666254377, 1.4328543727, 2.1454082224, 3.0141724675],
      [0.25049355111, 0.46139973558, 0.24185698589, 0.033293689727, 0.00068384587135],
      [],
    ],
    [
      task('exp(-t^2)', 2, 3),
      [0.57780534829, 1.9705216731, 2.8678929807],
      [-1.1576010509, 0.31111955175, 0.021259789142],
      [],
    ],
    [
      task('exp(-t)', 1, 2, { on: [0, 1] }),
      [0.2879806141, 0.66445196693],
      [0.26008458027, 0.19405039229],
      [0.36531078357, -0.42637744639],
    ],
    [
      task('exp(-t)', 1, 2, { on: [0, 1], match: 'end' }),
      [0.42076571346, 0.86076652315],
      [0.31210207844, 0.14218431384],
      [0.36787944117, -0.36787944117],
    ],
  ])('%j', (given, ...figures) => {
    const { knots, coefficients, polynomial = [], correctDigits } = solved(given);
    expect([knots, coefficients, polynomial].map(rounded)).toEqual(figures);
    expect(correctDigits).toBe(15);
  });

  // A dash is a negative knot, and a star a complex pair.
  test.each([
    [
      1,
      '6.9e-2 8.2e-2 - 3.5e-2 2.6e-2 2.2e-2 - 1.4e-2 1.1e-2 9.0e-3 - - 7.8e-3 8.3e-3 7.7e-3 - - 5.5e-3 5.3e-3 5.4e-3',
    ],
    [
      2,
      '1.8e-1 - 1.1e-2 6.7e-3 - 3.1e-3 2.4e-3 - 1.7e-3 1.1e-3 1.1e-3 - 6.7e-4 5.6e-4 - 4.9e-4 3.8e-4 3.8e-4 - 3.1e-4',
    ],
    [3, '2.6e-1 2.3e-1 2.5e-3 2.2e-3 1.6e-3 * * 3.4e-4 2.5e-4 - 1.1e-4 * * 8.1e-5 7.1e-5 7.8e-5 3.8e-5 * * *'],
  ])('the table of Example 16, m = %i', (degree, printed) => {
    const { rows } = solved({ ...task('exp(-t^2)', degree, 20), task: 'spline-errors' });
    const marks = { 'knot-outside': '-', 'complex-knots': '*' };
    expect(rows.map(({ status, largestError }) => marks[status] ?? largestError.toExponential(1)).join(' ')).toBe(
      printed,
    );
  });
});

test('the knots for exp(-t) are the zeros of a Laguerre polynomial, to 40 digits', () => {
  const { knots, coefficients } = solved(task('exp(-t)', 2, 12, { digits: 40 }));
  const { nodes, weights } = solved({ task: 'rule', measure: { family: 'laguerre', alpha: 3 }, n: 12, digits: 45 });
  nodes.forEach((node, v) => {
    expect(rightDigits(knots[v], node)).toBeGreaterThan(39);
    expect(rightDigits(coefficients[v], valueOf(`${weights[v]}/(2 * ${node}^3)`))).toBeGreaterThan(39);
  });
});

test('a spline is its own, on any range and for both problems', () => {
  const pieces = fc.uniqueArray(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.constantFrom(-3, -1, 2, 5)), {
    minLength: 1,
    maxLength: 3,
    selector: ([knot]) => knot,
  });
  const ranges = fc.constantFrom({ on: [-2, 'inf'] }, { on: [-2, 10] }, { on: [0.5, 10], match: 'end' });
  fc.assert(
    fc.property(pieces, fc.integer({ min: 0, max: 3 }), ranges, (given, m, range) => {
      const sorted = given.toSorted(([a], [b]) => a - b);
      const part = range.on[1] === 'inf' ? [] : [`7 + ${m} (t - 10)`];
      const f = [...part, ...sorted.map(([knot, a]) => `(t < ${knot} ? ${a} (${knot} - t)^${m} : 0)`)].join(' + ');
      const { knots, coefficients, polynomial = [] } = solved(task(f, m, sorted.length, range));
      expect(knots.map((knot, v) => [knot, coefficients[v]])).toEqual(sorted);
      expect(polynomial).toEqual(part.length > 0 ? [7, m, 0, 0].slice(0, m + 1) : []);
    }),
    { seed: 19, numRuns: 6 },
  );
});

test.each([
  ['a singular end', 'exp(-t)/sqrt(t)', 2, 4, (j) => `gamma(${j} + 1/2)`],
  [
    'a function without mass, whose first polynomial does not exist',
    't < 1 ? 1 : t < 2 ? -1 : 0',
    0,
    2,
    (j) => `(2 - 2^${j + 1})/${j + 1}`,
  ],
  [
    'a narrow peak far out',
    'exp(-1e4 (t - 1000)^2)',
    0,
    2,
    (j) => `(sqrt(pi)/100) (1000^${j} + ${(j * (j - 1)) / 2} * 1000^(${j} - 2)/2e4)`,
  ],
])('the moments are preserved for %s', (_, f, m, n, moment) => {
  const { knots, coefficients } = solved(task(f, m, n, { digits: 30 }));
  for (let j = 0; j < 2 * n; j++) {
    const terms = knots.map((knot, v) => `(${coefficients[v]}) * ${knot}^${j + m + 1}`).join(' + ');
    expect(rightDigits(valueOf(`beta(${j + 1}, ${m + 1}) (${terms})`), valueOf(moment(j)))).toBeGreaterThan(23);
  }
});

test('the errors stop where the moments do', () => {
  expect(solved({ ...task('1/(1 + t)^7', 1, 10), task: 'spline-errors' }).rows).toHaveLength(3);
});

test.each([
  [task('exp(-t^2)', 1, 3), 'knot-outside', 'n', /t = -0.8028, outside.*one for n = 2/],
  [task('exp(-t^2)', 3, 7), 'complex-knots', 'n', /complex.*one for n = 5/],
  [task('t < 2 ? 2 - t : 0', 1, 2), 'no-gauss-rule', 'n', /fewer knots.*one for n = 1/],
  [task('(1 - t) exp(-t)', 0, 2), 'knot-outside', 'n', /at an end/],
  [task('(t^2 - 3t + 1) exp(-t)', 0, 2), 'complex-knots', 'n', /coincide/],
  [task('exp(-t)', 0, 61), 'limit', 'n', /60/],
  [task('0.35 t^2 - t^3/6', 1, 1, { on: [0, 1], match: 'end' }), 'knot-outside', 'n', /t = 1.5, outside/],
  [task('1/(1 + t)^5', 1, 3), 'too-few-moments', 'n', /4 moments.*at most 2/],
  [task('t', 0, 1), 'divergent', 'f', /infinity/],
  [task('sqrt(1 - t)', 1, 1, { on: [0, 1], match: 'end' }), 'not-differentiable', 'f', /t = 1/],
  [task('exp(-t^2)', 0, 1, { on: ['-inf', 'inf'] }), 'infinite-end', 'on.0', /finite/],
  [task('exp(-t)', 0, 1, { match: 'end' }), 'infinite-end', 'match', /no right end/],
  [task('exp(-t)', 1, 10, { workingDigits: 8 }), 'breakdown', 'workingDigits', /precision/],
])('refuses %j', (given, code, field, message) => {
  expect(refused(given)).toEqual({ code, field, message: expect.stringMatching(message) });
});
