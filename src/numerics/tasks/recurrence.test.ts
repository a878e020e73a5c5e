import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { refused, rightDigits, solved, valueOf, worstDigits } from '../../../test/digits';
import { CATALOGUE } from '../measures/catalogue';

const LINE = ['-inf', 'inf'];
const HALF_LINE = [0, 'inf'];
const legendre = { family: 'legendre' };
const recurrence = (measure, n, options = {}) => solved({ task: 'recurrence', measure, n, ...options });
const error = (measure, n, options = {}) => refused({ task: 'recurrence', measure, n, ...options });

function expectSame(result, { alpha, beta }, digits = 15) {
  expect(worstDigits(result, { alpha, beta })).toBeGreaterThanOrEqual(digits - 0.7);
  expect(result.correctDigits).toBeGreaterThanOrEqual(digits);
}
const byMoments = (moments, n, digits = 25) => recurrence({ moments }, n, { digits });

describe('the catalogue', () => {
  // A named method discretizes the formula, so it checks the closed form against the weight.
  it.each(CATALOGUE.map((family) => [family.id, family]))(
    '%s agrees with its own weight',
    (id, { parameters, use, group }) => {
      const measure = { family: id, ...Object.fromEntries(parameters.map(({ name, example }) => [name, example])) };
      const result = recurrence(measure, 5);
      expectSame(recurrence(measure, 5, { method: 'chebyshev' }), result);
      if (group === 'Probability densities' || /mass is 1/.test(use)) expect(result.beta[0]).toBe(1);
    },
  );

  it('refuses a parameter that is out of range, missing or unknown', () => {
    expect(error({ family: 'jacobi', alpha: -1, beta: 0 }, 3)).toMatchObject({
      code: 'invalid-parameter',
      field: 'measure.alpha',
    });
    expect(error({ family: 'jacobi', alpha: 1 }, 3).field).toBe('measure.beta');
    expect(error({ family: 'hermite', alpha: 1 }, 3).field).toBe('measure.alpha');
  });
});

