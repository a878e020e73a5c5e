import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { refused, rightDigits, solved, valueOf } from '../../../../test/digits';
import { compute } from '../..';

const task = (fields) => ({ task: 'least-squares', ...fields });
const fit = (fields) => solved(task(fields));
const legendre = { family: 'legendre' };

/** To all the digits of the figure. */
function expectFigure(actual, figure) {
  const digits = figure.replace(/e.*|\D/g, '').replace(/^0+/, '').length;
  expect(figure === '0' ? actual : Number(actual.toPrecision(digits))).toBe(Number(figure));
}

describe('Gautschi (2006), section 18', () => {
  test.each([
    [0, '0.488418', '0.636826'],
    [3, '2.95540e-3', '3.48705e-3'],
    [6, '2.06878e-5', '7.05892e-5'],
    [9, '0', '3.44178e-6'],
  ])('Demo 5, n = %i', (n, error, largest) => {
    const samples = { from: -1, to: 1, count: 10, weight: '1/5' };
    const { errors, curve } = fit({ f: 'log(2 + t)', samples, n, curve: { count: 100 } });
    expectFigure(errors[n], error);
    expectFigure(curve.largestError, largest);
  });

  const zeros = ['2.40482555769577276862', '5.52007811028631064960', '8.65372791291101221695'];
  const throughZeros = zeros.map((at) => ({ at, value: 0 }));
  const level = [...throughZeros, { at: 0, value: 1 }, { at: 0, derivative: 1, value: 0 }];
  test.each([
    [6, 3, '0.6006807107', '0.419824'],
    [6, 4, '0.6546978701', '0.177264'],
    [6, 5, '0.8087906920', '0.0820660'],
    [7, 5, '0.7001073921', '0.111146'],
    [7, 6, '0.7531463001', '0.0306793'],
    [7, 7, '0.7739557334', '0.00869194'],
  ])('Demo %i, n = %i', (demo, n, value, largest) => {
    const [samples, constraints] = [{ from: 0, to: zeros[2], count: 51 }, demo === 6 ? throughZeros : level];
    const { values, data } = fit({ f: 'besselj(0, t)', samples, n, constraints, at: [1], curve: { count: 2 } });
    expectFigure(values[0], value);
    expectFigure(data.largestError, largest);
  });

  test.each([
    [2, 2, '0.73556', '0.088118', '0.28599', '1.4106'],
    [2, 4, '0.11957', '0.018096', '0.054344', '0.19598'],
    [2, 9, '2.1776e-5', '4.7104e-6', '3.0112e-5', '3.1594e-4'],
    [2, 14, '0', '1.1302e-9', '1.1107e-8', '1.9657e-7'],
    [0, 2, '0.022448', '0.038647', '0.36123', '1.5895'],
    [0, 4, '0', '3.5161e-3', '0.051597', '0.49557'],
  ])('Demo 8, s = %i, n = %i', (s, n, error, ...largest) => {
    const problem = { f: 'exp(t^2) erfc(t)', samples: { from: 0, to: 2, count: 5 }, sobolev: new Array(s).fill(1), n };
    largest.forEach((figure, derivative) => {
      const { errors, curve } = fit({ ...problem, derivative, curve: { count: 100 } });
      expectFigure(errors[n], error);
      expectFigure(curve.largestError, figure);
    });
  });
});

/** Lagrange's equations in the powers of t, in fractions: the powers and the squared error, unless they are singular. */
function exactly(n, data, constraints) {
  const onPowers = ({ at, derivative }) =>
    Array.from({ length: n + 1 }, (_, k) => {
      let falling = 1;
      for (let j = 0; j < derivative; j++) falling *= k - j;
      return new Fraction(k < derivative ? 0 : falling * at ** (k - derivative));
    });
  const total = (terms) => terms.reduce((sum, x) => sum.add(x), new Fraction(0));
  const normal = (j, other) => total(data.map((one) => onPowers(one)[j].mul(other(one)).mul(one.weight)));
  const degrees = [...new Array(n + 1).keys()];
  const rows = [
    ...degrees.map((j) => [
      ...degrees.map((k) => normal(j, (one) => onPowers(one)[k])),
      ...constraints.map((one) => onPowers(one)[j]),
      normal(j, ({ value }) => value),
    ]),
    ...constraints.map((one) => [...onPowers(one), ...constraints.map(() => new Fraction(0)), new Fraction(one.value)]),
  ];
  for (const k of rows.keys()) {
    const pivot = rows.findIndex((row, j) => j >= k && !row[k].equals(0));
    if (pivot < 0) return undefined;
    [rows[pivot], rows[k]] = [rows[k], rows[pivot].map((x) => x.div(rows[pivot][k]))].map((row, j, both) =>
      pivot === k ? both[1] : row,
    );
    rows.forEach((row, j) => j !== k && (rows[j] = row.map((x, i) => x.sub(row[k].mul(rows[k][i])))));
  }
  const powers = degrees.map((k) => rows[k].at(-1));
  const miss = (one) => total(onPowers(one).map((x, k) => x.mul(powers[k]))).sub(one.value);
  return { powers, square: total(data.map((one) => miss(one).pow(2).mul(one.weight))) };
}

