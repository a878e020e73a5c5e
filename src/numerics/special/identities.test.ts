import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Balls, exact, logAdd } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import { ComplexBalls } from '../arithmetic/complex-ball';
import { formula } from '../formula/bind';
import { evaluate } from '../formula/evaluate';
import { FUNCTIONS } from './functions';

const RUNS = { seed: 1967, numRuns: 25 };

/** Sevenths, which no float holds, spread over the powers of ten between two limits. */
const between = (low, high) =>
  fc
    .noBias(fc.integer({ min: 100 * low, max: 100 * high }))
    .map((k) => `${(7 * 10 ** (k / 100)).toPrecision(5)}/7.0001`);
const signed = (size) => fc.tuple(fc.constantFrom('', '-'), size).map(([sign, text]) => `${sign}(${text})`);
const whole = fc.integer({ min: 1, max: 12 }).map(String);

/** What each letter ranges over. x and z reach beyond every change from a series to an expansion. */
const LETTERS = {
  a: between(-2, 2),
  b: between(-2, 2),
  s: signed(between(-2, 2)),
  n: whole,
  v: fc.oneof(
    signed(between(-2, 1.5)),
    signed(whole),
    whole.map((n) => `${n} + 1e-25`),
  ),
  x: fc.oneof(between(-8, 1), between(1, 2.8)),
  y: between(-1, 1.5),
  p: between(-3, -0.01),
  z: fc.tuple(between(-1, 2.5), signed(between(-2, 0.49))).map(([size, angle]) => `${size} * exp(i * ${angle})`),
};

const IDENTITIES = [
  ['gamma(z) * gamma(z + 1/2)', '2^(1 - 2z) * sqrt(pi) * gamma(2z)'],
  ['exp(lgamma(x))', 'gamma(x)'],
  ['beta(a, s)', 'gamma(a) * gamma(s) / gamma(a + s)'],
  ['binomial(s, v) + binomial(s, v + 1)', 'binomial(s + 1, v + 1)'],
  ['digamma(s) + digamma(s + 1/2)', '2 * digamma(2s) - 2 * log(2)'],
  ['trigamma(s) + trigamma(s + 1/2)', '4 * trigamma(2s)'],
  ['zeta(1 - s)', '2 * (2pi)^(-s) * cos(pi * s/2) * gamma(s) * zeta(s)'],
  ['erf(y)', 'gammainc(1/2, y^2)'],
  ['erf(sqrt(z)) + erfc(sqrt(z))', '1'],
  ['erfc(y)', 'y * expint(1/2, y^2) / sqrt(pi)'],
  ['dawson(y)', 'y * exp(-y^2) * hyp1f1(1/2, 3/2, y^2)'],
  ['2n * ierfc(n, y) + 2y * ierfc(n - 1, y)', 'ierfc(n - 2, y)'],
  ['2n * ierfc(n, -y) - 2y * ierfc(n - 1, -y)', 'ierfc(n - 2, -y)'],
  ['v * expint(v + 1, x) + x * expint(v, x)', 'exp(-x)'],
  ['1 - gammainc(a, x)', 'x^a * expint(1 - a, x) / gamma(a)'],
  ['(a + b) * betainc(a, b, p)', 'a * betainc(a + 1, b, p) + b * betainc(a, b + 1, p)'],
  ['besselj(s, z) * besselj(1 - s, z) + besselj(s - 1, z) * besselj(-s, z)', '2 * sin(pi * s) / (pi * z)'],
  ['besselj(v - 1, x) + besselj(v + 1, x)', '2v/x * besselj(v, x)'],
  ['besseli(1/2, z)', 'sqrt(2/pi) * sinh(z) / sqrt(z)'],
  ['besseli(v, x) * besselk(v + 1, x) + besseli(v + 1, x) * besselk(v, x)', '1/x'],
  ['airyai(y)', 'sqrt(y)/3 * (besseli(-1/3, 2/3 * y^1.5) - besseli(1/3, 2/3 * y^1.5))'],
  ['airyai(-y)', 'sqrt(y)/3 * (besselj(-1/3, 2/3 * y^1.5) + besselj(1/3, 2/3 * y^1.5))'],
  ['lambertw(x * exp(x))', 'x'],
  ['lambertw((p - 1) * exp(p - 1))', 'p - 1'],
  ['lambertw(-(1 + x) * exp(-1 - x), -1)', '-1 - x'],
  ['ellipk(-x)', 'pi/2 * legendrep(-1/2, 0, 1 + 2x)'],
  ['hyp1f1(a + 1/2, 2a + 1, -2x)', 'gamma(1 + a) * exp(-x) * (x/2)^(-a) * besseli(a, x)'],
  ['b * hyp1f1(v, b, x) - b * hyp1f1(v - 1, b, x)', 'x * hyp1f1(v, b + 1, x)'],
  [
    'legendrep(a + 1, n, 1 + x) * legendreq(a, n, 1 + x) - legendrep(a, n, 1 + x) * legendreq(a + 1, n, 1 + x)',
    '(-1)^n * gamma(a + n + 1) / gamma(a - n + 2)',
  ],
  ['coulombf(a, 0, x)', 'sqrt(pi * x/2) * besselj(a + 1/2, x)'],
  [
    'sqrt(1 + (s/n)^2) * coulombf(n - 1, s, x) + sqrt(1 + (s/(n + 1))^2) * coulombf(n + 1, s, x)',
    '((2n + 1)/x + s/n + s/(n + 1)) * coulombf(n, s, x)',
  ],
];

