/** Formulas built around known poles. Their places are in eighths, so that doubles hold them exactly. */
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { solved } from '../../../test/digits';

const RUNS = { seed: 1993, numRuns: 40 };

const planted = (most, highestOrder) =>
  fc.uniqueArray(
    fc.record({
      re: fc.integer({ min: -24, max: 24 }),
      im: fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 16 })),
      order: fc.integer({ min: 1, max: highestOrder }),
      cancelled: fc.nat(highestOrder),
    }),
    { minLength: 1, maxLength: most, selector: ({ re, im }) => `${re},${im}` },
  );

/** In u = 8t, from the constant up. */
const factorOf = ({ re, im }) => (im === 0 ? [-re, 1] : [re * re + im * im, -2 * re, 1]).map(BigInt);
const times = (a, b) =>
  Array.from({ length: a.length + b.length - 1 }, (_, k) => a.reduce((sum, x, j) => sum + x * (b[k - j] ?? 0n), 0n));
const written = (coefficients) => `(${coefficients.map((a, k) => `(${a})*(8*t)^${k}`).join('+')})`;

const factored = (points, power) => points.map((point) => `${written(factorOf(point))}^${point[power]}`).join('*');
const expanded = (points, power) =>
  written(points.flatMap((point) => new Array(point[power]).fill(factorOf(point))).reduce(times, [1n]));

function survivors(points) {
  const distance = ({ re, im }) => Math.max(0, Math.abs(re) - 8) ** 2 + im ** 2;
  return points
    .filter(({ order, cancelled }) => order > cancelled)
    .sort((a, b) => distance(a) - distance(b) || Math.abs(a.re) - Math.abs(b.re) || b.re - a.re)
    .map(({ re, im, order, cancelled }) => ({ at: { re: re / 8, im: im / 8 }, order: order - cancelled }));
}

function expectPoles(f, points, count = 8) {
  const { poles, branchPoints, warnings } = solved({ task: 'poles', f, on: [-1, 1], count });
  expect(poles).toEqual(survivors(points));
  expect(branchPoints).toEqual([]);
  expect(warnings.filter(({ code }) => code !== 'pole-on-range')).toEqual([]);
}

it.each([
  ['factored', factored],
  ['expanded', expanded],
])('finds planted poles, with their orders after cancellation, in %s form', (_, form) => {
  fc.assert(
    fc.property(planted(4, 3), (points) =>
      expectPoles(`exp(t)*${form(points, 'cancelled')}/(${form(points, 'order')})`, points),
    ),
    RUNS,
  );
});

it('finds planted poles in a denominator that the tree cannot invert', () => {
  fc.assert(
    fc.property(planted(3, 2), (points) => {
      // The other factor, 1e9 + exp(t), has no zero within 19 of the range.
      const p = expanded(points, 'order');
      const whole = points.map((point) => ({ ...point, cancelled: 0 }));
      expectPoles(`1/(1e9*${p}+exp(t)*${p})`, whole, points.length);
    }),
    { ...RUNS, numRuns: 20 },
  );
});

it('tells two poles apart however near they are, in expanded form', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 14 }), fc.integer({ min: 2, max: 9 }), (k, a) => {
      const parameters = { a, b: `${a} + 1e-${k}` };
      const f = '1/(t^3 - (2a + b)*t^2 + (a^2 + 2a*b)*t - a^2*b)';
      expect(solved({ task: 'poles', f, on: [-1, 1], parameters }).poles).toEqual([
        { at: { re: a, im: 0 }, order: 2 },
        { at: { re: Number(`${a}.${'1'.padStart(k, '0')}`), im: 0 }, order: 1 },
      ]);
    }),
    RUNS,
  );
});