test('any small table, with any constraints and norm, is fitted as in exact arithmetic or refused for cause', () => {
  const small = fc.integer({ min: -3, max: 3 });
  const upTo = (max) => fc.integer({ min: 0, max });
  const rows = fc.array(fc.tuple(small, small, small, small, fc.integer({ min: 1, max: 3 })), {
    minLength: 2,
    maxLength: 5,
  });
  const conditions = fc.array(fc.record({ at: small, derivative: upTo(2), value: small }), { maxLength: 3 });
  const seen = new Set();
  fc.assert(
    fc.property(rows, conditions, fc.array(upTo(2), { maxLength: 2 }), upTo(6), (rows, constraints, sobolev, n) => {
      const table = rows.map((row) => [...row.slice(0, 2 + sobolev.length), row[4]].join('\t')).join('\n');
      const result = compute(task({ data: { table, weighted: true }, n, constraints, sobolev, powers: true })) as any;
      const data = rows.flatMap(([at, ...rest]) =>
        [1, ...sobolev].map((factor, derivative) => ({
          at,
          derivative,
          value: rest[derivative],
          weight: factor * rest[3],
        })),
      );
      const dropped = (result.warnings ?? []).map(({ field }) => field);
      const truth = exactly(
        n,
        data,
        constraints.filter((_, k) => !dropped.includes(`constraints.${k}`)),
      );
      seen.add(result.error?.code);
      expect(result.ok).toBe(truth !== undefined);
      if (!truth) return;
      truth.powers.forEach((x, k) =>
        expect(rightDigits(result.powers[k], valueOf(x.toFraction(), 20))).toBeGreaterThan(15),
      );
      const error = valueOf(`sqrt(${truth.square.toFraction()})`, 20);
      expect(rightDigits(result.errors[n], error)).toBeGreaterThan(15);
    }),
    { seed: 2006, numRuns: 120 },
  );
  expect(seen).toEqual(new Set([undefined, 'too-few-points', 'too-many-constraints', 'contradictory-constraints']));
});

describe('in a continuous measure', () => {
  test('a Sobolev fit of a kink', () => {
    // The normal equations of a + b t^2 are 2 a + 2 b/3 = 1 and 2 a/3 + (2/5 + 8/3) b = 1/2 + 2.
    const { powers, errors } = fit({ f: 'abs(t)', measure: legendre, sobolev: [1], n: 2, powers: true });
    expect(powers).toEqual([63 / 256, 0, 195 / 256]);
    expect(errors[2]).toBeCloseTo(Math.sqrt(8 / 3 - 63 / 256 - (2.5 * 195) / 256), 14);
  });

  test('a constraint takes its value from the formula, from within at an end', () => {
    const constraints = [{ at: 1 }, { at: -1, derivative: 1 }];
    expect(fit({ f: 'abs(t + 1)^3 + abs(t + 1)', measure: legendre, n: 1, constraints, powers: true }).powers).toEqual([
      9, 1,
    ]);
  });
});

