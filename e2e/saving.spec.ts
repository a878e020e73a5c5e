import { readFileSync } from 'node:fs';
import { expect, NotebookPage, test } from './notebook-page';

const STARTER = 'Rational against polynomial Gauss';

const fileOf = (title: string, cells: unknown[]) => ({ app: 'quadrille', format: 1, title, cells });

test('notebooks are kept, renamed, duplicated, deleted and brought back, and edits undone', async ({
  notebook,
  page,
}) => {
  const title = notebook.field('Notebook title');
  await notebook.choose('Notebooks', 'Rename this notebook');
  await expect(title).toBeFocused();
  await page.keyboard.type('Mine');
  await notebook.field('Weight').fill('exp(-t');
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await expect(title).toHaveValue(STARTER);
  await page.keyboard.press('Control+Shift+z');
  await notebook.button('Redo').click();
  // Invalid text, and no time to save it.
  await page.reload();
  await expect(notebook.field('Weight')).toHaveValue('exp(-t');

  await notebook.choose('Notebooks', 'New notebook');
  await notebook.choose('Notebooks', 'All notebooks');
  await notebook.button('Duplicate Mine').click();
  await notebook.button('Rename Mine (copy)').click();
  await page.keyboard.type('Yours');
  await page.keyboard.press('Enter');
  await notebook.button('Delete Mine').click();
  await expect(page.locator('.notebook-list strong')).toHaveText(['Yours', 'Untitled']);
  await notebook.button('Bring it back').click();
  await page.getByRole('button', { name: /^Mine/ }).click();
  await expect(title).toHaveValue('Mine');

  await notebook.choose('Notebooks', 'Delete this notebook');
  await expect(title).toHaveValue('Yours');
  await notebook.button('Bring it back').click();
  await expect(title).toHaveValue('Mine');
  expect(await notebook.savedTitles()).toEqual(['Mine', 'Yours']);
});

test('two tabs follow each other, and both versions are kept when they cannot', async ({ notebook, page, context }) => {
  await notebook.choose('Notebooks', 'New notebook');
  await notebook.addCell('Parameter');
  await notebook.field('Notebook title').fill('Ours');
  const other = new NotebookPage(await context.newPage());
  // This one gets no news while it is `deaf`, like a tab that the browser has frozen.
  await other.page.addInitScript(() => {
    const { set } = Object.getOwnPropertyDescriptor(BroadcastChannel.prototype, 'onmessage')!;
    Object.defineProperty(BroadcastChannel.prototype, 'onmessage', {
      set(listener) {
        set!.call(this, (event) => document.body.dataset.deaf || listener(event));
      },
    });
  });
  await expect.poll(() => storedRecords(page)).toContain('Ours');
  await other.page.goto('./');
  const [mine, theirs] = [notebook, other].map((tab) => tab.field('Value of a'));
  await theirs.fill('2');
  await expect(mine).toHaveValue('2');
  await mine.fill('3');
  await expect(theirs).toHaveValue('3');

  await other.page.evaluate(() => (document.body.dataset.deaf = 'yes'));
  await mine.fill('4');
  await expect.poll(() => storedRecords(page)).toContain('"value":"4"');
  await theirs.fill('5');
  await expect(other.page.locator('.notice')).toContainText('Both versions are kept');
  await expect(theirs).toBeFocused();
  await Promise.all([page.reload(), other.page.reload()]);
  await expect(mine).toHaveValue('4');
  await expect(theirs).toHaveValue('5');
  expect(await notebook.savedTitles()).toEqual(['Ours (second version)', 'Ours', STARTER]);

  await notebook.choose('Notebooks', /^Ours \(second/);
  await expect(mine).toHaveValue('5');
  await notebook.choose('Notebooks', 'Delete this notebook');
  await other.button('Keep it').click();
  await expect(other.page.locator('.notice')).toHaveCount(0);
  await expect.poll(() => storedRecords(page)).toContain('"value":"5"');
});

/** What IndexedDB holds, as JSON, after `record` is put there. */
function storedRecords(page, record?: object): Promise<string> {
  return page.evaluate(async (record) => {
    const done = (request) => new Promise<any>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('quadrille'));
    const store = database.transaction('notebooks', 'readwrite').objectStore('notebooks');
    if (record) store.put(record, record.id);
    return JSON.stringify(await done(store.getAll()));
  }, record);
}

