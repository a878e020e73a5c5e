import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BUILDERS } from '.';
import { safeRate } from './coefficients';
import { farthestIntegral } from './extrapolation';
import { ESTIMATORS, ESTIMATOR_KINDS } from './names';
import { pattersonRules } from './patterson';
import { stratifiedRules, sumOf } from './rules';

const { abs, acos, cos, exp, max, sqrt } = Math;
const built = Object.fromEntries(ESTIMATORS.map(({ id }) => [id, BUILDERS[id]()]));
const judged = (id, f, tolerance = 0) => built[id].examine(f, 0.25)(tolerance);
const chebyshev = (k) => (x) => cos(k * acos(x));
const integralOf = (k) => (k % 2 === 1 ? 0 : 2 / (1 - k * k));

function degreeOf(integrate) {
  let k = 0;
  while (abs(integrate(chebyshev(k)) - integralOf(k)) < 1e-13) k++;
  return k - 1;
}

describe('every estimator', () => {
  it('is of one of six kinds, each of which has at least two', () => {
    const counts = Object.keys(ESTIMATOR_KINDS).map((kind) => ESTIMATORS.filter((e) => e.kind === kind).length);
    expect(counts).toEqual([4, 5, 3, 3, 5, 2]);
  });

  it.each(ESTIMATORS)('$id looks at as many points as it says', ({ id }) => {
    const points = new Set();
    judged(id, (x) => (points.add(Math.round(1e12 * x) + 0), exp(x)));
    expect(points.size).toBe(built[id].evaluations);
  });

  it.each(ESTIMATORS)('$id accepts 0, and treats f and -8 f alike', ({ id }) => {
    expect(judged(id, () => 0, 1e-12).value + 0).toBe(0);
    const f = (x) => 1 / (1.5 - x);
    const [plain, scaled] = [judged(id, f, 1e-5), judged(id, (x) => -8 * f(x), 8e-5)];
    expect(scaled).toEqual({ value: -8 * plain.value, estimate: 8 * plain.estimate });
  });
});

describe('the degree of exactness', () => {
  it.each([
    ['kuncir', 3],
    ['mckeeman', 3],
    ['mckeeman-variable-order', 7],
    ['lyness', 5],
    ['piessens', 31],
    ['qag', 31],
    ['berntsen-espelid', 41],
    ['gander-gautschi', 9],
    ['gallaher', 1],
    ['garribba', 11],
    ['ninomiya', 11],
    ['ohara-smith', 7],
    ['null-rules', 21],
    ['rowland-varol', 3],
    ['laurie', 31],
    ['favati-lotti-romani', 31],
    ['gonnet-naive', 21],
    ['gonnet-refined', 11],
  ])('of the value of %s is %i', (id, degree) => {
    const found = degreeOf((f) => judged(id, f).value);
    // On two halves the rule of degree 31 errs by less than rounding for a few degrees more.
    if (id === 'laurie') expect(found).toBeGreaterThanOrEqual(degree);
    else expect(found).toBe(degree);
  });

  it("of Oliver's value is 9 once the first stage has failed", () => {
    expect(degreeOf((f) => judged('oliver', f, -1).value)).toBe(9);
  });

  it("of Patterson's rules is 1, 5, 11, 23, 47 and at least 95, 191 and 383", () => {
    const degrees = pattersonRules().map((rule) => degreeOf((f) => sumOf(rule, f)));
    expect(degrees.slice(0, 5)).toEqual([1, 5, 11, 23, 47]);
    [95, 191, 383].forEach((least, k) => expect(degrees[5 + k]).toBeGreaterThanOrEqual(least));
  });

  it('of a stratified rule is its number of nodes', () => {
    expect(stratifiedRules().map((rule) => degreeOf((f) => sumOf(rule, f)))).toEqual([1, 3, 7, 15, 31]);
  });
});

describe("the computed constants are the thesis's", () => {
  it("for Patterson's last rule (A.12)", () => {
    const { nodes, weights } = pattersonRules()[7];
    expect(nodes[0]).toBe(2.403620251535381e-6 - 1);
    expect(weights[0] / 6.937936432410827e-6).toBeCloseTo(1, 15);
    expect(nodes[126]).toBeCloseTo(0.9859061135892175 - 1, 15);
  });

  it("for Oliver's rates (A.8)", () => {
    const rates = [4, 8].map((n) => [2, 4, 8, 16].map((sigma) => safeRate(n, sigma)));
    [0.272, 0.606, 0.811, 0.908, 0.144, 0.257, 0.376, 0.511].forEach((rate, k) => {
      expect(abs(rates.flat()[k] - rate)).toBeLessThan(1e-3);
    });
  });

  it('for the last stratified rule (A.21)', () => {
    const { nodes, weights } = stratifiedRules()[4];
    expect(nodes[30]).toBeCloseTo(0.9995868407682468, 15);
    expect(weights[30] / 8).toBeCloseTo(0.1551904564491656e-3, 17);
  });
});