const lettersIn = (text) =>
  fc.record(Object.fromEntries(Object.entries(LETTERS).filter(([name]) => text.includes(name))));

function valueOf(text, letters, bits) {
  const values = Object.fromEntries(Object.entries(letters).map(([name, value]) => [name, formula(value, 'none')]));
  return evaluate(formula(text, 'none', values), undefined, { bits });
}

function expectEqual([left, right], letters, bits) {
  const [u, w] = [left, right].map((text) => valueOf(text, letters, bits));
  expect([u.accurate, w.accurate]).toEqual([true, true]);
  const size = Math.max(big.magnitude(w.re.mid), big.magnitude(w.im.mid));
  expect(size).toBeLessThan(Infinity);
  for (const part of ['re', 'im']) {
    expect(big.magnitude(big.sub(u[part].mid, w[part].mid, 16))).toBeLessThanOrEqual(size - bits + 3);
  }
}

describe('identities', () => {
  it.each(IDENTITIES)('%s = %s', (left, right) => {
    const property = fc.property(lettersIn(left), fc.constantFrom(53, 140), (letters, bits) =>
      expectEqual([left, right], letters, bits),
    );
    fc.assert(property, RUNS);
  });

  it('hold to 1000 digits', () => {
    expectEqual(['besseli(0, x) * besselk(1, x) + besseli(1, x) * besselk(0, x)', '1/x'], { x: 'pi' }, 3330);
    expectEqual(['gamma(1/3) * gamma(2/3) * zeta(2)', 'pi^3/sqrt(27)'], {}, 3330);
  });
});

describe('error bounds', () => {
  /** A letter in capitals is kept exact. */
  it.each(
    `gamma(z) lgamma(x) beta(a,s) binomial(s,a) digamma(s) trigamma(s) zeta(s) erf(z) erfc(y) dawson(y) ierfc(N,y)
    expint(v,x) gammainc(a,x) betainc(a,b,p) besselj(s,z) besseli(s,x) besselk(v,x) airyai(s) lambertw(x) ellipk(p)
    hyp1f1(s,b,x) legendrep(s,N,1+x) legendreq(a,N,1+x) coulombf(a,s,x)`.split(/\s+/),
  )('of %s cover the radii of its arguments', (call) => {
    const [name, ...texts] = call.split(/[(,)]/).slice(0, -1);
    const at = (bits, args) => FUNCTIONS[name].apply(new ComplexBalls(new Balls(bits)), ...args);
    const sides = fc.array(fc.constantFrom(-1, 1), { minLength: 3, maxLength: 3 });
    const property = fc.property(lettersIn(texts.join().toLowerCase()), sides, (letters, side) => {
      const points = texts.map((text) => valueOf(text.toLowerCase(), letters, 100));
      const blurred = points.map(({ re, im }, k) => {
        const radius = re.mid.exponent - 45;
        const mid = big.add(re.mid, big.scale(big.fromNumber(side[k]), radius), 200);
        return { re: texts[k] === 'N' ? re : { mid, radius }, im };
      });
      const rough = at(64, blurred);
      const fine = at(
        200,
        points.map(({ re, im }) => ({ re: exact(re.mid), im: exact(im.mid) })),
      );
      for (const part of ['re', 'im']) {
        const distance = big.log2Of(big.sub(rough[part].mid, fine[part].mid, 53));
        expect(distance).toBeLessThanOrEqual(logAdd(rough[part].radius, fine[part].radius));
      }
    });
    fc.assert(property, RUNS);
  });
});
