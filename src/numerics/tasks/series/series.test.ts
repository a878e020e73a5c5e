import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { refused, solved } from '../../../../test/digits';

const sum = (fields) => solved({ task: 'series', ...fields });
const refusal = (fields) => refused({ task: 'series', ...fields });
const errorsAt = ({ curves }, n) => curves.map(({ steps }) => 10 ** steps[n - 1].log10Error);
const expectNear = (value, exact, tolerance = 1e-15) => expect(Math.abs(value / exact - 1)).toBeLessThan(tolerance);

describe('Gautschi 2006, section 20', () => {
  test('Example 20: the sum, the power in the weights, and the printed errors', () => {
    const term = '(3k/2 + 1)/(k^2 (k+1)^(3/2))';
    const result = sum({ term, original: 'erf(sqrt(t))', transform: 'derivative', n: 4, digits: 22 });
    expect(result).toMatchObject({ value: '1.285974816155240285139', correctDigits: 22, power: 0.5, warnings: [] });
    expect(errorsAt(result, 1).map((x) => x.toExponential(4))).toEqual(['4.0125e-3', '5.1071e-2', '8.1715e-2']);
    expect(errorsAt(result, 4).map((x) => x.toExponential(4))).toEqual(['1.5108e-5', '4.5309e-8', '1.6872e-4']);
  });

  // H(10) is a preset, and is tested there. At 100 twenty digits cancel.
  test.each([
    [1, 8, 1.47282823195619],
    [100, 88, 1.33521075667627],
  ])('Example 18: the Hardy-Littlewood function at %i, by the Gauss-Einstein rule', (x, n, exact) => {
    const f = `im(besseli(0, 2 sqrt(${x} i t)))/t`;
    expect(solved({ task: 'rule', measure: { family: 'einstein' }, n, f }).value).toBeCloseTo(exact, 13);
  });

  const plate = (p, z) =>
    sum({ original: 'z t^(p-1) exp(t/2)/(2^p (p-1)!)', ratio: 'z^2', parameters: { p, z } }).value;

  test.each([
    [2, '0.999', 1.229398197461679],
    [3, '0.999', 1.050567749830446],
    [2, '1', Math.PI ** 2 / 8],
    [3, '1', 1.05179979026464],
  ])('Example 21: R%i(%s)', (p, x, exact) => expectNear(plate(p, x), exact, 5e-15));

  test.each([
    [2, 0.2, 0.9869604401089359, 0.4474022700859632],
    [3, 0.2, 0.9691510212625184, 0.348820612653373],
    [2, 0.05, 1.172015522629361, 0.1663915239689737],
    [3, 0.05, 1.044494415396722, 0.09447224926028851],
    [2, 0.01, 1.221363544634808, 0.04592009281744058],
    [3, 0.01, 1.051408291973879, 0.01928202831056145],
    [2, 0.001, 1.232466849586034, 0.006400460714098212],
    [3, 0.001, 1.051794454929397, 0.001936923346372479],
  ])('Example 22: R%i on the circle, at omega = %d', (p, omega, re, im) => {
    const value = plate(p, `exp(i ${omega} pi/2)`);
    expectNear(value.re, re);
    expectNear(value.im, im);
  });

  // By (20.12), T is an alternating sum of values of R. Those far from 1 are by the Gauss rule of (20.14).
  test.each([
    [2, 0.5, 1, 0.7608305492823656],
    [3, 0.5, 1, 0.7401853084695634],
    [2, 0.19, 0.2, 1.21251492331395],
  ])('section 20.5: T%i(%d; %d)', (p, x, b, exact) => {
    const measure = { weight: `log(1/t)^${p - 1}/(${2 ** p * (p - 1)} sqrt(t))`, on: [0, 1] };
    const { nodes, weights } = solved({ task: 'rule', measure, n: 16 });
    const far = (z) => nodes.reduce((total, t, j) => total + (weights[j] * z) / (1 - z * z * t), 0);
    let total = 0;
    for (let n = Math.ceil(20 / b); n >= 0; n--) {
      const near = n === 0 ? plate(p, `exp(${x} - ${b})`) : far(Math.exp(x - (2 * n + 1) * b));
      total += (-1) ** n * (near + far(Math.exp(-x - (2 * n + 1) * b)));
    }
    expectNear(total, exact, 5e-15);
  });
});

describe('Gautschi and Milovanović 1985, section 4', () => {
  test.each([
    ['derivative', 1, '2.571949632310480570278028', 2.1e-5],
    ['derivative', -1, '1.485761529223412110869727', 4.69e-5],
    ['laplace', -1, '1.039526533711568982971620', 9.2e-6],
  ])('Example 4.4: %s, ratio %i', (transform, ratio, value, error) => {
    const fields = { original: '2 erf(sqrt(t))', transform, ratio, n: 5, methods: ['einstein-fermi'], digits: 25 };
    const result = sum({ ...fields, term: transform === 'laplace' ? '2/(k sqrt(k+1))' : '(3k+2)/(k^2 (k+1)^(3/2))' });
    expect(result.value.slice(0, -2)).toBe(value.slice(0, -2));
    expectNear(errorsAt(result, 5)[0], error, 5e-3);
  });
});

