import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { refused, rightDigits, solved, valueOf, worstDigits } from '../../../test/digits';

const legendre = { family: 'legendre' };
const laguerre = { family: 'laguerre' };
const rule = (measure, n, options = {}) => solved({ task: 'rule', measure, n, ...options });
const error = (measure, n, options = {}) => refused({ task: 'rule', measure, n, ...options });
const codes = ({ warnings }) => warnings.map(({ code }) => code);

/** Each type with its degree of exactness, from the literature. */
const TYPES = [
  [{ type: 'gauss' }, (n) => 2 * n - 1],
  [{ type: 'gauss', method: 'partial-fractions' }, (n) => 2 * n - 1],
  [{ type: 'gauss', method: 'modification' }, (n) => 2 * n - 1],
  [{ type: 'radau' }, (n) => 2 * n - 2],
  [{ type: 'radau', fixed: [1.05], multiplicity: 3 }, (n) => 2 * n],
  [{ type: 'lobatto' }, (n) => 2 * n - 3],
  [{ type: 'lobatto', multiplicity: [2, 3] }, (n) => 2 * n],
  [{ type: 'kronrod' }, (n) => 3 * n + 1],
  [{ type: 'anti-gauss' }, (n) => 2 * n - 1],
  [{ type: 'turan', s: 1 }, (n) => 4 * n - 1],
  [{ type: 'turan', s: 2 }, (n) => 6 * n - 1],
  [{ type: 'rational-fejer' }, (n) => n - 1],
  [{ type: 'fejer' }, (n) => n - 1],
  [{ type: 'fejer-2' }, (n) => n - 1],
  [{ type: 'clenshaw-curtis' }, (n) => n - 1],
  [{ type: 'newton-cotes' }, (n) => n - 1],
];

describe('the degree of exactness', () => {
  const tenths = (min, max) => fc.integer({ min, max }).map((k) => k / 10 + 0.013);
  const measures = fc.oneof(
    fc.record({ family: fc.constant('jacobi'), alpha: tenths(-3, 5), beta: tenths(-2, 4).map((x) => x + 0.02) }),
    tenths(-5, 5).map((c) => ({ weight: `exp(${c} t) (2 + t)`, on: [-1, 1] })),
    tenths(-8, 8).map((x) => ({
      sum: [
        { weight: '1.5 + t', on: [-1, 1] },
        { points: [x], masses: [0.01] },
      ],
    })),
  );
  const real = tenths(15, 40)
    .chain((x) => fc.constantFrom(x, -x))
    .map((x) => ({ at: `${x}`, factor: `(t - (${x}))`, degree: 1 }));
  const pair = fc
    .tuple(tenths(-15, 15), tenths(8, 20))
    .map(([x, y]) => ({ at: `${x} + ${y} i`, factor: `((t - (${x}))^2 + ${y}^2)`, degree: 2 }));

  // The integrals come from double-exponential sums, which share no step with the rules.
  it.each(TYPES)('of %j is reached on random measures and poles, and not passed', (choice, degreeOf) => {
    fc.assert(
      fc.property(
        measures,
        fc.integer({ min: 3, max: 5 }),
        fc.array(fc.oneof(real, pair), { maxLength: 2 }),
        (measure, n, poles) => {
          const degree = degreeOf(n);
          fc.pre(poles.reduce((m, pole) => m + pole.degree, 0) <= degree);
          const omega = poles.map(({ factor }) => factor).join(' * ') || 1;
          const digitsOn = (power) => {
            const f = `(t + 0.3)^${power}/(${omega})`;
            const { value } = rule(measure, n, { ...choice, f, poles: poles.map(({ at }) => ({ at })), digits: 20 });
            return rightDigits(value, solved({ task: 'reference', measure, f, digits: 20 }).value);
          };
          expect(Math.min(digitsOn(0), digitsOn(degree))).toBeGreaterThan(18.5);
          expect(digitsOn(degree + 1)).toBeLessThan(17);
        },
      ),
      { seed: 2006, numRuns: 4 },
    );
  });

  it('is shown to end, degree by degree', () => {
    const { degree, log10Error, roundingLevel } = solved({
      task: 'exactness',
      measure: laguerre,
      n: 4,
      type: 'turan',
      poles: [{ at: -1 }],
    });
    expect(degree).toBe(15);
    expect(log10Error.findIndex((size) => size > roundingLevel)).toBe(16);
  });
});

