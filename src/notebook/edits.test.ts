import fc from 'fast-check';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { type Cell, isNamed, type KindName, KINDS } from './cells/registry';
import { emptyNotebook, MOST_CELLS, type Notebook } from './document';
import { deleteCell, duplicateCell, insertCell, insertParameter, moveCell, renameCell } from './edits';
import { parameterCell, ruleCell, weightCell } from './fixtures/cells';
import version1 from './fixtures/format-1.json';
import { readNotebook, writeNotebook } from './format';
import { scopeOf } from './scope';

const edited = (cells: Cell[], recipe: (notebook: Notebook) => unknown) =>
  produce({ title: '', cells }, (draft) => void recipe(draft)).cells;
const problemsOf = (cells: Cell[]) => cells.flatMap((cell) => scopeOf(cells).diagnose(cell).problems);
const kinds = Object.keys(KINDS) as KindName[];

test.each(kinds)('a new %s cell works in an empty notebook', (kind) => {
  const cells = edited([], (notebook) => insertCell(notebook, kind, 0));
  expect(cells.at(-1)?.kind).toBe(kind);
  expect(problemsOf(cells)).toEqual([]);
});

test('a new cell takes the nearest measure above it', () => {
  const cells = edited([weightCell('u', '1'), weightCell('v', '1'), weightCell('w', '1')], (notebook) =>
    insertCell(notebook, 'rule', 2),
  );
  expect(cells[2]).toMatchObject({ kind: 'rule', measure: 'v' });
});

test('a new Conditioning cell passes over the example measure, and takes any other', () => {
  const added = (cells: Cell[]) => edited(cells, (notebook) => insertCell(notebook, 'conditioning', cells.length));
  const example = edited([], (notebook) => insertCell(notebook, 'measure', 0));
  expect(added(example)).toMatchObject([{ name: 'w' }, { name: 'w2' }, { measure: 'w2' }]);
  expect(added([weightCell('v', 't'), ...example])).toMatchObject([{ name: 'v' }, { name: 'w' }, { measure: 'v' }]);
});

test('a full notebook takes no more cells', () => {
  const cells = Array.from({ length: MOST_CELLS }, (_, index) => parameterCell(`a${index}`, '1'));
  expect(edited(cells, (notebook) => insertCell(notebook, 'text', 0))).toBe(cells);
  expect(edited(cells, (notebook) => duplicateCell(notebook, 'a0'))).toBe(cells);
  expect(edited(cells.slice(1), (notebook) => insertCell(notebook, 'text', 0))).toHaveLength(MOST_CELLS);
});

test('an unknown name becomes a slider above its user', () => {
  const cells = edited([weightCell('w', 't^mu')], (notebook) => insertParameter(notebook, 'mu', 'w'));
  expect(cells[0]).toMatchObject({ kind: 'parameter', name: 'mu' });
  expect(problemsOf(cells)).toEqual([]);
});

test('a slider for a count moves in whole steps, within what the count allows', () => {
  const before = [weightCell('w', '1'), ruleCell({ type: 'turan', n: 'N', s: 'S' })];
  const cells = edited(before, (notebook) => ['N', 'S'].forEach((name) => insertParameter(notebook, name, 'Q')));
  expect(cells.slice(1, 3)).toMatchObject([
    { name: 'N', min: '1', max: '20', step: '1' },
    { name: 'S', min: '0', step: '1' },
  ]);
  expect(problemsOf(cells)).toEqual([]);
  expect(problemsOf(cells.with(1, parameterCell('N', '4.99')))[0].message).toMatch(/“N” whole ends and the step 1/);
});

test('a rename reaches formulas and counts, and leaves other words and other cells alone', () => {
  const before = [
    parameterCell('a', '2'),
    weightCell('w', 'tan(a t)  + a'),
    ruleCell({ n: 'a' }),
    weightCell('v', 'abs(t)'),
  ];
  const after = edited(before, (notebook) => renameCell(notebook, 'a', 'mu'));
  expect(after).toMatchObject([{ name: 'mu' }, { measure: { weight: 'tan(mu t)  + mu' } }, { n: 'mu' }, {}]);
  expect(after[3]).toBe(before[3]);
});

test('renaming every cell leaves no mention of an old name', () => {
  const read = readNotebook(version1);
  const before = read.ok ? read.notebook.cells : [];
  const after = edited(before, (notebook) =>
    before.forEach(({ id }, index) => renameCell(notebook, id, `name${index}`)),
  );
  expect(problemsOf(after)).toEqual(problemsOf(before));
  expect(after.find(({ kind }) => kind === 'compare')).toMatchObject({
    measure: 'name3',
    poles: [{ at: 'k name2' }, {}],
    rules: [{}, { measure: 'name4' }],
    published: [{ parameters: ['name2'] }],
  });
});

test.each(['w', 't', 'sin', '2a', ''])('a parameter is not renamed to "%s"', (name) => {
  const cells = [parameterCell('a', '2'), weightCell('w', 'a')];
  expect(edited(cells, (notebook) => renameCell(notebook, 'a', name))).toBe(cells);
});

test('renaming one of two cells with the same name leaves the users with the other', () => {
  const cells = [weightCell('w', '1'), { ...weightCell('w', 't'), id: 'twin' }, ruleCell()];
  expect(edited(cells, (notebook) => renameCell(notebook, 'twin', 'v'))).toMatchObject([
    {},
    { name: 'v' },
    { measure: 'w' },
  ]);
});

test('any run of edits keeps ids and names distinct, and the notebook can be saved and read again', () => {
  const step = fc.tuple(fc.nat(4), fc.nat(), fc.constantFrom(...kinds), fc.constantFrom('a', 'w', 'Q', 'w2', 'pi'));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25 }), (steps) => {
      let { cells } = emptyNotebook();
      for (const [action, place, kind, name] of steps) {
        const id = cells[place % cells.length]?.id;
        const actions: ((notebook: Notebook) => unknown)[] = [
          (notebook) => insertCell(notebook, kind, place % (cells.length + 1)),
          (notebook) => duplicateCell(notebook, id),
          (notebook) => moveCell(notebook, id, place % 2 ? 1 : -1),
          (notebook) => renameCell(notebook, id, name),
          (notebook) => deleteCell(notebook, id),
        ];
        cells = edited(cells, actions[action]);
      }
      const names = cells.filter(isNamed).map(({ name }) => name);
      expect(new Set(names).size).toBe(names.length);
      const saved = JSON.parse(JSON.stringify(writeNotebook({ title: '', cells })));
      expect(readNotebook(saved)).toEqual({ ok: true, notebook: { title: '', cells } });
    }),
    { seed: 1993 },
  );
});
