import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Saver } from './saver';
import { type Database, type Journal, Shelf } from './shelf';

/** One browser's storage. `full` says which of its parts refuse to be written. */
function browser() {
  const stored = new Map<string, any>();
  const noted = new Map<string, string>();
  const full = { database: false, journal: false };
  const journal: Journal = {
    get length() {
      return noted.size;
    },
    key: (index) => [...noted.keys()][index] ?? null,
    getItem: (key) => noted.get(key) ?? null,
    setItem: (key, value) => {
      if (full.journal) throw new Error('full');
      noted.set(key, value);
    },
    removeItem: (key) => void noted.delete(key),
  };
  const database: Database = {
    get: async (key) => stored.get(key),
    values: async () => [...stored.values()],
    change: async (key, decide) => {
      const { put, remove } = decide(stored.get(key));
      if (put && full.database) throw new Error('full');
      if (put) stored.set(put.id, put);
      if (remove) stored.delete(key);
    },
  };
  const shelf = new Shelf(database, journal);

  /** A page that has the notebook `a` open. A notebook here is the list of the edits that made it. */
  async function tab() {
    const open = { id: 'a', edits: [] as unknown[] };
    const saver = new Saver(shelf, {
      onWritten() {},
      onConflict: (id, copy) => id === open.id && (open.id = copy.id),
    });
    async function catchUp() {
      const record: any = await saver.get(open.id);
      if (record?.id === open.id && saver.startFrom(record)) open.edits = record.file.edits;
      return record;
    }
    function edit(edit: unknown) {
      open.edits = [...open.edits, edit];
      saver.hold({ id: open.id, title: 'A', untouched: false, file: { edits: open.edits } });
    }
    await saver.recover();
    open.edits = (await catchUp())?.file.edits ?? [];
    return { saver, catchUp, edit };
  }
  const contents = () => [...stored.values()].map(({ title, file }) => [title, ...file.edits]);
  return { shelf, stored, noted, full, tab, contents };
}

const record = (id: string, saved: number) => ({ id, title: id, saved, untouched: false, file: { edits: [saved] } });

test('notebooks are listed newest first, and what is no record is passed over', async () => {
  const { shelf, stored } = browser();
  stored.set('junk', { ...record('junk', 1), saved: 1e300 });
  for (const saved of [2, 3, 1]) await shelf.put(record(`n${saved}`, saved));
  expect((await shelf.list()).map(({ id }) => id)).toEqual(['n3', 'n2', 'n1']);
});

test('records and notes without a writer are read, and the newer counts', async () => {
  const { stored, noted, tab, contents } = browser();
  stored.set('a', record('a', 1)).set('b', record('b', 5));
  for (const id of ['a', 'b']) noted.set(`quadrille:unsaved:${id}`, JSON.stringify(record(id, 2)));
  const { edit, saver } = await tab();
  edit('x');
  await saver.flush();
  expect(contents()).toEqual([
    ['A', 2, 'x'],
    ['b', 5],
  ]);
  expect(noted.size).toBe(0);
});

test('a tab that has caught up continues the same notebook, and one that has not makes a second', async () => {
  const { tab, contents } = browser();
  const [one, two] = [await tab(), await tab()];
  one.edit(1);
  await one.saver.flush();
  await two.catchUp();
  two.edit(2);
  await two.saver.flush();
  expect(contents()).toEqual([['A', 1, 2]]);
  one.edit(3);
  await one.saver.flush();
  expect(contents()).toEqual([
    ['A', 1, 2],
    ['A (second version)', 1, 3],
  ]);
});

test('a page that closes while its write is under way leaves one notebook', async () => {
  const { shelf, tab, contents } = browser();
  shelf.note({ ...record('a', 3), writer: 'page', base: 1 });
  await shelf.put({ ...record('a', 2), writer: 'page', base: 1 });
  await tab();
  expect(contents()).toEqual([['a', 3]]);
});

test('a note never brings back a notebook that its page deleted', async () => {
  const { tab, contents } = browser();
  const { edit, saver } = await tab();
  edit(1);
  saver.noteAll();
  expect(await saver.remove('a')).toMatchObject({ file: { edits: [1] } });
  await tab();
  expect(contents()).toEqual([]);
});

test('a note that cannot be written says so', async () => {
  const { tab, full } = browser();
  const { edit, saver } = await tab();
  edit(1);
  full.journal = true;
  expect(saver.noteAll()).toBe(false);
});

test('no edit is lost, however three tabs edit, save, follow, reload and run out of room', async () => {
  const actions = ['edit', 'edit', 'save', 'begin to save', 'follow', 'hide', 'reload', 'fill or free'];
  const steps = fc.array(fc.tuple(fc.nat(2), fc.constantFrom(...actions)), { maxLength: 40, size: 'max' });
  await fc.assert(
    fc.asyncProperty(steps, async (steps) => {
      const { tab, full, noted, contents } = browser();
      const tabs = [await tab(), await tab(), await tab()];
      const edits: number[] = [];
      for (const [step, [index, action]] of steps.entries()) {
        const { edit, saver, catchUp } = tabs[index];
        if (action === 'edit') edit(edits[edits.push(step) - 1]);
        if (action === 'save') await saver.flush();
        if (action === 'begin to save') await Promise.race([saver.flush(), Promise.resolve()]);
        if (action === 'follow') await catchUp();
        if (action === 'hide' || action === 'reload') saver.noteAll();
        if (action === 'reload') tabs[index] = await tab();
        if (action === 'fill or free') full.database = !full.database;
      }
      full.database = false;
      for (const { saver } of [...tabs, await tab()]) expect(await saver.flush()).toBeUndefined();
      expect(contents().flat()).toEqual(expect.arrayContaining(edits));
      expect(noted.size).toBe(0);
    }),
    { seed: 1968, numRuns: 500 },
  );
});
