import { describe, expect, it } from 'vitest';
import { refused, solved, valueOf, worstDigits } from '../../../../test/digits';

const HALF_LINE = [0, 'inf'];
const LINE = ['-inf', 'inf'];
const integrate = (f, on, more = {}) => solved({ task: 'integrate', f, on, ...more });

describe('auto', () => {
  it.each([
    ['sin(x)/x', HALF_LINE, 'pi/2'],
    ['sin(x^2)', HALF_LINE, 'sqrt(pi/8)'],
    ['besselj(1, x)/x', HALF_LINE, '1'],
    ['cos(1/x)/x^(3/2)', [0, 'inf'], 'sqrt(pi/2)'],
    ['(1/3 - x)^(-0.99)', [0, '1/3'], '100 * 3^(-0.01)'],
    ['log(abs(x^2 - 2))', [0, 'sqrt(8)'], 'sqrt(2) (2 log(2) + 3 log(3) - 4)'],
    ['exp(-1e8 (x - 1000)^2)', LINE, 'sqrt(pi)/1e4'],
    ['sin(x) + 1e-40', [0, '2 pi'], '2e-40 pi'],
    ['sin(1000 x)', [0, 1], '(1 - cos(1000))/1000'],
    ['exp(i x)', [0, 1], '(exp(i) - 1)/i'],
    ['exp(x)', [1, 0.5, 0.5, 0], '1 - e'],
  ])('integrates %s over %j', (f, on, truth) => {
    const result = integrate(f, on);
    expect(result.status).toBe('converged');
    expect(worstDigits(result, { value: valueOf(truth) })).toBeGreaterThanOrEqual(10);
  });

  it('cuts the range where an oscillation speeds up without end', () => {
    const [whole, half] = [-1, 0].map((from) => integrate('x sin(1/x)', [from, 1], { tolerance: 1e-6 }));
    expect(whole.status).toBe('converged');
    expect(whole.value / half.value).toBeCloseTo(2, 6);
  });

  it.each([
    [{ family: 'hermite' }, 'cos(x)', 'sqrt(pi) exp(-1/4)'],
    [{ family: 'charlier', a: 2 }, 'x^2', '6'],
    [{ moments: '1/(k + 1)' }, 'exp(x)', 'e - 1'],
  ])('integrates against %j', (measure, f, truth) => {
    const result = integrate(f, undefined, { measure, digits: 25 });
    expect(result.status).toBe('converged');
    expect(worstDigits(result, { value: valueOf(truth) })).toBeGreaterThanOrEqual(24);
  });

  it('gives every digit that is asked for', () => {
    expect(integrate('log(x) log(1 - x)', [0, 1], { digits: 200 }).value).toBe(valueOf('2 - pi^2/6', 200));
  });

  it.each([
    ['sin(x)', [0, '2 pi']],
    ['x^3', [-1, 1]],
    ['x', [1, 1]],
  ])('finds that %s over %j is zero', (f, on) => {
    expect(integrate(f, on)).toMatchObject({ status: 'converged', value: 0 });
  });

  it('does not take for zero what it could not follow far enough', () => {
    // The integral is 6.5e-272.
    const f = 'cos(50 x) exp(-x^2)';
    expect(integrate(f, LINE)).toMatchObject({ status: 'not-converged', reason: expect.stringMatching(/absolute/) });
    expect(integrate(f, LINE, { absoluteTolerance: 1e-12 }).status).toBe('converged');
  });

  it('meets an absolute tolerance on a large value', () => {
    const { value, errorEstimate } = integrate('1e20 exp(x)', [0, 1], { tolerance: 0, absoluteTolerance: 1e6 });
    expect(Math.abs(value - 1e20 * (Math.E - 1))).toBeLessThan(1e6);
    expect(errorEstimate).toBeLessThan(1e6);
  });

  it.each([
    ['tan(x)', [0, 2], /at t = 1\.5707963/],
    ['1/x', [-1, 1], /at t = 0/],
    ['log(x)/x', [0, 1], /at t = 0/],
    ['1', HALF_LINE, /towards infinity/],
    ['x', LINE, /towards -infinity/],
    ['sin(x)', HALF_LINE, /towards infinity/],
    ['sin(x)^2/x', [1, 'inf'], /towards infinity/],
  ])('says where %s over %j diverges', (f, on, place) => {
    expect(integrate(f, on)).toMatchObject({ status: 'divergent', value: null, reason: expect.stringMatching(place) });
  });

  it.each([
    ['1/(x log(x)^2)', [2, 'inf']],
    ['1/(x log(x)^2)', [0, 0.5]],
    ['x^(-1 + 1e-13)', [0, 1]],
    ['(sin(x) + sin(sqrt(2) x))/x', HALF_LINE],
    ['sin(x) besselj(0, 2 x)', HALF_LINE],
  ])('does not call the convergent %s over %j divergent', (f, on) => {
    expect(integrate(f, on).status).toBe('not-converged');
  });

  it.each([
    ['sqrt(x)', [-1, 1], {}, /not real near t = -0\./],
    ['exp(x)', [0, 1], { tolerance: 1e-30 }, /finer than a double/],
    ['exp(x)', [0, 1], { tolerance: 1e-10, digits: 5 }, /finer than 5 digits/],
    ['exp(-1000 x)', [1, 2], {}, /finer than a double/],
  ])('gives the reason why %s over %j with %j fails', (f, on, more, reason) => {
    const result = integrate(f, on, more);
    expect(result).toMatchObject({ status: 'not-converged', reason: expect.stringMatching(reason) });
    expect(result.warnings.map(({ message }) => message)).toContain(result.reason);
  });

  it('traces its pieces, whose last sums add up to the value', () => {
    const { trace, value, evaluations } = integrate('abs(x - 0.3)^(-0.5)', [0, 1], { trace: true });
    const leaves = trace.panels.filter((_, k) => !trace.panels.some(({ parent }) => parent === k));
    expect(leaves.map(({ from, to }) => [from, to])).toEqual([
      [0, 0.3],
      [0.3, 1],
    ]);
    expect(leaves[0].value + leaves[1].value).toBeCloseTo(value, 14);
    expect(leaves[0].points.length + leaves[1].points.length).toBeLessThanOrEqual(evaluations);
  });
});

