import { describe, expect, it } from 'vitest';
import { runJob, spentSoFar } from '../job';
import { ELEMENTARY } from '../special/elementary';
import { formula } from './bind';
import { inDoubles, roundedOnce } from './doubles';
import { VARIABLE, call } from './expression';

const compiled = (text) => inDoubles(formula(text, 't'));

describe('a formula in doubles', () => {
  it('divides where the formula divides', () => {
    expect(49 * (1 / 49)).not.toBe(1);
    expect(compiled('t/abs(t)')(49)).toBe(1);
  });

  it('rounds a constant once', () => {
    expect(compiled('(0.1 + 0.2) * t')(1)).toBe(0.3);
    expect(compiled('t * sin(1e22)')(1)).toBe(-0.8522008497671888);
  });

  it('compares and floors exactly', () => {
    expect([0.3, 0.30000000000000004].map(compiled('t > 0.3 ? 1 : 0'))).toEqual([0, 1]);
    expect(compiled('floor(t)')(3 - 1e-13)).toBe(2);
  });

  it('cancels and overflows as doubles do', () => {
    expect(compiled('exp(t) - 1')(1e-20)).toBe(0);
    expect(compiled('1/t')(0)).toBe(Infinity);
    expect(roundedOnce(formula('exp(t) - 1', 't'))(1e-20)).toBe(1e-20);
  });

  it('agrees with ball arithmetic on every elementary function', () => {
    const constants = ['pi', 'eulergamma', 'catalan', 'e', 'i', 'inf'];
    const binary = ['atan2', 'min', 'max', 'nthroot', 'log'];
    const calls = [
      ...Object.keys(ELEMENTARY)
        .filter((name) => !constants.includes(name) && !binary.includes(name))
        .map((name) => call(name, VARIABLE)),
      ...binary.map((name) => call(name, VARIABLE, formula('3', 'none'))),
      call('log', VARIABLE),
    ];
    for (const f of calls) {
      for (const x of [-2.5, -0.4, 0.7, 4.2]) {
        const [quick, exact] = [inDoubles(f)(x), roundedOnce(f)(x)];
        if (Number.isNaN(exact)) expect(quick).toBeNaN();
        else expect(Math.abs(quick - exact)).toBeLessThanOrEqual(2e-15 * Math.abs(exact));
      }
    }
  });

  it('takes special functions and complex constants through ball arithmetic', () => {
    expect(compiled('2 * gamma(t)')(5)).toBe(48);
    expect(compiled('re(exp(i*t))')(1)).toBeCloseTo(Math.cos(1), 15);
    expect(compiled('exp(i*t)')(1)).toBeNaN();
  });

  it('takes the limit at 0/0, and the true value where an overflow meets 0', () => {
    expect(compiled('sin(t)/t')(0)).toBe(1);
    expect(compiled('t*log(t)')(0)).toBe(0);
    expect(compiled('t^2*exp(-t)')(1e200)).toBe(0);
  });

  it('is NaN, and cheap, over a stretch where it is not real', () => {
    runJob(() => {
      const f = compiled('log(t) + 1');
      for (let k = 1; k <= 100; k++) expect(f(-k)).toBeNaN();
      const before = spentSoFar();
      for (let k = 1; k <= 1000; k++) f(-k);
      expect(spentSoFar() - before).toBeGreaterThan(0);
      expect(spentSoFar() - before).toBeLessThan(1000);
      expect(f(1)).toBe(1);
    });
  });
});
