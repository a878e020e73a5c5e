import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { agrees } from '../../../../bench/estimator-tables';
import { refused, solved, valueOf } from '../../../../test/digits';
import { BUILDERS } from '../../adaptive/estimators';
import { FAMILIES } from '../../adaptive/estimators/families';
import { ESTIMATORS, PANEL_FAMILIES } from '../../adaptive/estimators/names';
import { Scope } from '../../formula/bind';
import { inDoubles } from '../../formula/doubles';

const tested = (estimator, more = {}) => solved({ task: 'estimator-test', estimator, ...more });
const rows = Object.fromEntries(ESTIMATORS.map(({ id }) => [id, tested(id).rows]));
const POLYNOMIALS = /^degree/;

/** The formula on its range, mapped to [-1, 1]. */
function read({ f, on: [a, b] }) {
  const g = inDoubles(new Scope().read(f, 't', 'f'));
  return (x) => g((a + b) / 2 + ((b - a) / 2) * x);
}

describe("the thesis's tables", () => {
  /** docs/error-estimators.md says why the others differ. */
  const COMPARABLE = {
    gallaher: (row) => row.family === 'degree-n',
    'null-rules': (row) => !POLYNOMIALS.test(row.family) && row.tolerance < 1e-3,
    'venter-laurie': (row) => !POLYNOMIALS.test(row.family),
    'kahaner-stoer': (row) => POLYNOMIALS.test(row.family) || row.tolerance < 1e-3,
    'favati-lotti-romani': (row) => POLYNOMIALS.test(row.family) || ['jump', 'singularity'].includes(row.family),
  };

  it.each(ESTIMATORS)('are reproduced for $id', ({ id }) => {
    expect(rows[id].filter(COMPARABLE[id] ?? (() => true)).filter((row) => !agrees(id, row))).toEqual([]);
  });

  it("tell one estimator's rates from another's", () => {
    expect(rows.kuncir.every((row) => agrees('mckeeman', row))).toBe(false);
  });

  it("find that only Gonnet's two never accept a wrong value, and that QAG does so in under 1% of draws", () => {
    const worst = (id) => Math.max(...rows[id].map((row) => row.wrongAccepted / row.draws));
    expect(Object.keys(rows).filter((id) => worst(id) === 0)).toEqual(['gonnet-naive', 'gonnet-refined']);
    expect(worst('qag')).toBeLessThan(0.01);
  });
});

describe('a draw', () => {
  const uniform = fc.integer({ min: 1, max: 99_999 }).map((k) => k / 100_000);

  it.each(PANEL_FAMILIES)('of $id is the formula that it writes', ({ id }) => {
    const check = (degree, first, second, at) => {
      const draw = FAMILIES[id](degree)(first, second);
      const x = 2 * at - 1 + 1e-7;
      expect(Math.abs(read(draw.written())(x) - draw.f(x))).toBeLessThan(1e-12 * (1 + draw.f(x)));
    };
    fc.assert(fc.property(fc.integer({ min: 1, max: 8 }), uniform, uniform, uniform, check), { seed: 1, numRuns: 25 });
  });

  it.each([
    [6, 1e-4, 3e-4],
    [191, 0.9, 0.99],
    [192, 0.3, 0.01],
  ])('of degree %i on [-%d, %d] has its integral to 14 digits', (n, a, b) => {
    const primitive = (x) => `(${x} + cos(${n + 1} acos(${x}))/${2 * n + 2} - cos(${n - 1} acos(${x}))/${2 * n - 2})`;
    const truth = Number(valueOf(`2 (${primitive(b)} - ${primitive(-a)})/(${a} + ${b})`));
    expect(Math.abs(FAMILIES['degree-n'](n)(a, b).integral / truth - 1)).toBeLessThan(1e-14);
  });
});

describe('the task', () => {
  it.each(PANEL_FAMILIES.slice(3).concat(PANEL_FAMILIES[0]))('gives an example of $id that fools again', ({ id }) => {
    const estimator = id === 'degree-n' ? 'oliver' : 'garribba';
    const { example, tolerance } = rows[estimator].find((row) => row.family === id && row.tolerance === 1e-3);
    const { f, on, estimate, error } = example;
    const truth = (2 * solved({ task: 'integrate', f, on }).value) / (on[1] - on[0]);
    const again = BUILDERS[estimator]().examine(read(example), 0.5)(tolerance * truth);
    expect(Math.abs(again.value / truth - 1) / error).toBeCloseTo(1, 7);
    expect(again.estimate / truth).toBeCloseTo(estimate, 10);
    expect([estimate <= tolerance, error > tolerance]).toEqual([true, true]);
  });

  it('counts each draw once, and has an example just where a wrong value was accepted', () => {
    for (const row of Object.values(rows).flat()) {
      expect(row.rightAccepted + row.wrongAccepted + row.rightRejected + row.wrongRejected).toBe(1000);
      expect('example' in row).toBe(row.wrongAccepted > 0);
    }
    expect(JSON.parse(JSON.stringify(rows))).toEqual(rows);
  });

  it('gives a row the same counts whatever else is asked, and others for another seed', () => {
    const one = { families: ['singularity'], tolerances: [0.1] };
    const result = tested('kuncir', one);
    expect(result).toMatchObject({ evaluations: 5, degree: 3, correctDigits: 0, rows: [rows.kuncir[30]] });
    expect(tested('kuncir', { ...one, seed: 2 }).rows).not.toEqual(result.rows);
  });

  it.each([
    ['estimator', 'cadre'],
    ['families', []],
    ['families', ['cusp']],
    ['tolerances', [0]],
    ['tolerances', [1e-14]],
    ['tolerances', [NaN]],
    ['draws', 100_001],
    ['draws', 1.5],
    ['seed', 0],
    ['seed', 2147483647],
  ])('refuses the %s %j', (field, value) => {
    expect(refused({ task: 'estimator-test', estimator: 'qag', [field]: value }).field).toMatch(field);
  });
});
