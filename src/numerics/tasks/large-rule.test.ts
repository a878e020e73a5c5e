import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../limits';
import { compute } from './compute';
import { CHEAP_N } from './large-rule';

const [legendre, laguerre, hermite] = ['legendre', 'laguerre', 'hermite'].map((family) => ({ family }));
const LARGE = LIMITS.n + 1;

const attempt = (measure: object, n: number, more = {}): any => compute({ task: 'rule', measure, n, ...more });
function rule(measure: object, n: number, more = {}) {
  const result = attempt(measure, n, more);
  expect(result.error).toBeUndefined();
  return result;
}
const codes = (result: any) => result.warnings.map(({ code }: any) => code);
const error = (x: number, truth: number) => (x === truth ? 0 : Math.abs(x / truth - 1));
function worst(values: ArrayLike<number>, truth: (j: number) => number) {
  let most = 0;
  for (let j = 0; j < values.length; j++) most = Math.max(most, error(values[j], truth(j)));
  return most;
}

describe('large rules against closed forms', () => {
  // The closed forms are themselves evaluated in doubles.
  const TOLERANCE = 1.2e-15;

  it('gives the first Chebyshev rule, with an exact 0 in the middle', () => {
    const n = 100_001;
    const { nodes, weights, correctDigits } = rule({ family: 'chebyshev-1' }, n);
    expect(worst(nodes, (j) => Math.sin(((2 * j + 1 - n) * Math.PI) / (2 * n)))).toBeLessThan(TOLERANCE);
    expect(worst(weights, () => Math.PI / n)).toBeLessThan(TOLERANCE);
    expect(correctDigits).toBe(15);
  });

  it('keeps nodes near an end at 0, and end weights, relatively accurate', () => {
    const n = 50_000;
    const { nodes, weights } = rule({ weight: 'sqrt((1 - t)/t)', on: [0, 1] }, n);
    const square = (k: number) => Math.sin((k * Math.PI) / (4 * n + 2)) ** 2;
    expect(worst(nodes, (j) => square(2 * j + 1))).toBeLessThan(TOLERANCE);
    expect(worst(weights, (j) => ((2 * Math.PI) / (2 * n + 1)) * square(2 * (n - j)))).toBeLessThan(TOLERANCE);
  });

  it('gives Hermite nodes whose squares are Laguerre nodes', () => {
    const n = 10_000;
    const whole = rule(hermite, 2 * n, { scaled: true });
    const half = rule({ family: 'laguerre', alpha: -0.5 }, n, { scaled: true });
    expect(worst(half.nodes, (j) => whole.nodes[n + j] ** 2)).toBeLessThan(TOLERANCE);
    const scaled = (j: number) => 2 * whole.nodes[n + j] * whole.scaledWeights[n + j];
    expect(worst(half.scaledWeights, scaled)).toBeLessThan(TOLERANCE);
  });

  it('gives a million Legendre nodes, exactly symmetric', () => {
    const n = LIMITS.classicalN;
    const { nodes, weights } = rule({ weight: '1', on: ['-pi', 'pi'] }, n);
    expect(worst(nodes, (j) => -nodes[n - 1 - j]) + worst(weights, (j) => weights[n - 1 - j])).toBe(0);
    expect(nodes.every((x: number, j: number) => j === 0 || x > nodes[j - 1])).toBe(true);
  });
});

