import { describe, expect, it } from 'vitest';
import * as big from '../../arithmetic/bigfloat';
import { fromDecimal } from '../../arithmetic/decimal';
import { formula } from '../../formula/bind';
import { realValue } from '../../formula/values';
import { runJob } from '../../job';
import { Tracer } from '../trace';
import { integrateBy } from './index';
import { PUBLISHED_METHODS } from './names';
import { MOST_EVALUATIONS } from './run';

function integrate(method, f, on, { relative = '1e-9', absolute = '0', ...rest }: any = {}) {
  return runJob((warnings) => {
    const outcome = integrateBy(method, {
      f: formula(f, 't'),
      on: on.map((end) => formula(String(end), 'none')),
      tolerance: { relative: fromDecimal(relative, 64), absolute: fromDecimal(absolute, 64) },
      ...rest,
    });
    return { ...outcome, near: big.toNumber(outcome.value?.[0] ?? big.NAN), codes: warnings.map(({ code }) => code) };
  });
}

const GONNET = PUBLISHED_METHODS.filter((method) => method.startsWith('gonnet'));

describe.each(PUBLISHED_METHODS)('%s', (method) => {
  it.each([
    ['sin(t)/t', [-1, 1], 1.892166140734366],
    ['abs(t - 1/3)', [0, '1/3', '1/3', 1], 5 / 18],
    ['1/(1 + t^2)', ['-inf', 'inf'], Math.PI],
    ['t^2 * exp(t)', ['-inf', 0], 2],
    ['1/t^3', [2, 'inf'], 1 / 8],
    ['0', [0, 1], 0],
  ])('integrates %s', (f, on, value) => {
    const { status, near, codes, reason } = integrate(method, f, on);
    expect([status, reason]).toEqual(['converged', undefined]);
    expect(near).toBeCloseTo(value, 7);
    expect(codes).toEqual(on.join().includes('inf') && method !== 'tanh-sinh' ? ['beyond-publication'] : []);
  });

  it('goes by the looser tolerance', () => {
    const work = (relative, absolute) =>
      integrate(method, '1/(0.01 + t^2)', [-1, 2], { relative, absolute }).evaluations;
    expect(work('1e-12', '1e-2')).toBe(work('0', '1e-2'));
    expect(work('1e-12', '1e-2')).toBeLessThan(work('1e-12', '1e-30'));
    expect(integrate(method, 'sin(t)', [0, '2*pi'], { absolute: '1e-10' }).status).toBe('converged');
  });

  it.each([
    ['sqrt(t - 0.5)', /undefined or not real near 0/],
    ['abs(t - 0.5) < 1e-6 ? log(-t) : 1', /undefined or not real near 0\.5\./],
    ['exp(i*t)', /not real/],
    ['exp(1000*t)', /too large near/],
  ])('stops at once on %s', (f, reason) => {
    const outcome = integrate(method, f, [0, 1]);
    expect(outcome).toMatchObject({ status: 'not-converged', near: NaN, reason: expect.stringMatching(reason) });
    expect(outcome.evaluations).toBeLessThan(40);
  });

  it('names the place where 1/t diverges', () => {
    const { status, reason } = integrate(method, '1/t', [-1, 0]);
    expect(status).toBe(GONNET.includes(method) ? 'divergent' : 'not-converged');
    expect(reason).toMatch(/near 0\b[^.]|near 0\.$/);
  });

  it('blames rounding for an unreachable tolerance, and keeps its value', () => {
    const { status, reason, near } = integrate(method, 'exp(t)', [0, 1], { relative: '1e-30' });
    expect([status, reason]).toEqual(['not-converged', expect.stringMatching(/^Rounding/)]);
    expect(near).toBeCloseTo(Math.E - 1, 13);
  });

  it('refuses ends that doubles cannot hold or tell apart', () => {
    expect(() => integrate(method, 't', [1, '1 + 1e-20'])).toThrow(/tell them apart/);
    expect(() => integrate(method, 't', [1, '1e400'])).toThrow(/cannot hold/);
  });

  it.each([[[0, 1, 3]], [['-inf', 1, 'inf']]])('traces panels that tile %j and add up to the value', (on) => {
    const f = (t) => 1 / (1 + 30 * t ** 4);
    const tracer = new Tracer();
    const { near, evaluations } = integrate(method, '1/(1 + 30*t^4)', on, { tracer, relative: '1e-7' });
    expect(integrate(method, '1/(1 + 30*t^4)', on, { relative: '1e-7' })).toMatchObject({ near, evaluations });

    const panels = tracer.trace.panels.map((p) => ({ ...p, from: p.from ?? -Infinity, to: p.to ?? Infinity }));
    expect(tracer.trace.complete).toBe(true);
    expect(panels.at(-1)?.evaluations).toBe(evaluations);
    const faulty = panels.filter(({ from, to, parent, points, values, evaluations }, k) => {
      const nested = parent === null || (parent < k && panels[parent].from <= from && to <= panels[parent].to);
      const sampled = points.every(
        (t, j) => t >= (points[j - 1] ?? from) && t <= to && Math.abs((values[j] ?? NaN) - f(t)) < 1e-14,
      );
      return !nested || !sampled || evaluations < (panels[k - 1]?.evaluations ?? 0);
    });
    expect(faulty).toEqual([]);

    const parents = new Set(panels.map(({ parent }) => parent));
    const leaves = panels.filter((_, k) => !parents.has(k)).sort((a, b) => a.from - b.from);
    const ends = on.map((end) => Number(String(end).replace('inf', 'Infinity')));
    expect([...leaves.map(({ from }) => from + 0), ends.at(-1)]).toEqual([ends[0], ...leaves.map(({ to }) => to + 0)]);
    expect(leaves.reduce((sum, { value }) => sum + (value ?? NaN), 0)).toBeCloseTo(near, 13);
  });
});