describe('Gauss rules', () => {
  it('keep the tiniest weights relatively accurate', () => {
    const points = Array.from({ length: 12 }, (_, k) => k);
    const masses = points.map((k) => `1e-${25 * Math.abs(k - 5)}`);
    expect(worstDigits(rule({ points, masses }, 12), { nodes: points, weights: masses })).toBeGreaterThan(15);
  });

  it('separate nodes that doubles cannot', () => {
    const { weights, nodes } = rule({ points: [0, 1, '1 + 1e-30', 2], masses: [1, 2, 3, 4] }, 4, { digits: 40 });
    expect(worstDigits({ weights }, { weights: [1, 2, 3, 4] })).toBeGreaterThan(39);
    expect(nodes[2]).toBe(valueOf('1 + 1e-30', 40));
  });

  it.each([
    [[{ at: '1 + 1e-12', order: 3 }], '1/(1 + 1e-12 - t)^3', '(1e24 - (2 + 1e-12)^-2)/2'],
    [[{ at: '0.3 + 1e-12 i' }], '1/((t - 0.3)^2 + 1e-24)', '1e12 (atan(0.7e12) + atan(1.3e12))'],
    [[{ at: '-1 - 1e-40' }, { at: '1e-12 i', order: 2 }], '1/(t + 1 + 1e-40)', 'log(2e40 + 1)'],
  ])('are exact for the near poles %j', (poles, f, truth) => {
    const { value, correctDigits } = rule(legendre, 4, { poles, f });
    expect(correctDigits).toBe(15);
    expect(rightDigits(value, valueOf(truth))).toBeGreaterThan(15);
  });

  it('take a pole in a gap of the support', () => {
    const { value } = rule({ weight: 'abs(t) > 0.5', on: [-1, 1] }, 4, { poles: [{ at: 0.1 }], f: '1/(t - 0.1)' });
    expect(rightDigits(value, valueOf('log(0.9/0.4) + log(0.6/1.1)'))).toBeGreaterThan(15);
  });

  it('exist with poles where the weight alone has too few moments', () => {
    const { value } = rule({ weight: '1/(1 + t)^2', on: [0, 'inf'] }, 3, {
      poles: [{ at: -2, order: 6 }],
      f: '1/(2 + t)',
    });
    expect(rightDigits(value, valueOf('1 - log(2)'))).toBeGreaterThan(15);
  });

  it('take the nearest poles of open sequences, skipping those left out', () => {
    const poles = [
      { at: '1.5 k', k: [1, 'inf'], skip: [2] },
      { at: '(k - 4)^2 + 2i', k: [1, 'inf'] },
    ];
    const listed = solved({ task: 'pole-list', measure: legendre, poles, count: 7 }).poles;
    expect(listed.map(({ entry, k }) => [entry, k])).toEqual([
      [0, 1],
      [1, 3],
      [1, 4],
      [1, 5],
    ]);
    expect(rule(legendre, 3, { poles, nearest: '2n' })).toEqual(
      rule(legendre, 3, { poles: [{ at: 1.5 }, { at: '1 + 2i' }, { at: '2i' }] }),
    );
  });

  it('count sequences before expanding them', () => {
    expect(error(legendre, 3, { poles: [{ at: 'k + 1', k: [1, 1e12] }] }).message).toMatch(/10,000 poles/);
    expect(error(legendre, 3, { poles: [{ at: '1 + 1/k', k: [1, 'inf'] }], nearest: 2 }).message).toMatch(/closing in/);
  });

  it('fall back on discretization where a named construction cannot converge', () => {
    const options = { poles: [{ at: '1 + 1e-12' }] };
    const result = rule(legendre, 3, { ...options, method: 'modification' });
    expect(codes(result)).toEqual(['method-replaced']);
    expect(result.weights).toEqual(rule(legendre, 3, options).weights);
  });

  it('lose digits to partial fractions in doubles, as in Example 3.2 of Gautschi 1993', () => {
    const options = { poles: [{ at: -0.5 }, { at: '-k', k: [1, 27] }], workingDigits: 'double' };
    const digitsBy = (method) => rule({ weight: '(1-t)^(-1/2)', on: [0, 1] }, 14, { ...options, method }).correctDigits;
    expect(digitsBy('partial-fractions')).toBeLessThan(8);
    expect(digitsBy('discretization')).toBeGreaterThan(11);
  });
});

