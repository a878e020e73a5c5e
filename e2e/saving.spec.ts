import { expect, test } from './notebook-page';

test('invalid text survives a reload straight after the keystroke', async ({ notebook, page }) => {
  await notebook.field('Weight').fill('exp(-t');
  await page.reload();
  await expect(notebook.field('Weight')).toHaveValue('exp(-t');
});

test('opening a lesson keeps the user’s notebook, and a deleted notebook can be brought back', async ({ notebook }) => {
  const title = notebook.field('Notebook title');
  await title.fill('Mine');
  await notebook.openLesson('Poles near the interval');
  await notebook.choose('Notebooks', /^Mine/);
  await expect(title).toHaveValue('Mine');

  await notebook.choose('Notebooks', 'Delete this notebook');
  await expect(title).toHaveValue('Rational against polynomial Gauss');
  await notebook.button('Bring it back').click();
  await expect(title).toHaveValue('Mine');
});

test('a failure to save is shown until saving works again', async ({ notebook, page }) => {
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...record) {
      if (document.body.dataset.full) throw new DOMException('Full', 'QuotaExceededError');
      return put.apply(this, record);
    };
    document.body.dataset.full = 'yes';
  });
  await notebook.field('Weight').fill('2');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await page.evaluate(() => delete document.body.dataset.full);
  await notebook.button('Try again').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a cell that cannot be read is shown as such, and is still there after an edit', async ({ notebook, page }) => {
  const cells = [{ id: 'a', kind: 'cubature', note: 'precious' }];
  await page.route('**/lessons/near-poles.json', (route) =>
    route.fulfill({ json: { app: 'quadrille', format: 1, title: 'Poles near the interval', cells } }),
  );
  await notebook.openLesson('Poles near the interval');
  await notebook.addCell('Parameter');
  await page.reload();
  await expect(notebook.cell('Parameter a')).toBeVisible();
  await expect(notebook.cell('Unreadable')).toContainText(/cubature.*precious/s);
});