describe('the estimate', () => {
  const errorOn = (id, k) => abs(judged(id, chebyshev(k)).value - integralOf(k));

  it.each([
    ['kuncir', 4, 15],
    ['mckeeman', 4, 80],
    ['mckeeman-variable-order', 8, 5_764_800],
    ['garribba', 12, 1],
    ['rowland-varol', 4, 15 / 16],
  ])('of %s on a polynomial of degree %i is %d times the error', (id, k, factor) => {
    expect(judged(id, chebyshev(k)).estimate / errorOn(id, k) / factor).toBeCloseTo(1, 6);
  });

  /** The n-point Gauss rule's error on x^(2n). */
  const gaussError = (n) =>
    Array.from({ length: n }, (_, k) => (k + 1) ** 2).reduce((p, s) => (p * s) / (4 * s - 1), 2);

  it.each([
    // Simpson's rule on four parts, whose step is 1/4, errs by 2 h^4 f''''/180.
    ['lyness', (x) => x ** 4, (2 * 24) / 180 / 4 ** 4],
    ['piessens', (x) => x ** 20, gaussError(10)],
    ['gander-gautschi', (x) => x ** 6, 1 / 3 + 5 / 3 / 125 - 2 / 7],
    // The 9-point Newton-Cotes rule errs by 2368 h^11 f^(10)/467775.
    ['ninomiya', (x) => x ** 10, (2368 * 3628800) / 467775 / 4 ** 11],
    // The middle part is 1/2 wide, so the sides are 3/4 wide with their centres at 5/8.
    ['gallaher', (x) => x * x, 14.6 * 2 * (5 / 8) ** 2 * (3 / 4)],
    // T[20] is T[0] at the 11 nodes, and the square of T[20] - 1 is 3/2 + T[40]/2 - 2 T[20].
    ['gonnet-naive', chebyshev(20), 2 * sqrt(3 + integralOf(40) / 2 - 2 * integralOf(20))],
  ])('of %s has its closed form', (id, f, expected) => {
    expect(judged(id, f).estimate / expected).toBeCloseTo(1, 9);
  });

  it("of O'Hara and Smith is the width times (2.24)", () => {
    // On each half x^6 has the leading term T[6]/2048, and the alternating sum of T[6] is 6.
    expect(judged('ohara-smith', (x) => x ** 6, 1).estimate).toBeCloseTo((2 * (32 / 945) * 12) / 2048, 14);
  });

  it('of Oliver extrapolates coefficients that fall geometrically', () => {
    const f = (x) => [0, 1, 2, 3, 4].reduce((total, k) => total + 0.2 ** k * chebyshev(2 * k)(x), 0);
    expect(judged('oliver', f).estimate).toBeCloseTo(2 * 4 * (128 / (63 * 55)) * 0.2 ** 5, 14);
  });

  it('of the null rules is near the error where the coefficients fall, and 0 below degree 13', () => {
    const { value, estimate } = judged('null-rules', (x) => 1 / (1.25 - x));
    // The Chebyshev coefficients are (8/3)/2^k, so the pairs fall by about 4, and the last is near that of T[19].
    expect(estimate).toBeGreaterThan(abs(value - Math.log(9)));
    expect(estimate / (8 / 3 / 2 ** 19)).toBeLessThan(10);
    expect(judged('null-rules', chebyshev(12)).estimate).toBeLessThan(1e-14);
    expect(judged('null-rules', chebyshev(13)).estimate).toBeGreaterThan(0.1);
  });

  it("of Gonnet's refined routine is the L2 error where the derivative is constant", () => {
    // On each half the error is the node polynomial (T[11] - T[9])/2^10, over 2^11.
    const square = 2 + (integralOf(22) + integralOf(18)) / 2 - integralOf(20) - integralOf(2);
    expect(judged('gonnet-refined', (x) => x ** 11).estimate / (2 * sqrt(square) * 2 ** -21)).toBeCloseTo(1, 8);
  });

  it("of QAG is Piessens's, made larger when it is large and smaller when it is small", () => {
    const gain = (f) => judged('qag', f).estimate / judged('piessens', f).estimate;
    expect(gain((x) => 1 / (1.1 - x))).toBeGreaterThan(10);
    expect(gain((x) => 1 / (2 - x))).toBeLessThan(0.1);
  });

  it('of Laurie is the error where both rules converge at one rate', () => {
    // On a power of x + 1 both errors shrink by 2^(3/2) with each bisection, so the extrapolation is all but exact.
    const { value, estimate } = judged('laurie', (x) => sqrt(x + 1));
    expect(estimate / abs(value - (4 * sqrt(2)) / 3)).toBeCloseTo(1, 5);
  });

  it.each(['patterson', 'venter-laurie', 'kahaner-stoer'])('of %s passes the exponential, and rightly', (id) => {
    const { value, estimate } = judged(id, exp, 1e-7);
    expect(max(estimate, abs(value - 2 * Math.sinh(1)))).toBeLessThan(1e-7);
  });
});

describe("Favati, Lotti and Romani's bound", () => {
  it('is (2.96) where the rules lie in order on one side', () => {
    const [beta, gamma, delta] = [1, 2, 7];
    expect(farthestIntegral(beta + gamma, beta + gamma + delta)).toBeCloseTo(
      (beta ** 2 + beta * gamma) / (delta - beta),
      14,
    );
  });

  it('is the farthest place that a search finds', () => {
    const place = fc.integer({ min: -40, max: 40 }).map((k) => k / 4 + 0.013);
    const check = (gamma, delta) => {
      let farthest = 0;
      for (let t = -50; t <= 50; t += 1 / 128) {
        const best = [1, gamma, delta].every((other) => abs(t) <= abs(t - other));
        if (best && abs(t * (t - delta)) <= abs((t - 1) * (t - gamma))) farthest = max(farthest, abs(t));
      }
      expect(abs(Math.min(50, farthestIntegral(gamma, delta)) - farthest)).toBeLessThanOrEqual(1 / 128);
    };
    fc.assert(fc.property(place, place, check), { seed: 1, numRuns: 150 });
  });
});