test('the sums of (k + c)^-p z^(k-1), their partial sums and their remainders are those of the terms', () => {
  const draws = [fc.integer({ min: 1, max: 30 }), fc.integer({ min: -4, max: 20 }), fc.integer({ min: -8, max: 8 })];
  const property = fc.property(...draws, (...tenths) => {
    const [p, c, z] = tenths.map((x) => x / 10);
    const upTo = (count) =>
      Array.from({ length: count }, (_, k) => z ** k / (k + 1 + c) ** p).reduceRight((a, b) => a + b);
    const result = sum({ original: 't^(p-1) exp(-c t)/gamma(p)', ratio: z, parameters: { p, c }, n: 2, terms: 3 });
    expectNear(result.value, upTo(250), 1e-14);
    expectNear(result.partialSums[1].value, upTo(2), 1e-14);
    expect(10 ** result.remainder.log10Error).toBeCloseTo(Math.abs(upTo(3) / upTo(250) - 1), 4);
    expect(result.curves.map(({ steps }) => steps.length)).toEqual([2, 2, 2]);
  });
  fc.assert(property, { seed: 6, numRuns: 4 });
});

test('a series that barely converges, and one whose original has a jump', () => {
  expectNear(sum({ term: 'k^-1.01', original: 't^0.01/gamma(1.01)' }).value, 100.57794333849687);
  expectNear(sum({ term: 'exp(-k)/k', original: 't > 1' }).value, -Math.log1p(-Math.exp(-1)));
});

test('a method that does not apply says why, and the others go on', () => {
  const methods = ['einstein-fermi', 'continued-fraction', 'rational'];
  const { value, curves } = sum({ original: '1 - 2t', ratio: 'i/2', n: 4, methods });
  expectNear(value.re, -1.021594215176477);
  expect(curves.map(({ missing }) => missing)).toEqual([
    expect.stringContaining('real z'),
    expect.stringContaining('one sign'),
    undefined,
  ]);
  expect(curves[2].steps[3].log10Error).toBeLessThan(-3);
});

test.each([
  [{ term: '1/k^2', original: '1' }, /k = 2 the term is 0.25, but the original gives 0.5. The term is −F′\(k\)/],
  [{ term: '(-1)^(k-1)/k^2', original: 't' }, /make the series alternating/],
  [{ term: '2/k^2', original: 't' }, /Multiply the original by 2\./],
  [{ term: 'k^(-3/2)', original: '1.1283791671 sqrt(t)' }, /1.000000000004. If a constant is rounded/],
  [{ term: 'k == 17 ? 0 : 1/k^2', original: 't' }, /at k = 17 /],
])('a term that is not the original’s is refused: %o', (fields, message) => {
  expect(refusal(fields)).toEqual({ code: 'term-mismatch', field: 'term', message: expect.stringMatching(message) });
});

test.each([
  [{ term: '1/k', original: '1' }, 'divergent', 'original'],
  [{ original: 't exp(2t)', ratio: -1 }, 'divergent', 'original'],
  [{ original: '1/t', ratio: -1 }, 'divergent', 'original'],
  [{ original: 't', term: '1/(k - 1)^2' }, 'not-finite', 'term'],
  [{ original: 't', ratio: '1 + 1e-30' }, 'ratio-outside', 'ratio'],
  [{ original: 't', power: -1 }, 'infinite-mass', 'power'],
  [{ original: 't', n: 201 }, 'limit', 'n'],
])('%o is refused', (fields, code, field) => expect(refusal(fields)).toMatchObject({ code, field }));

describe('a logarithmic kernel', () => {
  test('Dawson’s split is exact for a cubic with two nodes, on any range', () => {
    const quarter = fc.integer({ min: -12, max: 12 }).map((k) => k / 4);
    const property = fc.property(quarter, quarter, quarter, (a, b, c) => {
      fc.pre(a !== b && c !== 0);
      const primitive = (x) =>
        x && (x ** 4 / 4) * (Math.log(Math.abs(c * x)) - 1 / 4) + x * (Math.log(Math.abs(c * x)) - 1);
      const { value, curves, splitCost } = solved({ task: 'log-kernel', f: 't^3 + 1', on: [a, b], c, n: 2 });
      expect(value).toBeCloseTo(primitive(b) - primitive(a), 12);
      expect(curves[0].steps[1].value).toBeCloseTo(value, 12);
      expect(splitCost).toBe(a * b === 0 ? 2 : 4);
    });
    fc.assert(property, { seed: 6, numRuns: 6, examples: [[0, -2, -3]] });
  });

  test('a complex integrand, and one that has no value towards 0', () => {
    const { value } = solved({ task: 'log-kernel', f: 'exp(i t)', on: [0, 1] });
    expectNear(value.re, -0.946083070367183);
    expectNear(value.im, -0.23981174200056474);
    const { curves } = solved({ task: 'log-kernel', f: '1/(t - 1)', on: [2, 3], n: 1 });
    expect(curves.map(({ missing }) => missing)).toEqual([expect.stringContaining('from 0 to each end'), undefined]);
  });

  test.each([
    [{ on: [1, 1] }, 'on.1'],
    [{ on: [0, 'inf'] }, 'on.1'],
    [{ on: [0, 1], c: 0 }, 'c'],
    [{ on: [0, 1], f: '1/t' }, 'f'],
  ])('%o is refused', (fields, field) => {
    expect(refused({ task: 'log-kernel', f: '1', ...fields }).field).toBe(field);
  });
});