describe('the sum of a rule', () => {
  it('finds what hides under cancellation, and exact zeros', () => {
    expect(rule(legendre, 3, { f: 't + 1e-300', digits: 5 }).value).toBe('2.0000e-300');
    expect(rule({ weight: 'exp(-t^4)', on: [-2, 2] }, 3, { f: 'sin(t)' })).toMatchObject({ value: 0, warnings: [] });
  });

  it('takes a node at a simple fraction as exactly that', () => {
    expect(rule({ weight: 'exp(t - t)', on: [0, '2/3'] }, 1, { f: 't < 1/3 ? 0 : t > 1/3 ? 0 : 3' }).value).toBe(2);
  });

  it('takes one-sided limits at fixed nodes', () => {
    expect(rule(laguerre, 1, { type: 'radau', f: 'abs(t)/t + exp(-1/t)' }).value).toBe(1);
  });

  it('refuses a pole or a kink where it needs a value or a derivative', () => {
    expect(error(legendre, 3, { f: '1/t' })).toMatchObject({ code: 'not-finite', field: 'f' });
    expect(error(legendre, 2, { f: '1/(t^2 - 1/3)', digits: 10 }).code).toBe('unsettled');
    expect(error(legendre, 3, { type: 'turan', f: 'abs(t)' }).code).toBe('not-differentiable');
  });
});

describe('a rule that does not exist', () => {
  it.each([
    [laguerre, 60, { type: 'kronrod' }, 'complex-nodes', /anti-Gauss/],
    [laguerre, 4, { type: 'lobatto' }, 'infinite-end', /Radau/],
    [laguerre, 4, { type: 'fejer' }, 'infinite-end', /Gauss rule/],
    [legendre, 4, { type: 'radau', fixed: [0.5] }, 'fixed-node-inside', /0\.5/],
    [legendre, 3, { type: 'rational-fejer', poles: [{ at: 2, order: 3 }] }, 'too-many-poles', /Take n = 4/],
    [legendre, 3, { poles: [{ at: 'sqrt(2)^2 - 1' }] }, 'pole-on-support', /imaginary part/],
    [{ moments: '1/(k+1)' }, 3, { poles: [{ at: 0.999 }] }, 'pole-on-support', /0\.999/],
    [legendre, 3, { s: 2 }, 'invalid-task', /takes no “s”/],
  ])('is refused with the reason and a way out: %j, %i, %j', (measure, n, options, code, message) => {
    expect(error(measure, n, options)).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  it('differs from one with negative weights or outer nodes, which gets a warning', () => {
    const hermite = rule({ family: 'hermite' }, 4, { type: 'kronrod' });
    expect([codes(hermite), Math.min(...hermite.weights).toFixed(4)]).toEqual([['negative-weights'], '-0.3145']);
    const outer = rule(laguerre, 1, { type: 'kronrod' });
    expect([codes(outer), outer.nodes[0].toFixed(4)]).toEqual([['nodes-outside'], '-0.4495']);
  });
});

it.each([
  [{ by: 'kronrod' }, 0.01],
  [{ by: 'anti-gauss' }, 0.01],
  [{ by: 'added-poles', type: 'rational-fejer', poles: [{ at: '1 + k', k: [1, 'inf'] }], nearest: 'n' }, 0.05],
])('estimates the error with %j', (options, tolerance) => {
  const { value, errorEstimate } = solved({ task: 'estimate', measure: legendre, n: 5, f: 'exp(2t)', ...options });
  expect(Math.abs(errorEstimate / (Math.sinh(2) - value) - 1)).toBeLessThan(tolerance);
});
