import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { refused, solved } from '../../../../test/digits';
import { chartOf } from '../../adaptive/chart';

const POLYNOMIAL = ['simpson', 'lobatto', 'gauss-kronrod', 'gonnet-update', 'gonnet-doubly-adaptive', 'gonnet-refined'];

function inspect(request, pick) {
  const { panels } = solved({ task: 'integrate', ...request, trace: true }).trace;
  const index = pick(panels);
  return { panel: panels[index], ...solved({ task: 'panel', ...request, index }) };
}

/** Simpson's rule on an even grid of an odd number of points. */
const area = (t, y) =>
  ((t[1] - t[0]) / 3) * y.reduce((sum, one, k) => sum + one * (k === 0 || k === y.length - 1 ? 1 : 2 + 2 * (k % 2)), 0);

describe('a panel', () => {
  it.each(POLYNOMIAL)('of %s has the interpolant whose integral is its value, and its true share', (method) => {
    const request = { f: 'exp(9 t) + cos(60 t)', on: [0, 1], method, tolerance: 1e-12 };
    const { panel, t, interpolant, integral } = inspect(request, (panels) => Math.min(4, panels.length - 1));
    const primitive = (x) => Math.exp(9 * x) / 9 + Math.sin(60 * x) / 60;
    const step = (panel.to - panel.from) / 800;
    const even = t.flatMap((x, k) => (Math.abs((((x - panel.from) / step + 0.5) % 1) - 0.5) < 1e-9 ? [k] : []));
    const unique = even.filter((k, j) => j === 0 || t[k] - t[even[j - 1]] > step / 2);
    expect(
      area(
        unique.map((k) => t[k]),
        unique.map((k) => interpolant[k]),
      ) / panel.value,
    ).toBeCloseTo(1, 7);
    expect(Number(integral) / (primitive(panel.to) - primitive(panel.from))).toBeCloseTo(1, 12);
  });

  it('takes the end of the range exactly, where a double would miss part of a singularity', () => {
    const { integral } = inspect({ f: '(1/3 - t)^(-1/2)', on: [0, '1/3'], method: 'gauss-kronrod' }, () => 0);
    expect(Number(integral)).toBeCloseTo(2 / Math.sqrt(3), 14);
  });

  it('on a half line has the interpolant of the substituted integrand', () => {
    const { t, interpolant, integral } = inspect({ f: '(1 + t)^-4', on: [0, 'inf'], method: 'gauss-kronrod' }, () => 0);
    t.forEach((x, k) => expect(interpolant[k]).toBeCloseTo((1 + x) ** -4, 12));
    expect(Number(integral)).toBeCloseTo(1 / 3, 15);
  });

  it('says where its share is infinite', () => {
    const request = { f: 'abs(t - 0.37)^-1.5', on: [0, 1], method: 'gonnet-refined' };
    expect(inspect(request, () => 1)).toMatchObject({ divergent: true });
    expect(Number(inspect(request, () => 2).integral)).toBeCloseTo(2 / Math.sqrt(0.13) - 2 / Math.sqrt(0.63), 13);
  });

  it('of auto is measured up to the exact place of its cut', () => {
    const { panel, integral, interpolant } = inspect({ f: 'abs(t - 1/3)^(-1/2)', on: [0, 1] }, (panels) =>
      panels.findIndex(({ from }) => from === 0),
    );
    expect(panel.to).toBe(1 / 3);
    expect(integral).toBeCloseTo(2 / Math.sqrt(3), 14);
    expect(interpolant).toBeUndefined();
  });

  it('must be in the trace', () => {
    expect(refused({ task: 'panel', f: 't', on: [0, 1], method: 'simpson', index: 1 }).code).toBe('no-such-panel');
  });
});

describe('the plotted integrand', () => {
  it('shows a narrow far peak on a half line', () => {
    const { range, values } = solved({ task: 'integrand', f: 'exp(-1e4 (t - 1000)^2)', on: ['inf', 0] });
    expect(range).toEqual([0, 'inf']);
    expect(Math.max(...values)).toBeCloseTo(1, 6);
  });

  it('is not flattened by the double nearest to a singularity', () => {
    expect(Math.max(...solved({ task: 'integrand', f: '1/abs(t - 0.37)', on: [0, 1] }).values)).toBeLessThan(1e4);
  });

  it('is not flattened by a grid point beside a singularity, and keeps a narrow cusp', () => {
    const tallest = (f) => Math.max(...solved({ task: 'integrand', f, on: [0, 1] }).values);
    expect(tallest('1/abs(t - 0.5 - 1e-12)')).toBeLessThan(1e4);
    expect(tallest('exp(-1e7 abs(t - 0.37))')).toBeCloseTo(1, 6);
  });

  it('is the formula times the weights, and has no value in a gap', () => {
    const measure = {
      sum: [
        [0, 1],
        [1, 2],
        [3, 4],
      ].map((on) => ({ weight: 't', on })),
    };
    const { t, values } = solved({ task: 'integrand', f: '2 t', measure });
    t.forEach((x, k) => expect(values[k]).toEqual(x > 2 && x < 3 ? null : expect.closeTo(2 * x * x, 8)));
  });
});

it('draws a work curve from the runs of integrate, and ends it after two failures', () => {
  const request = { f: 'sqrt(t)', on: [0, 1], method: 'simpson' };
  const { runs } = solved({ task: 'work-curve', ...request, tolerances: [1e-2, 1e-8, 1e-17, 1e-18, 1e-19] });
  expect(runs.map(({ status }) => status)).toEqual(['converged', 'converged', 'not-converged', 'not-converged']);
  expect(runs[1].evaluations).toBe(126);
});

it('charts any range in order, and finds each place again', () => {
  const range = fc.constantFrom([-3, 5], [2, Infinity], [-Infinity, -1], [-Infinity, Infinity], [-1e308, 1.5e308]);
  fc.assert(
    fc.property(range, fc.double({ min: 0, max: 0.99, noNaN: true }), ([from, to], share) => {
      const chart = chartOf(from, to);
      expect([chart.place(0), chart.place(1)]).toEqual([from, to]);
      expect(chart.place(share)).toBeLessThan(chart.place(share + 0.01));
      expect(chart.share(chart.place(share))).toBeCloseTo(share, 12);
    }),
    { seed: 2009 },
  );
});
