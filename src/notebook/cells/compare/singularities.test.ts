import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { compute } from '../../../numerics';
import { newPole } from '../../rules/pole-edits';
import { scopeOf } from '../../scope';
import { starterNotebook } from '../../starter';
import { addRule, adoptPoles, changeRule, showRationalRule } from './edits';
import { foundPoles, pointText } from './found';
import { gapsOf } from './gaps';
import { halfAxes, log10Rho, obstacleOf } from './rates';
import type { CompareCell } from './schema';
import { CompareTasks } from './tasks';
import { firstWithin, tolerancesAbove } from './tolerances';

const [omega, w, start] = starterNotebook().cells;
const changed = (recipe: (cell: CompareCell) => unknown) =>
  produce(start as CompareCell, (draft) => void recipe(draft));

/** All that the page computes for a cell's first rule. */
function race(cell: CompareCell) {
  const tasks = new CompareTasks(cell, scopeOf([omega, w, cell]));
  const found = compute(tasks.singularities(compute(tasks.measure(undefined)!))!);
  const { steps } = compute(tasks.convergence(cell.rules[0], compute(tasks.reference()!).value)!);
  const { poles } = compute(tasks.poleList(undefined)!);
  return { found, steps, obstacle: obstacleOf(found, poles, steps, [-1, 1]) };
}

describe('found poles', () => {
  test('are written with every digit and no idle zero', () => {
    const points = [
      ['1.1000', '0'],
      ['0', '3.14150'],
      ['-200.00', '1.50e-12'],
      ['0.00120', '1.0e30'],
    ];
    expect(points.map(([re, im]) => pointText({ re, im }))).toEqual([
      '1.1',
      '3.1415i',
      '-200 + 1.5e-12i',
      '0.0012 + 1e30i',
    ]);
  });

  test('match a double pole that is nearer than doubles could place it', () => {
    const typed = changed((cell) => Object.assign(cell, { f: 'exp(t)/(t - 1 - 1e-12/3)^2', poles: [] }));
    const poles = foundPoles(compute(new CompareTasks(typed, scopeOf([w])).singularities({ intervals: [[-1, 1]] })!));
    expect(poles.map(({ order }) => order)).toEqual(['2']);
    const { steps } = race(produce(typed, (cell) => adoptPoles(cell, poles)));
    expect(steps[7].log10Error).toBeLessThan(-7);
  });

  test('get a rational rule if there is none, and the plane shows it', () => {
    const cell = changed((cell) => (cell.rules.shift(), showRationalRule(cell), showRationalRule(cell)));
    expect(cell.rules.map(({ label }) => label)).toEqual(['polynomial Gauss', 'rational Gauss']);
    expect(cell.chosen).toBe(cell.rules[1].id);
  });

  test('hold back only the rules that take poles, while they are sought', () => {
    const tasks = new CompareTasks(start as CompareCell, scopeOf([omega, w, start]), true);
    expect(tasks.cell.rules.map((rule) => Boolean(tasks.convergence(rule, 1)))).toEqual([false, true]);
  });
});

describe('the predicted rate', () => {
  test('comes from an ellipse through the singularity', () => {
    const { re, im } = halfAxes(log10Rho({ re: 3, im: 1 }, [0, 4]), [0, 4]);
    expect((1 / re) ** 2 + (1 / im) ** 2).toBeCloseTo(1, 12);
    expect(log10Rho({ re: 1, im: 0 }, [0, 4])).toBe(0);
  });

  test.each([
    ['no poles', { poles: 'none' }, 1.1],
    ['the nearest two', { poles: 'fixed', m: '2' }, 2.2],
  ])('is the measured one, for a rule with %s', (_, rule, pole) => {
    const { steps, obstacle } = race(changed((cell) => Object.assign(cell.rules[0], rule)));
    expect(Math.abs(obstacle!.re)).toBe(pole);
    expect(steps[9].log10Error - steps[10].log10Error).toBeCloseTo(2 * obstacle!.log10Rho, 1);
  });

  test('is limited by a pole that is missed or taken too few times, or by a branch point', () => {
    const obstacle = (f: string, at: string) =>
      race(changed((cell) => Object.assign(cell, { f, poles: [newPole(at)] }))).obstacle;
    expect(obstacle('1/(t - 2)', '2 + 1e-9')).toMatchObject({ re: 2, kind: 'pole' });
    expect(obstacle('1/(t^2 + 4)^2', '-2i')).toMatchObject({ im: 2 });
    expect(obstacle('sqrt(t + 3)/(t^2 + 4)', '-2i')).toMatchObject({ re: -3, kind: 'branch' });
  });

  test('does not exist for a rule that takes ever more of the poles', () => {
    expect(race(start as CompareCell).obstacle).toBeUndefined();
  });
});

describe('rules of other types', () => {
  test('keep within the cell’s n, as a count of evaluations', () => {
    const cell = changed((cell) => (cell.rules[1].type = 'kronrod'));
    const tasks = new CompareTasks(cell, scopeOf([omega, w, cell]));
    expect([tasks.rule(cell.rules[1])?.n, tasks.convergence(cell.rules[1], 1)?.n]).toEqual([3, 5]);
  });

  test('are relabelled, unless the label is the user’s', () => {
    const { rules } = changed((cell) => {
      cell.rules[1].label = 'mine';
      addRule(cell);
      for (const rule of cell.rules) changeRule(rule, (draft) => (draft.type = 'radau'));
    });
    expect(rules.map(({ label }) => label)).toEqual(['rational Radau', 'mine', 'rational Radau']);
  });

  test('name every n at which they do not exist, in one sentence', () => {
    const curve = compute({
      task: 'convergence',
      measure: { family: 'hermite' },
      f: 'cos(t)',
      type: 'kronrod',
      n: 7,
    });
    expect(gapsOf(curve, [1, 7])?.message).toMatch(/^No rule for n = 3, 5 to 7\. At n = 3: No real Kronrod/);
  });
});

test('tolerances stop above the rounding level, and each gets the first rule that meets it', () => {
  expect(tolerancesAbove(-15.95)).toEqual([-2, -4, -6, -8, -10, -12, -14]);
  expect(tolerancesAbove(-1000).length).toBeLessThan(10);
  const { steps } = race(start as CompareCell);
  expect([-6, -30].map((exponent) => firstWithin(steps, exponent)?.n)).toEqual([4, undefined]);
});
