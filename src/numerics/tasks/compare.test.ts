/** The tasks behind the Compare cell. */
import { describe, expect, it } from 'vitest';
import { refused, rightDigits, solved, valueOf } from '../../../test/digits';
import { compute } from '..';

const legendre = { family: 'legendre' };
const laguerre = { family: 'laguerre' };

describe('reference', () => {
  it.each([
    [legendre, '(pi t/2)/sin(pi t/2)', '8 catalan/pi'],
    [laguerre, 't/expm1(t)', 'pi^2/6 - 1'],
    [legendre, 'exp(3 i t) (1 + t)', '2 sin(3)/3 + 2i (sin(3) - 3 cos(3))/9'],
    [{ family: 'charlier', a: 30 }, '1/(1 + t)', '(1 - exp(-30))/30'],
    [{ weight: 'exp(-t)', on: [0, 'inf'] }, 'exp(t) sin(t)/t', 'pi/2'],
    [{ moments: '1/(k+1)' }, 'exp(t)', 'e - 1'],
  ])('integrates against %j: %s', (measure, f, truth) => {
    const { value, correctDigits } = solved({ task: 'reference', measure, f, digits: 25 });
    expect(correctDigits).toBe(25);
    expect(rightDigits(value, valueOf(truth))).toBeGreaterThan(24);
  });

  // The integral of exp(-t) sin(w t)^q is q! w^q over the product of 1 + (2 j w)^2 for j up to q/2.
  it.each([
    [20, 0.67],
    [60, 0.81],
    [400, 0.39],
  ])('does not cut the tail off at a trough of the power %i of sin(%f t)', (q, w) => {
    const product = Array.from({ length: q / 2 }, (_, j) => `(1 + (${2 * j + 2} * ${w})^2)`).join('');
    const { value } = solved({ task: 'reference', measure: laguerre, f: `sin(${w} t)^${q}` });
    expect(rightDigits(value, valueOf(`${q}! ${w}^${q}/(${product})`))).toBeGreaterThan(15);
  });

  it('refuses a divergent integral, even where the two sides would cancel', () => {
    expect(refused({ task: 'reference', measure: legendre, f: '1/t' })).toMatchObject({
      code: 'divergent',
      field: 'f',
    });
    expect(refused({ task: 'reference', measure: laguerre, f: 'exp(t) sin(t^0.1)/sqrt(1 + t)' }).code).toBe(
      'divergent',
    );
  });
});