describe('a typed weight', () => {
  it('is recognized as classical however it is shifted, scaled and written', () => {
    const whole = fc.integer({ min: -9, max: 9 });
    const exponent = fc.integer({ min: -9, max: 30 }).map((k) => k / 10);
    fc.assert(
      fc.property(whole, fc.integer({ min: 1, max: 9 }), exponent, exponent, (a, h, p, q) => {
        const parameters = { a, h, p, q };
        for (const measure of [
          { weight: '3 (t - a)^p/(2a + 2h - 2t)^(-q)', on: ['a', 'a + h'] },
          { weight: '(a - t)^p exp(h t + 1)', on: ['-inf', 'a'] },
          { weight: 'e^(a t) exp(-t^2)^h', on: LINE },
        ]) {
          expect(solved({ task: 'measure', measure, parameters }).findings[0].kind).toBe('known');
          expectSame(recurrence(measure, 4, { parameters }), recurrence(measure, 4, { parameters, method: 'lanczos' }));
        }
      }),
      { seed: 11, numRuns: 8 },
    );
  });

  it('reaches n = 600 on the half line, where the masses underflow', () => {
    const { alpha, beta, correctDigits } = recurrence({ weight: 'exp(-t) cosh(t)/cosh(-t)', on: HALF_LINE }, 600);
    expect([alpha[599], beta[599], correctDigits]).toEqual([1199, 599 ** 2, 15]);
  });

  it('reaches 300 digits with a singular end', () => {
    const measure = { weight: 'log(1/(t - 1))/(t - 1)^0.9', on: [1, 2] };
    // The moments about 1 are 1/(k + 0.1)^2.
    const truth = byMoments(
      [0, 1, 2, 3, 4, 5].map((k) => [0, 1, 2, 3, 4, 5].map((j) => `binomial(${k}, ${j})/(${j} + 0.1)^2`).join(' + ')),
      3,
      305,
    );
    expectSame(recurrence(measure, 3, { digits: 300 }), truth, 300);
  });

  it('gives exact zeros for a symmetric weight, also where the formula hides it', () => {
    for (const weight of ['exp(-t^4)', 'exp(-t)/(1 + exp(-t))^2'])
      expect(recurrence({ weight, on: LINE }, 4).alpha).toEqual([0, 0, 0, 0]);
  });

  it.each([
    ['1 + 1e-6 exp(-1e12 (t - 0.3)^2)', [0, 1], '1 + 1e-12 sqrt(pi)'],
    ['exp(-t) + exp(-1e6 (t^2 - 2000 t + 1e6))', HALF_LINE, '1 + sqrt(pi)/1000'],
    ['exp(-1e4 (1 - cos(t)))', ['pi', '41 pi'], '40 pi exp(-1e4) besseli(0, 1e4)'],
    ['abs(sin(t)) < 1e-9', [1, 50], '30 asin(1e-9)'],
    ['abs(t^2 - 2)^(-1/2)', [0, 2], 'pi/2 + acosh(sqrt(2))'],
    ['(t^2 - 2t + 1)^(-0.45)', [0, 2], '20'],
    ['sin(pi t)^(-0.99)', [0, 1], 'gamma(0.005)/gamma(0.505)/sqrt(pi)'],
    ['1 - tanh(t)', HALF_LINE, 'log(2)'],
    ['1/t - floor(1/t)', [0, 1], '1 - eulergamma'],
    ['1/t', [1e-40, 1e40], '80 log(10)'],
    ['t^1.01 + exp(-t - 450)', [0, 1], '1/2.01'],
    ['exp(-1e13 t) (1 + cos(3e15 t))', HALF_LINE, '1e-13 (1 + 1/90001)'],
  ])('has the whole mass of %s', (weight, on, mass) => {
    const { beta, correctDigits } = recurrence({ weight, on }, 2);
    expect(correctDigits).toBe(15);
    expect(rightDigits(beta[0], valueOf(mass))).toBeGreaterThan(15);
  });

  it('returns the digits it has when an oscillation defeats it', () => {
    const result = solved({ task: 'measure', measure: { weight: 'besselj(1, t)^2/t^2', on: HALF_LINE } });
    expect(result.warnings).toMatchObject([{ code: 'fewer-digits' }]);
    expect(rightDigits(result.mass, valueOf('4/(3 pi)'))).toBeGreaterThanOrEqual(result.correctDigits);
  });

  it.each([
    ['1 - 2 exp(-1e12 (t - 0.3)^2)', [0, 1], 'negative-weight', /near t = 0\.3\./],
    ['(t - 0.3)^2 - 1e-20', [0, 1], 'negative-weight', /near t = 0\.3\./],
    ['sqrt(t)', [-1, 1], 'not-real', /near t = -0\./],
    ['1/abs(t - 0.3)', [0, 1], 'infinite-mass', /at t = 0\.3/],
    ['1', HALF_LINE, 'infinite-mass', /towards infinity/],
    ['1/(1 + t^2)^3', LINE, 'too-few-moments', /Only 5 moments exist, so n can be at most 2/],
    ['(2 + cos(t)) log(t)/t^6', [1, 'inf'], 'too-few-moments', /Only 5 moments/],
    ['0', [0, 1], 'no-mass', /zero everywhere/],
    ['1', [1, 0], 'empty-range', /reversed/],
    ['1 + exp(-1e10 sin(t)^2)', [0, 1e5], 'too-many-features', /spikes/],
  ])('refuses %s on %j', (weight, on, code, message) => {
    expect(error({ weight, on }, 3)).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  it('tells what the survey found', () => {
    const weight = 'log(1/t)/sqrt(t) + abs(t - 0.3) + (t > 0.5) + exp(-1e10 (t - 0.7)^2)';
    const { findings } = solved({ task: 'measure', measure: { weight, on: [0, 0.9] } });
    expect(findings.map(({ kind, at }) => [kind, Number(at.toFixed(3))])).toEqual([
      ['singularity', 0],
      ['kink', 0.3],
      ['jump', 0.5],
      ['narrow', 0.7],
    ]);
    expect(findings[0].text).toMatch(/power -0\.5 .* logarithm/);
  });
});

describe('the other forms', () => {
  it('agree on a random discrete measure: every method, its moments and its recurrence', () => {
    const atom = fc.tuple(fc.integer({ min: -50, max: 50 }), fc.integer({ min: -30, max: 3 }));
    fc.assert(
      fc.property(fc.uniqueArray(atom, { selector: ([x]) => x, minLength: 2, maxLength: 9 }), (atoms) => {
        const measure = { points: atoms.map(([x]) => `${x}/7`), masses: atoms.map(([, power]) => `1e${power}`) };
        const truth = byMoments(atoms.map(([x, power]) => `1e${power} * (${x}/7)^k`).join(' + '), atoms.length);
        for (const method of ['auto', 'stieltjes', 'lanczos', 'chebyshev', 'modified-chebyshev']) {
          expectSame(recurrence(measure, atoms.length, { method }), truth);
        }
        expectSame(recurrence({ alpha: truth.alpha, beta: truth.beta }, atoms.length, { method: 'lanczos' }), truth);
      }),
      { seed: 1994, numRuns: 25 },
    );
  });

  it('add up intervals, moments and point masses', () => {
    const sum = [{ weight: 't', on: [0, 1] }, { moments: 'k!' }, { points: [-3], masses: [2] }, { family: 'legendre' }];
    expectSame(recurrence({ sum }, 12), byMoments('1/(k+2) + k! + 2 (-3)^k + (1 + (-1)^k)/(k+1)', 12));
  });

  it.each([
    [legendre, '(t - 0.3)^2 (t^2 + 1)(2 - t)/((t + 1.01)(t^2 + 0.04))'],
    [{ family: 'laguerre', alpha: 0.5 }, 't^3/(t + 2)^2'],
    [{ family: 'krawtchouk', N: 30, p: 0.3 }, '(t + 1)/(t^2 + 4)'],
    [{ moments: '1/(k+1)^2' }, '(2 - t)/(t + 1)'],
  ])('give the same by modification and by discretization: %j times %s', (base, times) => {
    expectSame(
      recurrence({ base, times }, 8, { method: 'modification' }),
      recurrence({ base, times }, 8, { digits: 20 }),
    );
  });

  it('induce a measure from a polynomial', () => {
    const truth = recurrence({ base: legendre, times: '(t^3 - 3t/5)^2' }, 10, { digits: 20 });
    for (const method of ['auto', 'modification'])
      expectSame(recurrence({ base: legendre, induced: 3 }, 10, { method }), truth);
  });

  it('take a signed measure on request, however it cancels', () => {
    const truth = recurrence({ moments: '(1 - (-1)^k)/(k+2) + 1e-25 (1 + (-1)^k)/(k+1)', signed: true }, 4, {
      digits: 20,
    });
    expectSame(recurrence({ weight: 't + 1e-25', on: [-1, 1], signed: true }, 4), truth);
    expect(error({ weight: 't', on: [-1, 1], signed: true }, 2).code).toBe('no-polynomial');
  });

  it('do not step over a narrow factor on a measure that is given by moments', () => {
    const base = { moments: '1/(k+1)' };
    const times = '1 + exp(-400 (t - 0.3)^2)';
    expectSame(recurrence({ base, times }, 3), recurrence({ weight: times, on: [0, 1] }, 3));
    expect(error({ base, times: '1 + exp(-1e8 (t - 0.3)^2)' }, 3).code).toBe('too-many-features');
  });

  it.each([
    [{ moments: [1, 0, -1, 0] }, 'impossible-moments', 1],
    [{ moments: [1, 0, 1] }, 'too-few-moments', 1],
    [{ moments: '1 + 2^k' }, 'too-few-points', 2],
    [{ alpha: 0, beta: '2 - k' }, 'too-few-points', 2],
    [{ points: [0, 1, '2/2', 5], masses: [1, 1, 1, 0] }, 'too-few-points', 2],
  ])('refuse %j with the largest n', (measure, code, n) => {
    expect(error(measure, 3)).toMatchObject({ code, message: expect.stringContaining(`at most ${n}`) });
    expect(recurrence(measure, n).correctDigits).toBe(15);
  });

  it('warn that rounded moments determine little', () => {
    const moments = Array.from({ length: 20 }, (_, k) => 1 / (k + 1));
    expect(recurrence({ moments }, 10).warnings).toMatchObject([{ code: 'rounded-moments' }]);
  });
});

describe('a pinned working precision', () => {
  it('counts the digits that each method keeps', () => {
    const measure = { weight: 'log(1/t)', on: [0, 1] };
    const truth = byMoments('1/(k+1)^2', 8);
    const pinned = recurrence(measure, 8, { method: 'chebyshev', workingDigits: 'double' });
    expect(pinned.correctDigits).toBe(Math.floor(worstDigits(pinned, { alpha: truth.alpha, beta: truth.beta })));
    const { curves } = solved({ task: 'conditioning', measure, n: 16 });
    const last = Object.fromEntries(curves.map(({ method, digits }) => [method, digits.at(-1)]));
    expect(last.chebyshev).toBeLessThan(1);
    expect(Math.min(last.lanczos, last.stieltjes, last['modified-chebyshev'])).toBeGreaterThan(13);
  });

  it('does not underflow on modified moments in doubles', () => {
    const measure = { moments: 'k == 0 ? 1 : (-1)^k k!^2/(k (k+1) (2k)!)', basis: { weight: 1, on: [0, 1] } };
    expect(recurrence(measure, 300, { workingDigits: 'double' }).correctDigits).toBeGreaterThanOrEqual(13);
  });
});
