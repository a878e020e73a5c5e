import { expect, test } from 'vitest';
import { type Journal, Shelf } from './shelf';

function setUp(journalFault?: Error) {
  const stored = new Map<string, unknown>();
  const noted = new Map<string, string>();
  const journal: Journal = {
    get length() {
      return noted.size;
    },
    key: (index) => [...noted.keys()][index] ?? null,
    getItem: (key) => noted.get(key) ?? null,
    setItem: (key, value) => {
      if (journalFault) throw journalFault;
      noted.set(key, value);
    },
    removeItem: (key) => void noted.delete(key),
  };
  const database = {
    get: async (key: string) => stored.get(key),
    set: async (key: string, value: unknown) => void stored.set(key, value),
    del: async (key: string) => void stored.delete(key),
    values: async () => [...stored.values()],
  };
  return new Shelf(database, journal);
}

const record = (id: string, saved: number) => ({ id, title: id, saved, untouched: false, file: { saved } });

test('notebooks are listed newest first', async () => {
  const shelf = setUp();
  for (const saved of [2, 3, 1]) await shelf.put(record(`n${saved}`, saved));
  expect((await shelf.list()).map(({ id }) => id)).toEqual(['n3', 'n2', 'n1']);
});

test('a note outlives an older write that lands after it, and goes once it is written itself', async () => {
  const shelf = setUp();
  shelf.note(record('a', 2));
  await shelf.put(record('a', 1));
  expect(await shelf.recover()).toEqual([record('a', 2)]);
  await shelf.put(record('a', 2));
  expect(await shelf.recover()).toEqual([]);
});

test('a note never brings back an older or a deleted notebook', async () => {
  const shelf = setUp();
  await shelf.put(record('a', 5));
  shelf.note(record('a', 4));
  shelf.note(record('b', 4));
  await shelf.remove('b');
  expect(await shelf.recover()).toEqual([]);
});

test('a note that cannot be written says so', () => {
  expect(setUp(new Error('full')).note(record('a', 1))).toBe(false);
});
