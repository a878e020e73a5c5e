import { describe, expect, it } from 'vitest';
import { FIRST, descend } from './gonnet';
import { gonnetDoublyAdaptive } from './gonnet-doubly-adaptive';
import { gonnetRefined } from './gonnet-refined';
import { gonnetUpdate } from './gonnet-update';
import { lobatto } from './lobatto';
import { qag } from './qag';
import { qags } from './qags';
import { Run } from './run';
import { simpson } from './simpson';

const { PI, abs, cos, cosh, exp, floor, log, sin, sqrt } = Math;
const ramps = (x) => (x < 1 ? x + 1 : x <= 3 ? 3 - x : 2);
const waves = (x) => 4 * PI ** 2 * x * sin(20 * PI * x) * cos(2 * PI * x);

describe("Gander and Gautschi's examples", () => {
  it.each([
    ['simpson on a square root', simpson, sqrt, 1, 1e-8, 126, 0.6666666539870345],
    ['simpson on ramps', simpson, ramps, 5, 1e-6, 98, 7.49996609147638],
    ['simpson at its least', simpson, (x) => x ** 3, 1, 1e-10, 10, 1 / 4],
    ['simpson fooled by zeros at its nodes', simpson, waves, 1, 1e-6, 10, 0],
    ['lobatto at its least', lobatto, (x) => x ** 5, 1, 1e-10, 18, 1 / 6],
  ])('%s', (_, routine, f, b, relative, evaluations, value) => {
    const result = routine(f, 0, b, { relative });
    expect(result).toMatchObject({ evaluations, trouble: undefined });
    expect(result.value).toBeCloseTo(value, 13);
  });

  it('run out of machine numbers where the paper says', () => {
    const arcsine = (x) => (x < 1 ? 1 / sqrt(1 - x * x) : 0);
    const cause = (routine, f, b) => routine(f, 0, b, { relative: Number.EPSILON }).trouble?.cause;
    expect([cause(simpson, ramps, 5), cause(lobatto, ramps, 5)]).toEqual([undefined, 'narrow']);
    expect([cause(simpson, arcsine, 1), cause(lobatto, arcsine, 1)]).toEqual(['narrow', 'narrow']);
  });
});

/** The battery of Gonnet 2009, section 6.5, as it was run: f16 is a polynomial, and 0/0 is NaN. */
const BATTERY: [(x: number) => number, number, number][] = [
  [exp, 0, 1],
  [(x) => (x > 0.3 ? 1 : 0), 0, 1],
  [sqrt, 0, 1],
  [(x) => (23 / 25) * cosh(x) - cos(x), -1, 1],
  [(x) => 1 / (x ** 4 + x ** 2 + 0.9), -1, 1],
  [(x) => x ** 1.5, 0, 1],
  [(x) => 1 / sqrt(x), 0, 1],
  [(x) => 1 / (1 + x ** 4), 0, 1],
  [(x) => 2 / (2 + sin(10 * PI * x)), 0, 1],
  [(x) => 1 / (1 + x), 0, 1],
  [(x) => 1 / (1 + exp(x)), 0, 1],
  [(x) => x / (exp(x) - 1), 0, 1],
  [(x) => sin(100 * PI * x) / (PI * x), 0, 1],
  [(x) => sqrt(50) * exp(-50 * PI * x * x), 0, 10],
  [(x) => 25 * exp(-25 * x), 0, 10],
  [(x) => (50 / PI) * (2500 * x * x + 1), 0, 10],
  [(x) => 50 * (sin(50 * PI * x) / (50 * PI * x)) ** 2, 0, 1],
  [(x) => cos(cos(x) + 3 * sin(x) + 2 * cos(2 * x) + 3 * sin(2 * x) + 3 * cos(3 * x)), 0, PI],
  [log, 0, 1],
  [(x) => 1 / (1.005 + x * x), -1, 1],
  [(x) => 1 / cosh(20 * (x - 0.2)) + 1 / cosh(400 * (x - 0.4)) + 1 / cosh(8000 * (x - 0.6)), 0, 1],
  [waves, 0, 1],
  [(x) => 1 / (1 + (230 * x - 30) ** 2), 0, 1],
  [(x) => floor(exp(x)), 0, 3],
  [ramps, 0, 5],
];

