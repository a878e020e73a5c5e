import { expect, it } from 'vitest';
import { solved, worstDigits } from '../../../test/digits';
import { compute } from '../tasks/compute';

const ROWS = 20_001;
const tableOf = (row) => ({ table: Array.from({ length: ROWS }, (_, k) => row(k)).join('\n'), as: 'masses' });

function ruleOf(task) {
  const stages = new Set();
  const result: any = compute({ task: 'rule', n: 3, ...task }, { onProgress: ({ stage }) => stages.add(stage) });
  return { ...result, condensed: stages.has(`Condensing ${ROWS} points`) };
}

// Over omega, the masses of each table are short decimals again, whose moments are summed exactly.
it.each([
  ['a near pole', (k) => k, (k) => 1 + (k % 7), [20_001]],
  ['symmetry, and a point at 0', (k) => k - 10_000, () => 1, [10_001, -10_001]],
  ['a stray point, far from 0', (k) => 1e14 + (k === 0 ? -1e9 : k), (k) => 10 ** (k % 5), [1e14 + 3e4]],
])('condenses a long table with %s', (_, place, mass, poles) => {
  const omega = (t) => poles.reduce((product, pole) => product * Math.abs(pole - t), 1);
  const rational = ruleOf({
    measure: tableOf((k) => `${place(k)},${mass(k) * omega(place(k))}`),
    poles: poles.map((at) => ({ at })),
  });
  const exact = ruleOf({ measure: tableOf((k) => `${place(k)},${mass(k)}`), digits: 40 });
  expect([rational.condensed, exact.condensed, rational.correctDigits]).toEqual([true, false, 15]);
  const weights = exact.nodes.map((t, j) => {
    const expression = [exact.weights[j], ...poles.map((pole) => `abs(${pole} - (${t}))`)].join(' * ');
    return compute({ task: 'evaluate', expression, digits: 20 }).value;
  });
  expect(worstDigits(rational, { nodes: exact.nodes, weights })).toBeGreaterThan(15);
});

it('sums over a long table block by block', () => {
  const table = Array.from({ length: 10_007 }, (_, k) => `${k},1`).join('\n');
  const { value } = solved({ task: 'reference', measure: { table, as: 'masses' }, f: 't^2' });
  expect(value).toBe((10_006 * 10_007 * 20_013) / 6);
});