test('full storage is reported, offers the file, and loses nothing', async ({ notebook, page, context, baseURL }) => {
  const old = { id: 'old', title: 'Old', saved: 1, untouched: false, file: fileOf('Old', []) };
  await expect.poll(() => storedRecords(page, old)).toContain(STARTER);
  await context.addInitScript(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...record) {
      if (!document.body.dataset.room) throw new DOMException('Full', 'QuotaExceededError');
      return put.apply(this, record);
    };
  });
  await page.goto(baseURL!);
  await notebook.field('Weight').fill('2 + t');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  const [download] = await Promise.all([page.waitForEvent('download'), notebook.button('Save to a file').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('"weight": "2 + t"');

  await page.reload();
  await expect(notebook.field('Weight')).toHaveValue('2 + t');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await page.evaluate(() => (document.body.dataset.room = 'yes'));
  await notebook.button('Try again').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await storedRecords(page)).toContain('2 + t');
  expect(await notebook.savedTitles()).toEqual([STARTER, 'Old']);
});

test('with storage blocked the notebook runs, and a worker killed in mid-job is replaced', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
    }
    // The first worker to be given this formula is ended behind the page's back.
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...message: [any, any]) {
      postMessage.apply(this, message);
      if (document.body.dataset.killed || !JSON.stringify(message[0]).includes('gamma(1/2)^2')) return;
      document.body.dataset.killed = 'yes';
      this.terminate();
    };
  });
  await page.goto('./');
  const notebook = new NotebookPage(page);
  await expect(page.getByRole('alert')).toContainText(/does not allow storage.*Save to a file/);
  await expect(notebook.verdict).toContainText('15 digits');
  await notebook.choose('Notebooks', 'New notebook');
  await notebook.addCell('Parameter');
  await notebook.field('Value of a').fill('gamma(1/2)^2');
  await expect(notebook.cell('Parameter a')).toContainText(/3\.14159/);
  await expect(page.locator('body')).toHaveAttribute('data-killed', 'yes');
});

test('a file is saved, opened and dropped, and a bad one changes nothing', async ({ notebook, page }) => {
  const title = notebook.field('Notebook title');
  const [download] = await Promise.all([page.waitForEvent('download'), notebook.choose('Export', 'Save to a file')]);
  expect(download.suggestedFilename()).toBe('rational-against-polynomial-gauss.quadrille.json');
  const text = readFileSync(await download.path(), 'utf8');
  const open = (text: string) =>
    notebook
      .field('Notebook file')
      .setInputFiles({ name: 'a.json', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await title.fill('Mine');
  await open(text.slice(0, 500));
  await expect(page.getByRole('alert')).toContainText(/“a.json” was not opened.*cut short/);
  await expect(title).toHaveValue('Mine');
  await open(text);
  await expect(title).toHaveValue(STARTER);
  await expect(page.getByRole('alert')).toHaveCount(0);

  const cells = [
    { id: 'a', kind: 'cubature', note: 'precious' },
    { id: 'b', kind: 'measure', name: 'w', measure: { form: 'table', table: '1 1', as: 'masses' } },
  ];
  const windows = `\uFEFF${JSON.stringify(fileOf('Dropped', cells), undefined, 1).replaceAll('\n', '\r\n')}`;
  await notebook.dropFile(title, 'b.json', Buffer.from(windows, 'utf16le'));
  await expect(title).toHaveValue('Dropped');
  await notebook.dropFile(page.locator('.table-text'), 'c.csv', Buffer.from('5,1\n6,2'));
  await expect(page.locator('.table-text')).toHaveValue('5,1\n6,2');
  await expect(page.locator('.notice')).toHaveCount(0);
  await page.reload();
  await expect(notebook.cell('Unreadable')).toContainText(/cubature.*precious/s);
  expect(await notebook.savedTitles()).toEqual(['Dropped', STARTER, 'Mine']);
});