/** Table 6.6 at 1e-6, and two columns at 1e-9. A dash is a count that is illegible, or that comes from a slip in the thesis's listing. */
const TABLE = {
  qags: '21 357 231 21 21 105 231 21 399 21 21 21 1323 231 189 21 777 147 231 21 357 315 399 - 819',
  refined: '27 603 315 27 59 123 1035 43 411 27 27 - 1611 203 219 27 1179 187 475 59 347 379 411 9163 859',
  doubly: '33 301 429 33 95 159 709 33 587 33 33 - 2347 183 159 33 1491 209 717 33 391 627 365 11433 593',
  update: '17 409 177 17 65 65 - 33 417 17 17 17 - 137 113 17 - 193 - 65 273 449 281 6793 569',
  qagsTight: '21 357 231 21 63 189 231 21 567 21 21 21 1323 273 189 21 1323 189 231 63 441 315 441 - 819',
  doublyTight: '33 441 799 33 95 359 1409 95 991 33 33 - 2459 225 191 33 2419 395 1323 95 653 627 569 18503 933',
};

describe("Gonnet's Table 6.6", () => {
  const same = (count) => count;
  // The thesis counts 16 of the 18 evaluations in each bisection.
  const undercounted = (count) => 11 + ((count - 11) * 16) / 18;

  it.each([
    ['QAGS at 1e-6', qags, 1e-6, TABLE.qags, same],
    ['QAGS at 1e-9', qags, 1e-9, TABLE.qagsTight, same],
    ['Algorithm 8 at 1e-6', gonnetUpdate, 1e-6, TABLE.update, same],
    ['Algorithm 9 at 1e-6', gonnetDoublyAdaptive, 1e-6, TABLE.doubly, same],
    ['Algorithm 9 at 1e-9', gonnetDoublyAdaptive, 1e-9, TABLE.doublyTight, same],
    ['Algorithm 10 at 1e-6', gonnetRefined, 1e-6, TABLE.refined, undercounted],
  ])('is reproduced for %s', (_, routine, relative, row, asPublished) => {
    const published = row.split(' ');
    const results = BATTERY.map(([f, a, b]) => routine(f, a, b, { relative }));
    expect(results.filter(({ trouble }) => trouble)).toEqual([]);
    const counts = results.map(({ evaluations }, k) => (published[k] === '-' ? '-' : String(asPublished(evaluations))));
    expect(counts).toEqual(published);
  });

  it("is reproduced for Algorithm 8 on f13 once the NaN is taken for 0, as the thesis's listing does", () => {
    const [f, a, b] = BATTERY[12];
    expect(gonnetUpdate((x) => f(x) || 0, a, b, { relative: 1e-6 }).evaluations).toBe(2153);
  });

  it('is bettered on f12, as the first panel also drops its NaN', () => {
    const [f, a, b] = BATTERY[11];
    expect(gonnetDoublyAdaptive(f, a, b, { relative: 1e-9 }).evaluations).toBe(33);
    expect(gonnetRefined(f, a, b, { relative: 1e-9 }).evaluations).toBe(29);
  });
});

describe("the verdicts of Gonnet's Table 6.7", () => {
  function divergent(routine, power) {
    let seed = 123456789;
    return Array.from({ length: 20 }, () => {
      seed = (48271 * seed) % 2147483647;
      const tolerance = power > -1 ? { relative: 1e-6 } : { relative: 0, absolute: 1e-6 };
      return routine((x) => abs(x - seed / 2147483647) ** power, 0, 1, tolerance).trouble?.cause;
    }).filter((cause) => cause?.startsWith('divergent')).length;
  }

  it.each([
    ['Algorithm 8', gonnetUpdate],
    ['Algorithm 9', gonnetDoublyAdaptive],
    ['Algorithm 10', gonnetRefined],
  ])('are mostly right for %s', (_, routine) => {
    expect(divergent(routine, -0.4)).toBe(0);
    expect(divergent(routine, -2)).toBeGreaterThanOrEqual(19);
  });

  it.each([
    [20, 'divergent'],
    [21, undefined],
  ])('need growth in over half of the bisections: %i without it and 21 with it give %s', (shrinking, cause) => {
    const run = new Run(sqrt, { relative: 0 });
    let panel: any = { from: 0, to: 1, ...FIRST };
    for (let k = 0; k < shrinking + 21; k++) panel = { ...panel, ...descend(run, panel, k < shrinking ? 0.5 : 2, 1) };
    expect(run.fatal?.cause).toBe(cause);
  });

  it('are often given by QAGS, and never by QAG', () => {
    expect(divergent(qags, -1.5)).toBeGreaterThanOrEqual(12);
    expect(divergent(qag, -1.5)).toBe(0);
  });
});