describe('the quick path against the general one', () => {
  const power = fc.constantFrom('-1 + 1e-12', '-0.9', '-1/2', '0', '0.3', '1', '7', '60');
  const end = fc.constantFrom('0', '-1', '1/3', 'pi', '-40');
  const measures = fc.oneof(
    fc.tuple(power, power, end).map(([p, q, a]) => ({ weight: `3 (t - (${a}))^(${p}) (4 - t)^(${q})`, on: [a, 4] })),
    fc.tuple(power, end).map(([p, a]) => ({ weight: `(t - (${a}))^(${p}) exp(-2t)`, on: [a, 'inf'] })),
    fc.tuple(power, end).map(([p, a]) => ({ weight: `(${a} - t)^(${p}) exp(t/3)`, on: ['-inf', a] })),
    end.map((a) => ({ weight: `exp(-(t - (${a}))^2/5)`, on: ['-inf', 'inf'] })),
    fc.constantFrom([511, 512], [900, 0.5]).map(([alpha, beta]) => ({ family: 'jacobi', alpha, beta })),
  );

  it('agrees in every field', () => {
    const property = fc.property(measures, fc.integer({ min: 1, max: 30 }), (measure, n) => {
      const more = { scaled: true, f: '2 + sin(t)' };
      const [quick, general] = [rule(measure, n, more), rule(measure, n, { ...more, digits: 20 })];
      expect(quick.correctDigits).toBe(15);
      for (const field of ['nodes', 'weights', 'scaledWeights', 'value', 'errorConstant']) {
        const [ours, theirs] = [quick, general].map((result) => [result[field]].flat());
        expect(worst(ours, (j) => Number(theirs[j]))).toBeLessThan(field === 'scaledWeights' ? 5e-16 : 2.3e-16);
      }
    });
    fc.assert(property, { seed: 8, numRuns: 60 });
  });

  it.each([
    ['a node that is 0 without symmetry', { weight: 'exp(-t)', on: [-1, 'inf'] }, 1, 't + 1'],
    ['a node that is nearly 0', { family: 'jacobi', alpha: '1e-20', beta: 0 }, 5, '1'],
    ['a sum that cancels', legendre, 20, 'cos(pi t)'],
    ['an odd integrand', hermite, 6, 't^3'],
    ['0/0 at a node', legendre, 5, 'sin(t)/t'],
    ['a jump at a node', { family: 'chebyshev-2' }, 5, 't >= 1/2'],
    ['a pole at an end that is no double', { weight: '(t - 1/3)^(-1 + 1e-20)', on: ['1/3', 1] }, 9, '1/(t - 1/3)'],
    ['a tiny range', { weight: '1e200', on: [0, '1e-200'] }, 4, '1'],
  ])('agrees on %s', (_, measure, n, f) => {
    const [quick, general] = [rule(measure, n, { f }), rule(measure, n, { f, digits: 25 })];
    expect([...quick.nodes, quick.value]).toEqual([...general.nodes, general.value].map(Number));
  });
});

describe('the sum of a large rule', () => {
  it('counts weights that underflow where the integrand is huge', () => {
    const result = rule(laguerre, LARGE, { f: 'exp(0.99 t)' });
    expect(error(result.value, 100)).toBeLessThan(1e-15);
    expect(result.correctDigitsInRange).toBe(15);
  });

  it('loses nothing at a singular end', () => {
    // The n-point Chebyshev rule gives n pi for 1/(1 - t).
    const { value, correctDigits } = rule({ family: 'chebyshev-1' }, LARGE, { f: '1/(1 - t)' });
    expect(error(value, LARGE * Math.PI)).toBeLessThan(1e-15);
    expect(correctDigits).toBe(15);
  });

  it('may be complex', () => {
    const { value } = rule(laguerre, CHEAP_N + 1, { f: 'exp(i t)' });
    expect(value).toEqual({ re: 0.5, im: 0.5 });
  });

  it('owns up to digits that cancel', () => {
    const result = rule(hermite, LARGE, { f: 'cos(12 t)' });
    expect(codes(result)).toContain('fewer-digits');
    expect(result.correctDigitsInRange).toBeGreaterThan(3);
    expect(error(result.value, Math.sqrt(Math.PI) * Math.exp(-36))).toBeLessThan(10 ** -result.correctDigitsInRange);
    const lost = rule(legendre, LARGE, { f: 'cos(pi t)' });
    expect([lost.value, lost.correctDigits, codes(lost)]).toEqual([0, 0, ['cancelled-to-zero', 'fewer-digits']]);
  });

  it('takes 13 digits where the general method would be slow, and leaves it fewer', () => {
    const digits = (n: number, tiny: string) => rule(legendre, n, { f: `cos(pi t) + ${tiny}` }).correctDigits;
    expect(digits(CHEAP_N, '1e-10')).toBe(15);
    expect([13, 14]).toContain(digits(CHEAP_N + 1, '1e-10'));
    expect(digits(CHEAP_N + 1, '1e-14')).toBe(15);
  });

  it('reports progress, and refuses a pole at a node', () => {
    const stages = new Set<string>();
    compute({ task: 'rule', measure: legendre, n: 20_000, f: 'exp(t)' }, { onProgress: (p) => stages.add(p.stage) });
    expect(stages).toContain('Evaluating the integrand at 20,000 nodes');
    expect(attempt(legendre, LARGE, { f: '1/t' }).error).toMatchObject({ code: 'not-finite', field: 'f' });
  });
});

