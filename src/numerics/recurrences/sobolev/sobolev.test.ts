/** Sobolev polynomials, against Gram–Schmidt on the powers of t in exact fractions. */
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { refused, rightDigits, solved } from '../../../../test/digits';

const METHODS = ['auto', 'discretization', 'moments'];
const F = (x) => new Fraction(x);
const decimal = ({ s, n, d }) => `${(s * n * 10n ** 200n) / d}e-200`;
const total = (terms) => terms.reduce((a, b) => a.add(b), F(0));

const uniform = (a, b, height: string | number = 1) => ({
  spec: { weight: height, on: [a, b] },
  moment: (k) =>
    F(b)
      .pow(k + 1)
      .sub(F(a).pow(k + 1))
      .mul(height)
      .div(k + 1),
});
const points = (places, mass: string | number = 1) => ({
  spec: { points: places, masses: places.map(() => mass) },
  moment: (k) => total(places.map((x) => (k === 0 ? F(1) : F(x).pow(k)))).mul(mass),
});
const logarithmic = { spec: { weight: '-log(t)', on: [0, 1] }, moment: (k) => F(1).div((k + 1) ** 2) };
const taskOf = (measures, n, more = {}) => ({
  task: 'sobolev',
  measures: measures.map(({ spec }) => spec),
  n,
  ...more,
});

/** The columns of the matrix and the last polynomial; nothing if some norm is zero. */
function exactly(measures, n) {
  const moments = measures.map(({ moment }) => Array.from({ length: 2 * n }, (_, k) => moment(k)));
  const derivative = (p, order) =>
    order
      ? derivative(
          p.slice(1).map((c, j) => c.mul(j + 1)),
          order - 1,
        )
      : p;
  const inner = (p, q) =>
    total(
      moments.flatMap((m, order) => {
        const [u, v] = [derivative(p, order), derivative(q, order)];
        return u.flatMap((x, i) => v.map((y, j) => x.mul(y).mul(m[i + j])));
      }),
    );
  const [all, norms, columns] = [[[F(1)]], [], []];
  for (let k = 0; k < n; k++) {
    norms.push(inner(all[k], all[k]));
    if (norms[k].equals(0)) return undefined;
    const raised = [F(0), ...all[k]];
    columns.push(all.map((p, i) => inner(raised, p).div(norms[i])));
    all.push(raised.map((c, j) => c.sub(total(all.map((p, i) => columns[k][i].mul(p[j] ?? 0))))));
  }
  return { columns, last: all[n] };
}

function check(measures, n, more) {
  const truth = exactly(measures, n);
  if (!truth) return expect(refused(taskOf(measures, n, more))).toMatchObject({ code: 'too-few-points', field: 'n' });
  const { hessenberg, zeros, correctDigits } = solved(taskOf(measures, n, more));
  expect(correctDigits).toBe(15);
  hessenberg.forEach((row, i) =>
    row.forEach((entry, k) => {
      const exact = truth.columns[k][i] ?? F(Number(i === k + 1));
      if (exact.equals(0)) expect(entry).toBe(0);
      else expect(rightDigits(entry, decimal(exact))).toBeGreaterThan(15);
    }),
  );
  expect(zeros).toEqual(zeros.toSorted((z, w) => z.re - w.re || z.im - w.im));
  for (const { re, im } of zeros) expect(zeros).toContainEqual({ re, im: 0 - im });
  // The product over the zeros, well away from them, is the polynomial.
  const far = 3 * Math.ceil(Math.max(1, ...zeros.map(({ re, im }) => Math.hypot(re, im))));
  for (const t of [far, -far, 2 * far]) {
    const value = truth.last.reduceRight((sum, c) => sum.mul(t).add(c));
    const product = zeros.reduce((all, { re, im }) => all * Math.hypot(t - re, im), 1);
    expect(product / Number(decimal(value.abs()))).toBeCloseTo(1, 13);
  }
}

