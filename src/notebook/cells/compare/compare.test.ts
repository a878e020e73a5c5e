import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import type { ConvergenceResult, ListedPole } from '../../../numerics/tasks/contract';
import { weightCell } from '../../fixtures/cells';
import { deleteEntry, deletePole, movePole, putBack } from '../../rules/pole-edits';
import { referenceDigits } from '../../rules/reference';
import { scopeOf } from '../../scope';
import { starterNotebook } from '../../starter';
import { floorOf, rightDigits } from './accuracy';
import { placePoles } from './positions';
import type { CompareCell } from './schema';
import { CompareTasks } from './tasks';

const [omega, w, first] = starterNotebook().cells;
const start = first as CompareCell;
const changed = (recipe: (cell: CompareCell) => unknown, cell = start) => produce(cell, (draft) => void recipe(draft));
const tasksOf = (cell: CompareCell) => new CompareTasks(cell, scopeOf([omega, w, weightCell('v', 't'), cell]));
const curvesOf = (cell: CompareCell) => cell.rules.map((rule) => tasksOf(cell).convergence(rule, '4.4'));
const dragged = changed((cell) => movePole(cell, { id: 'right', k: 2 }, '2 + 0.5i'));

describe('tasks', () => {
  test('the reference has five digits more than the cell, up to the limit', () => {
    expect([undefined, 30, 998].map((digits) => referenceDigits(digits))).toEqual([21, 35, 1000]);
  });

  test('a rational rule gets the sequences open-ended, and how many poles to take', () => {
    expect(curvesOf(start)[0]).toMatchObject({
      poles: [
        { at: 'k omega', k: [1, 'inf'] },
        { at: '-k omega', k: [1, 'inf'] },
      ],
      nearest: '2n',
      reference: '4.4',
      parameters: { omega: '1.1' },
    });
  });

  test('moving a pole changes neither the reference nor the rule without poles', () => {
    expect(tasksOf(dragged).reference()).toEqual(tasksOf(start).reference());
    expect(curvesOf(dragged)[1]).toEqual(curvesOf(start)[1]);
    expect(curvesOf(dragged)[0]?.poles).toEqual([
      { at: 'k omega', order: 1, k: [1, 'inf'], skip: [2] },
      curvesOf(start)[0]?.poles?.[1],
      { at: '2 + 0.5i', order: 1 },
    ]);
  });

  test('a pole that cannot be read stops only the rules that take poles', () => {
    expect(curvesOf(changed((cell) => (cell.poles[0].at = 'k +'))).map(Boolean)).toEqual([false, true]);
  });

  test('a rule on another measure is judged on the same integral, and drawn on its own', () => {
    const cell = changed((cell) => Object.assign(cell.rules[0], { measure: 'v', poles: 'fixed', m: '3' }));
    expect(curvesOf(cell)[0]).toMatchObject({ measure: { weight: '1' }, ruleMeasure: { weight: 't' }, nearest: 3 });
    expect(tasksOf(cell).rule(cell.rules[0])).toMatchObject({ measure: { weight: 't' }, n: 8 });
  });
});

describe('a member of a sequence', () => {
  test('stays one pole through a drag, and is put back without a trace', () => {
    const further = changed((cell) => movePole(cell, { id: 'right', k: 2 }, '3'), dragged);
    expect(further.poles.map(({ at }) => at)).toEqual(['k omega', '-k omega', '3']);
    expect(changed((cell) => putBack(cell, { id: 'right', k: 2 }), further)).toEqual(start);
  });

  test('can be deleted, and put back with the rest', () => {
    const deleted = changed((cell) => deletePole(cell, { id: 'right', k: 1 }), dragged);
    expect(deleted.poles[0].skip).toEqual([2, 1]);
    expect(changed((cell) => putBack(cell, { id: 'right' }), deleted)).toEqual(start);
  });

  test('outlives its sequence once it is dragged out', () => {
    const { poles } = changed((cell) => deleteEntry(cell, 'right'), dragged);
    expect(poles.map(({ at, origin }) => [at, origin])).toEqual([
      ['-k omega', undefined],
      ['2 + 0.5i', undefined],
    ]);
  });

  test('is drawn where it was dragged to, under the same key, before the list catches up', () => {
    const listed = [1, 2].map((k): ListedPole => ({
      entry: 0,
      k,
      re: 1.1 * k,
      im: 0,
      order: 1,
      nearer: k,
      onSupport: false,
    }));
    const before = placePoles(start.poles, listed, start.poles);
    expect(placePoles(dragged.poles, listed, start.poles)).toEqual([before[0], { ...before[1], re: 2, im: 0.5 }]);
  });
});

test('no more digits are claimed than the precision or the reference can show', () => {
  const curve = { roundingLevel: -15.95 } as ConvergenceResult;
  expect([-15.95, -2.8, 0.7].map((error) => rightDigits(error, floorOf(curve, 21)))).toEqual([15, 3, 0]);
  expect(floorOf(curve, 9).cause).toBe('reference');
  expect(rightDigits(-13, floorOf(curve, 9))).toBe(9);
});