describe('the routines in doubles', () => {
  it('refuse more than 15 digits', () => {
    expect(integrate('lobatto', 't', [0, 1], { digits: 15 }).status).toBe('converged');
    expect(() => integrate('lobatto', 't', [0, 1], { digits: 16 })).toThrow(/Use the method auto/);
  });

  it.each([
    ['simpson', MOST_EVALUATIONS + 1000],
    ['gauss-kronrod', 42_000],
    ['tanh-sinh', 13_000],
  ])('end within the budget of %s', (method, budget) => {
    const { status, reason, evaluations } = integrate(method, 'sin(1e9*t^2)', [0, 1]);
    expect([status, reason]).toEqual(['not-converged', expect.stringMatching(/budget/)]);
    expect(evaluations).toBeLessThan(budget);
  });

  it.each(GONNET)('drop an isolated infinity, and place a pole, with %s', (method) => {
    expect(integrate(method, 'log(abs(t))', [-1, 1]).near).toBeCloseTo(-2, 8);
    expect(integrate(method, 'abs(t - 0.37)^(-1.5)', [0, 1]).reason).toMatch(/diverge near 0\.37:/);
    expect(integrate(method, '1/t', [1, 'inf']).reason).toMatch(/diverge near infinity/);
  });

  it('gain from extrapolation at a singular end', () => {
    expect(integrate('gauss-kronrod-extrapolated', '1/sqrt(1 - t^2)', [0, 1]).near).toBeCloseTo(Math.PI / 2, 10);
    expect(integrate('gauss-kronrod', '1/sqrt(1 - t^2)', [0, 1]).status).toBe('not-converged');
  });
});

describe('tanh-sinh', () => {
  const toDigits = (f, on, digits) => integrate('tanh-sinh', f, on, { digits, relative: `1e-${digits}` });

  it.each([
    ['1/sqrt(1 - t^2)', [-1, 1], 100, 'pi'],
    ['(t - 1/3)^(-0.9)', ['1/3', '4/3'], 30, '10'],
    ['exp(-t^2)', ['-inf', 'inf'], 40, 'sqrt(pi)'],
    ['t/(exp(t) - 1)', [0, 'inf'], 30, 'pi^2/6'],
    ['1/t^2', ['-inf', -2, -1], 15, '1'],
  ])('integrates %s over %j to %i digits', (f, on, digits, exact) => {
    const { status, value = [] } = toDigits(f, on, digits);
    expect(status).toBe('converged');
    expect(big.log2Of(big.sub(value[0], realValue(formula(exact, 'none'), 500), 53))).toBeLessThan(
      -digits * Math.log2(10),
    );
  });

  it('gives up early on a divergent end or an undefined stretch, at any digits', () => {
    const { reason, evaluations } = toDigits('1/(1 - t)', [0, 1], 100);
    expect(reason).toMatch(/do not die away near 1 /);
    expect(evaluations).toBeLessThan(200);
    expect(toDigits('sqrt(t - 0.5)', [0, 1], 30).reason).toMatch(/not real/);
  });

  it('says in doubles that nodes cannot come near enough to an end', () => {
    expect(integrate('tanh-sinh', '1/sqrt(1 - t)', [0, 1], { relative: '1e-12' }).reason).toMatch(/near 1 /);
    expect(integrate('tanh-sinh', 't', [1, '1 + 2^-52']).reason).toMatch(/too narrow/);
  });

  it('finds its nodes far from a large finite end', () => {
    expect(integrate('tanh-sinh', '1e30/t^2', ['1e30', 'inf']).near).toBeCloseTo(1, 8);
  });
});