describe('convergence', () => {
  const task = {
    task: 'convergence',
    measure: laguerre,
    f: 't/expm1(t)',
    n: 10,
    reference: valueOf('pi^2/6 - 1'),
    digits: 30,
  };
  const errorAt = (n, options) => (10 ** solved({ ...task, ...options }).steps[n - 1].log10Error).toExponential(2);

  it('reproduces Table 3.8 of Gautschi 1993, also with the rule of another measure', () => {
    expect(errorAt(10, {})).toBe('2.22e-8');
    expect(errorAt(10, { ruleMeasure: { family: 'einstein' } })).toBe('1.15e-8');
    expect(solved({ ...task, poles: [{ at: '2 pi i k', k: [1, 'inf'] }], nearest: '2n' }).steps[9].value).toMatch(
      /^0\.644934066848226428/,
    );
  });

  it('draws the same curve in a draft', () => {
    const options = {
      ...task,
      digits: undefined,
      poles: [{ at: '0.3 + 0.01 i' }, { at: '2 pi i k', k: [1, 'inf'] }],
      nearest: '2n',
    };
    const [checked, draft] = [false, true].map((flag) => solved({ ...options, draft: flag }));
    checked.steps.forEach(({ value }, k) => expect(rightDigits(draft.steps[k].value, value)).toBeGreaterThan(13));
    expect(draft.correctDigits).toBe(0);
  });

  it.each([
    [legendre, [{ at: '1.1 k', k: [1, 'inf'] }, { at: '-1.1 k', k: [1, 'inf'] }, { at: '1.7 + 0.4i' }], {}],
    [
      legendre,
      [
        { at: '1 + 1e-9', order: 3 },
        { at: '-1 - 1e-7', order: 2 },
        { at: 'k', k: [2, 'inf'] },
      ],
      {},
    ],
    [legendre, [{ at: '1.002', order: 16 }], {}],
    [legendre, [{ at: '0.002 k i', k: [1, 'inf'] }], { nearest: 'n' }],
    [legendre, [{ at: '1 + k/5', k: [1, 'inf'] }], { type: 'lobatto', nearest: 'n' }],
    [legendre, [{ at: 'k i', k: [1, 'inf'] }], { type: 'kronrod' }],
    [laguerre, [{ at: '2 pi i k', k: [1, 'inf'] }], {}],
    [laguerre, [{ at: '-k', k: [1, 'inf'] }], { type: 'radau', nearest: 'n' }],
    [{ weight: 'log(1/(t - 1))', on: [1, 2] }, [{ at: '-k', k: [0, 'inf'] }], {}],
    [{ weight: 'exp(-t^4)', on: [0, 'inf'] }, [], { nearest: undefined }],
    [{ weight: '(1 + t)^-7.5', on: [0, 'inf'] }, [{ at: '-k', k: [1, 'inf'] }], { nearest: 'n' }],
    [
      {
        sum: [
          { weight: 1, on: [-2, -1] },
          { weight: 1, on: [1, 2] },
        ],
      },
      [{ at: 0.5 }, { at: 0 }, { at: 'k', k: [3, 'inf'] }],
      {},
    ],
    [{ points: [1, 2, 3, 4, 5, 6, 7, 8], masses: [1, 2, 1, 3, 1, 4, 1, 5] }, [{ at: '-k', k: [1, 'inf'] }], {}],
  ])('has the checked sums in a draft, for %j with the poles %j', (measure, poles, choice) => {
    const options = { task: 'convergence', measure, f: '2 + cos(t)', n: 8, poles, nearest: '2n', ...choice };
    const [checked, draft] = [false, true].map((flag) => solved({ ...options, draft: flag }));
    expect(draft.steps.map(({ n }) => n)).toEqual(checked.steps.map(({ n }) => n));
    checked.steps.forEach(({ value }, k) => expect(rightDigits(draft.steps[k].value, value)).toBeGreaterThan(14));
  });

  it('does not refine a draft where omega makes a part of the measure tiny', () => {
    const measure = { sum: [legendre, { weight: 1, on: [100, 101] }] };
    const poles = [{ at: '-1 - k/10', k: [1, 'inf'] }];
    // Progress is reported after a fixed amount of counted work.
    let reports = 0;
    const task: any = { task: 'convergence', measure, f: 'cos(t)', n: 12, poles, nearest: '2n', draft: true };
    expect(compute(task, { onProgress: () => reports++ }).ok).toBe(true);
    expect(reports).toBeLessThan(3);
  });

  it('leaves out the rules that do not exist, and says why', () => {
    const { steps, warnings } = solved({
      task: 'convergence',
      measure: { family: 'hermite' },
      f: 'cos(t)',
      n: 5,
      type: 'kronrod',
    });
    expect(steps.map(({ evaluations }) => evaluations)).toEqual([3, 5, 9]);
    expect(warnings[0].code).toBe('complex-nodes');
  });

  it('refuses the rule of a measure on another range', () => {
    expect(refused({ ...task, ruleMeasure: legendre })).toMatchObject({
      code: 'different-support',
      field: 'ruleMeasure',
    });
  });
});

it.each([
  {},
  { poles: [{ at: 1.1 }, { at: '0.2 + i' }] },
  { type: 'kronrod' },
  { type: 'lobatto', multiplicity: 2 },
  { type: 'newton-cotes' },
])('shades the plane by the true error of %j on 1/(z - t)', (choice) => {
  const { log10Error } = solved({
    task: 'error-map',
    measure: legendre,
    n: 6,
    re: [-0.5, 9],
    im: [0.4, 5],
    size: [2, 2],
    ...choice,
  });
  [0.4, 5].forEach((y, row) =>
    [-0.5, 9].forEach((x, column) => {
      const parameters = { z: `${x} + ${y} i` };
      const { re, im } = solved({
        task: 'rule',
        measure: legendre,
        n: 6,
        f: '1/(z - t)',
        parameters,
        digits: 50,
        ...choice,
      }).value;
      const truth = valueOf(`log10(abs(((${re}) + (${im}) i)/(log(z + 1) - log(z - 1)) - 1))`, 6, parameters);
      expect(log10Error[row][column]).toBeCloseTo(Number(truth), 1);
    }),
  );
});