describe.each(METHODS)('the method %s', (method) => {
  test.each([
    ['four orders of all sorts', [logarithmic, uniform(-1, 2, 5), points([2], 5), uniform(0, 1)], 6],
    ['a zero measure between two others', [uniform(-1, 1), uniform(-1, 1, 0), uniform(-1, 1)], 6],
    ['a single point for the values', [points([1]), uniform(0, 3)], 5],
    ['a mass of 1e60', [uniform(0, 1), points([2], `1${'0'.repeat(60)}`)], 4],
    ['a mass of 1e-60', [uniform(-1, 1), uniform(0, 1, `1/1${'0'.repeat(60)}`)], 4],
    ['symmetry far from 0', [uniform(1000, 1001), uniform(1000, 1001)], 5],
    ['more orders than the degree', [uniform(0, 1), uniform(0, 1), uniform(0, 1)], 1],
    ['too few points', [points([0, 1]), points([0, 1])], 5],
    ['enough points, badly placed', [points(['1/3', 1]), points(['2/3'])], 3],
  ])('%s', (_, measures, n) => void check(measures, n, { method }));

  test('finds triple zeros to every digit, and real', () => {
    const measures = [0, 1, 2].map(() => points(['1/3', 2]));
    const { zeros, correctDigits } = solved(taskOf(measures, 6, { method }));
    expect(zeros).toEqual([1 / 3, 1 / 3, 1 / 3, 2, 2, 2].map((re) => ({ re, im: 0 })));
    expect(correctDigits).toBe(15);
  });
});

test('random inner products', () => {
  const place = fc.integer({ min: -4, max: 4 });
  const mass = fc.constantFrom('1/1000', '1', '3', '10000');
  const measure = fc.oneof(
    fc.tuple(place, fc.integer({ min: 1, max: 3 }), mass).map(([a, length, m]) => uniform(a, a + length, m)),
    fc.tuple(fc.uniqueArray(place, { minLength: 1, maxLength: 4 }), mass).map(([x, m]) => points(x, m)),
  );
  const measures = fc.array(measure, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(measures, fc.integer({ min: 2, max: 6 }), fc.constantFrom(...METHODS), (all, n, method) => {
      check(all, n, { method });
    }),
    { seed: 2006, numRuns: 10 },
  );
});

test('zeros with one real part are ordered by their imaginary parts', () => {
  // p[3] = s^3 + c s in s = t - 2, with c = -(2/5 - 6g)/(2/3 - 2g) for masses -g at s = 1 and s = -1.
  const signed = { spec: { ...points([1, 3], '-1/10').spec, signed: true } };
  const found = solved(taskOf([uniform(1, 3), signed], 3)).zeros;
  expect(found).toEqual([-1, 0, 1].map((side) => ({ re: 2, im: expect.closeTo(side * Math.sqrt(3 / 7), 15) })));
});

test.each(METHODS)('%s at a pinned precision claims only the digits that it has', (method) => {
  const measures = [uniform(0, 1), uniform(0, '1/4', 1000)];
  const truth = solved(taskOf(measures, 6));
  const { zeros, correctDigits } = solved(taskOf(measures, 6, { method, workingDigits: 14 }));
  expect(correctDigits).toBeGreaterThan(4);
  expect(correctDigits).toBeLessThan(14);
  zeros.forEach((z, j) => expect(rightDigits(z, truth.zeros[j], 0)).toBeGreaterThan(correctDigits));
});

test('the curves are the polynomials, scaled', () => {
  const { t, degrees, values } = solved(taskOf([uniform(-1, 1), uniform(-1, 1)], 2, { curves: 3 })).curves;
  expect(degrees).toEqual([1, 2]);
  expect(values[1]).toEqual(t.map((x) => expect.closeTo((3 * x * x - 1) / 2, 12)));
});

test.each([
  [[{ weight: 0, on: [0, 1] }, { family: 'legendre' }], 3, 'no-mass', 'measures.0.weight', /zero/],
  [[{ family: 'legendre' }, { weight: 't', on: [-1, 1] }], 3, 'negative-weight', 'measures.1.weight', /negative/],
  [[{ family: 'legendre' }, { weight: '(1 + t)^-6', on: [0, 'inf'] }], 6, 'too-few-moments', 'n', /at most 3/],
  [[], 3, 'invalid-task', 'measures', /at least 1/],
  [[{ family: 'legendre' }], 501, 'limit', 'n', /500/],
])('refuses %j with n = %i', (measures, n, code, field, message) => {
  expect(refused({ task: 'sobolev', measures, n })).toMatchObject({
    code,
    field,
    message: expect.stringMatching(message),
  });
});
