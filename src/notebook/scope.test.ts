import { expect, test } from 'vitest';
import type { Cell } from './cells/registry';
import { ruleTasks } from './cells/rule';
import { parameterCell, ruleCell, weightCell } from './fixtures/cells';
import { scopeOf } from './scope';

const problemsOf = (cells: Cell[]) =>
  cells.map((cell) =>
    scopeOf(cells)
      .diagnose(cell)
      .problems.map(({ code, field }) => `${code} at ${field}`)
      .join(),
  );
const taskOf = (cells: Cell[], rule = ruleCell()) => ruleTasks(rule, scopeOf([...cells, rule])).rule;

test('a cell depends on what it names and on what those name, wherever they stand', () => {
  const cells = [
    ruleCell(),
    weightCell('w', 't^a'),
    parameterCell('a', '2b'),
    parameterCell('b', '1'),
    parameterCell('c', '1'),
  ];
  expect(
    scopeOf(cells)
      .dependencies(cells[0])
      .map(({ name }) => name),
  ).toEqual(['w', 'a', 'b']);
  expect(problemsOf(cells)).toEqual(['', '', '', '', '']);
});

test('a task gets the parameters that it uses, and no others', () => {
  const cells = [weightCell('w', 't^a'), parameterCell('a', '2b'), parameterCell('b', '1'), parameterCell('c', '1')];
  expect(taskOf(cells)).toEqual({
    task: 'rule',
    measure: { weight: 't^a', on: ['0', '1'] },
    n: 4,
    parameters: { a: '2b', b: '1' },
  });
});

test('a count may be a parameter that holds a whole number', () => {
  const rule = ruleCell({ n: 'N' });
  expect(taskOf([weightCell('w', '1'), parameterCell('N', '7')], rule)).toEqual(
    taskOf([weightCell('w', '1')], ruleCell({ n: '7' })),
  );
  expect(problemsOf([weightCell('w', '1'), parameterCell('N', '7.5'), rule])[2]).toBe('bad-count at n');
});

test.each([
  [{ n: '5000', digits: '1000' }, ''],
  [{ n: '1000001' }, 'bad-count at n'],
  [{ n: '0' }, 'bad-count at n'],
  [{ n: '' }, 'bad-count at n'],
  [{ n: 'N' }, 'unknown-name at n'],
  [{ n: 'w' }, 'bad-count at n'],
  [{ digits: '1001' }, 'bad-count at digits'],
  [{ measure: 'v' }, 'missing-name at measure'],
  [{ measure: 'Q' }, 'missing-name at measure'],
  [{ f: 'q t' }, 'unknown-name at f'],
])('a rule with %j has the problem "%s", and then no task', (fields, problem) => {
  expect(problemsOf([weightCell('w', '1'), ruleCell(fields)])).toEqual(['', problem]);
  expect(taskOf([weightCell('w', '1')], ruleCell(fields)) === undefined).toBe(problem !== '');
});

test('a cycle is a message on each cell in it, and holds up only those behind it', () => {
  const cells = [parameterCell('a', 'b'), parameterCell('b', 'a + 1'), weightCell('w', 't^a'), weightCell('v', 't')];
  expect(problemsOf(cells)).toEqual(['cycle at expression', 'cycle at expression', 'upstream at measure.weight', '']);
  expect(taskOf(cells)).toBeUndefined();
  expect(taskOf(cells, ruleCell({ measure: 'v' }))).toBeDefined();
});

test('a duplicate name is a message on both cells, and their users wait', () => {
  const cells = [weightCell('w', '1'), { ...weightCell('w', 't'), id: 'other' }, ruleCell()];
  expect(problemsOf(cells)).toEqual(['duplicate-name at name', 'duplicate-name at name', 'upstream at measure']);
});

test('a parameter with a reserved name does not capture that name', () => {
  expect(problemsOf([parameterCell('t', '1'), weightCell('w', 't')])).toEqual(['bad-name at name', '']);
});

test('an ambiguous formula gets a warning at its field, and is still computed', () => {
  const cells = [weightCell('w', '1/2t')];
  expect(scopeOf(cells).diagnose(cells[0]).warnings).toMatchObject([{ field: 'measure.weight' }]);
  expect(taskOf(cells)).toBeDefined();
});

test('the longest chain of parameters is followed to its end, and so is a fault or a cycle there', () => {
  const chain = (last: string) =>
    Array.from({ length: 500 }, (_, k) => parameterCell(`p${k}`, k < 499 ? `p${k + 1} + 1` : last));
  const kinds = (last: string) => [...new Set(problemsOf(chain(last)))];
  expect(kinds('1')).toEqual(['']);
  expect(kinds('q')).toEqual(['upstream at expression', 'unknown-name at expression']);
  expect(kinds('p250')).toEqual(['upstream at expression', 'cycle at expression']);
});
