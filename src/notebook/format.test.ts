import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MOST_CELLS } from './document';
import version1 from './fixtures/format-1.json';
import { FORMAT, readNotebook, writeNotebook } from './format';
import { scopeOf } from './scope';

const fileOf = (cells: unknown[]) => ({ app: 'quadrille', format: FORMAT, title: '', cells });

function read(file: unknown) {
  const result = readNotebook(file);
  if (!result.ok) throw new Error(result.error.message);
  return result.notebook;
}

describe('a file of format 1', () => {
  test('is read in full, invalid text included, and loses nothing when it is written again', () => {
    const notebook = read(version1);
    expect(notebook.cells.map(({ kind }) => kind)).toEqual(version1.cells.map(({ kind }) => kind));
    expect(writeNotebook(notebook).cells).toMatchObject(version1.cells);
  });

  test('may leave out the optional fields', () => {
    const [cell] = read(fileOf([{ id: 'a', kind: 'rule', name: 'Q', measure: 'w', n: '3' }])).cells;
    expect(cell).toMatchObject({ kind: 'rule', digits: '', f: '' });
  });
});

test.each([
  ['not-a-notebook', null],
  ['not-a-notebook', { cells: [] }],
  ['newer-format', { ...fileOf([]), format: FORMAT + 1 }],
  ['damaged-notebook', { app: 'quadrille', format: 1, title: '' }],
  ['too-many-cells', fileOf(Array(MOST_CELLS + 1).fill(version1.cells[0]))],
])('a file is refused as %s', (code, file) => {
  expect(readNotebook(file)).toMatchObject({ ok: false, error: { code } });
});

test.each([
  [{ id: 'a', kind: 'cubature' }, 'cubature'],
  [{ id: 'a', kind: 'constructor' }, 'constructor'],
  [{ ...version1.cells[7], flavour: 'radau' }, 'flavour'],
  [{ ...version1.cells[7], n: 2 }, '“n”'],
  [7, 'what kind'],
])('the cell %j is kept as unreadable, with a reason', (saved, reason) => {
  const notebook = read(fileOf([version1.cells[0], saved]));
  expect(notebook.cells).toMatchObject([
    { kind: 'text' },
    { kind: 'unreadable', reason: expect.stringContaining(reason) },
  ]);
  expect(writeNotebook(notebook).cells[1]).toEqual(saved);
});

test('cells that share an id are all kept, and told apart', () => {
  const { cells } = read(fileOf(Array(MOST_CELLS).fill(version1.cells[0])));
  expect(new Set(cells.map(({ id }) => id)).size).toBe(MOST_CELLS);
});

test('a cell with any value in any field survives reading, checking and writing', () => {
  const damaged = fc.constantFrom<object>(...version1.cells).chain((cell) => {
    const field = fc.constantFrom(...Object.keys(cell).filter((key) => key !== 'id'));
    return fc
      .tuple(field, fc.oneof(fc.string(), fc.jsonValue()))
      .map(([key, value]) => ({ ...cell, id: 'x', [key]: value }));
  });
  fc.assert(
    fc.property(damaged, (cell) => {
      const notebook = read(fileOf([cell, ...version1.cells]));
      scopeOf(notebook.cells).diagnose(notebook.cells[0]);
      expect(writeNotebook(notebook).cells[0]).toEqual(cell);
    }),
    { seed: 1993, numRuns: 300 },
  );
});