it('applies a published method to a reversed range and to a weight', () => {
  expect(integrate('x^2', [1, 0], { method: 'lobatto' }).value).toBeCloseTo(-1 / 3, 14);
  const measure = { weight: 'exp(x)', on: [0, 1] };
  expect(integrate('x', undefined, { method: 'gauss-kronrod', measure }).value).toBeCloseTo(1, 14);
});

it.each([
  [{}, 'on'],
  [{ on: [0, 1], measure: { family: 'legendre' } }, 'measure'],
  [{ on: [0, 2, 1] }, 'on.2'],
  [{ on: [0, 1], tolerance: -1 }, 'tolerance'],
  [{ on: [0, 1], f: 'x +' }, 'f'],
  [{ measure: { weight: 'x', on: [-1, 1] } }, 'measure.weight'],
  [{ measure: { family: 'charlier', a: 1 }, method: 'simpson' }, 'method'],
])('refuses %j at its field', (fields, field) => {
  expect(refused({ task: 'integrate', f: 'x', ...fields }).field).toBe(field);
});

it.each(['factorial(t)^2', 'exp(t^2/1000)', 'factorial(t)/(t + 1)'])('gives no sum of %s over endless points', (f) => {
  const measure = { family: 'charlier', a: 1 };
  const reason = expect.stringContaining('diverges');
  expect(solved({ task: 'integrate', f, measure })).toMatchObject({ status: 'not-converged', value: null, reason });
  expect(refused({ task: 'recurrence', measure: { base: measure, times: f }, n: 2 }).message).toEqual(reason);
});