describe('the range of doubles', () => {
  it('warns of weights below it, and offers scaled weights', () => {
    expect(rule(laguerre, 180).warnings).toEqual([]);
    const result = rule(laguerre, 200);
    expect(result).toMatchObject({ correctDigits: 0, correctDigitsInRange: 15, warnings: [{ code: 'underflow' }] });
    expect(result.warnings[0].message).toContain('scaled');
  });

  it('scales weights however small the mass is', () => {
    const [far, near] = ['1e10', '0'].map((a) => rule({ weight: 'exp(-t)', on: [a, 'inf'] }, 8, { scaled: true }));
    expect(far.weights).toEqual(new Array(8).fill(0));
    expect(far.scaledWeights).toEqual(near.scaledWeights);
  });

  it('refuses weights above it, and takes the same weight divided by its mass', () => {
    expect(attempt({ family: 'laguerre', alpha: 3000 }, LARGE).error.code).toBe('overflow');
    const measure = { weight: 't^3000 exp(-t)/gamma(3001)', on: [0, 'inf'] };
    expect(rule(measure, LARGE, { f: 't' }).value).toBe(3001);
  });

  it('gives the error constant where it lies within it', () => {
    expect(rule(legendre, LARGE).errorConstant).toBeUndefined();
    // 2 4^n n!^2 / (2n)!, by Stirling's series.
    const n = 100_000;
    const truth = 2 * Math.sqrt(Math.PI * n) * (1 + 1 / (8 * n) + 1 / (128 * n * n));
    expect(error(rule({ weight: 'exp(-t/2)', on: [0, 'inf'] }, n).errorConstant, truth)).toBeLessThan(1e-15);
  });
});

describe('scaled weights of other measures', () => {
  it('are the weights over the weight function', () => {
    const { nodes, weights, scaledWeights } = rule({ weight: 'exp(t)', on: [0, 1] }, 6, { scaled: true });
    expect(worst(scaledWeights, (j) => weights[j] / Math.exp(nodes[j]))).toBeLessThan(1e-15);
  });

  it('need a weight function that is neither zero nor infinite at a node', () => {
    expect(attempt({ points: [1, 2], masses: [1, 1] }, 1, { scaled: true }).error.code).toBe('no-weight-function');
    expect(attempt({ weight: 't^2', on: [-1, 1] }, 3, { scaled: true }).error.code).toBe('not-finite');
  });
});

describe('limits', () => {
  it('gives plain arrays up to the general limit, and typed ones beyond', () => {
    expect(rule(legendre, LIMITS.n).nodes).toBeInstanceOf(Array);
    expect(rule(legendre, LARGE, { type: 'gauss', method: 'auto', poles: [] }).nodes).toBeInstanceOf(Float64Array);
  });

  it.each([
    ['digits', legendre, { digits: 20 }],
    ['pinned digits', legendre, { workingDigits: 'double' }],
    ['poles', legendre, { poles: [{ at: 2 }] }],
    ['a named method', legendre, { method: 'discretization' }],
    ['another weight', { weight: 'exp(t)', on: [0, 1] }, {}],
    ['a huge exponent', { family: 'jacobi', alpha: '1e7 + 1', beta: '1e7' }, {}],
    ['an exponent too near -1', { family: 'laguerre', alpha: '-1 + 9e-31' }, {}],
    ['a huge range', { weight: '1', on: [0, '1e151'] }, {}],
  ])('refuses a large n with %s', (_, measure, more) => {
    const { error: refusal } = attempt(measure, LARGE, more);
    expect(refusal).toMatchObject({ code: 'limit', field: 'n' });
    expect(refusal.message).toContain('5,000');
  });

  it.each([
    { family: 'jacobi', alpha: '1e7', beta: '1e7' },
    { family: 'laguerre', alpha: '-1 + 1e-30' },
    { weight: '1', on: [0, '1e150'] },
  ])('takes %o', (measure) => expect(rule(measure, LARGE).nodes).toHaveLength(LARGE));

  it('refuses more than a million nodes', () => {
    expect(attempt(legendre, LIMITS.classicalN + 1).error.message).toContain('1,000,000');
  });
});
