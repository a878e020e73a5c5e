import { describe, expect, it } from 'vitest';
import { compute } from '../compute';

const recurrence = (measure: object, n: number, options = {}) =>
  compute({ task: 'recurrence', measure, n, digits: 25, ...options });
const density = (table: string, options = {}) => ({ table, as: 'density', ...options });
const refusal = (message: string) => ({ ok: false, error: { message: expect.stringContaining(message) } });
const rowsOf = (count: number, row: (k: number) => string) =>
  Array.from({ length: count }, (_, k) => row(k)).join('\n');

/** 1 - |t| on [-1, 1], in 2 `half` segments. */
const hat = (half: number) =>
  density(rowsOf(2 * half + 1, (k) => `${k - half}/${half},${half - Math.abs(k - half)}/${half}`));
const TYPED_HAT = { weight: '1 - abs(t)', on: [-1, 1] };

function expectSame(result: object, expected: object) {
  expect(expected).toMatchObject({ ok: true, warnings: [] });
  expect(result).toEqual(expected);
}

describe('masses and samples', () => {
  it('are sorted and merged exactly, without the zero masses', () => {
    const table = '2,1/3\n0.1,0.25\n7,0\n1/10,1/3\n1e-1,1\n0.1000000000000000000001,2';
    const typed = { points: ['0.1', '0.1 + 1e-22', 2], masses: ['19/12', 2, '1/3'] };
    expectSame(recurrence({ table, as: 'masses' }, 3), recurrence(typed, 3));
    expect(recurrence({ table, as: 'masses' }, 4)).toMatchObject(refusal('only 3 points'));
  });

  it('give each sample the mass 1/N', () => {
    const result = recurrence({ table: '3\n1\n3.0\n1e400\n1e400\n1', as: 'samples' }, 3);
    expectSame(result, recurrence({ points: [1, 3, '1e400'], masses: ['1/3', '1/3', '1/3'] }, 3));
  });

  it('may be negative only when signed', () => {
    const measure = { table: 'x,w\n0,3\n1,-1', as: 'masses' };
    expect(recurrence(measure, 1)).toMatchObject(refusal('Line 3: the mass “-1” is negative'));
    expect(recurrence({ ...measure, signed: true }, 2, { digits: 2 })).toMatchObject({ beta: ['2.0', '-0.75'] });
    expect(recurrence({ table: '1,0', as: 'masses' }, 1)).toMatchObject({ error: { code: 'no-mass' } });
  });

  it.each([20_000, 20_001])('give the discrete Chebyshev polynomials of %i points far from 0', (size) => {
    const table = rowsOf(size, (k) => `${1e12 + ((k * 7919) % size)}`);
    const beta = (k: number) => (size ** 2 - k ** 2) / (4 * (4 - 1 / k ** 2));
    const near = [1, beta(1), beta(2)].map((x) => expect.closeTo(x, 7));
    expect(recurrence({ table, as: 'samples' }, 3, { digits: undefined })).toMatchObject({
      alpha: new Array(3).fill(1e12 + (size - 1) / 2),
      beta: near,
      correctDigits: 15,
    });
  });
});

describe('a density', () => {
  it('has the closed forms of a constant, a hat and a step', () => {
    const short = { digits: 10 };
    expectSame(recurrence(density('-1,1\n0.3,1\n1,1'), 20), recurrence({ family: 'legendre' }, 20));
    expect(recurrence(hat(1), 3, short)).toMatchObject({
      alpha: ['0', '0', '0'],
      beta: ['1.000000000', '0.1666666667', '0.2333333333'],
    });
    expect(recurrence(density('2,3\n1,3\n1,1\n0,1'), 2, short)).toMatchObject({
      alpha: ['1.250000000', expect.any(String)],
      beta: ['4.000000000', '0.2708333333'],
    });
  });

  it.each([64, 65])('is the same on both sides of the change of method, n = %i', (n) => {
    const ramp = { family: 'jacobi', alpha: 0, beta: 1 };
    expectSame(recurrence(density('-1,0\n1,2'), n), recurrence(ramp, n));
  });

  it('refuses rows out of order, and what is no weight', () => {
    expect(recurrence(density('0,1\n2,1\n1,1'), 1)).toMatchObject(refusal('Line 3: the point “1” is out of order'));
    expect(recurrence(density('0,1\n1,1\n1,5\n1,2\n2,2'), 1)).toMatchObject(
      refusal('Line 4: the point “1” has a third'),
    );
    expect(recurrence(density('0,1\n1,-1'), 1)).toMatchObject(refusal('Line 2: the value “-1” is negative'));
    expect(recurrence(density('0,1'), 1)).toMatchObject(refusal('two different points'));
    expect(recurrence(density('0,0\n1,0'), 1)).toMatchObject({ error: { code: 'no-mass' } });
    expect(recurrence(density('0,1\n1,-1', { signed: true }), 1)).toMatchObject(refusal('beta[0] is zero'));
  });

  it.each([2, 40])('leaves room for a pole where it is zero, %i segments a side', (count) => {
    const side = (start: number) => rowsOf(count + 1, (k) => `${start * count + k}/${count},1`);
    const typed = {
      sum: [
        [0, 1],
        [2, 3],
      ].map((on) => ({ weight: 1, on })),
    };
    const rule = (measure: object) =>
      compute({ task: 'rule', measure, n: 2, poles: [{ at: 1.5, order: 2 }], digits: 8 });
    expectSame(rule(density(`${side(0)}\n1,0\n2,0\n${side(2)}`)), rule(typed));
  });

  describe.each([2, 33])('of twice %i segments agrees with its formula', (half) => {
    it.each<[string, (measure: object) => object]>([
      ['by Lanczos', (measure) => ({ task: 'recurrence', measure, n: 3, method: 'lanczos' })],
      ['with poles', (measure) => ({ task: 'rule', measure, n: 2, poles: [{ at: 2 }] })],
      ['with a near pole', (measure) => ({ task: 'rule', measure, n: 2, poles: [{ at: '1 + 1e-6' }] })],
      ['in an integral', (measure) => ({ task: 'reference', measure, f: 'exp(t)' })],
      ['in a principal value at a row', (measure) => ({ task: 'cauchy-integrals', measure, n: 1, z: `1/${half}` })],
      ['in a sum', (one) => ({ task: 'recurrence', measure: { sum: [one, { table: '2', as: 'samples' }] }, n: 3 })],
      [
        'times a narrow peak',
        (base) => ({ task: 'recurrence', measure: { base, times: '1 + exp(-1e8 (t - 0.31)^2)' }, n: 1 }),
      ],
    ])('%s', (_, task) => {
      expectSame(compute({ ...task(hat(half)), digits: 10 }), compute({ ...task(TYPED_HAT), digits: 10 }));
    });

    it('on a factor that is negative near an end', () => {
      expect(recurrence({ base: hat(half), times: 't + 0.95' }, 1)).toMatchObject({
        error: { code: 'negative-weight' },
      });
    });
  });
});

it('reads no file', () => {
  expect(recurrence({ sum: [{ tableFile: 'a.csv', as: 'masses' }] }, 1)).toMatchObject(
    refusal('measure.sum.0.tableFile is for the command line'),
  );
});
