import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compute } from '..';
import { refused, rightDigits, solved, valueOf } from '../../../test/digits';

const value = (expression) => solved({ task: 'evaluate', expression }).value;

describe('evaluate', () => {
  it.each([
    ['0.1 + 0.2 == 0.3', 1],
    ['floor(0.3/0.1)', 3],
    ['floor(sqrt(2)^2)', 2],
    ['(1 + 1e-100) - 1', 1e-100],
    ['1e300 (exp(1e-300) - 1)', 1],
    ['(sin(1e-50) - 1e-50)/1e-150', -1 / 6],
    ['exp(2000) (1 - tanh(1000))', 2],
    ['1e400 log(1 + 1e-400)', 1],
    ['exp(i pi)', -1],
    ['sin(1e22)', -0.8522008497671888],
    ['sqrt(-4)', { re: 0, im: 2 }],
    ['1 + 1e-50 i', { re: 1, im: 1e-50 }],
    ['cbrt(-8)', -2],
    ['atan(inf)', Math.PI / 2],
  ])('gives %s exactly', (expression, truth) => {
    expect(value(expression)).toEqual(truth);
  });

  it('says when it has taken a value for zero', () => {
    expect(solved({ task: 'evaluate', expression: 'sin(pi)' })).toMatchObject({
      value: 0,
      warnings: [{ code: 'cancelled-to-zero' }],
    });
  });

  it.each(['1/0', '0/0', 'tan(pi/2)', 'gamma(-sqrt(2)^2)', 'log(0)', 'i < 1'])('refuses %s', (expression) => {
    expect(refused({ task: 'evaluate', expression })).toMatchObject({ code: 'not-finite', field: 'expression' });
  });

  it('inverts each complex function on its principal branch', () => {
    const part = fc.integer({ min: -30, max: 30 });
    const functions = 'sin cos tan cot sec csc sinh cosh tanh coth sech csch'.split(' ');
    fc.assert(
      fc.property(fc.constantFrom(...functions), part, part, (f, re, im) => {
        fc.pre(re !== 0 || im !== 0);
        const z = `(${re}/7) + (${im}/11) i`;
        fc.pre(!(Math.abs(re) === 7 && im === 0) && !(re === 0 && Math.abs(im) === 11));
        expect(rightDigits(valueOf(`${f}(a${f}(${z}))`), valueOf(z))).toBeGreaterThan(43);
      }),
      { seed: 1987, numRuns: 200 },
    );
    expect(rightDigits(value('asin(2)'), { re: Math.PI / 2, im: -Math.acosh(2) })).toBeGreaterThan(15);
  });

  it('holds identities to 1000 digits', () => {
    expect(rightDigits(valueOf('gamma(1/3) gamma(2/3)', 1000), valueOf('2 pi/sqrt(3)', 1000))).toBeGreaterThan(998);
    expect(rightDigits(valueOf('16 atan(1/5) - 4 atan(1/239)', 1000), valueOf('pi', 1000))).toBeGreaterThan(998);
  });

  it('shows cancellation when the precision is pinned', () => {
    const result = solved({ task: 'evaluate', expression: '(exp(1e-10) - 1)/1e-10', workingDigits: 'double' });
    expect(result.correctDigits).toBe(Math.floor(rightDigits(result.value, '1.00000000005')));
    expect(result.correctDigits).toBeLessThan(9);
  });

  it('refuses overflow in doubles, and claims no digit of an underflow', () => {
    expect(refused({ task: 'evaluate', expression: '1e400' }).code).toBe('overflow');
    expect(solved({ task: 'evaluate', expression: '1e-400' })).toMatchObject({
      correctDigits: 0,
      warnings: [{ code: 'underflow' }],
    });
    expect(valueOf('1e-400', 3)).toBe('1.00e-400');
  });

  it('lets parameters refer to each other, but not in a circle or without end', () => {
    expect(valueOf('b', 5, { a: 2, b: 'a^2 + 1' })).toBe('5.0000');
    expect(refused({ task: 'evaluate', expression: 'a', parameters: { a: 'b', b: 'a' } }).code).toBe(
      'circular-parameters',
    );
    const doubling = Object.fromEntries(
      Array.from({ length: 60 }, (_, k) => [`a${k}`, k ? `sin(a${k - 1}) + cos(a${k - 1})` : 1]),
    );
    expect(refused({ task: 'evaluate', expression: 'a59', parameters: doubling }).code).toBe('formula-too-long');
  });
});

describe('values', () => {
  const at = (f, t) => solved({ task: 'values', f, at: [t] }).rows[0];

  it.each([
    ['t/sin(t)', 0, 1],
    ['(1 - cos(t))/t^2', 0, 0.5],
    ['sin(t)/(t - pi)', 'pi', -1],
    ['t log(abs(t))', 0, 0],
    ['t log(abs(t)) + 1e-200', 0, 1e-200],
    ['sin(1e50 t)/t', 0, 1e50],
    ['exp(-1/t^2)', 0, 0],
    ['(t^2 - 1/9)/(t - 1/3)', '1/3', 2 / 3],
  ])('takes the limit of %s', (f, t, limit) => {
    expect(at(f, t).value).toBe(limit);
  });

  it.each(['abs(t)/t', '1/t^2', 'sin(1/t)', 'log(t)'])('finds no limit of %s at 0', (f) => {
    expect(at(f, 0).error.code).toBe('not-finite');
  });
});

it('never throws, whatever it is given', () => {
  const tasks = fc.record({
    task: fc.constantFrom('rule', 'recurrence', 'evaluate', 'toString'),
    measure: fc.anything(),
    n: fc.anything(),
  });
  fc.assert(
    fc.property(fc.oneof(fc.anything(), tasks), (task) => {
      expect(compute(task)).toMatchObject({ ok: false, error: { code: expect.not.stringMatching('internal') } });
    }),
    { seed: 3, numRuns: 300 },
  );
});