describe('tables', () => {
  test('may have a header in any order, repeated points and rows without weight', () => {
    const table = 'weight;y;x\n1;1;0\n1;3;0\n2;4,5;1\n0;100;2';
    const result = fit({ data: { table, weighted: true }, n: 1, powers: true, curve: {} });
    expect(result).toMatchObject({ powers: [2, 2.5], data: { count: 3, largestError: 1 } });
    expect(result.errors[1]).toBe(Math.SQRT2);
    expect(solved({ task: 'data-table', data: { table, weighted: true } })).toMatchObject({
      columns: [3, 2, 1],
      rowCount: 4,
    });
  });

  test.each([
    ['sigma', { weighted: true }, []],
    ['weight', {}, [1]],
  ])('warn when a column headed %s is put to another use', (heading, more, sobolev) => {
    const { warnings } = fit({ data: { table: `x,y,${heading}\n0,1,2\n1,3,2`, ...more }, sobolev, n: 0 });
    expect(warnings).toMatchObject([{ code: 'doubtful-column', field: 'data.table' }]);
  });

  test('keep all their digits far from the origin, in a long table', () => {
    const table = Array.from({ length: 5001 }, (_, k) => `${1e9 + k} ${k * k}`).join('\n');
    const { powers } = fit({ data: { table }, n: 1, powers: true });
    expect(powers).toEqual([Number(valueOf('-5000e9 - 5000*4999/6', 20)), 5000]);
  });
});

const three = { data: { table: '0 1\n1 3\n2 5' } };
const smooth = { f: 'exp(t)', measure: legendre };
test.each([
  [{ ...three, n: 3 }, 'too-few-points', 'n', /3 distinct points.*at most 2/],
  [{ ...three, n: 3, constraints: [{ at: 0, value: 0 }] }, 'too-few-points', 'n', /at a data point/],
  [
    { f: 'exp(t)', samples: { from: 0, to: 'pi', count: 4 }, n: 4, constraints: [{ at: 'pi/3' }] },
    'too-few-points',
    'n',
    /at a data point/,
  ],
  [
    { ...smooth, n: 1, constraints: [{ at: 0 }, { at: 1 }, { at: 2 }] },
    'too-many-constraints',
    'n',
    /3 constraints.*2 coefficients/,
  ],
  [
    { ...smooth, n: 3, constraints: [{ at: 'sqrt(2)' }, { at: '2/sqrt(2)', value: 4 }] },
    'contradictory-constraints',
    'constraints.1',
    /contradicts constraint 1/,
  ],
  [
    { ...smooth, n: 2, constraints: [{ at: -1 }, { at: 1 }, { at: 0, derivative: 1 }] },
    'contradictory-constraints',
    'constraints.2',
    /constraints 1 and 2/,
  ],
  [
    { ...smooth, n: 1, constraints: [{ at: 0, derivative: 2 }] },
    'contradictory-constraints',
    'constraints.0',
    /is zero/,
  ],
  [{ ...three, n: 1, constraints: [{ at: 0 }] }, 'invalid-task', 'constraints.0.value', /no formula/],
  [{ ...three, n: 1, sobolev: [1] }, 'bad-table', 'data.table', /derivatives/],
  [{ data: { table: '0 1 1\n1 3 -1', weighted: true }, n: 1 }, 'negative-weight', 'data.table', /Line 2/],
  [{ ...smooth, n: 1, sobolev: [-1] }, 'negative-weight', 'sobolev.0', /negative/],
  [{ ...smooth, f: 'sign(t)', n: 1, sobolev: [1] }, 'infinite-norm', 'f', /not continuous at t = 0/],
  [{ ...smooth, f: 'abs(t^(3/2))', n: 1, sobolev: [1] }, 'no-derivative', 'f', /complex/],
  [{ ...smooth, f: 'sqrt(1 - t)', n: 1, sobolev: [1] }, 'infinite-norm', 'f', /derivative 1 diverges/],
  [
    { ...smooth, f: 'abs(t)', n: 2, constraints: [{ at: 0, derivative: 1 }] },
    'not-differentiable',
    'constraints.0.at',
    /no derivative/,
  ],
  [{ f: '1/t', samples: { from: -1, to: 1, count: 3 }, n: 1 }, 'not-finite', 'f', /t = 0/],
  [{ f: 't', samples: { from: 1, to: 1, count: 3 }, n: 1 }, 'empty-range', 'samples.to', /right of/],
  [{ ...smooth, ...three, n: 1 }, 'invalid-task', 'data', /just one/],
])('refuses %j', (fields, code, field, message) => {
  expect(refused(task(fields))).toEqual({ code, field, message: expect.stringMatching(message) });
});

test('a constraint that follows from another is dropped with a warning', () => {
  const constraints = [
    { at: 0, derivative: 1 },
    { at: 0, derivative: 1, value: 0 },
  ];
  const { warnings } = fit({ f: 'cos(t)', samples: { from: -1, to: 2, count: 5 }, n: 2, constraints });
  expect(warnings).toMatchObject([{ code: 'redundant-constraint', field: 'constraints.1' }]);
});
