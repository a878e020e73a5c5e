import { expect, test } from './notebook-page';

test.beforeEach(async ({ notebook }) => {
  await notebook.choose('Notebooks', 'New notebook');
  await notebook.addCell('Polynomials');
});

test('the catalogue is searched and chosen from by keyboard', async ({ notebook, page }) => {
  await notebook.button('Catalogue').press('Enter');
  await page.keyboard.type('chemistry');
  const entries = page.getByRole('dialog').locator('.family');
  await expect(entries).toHaveText([/^Rys/]);
  await expect(entries.locator('.area')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(notebook.field('c')).toHaveValue('10');

  await expect(notebook.button('Catalogue')).toBeFocused();
  await page.keyboard.press('Enter');
  await page.keyboard.type('chebyshev kind');
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(notebook.field('Kind of measure')).toHaveValue('chebyshev-2');
  await expect(notebook.figure('Coefficients')).toContainText('1.57079632679489');
});

test('a pasted table is previewed, and its ambiguity is settled at a field', async ({ notebook, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await notebook.field('n').fill('1');
  await notebook.field('Kind of measure').selectOption('Table');
  const table = notebook.field('Table');
  async function paste(text: string) {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await table.press('ControlOrMeta+a');
    await table.press('ControlOrMeta+v');
  }

  await paste('x\tmass\n1\t1,250\n2\t1,500');
  await expect(notebook.cell('Measure w').getByRole('alert')).toContainText('Line 2');
  await notebook.field('Decimal').selectOption(',');
  await expect(notebook.figure('As read')).toContainText('2 rows, split at tabs, decimal comma');
  await expect(notebook.figure('Coefficients')).toContainText('2.7500');

  await paste(Array.from({ length: 30_000 }, (_, row) => `${row} 1`).join('\n'));
  await expect(notebook.figure('As read')).toContainText('30,000 rows');
  await expect(notebook.figure('Coefficients')).toContainText('14999.5000');
  expect((await table.inputValue()).length).toBeLessThan(1000);
});

test('a UTF-16 file is opened, and a binary one leaves it in place', async ({ notebook, page }) => {
  await notebook.field('n').fill('1');
  await notebook.field('Kind of measure').selectOption('Table');
  async function open(name: string, buffer: Buffer) {
    const chooser = page.waitForEvent('filechooser');
    await notebook.button('Open a file').click();
    await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer });
  }

  await open('run.csv', Buffer.from('\ufeffRun A\r\nLänge;Fehler;Fluss\r\n−1,5;0,1;2\r\n0,5;0,1;6\r\n', 'utf16le'));
  await expect(notebook.cell('Measure w').getByRole('alert')).toContainText('Set columns');
  await notebook.field('Columns').fill('Länge, 3');
  await expect(notebook.figure('As read').getByRole('row')).toHaveText([/Länge.*Fluss/, '3-1.52', '40.56']);
  await expect(notebook.figure('Coefficients')).toContainText('8.0000');

  await open('run.xlsx', Buffer.from([0x50, 0x4b, 3, 4, 20, 0, 6, 0, 8, 1, 7, 9, 33, 5]));
  await expect(page.getByRole('alert')).toContainText('“run.xlsx” is not plain text');
  await expect(notebook.field('Table')).toHaveValue(/Fluss/);
});

test('moments give exact polynomials, and a list says how far it goes', async ({ notebook, page }) => {
  await notebook.field('Kind of measure').selectOption('Moments');
  await page.getByRole('tab', { name: 'Written out' }).click();
  await expect(notebook.figure('Written out')).toContainText('\\dfrac{17}{252}');
  await notebook.field('Moments').fill('1, 0, 1, 0, 3, 0');
  await expect(notebook.cell('Polynomials P').getByRole('alert').first()).toContainText('at most 3');
  await notebook.field('Moments').fill('1, 0, -1, 0');
  await expect(notebook.cell('Measure w').locator('.message')).toContainText('at most 1');
  await notebook.field('Moments').fill('1, 0, q');
  await expect(notebook.field('Moments')).toHaveAccessibleDescription(/entry for k = 2/);
});

test('a product keeps the typed weight as its base, and may be signed', async ({ notebook }) => {
  await notebook.field('Kind of measure').selectOption('Product');
  expect(await notebook.cellNames()).toEqual(['Measure w2', 'Measure w', 'Polynomials P']);
  await notebook.field('Factor').fill('2t - 1');
  await expect(notebook.field('Factor')).toHaveAccessibleDescription(/negative/);
  await notebook.field('Signed: allow negative weights').check();
  // 1 - sqrt(pi)/2.
  await expect(notebook.figure('Coefficients')).toContainText('0.11377307454724');
  await notebook.field('Lower end').fill('i');
  await expect(notebook.field('Base')).toHaveAccessibleDescription(/^In w2: /);
});

test('what the survey finds is told in place and marked on the plot', async ({ notebook, page }) => {
  await notebook.field('Weight').fill('|t - 2| exp(-t)');
  await expect(page.locator('.findings')).toContainText('kink at t = 2');
  await notebook.button('Show').click();
  await expect(notebook.figure('The measure').locator('.annotation')).toHaveText(['1']);
});

test('every tab of the Polynomials cell computes', async ({ notebook, page }) => {
  await notebook.field('Kind of measure').selectOption('Legendre');
  await notebook.field('Normalization').selectOption('1 at the right end');
  for (const [tab, text] of [
    ['At a point', '-0.43750'],
    ['Jacobi matrix', '0.57735026918962'],
    ['Orthogonality', /within \d\.\de-1[5-9] up to degree\s4/],
    ['Cauchy integrals', '0.80471895621705'],
  ] as const) {
    await page.getByRole('tab', { name: tab }).click();
    await expect(page.getByRole('tabpanel')).toContainText(text);
  }
});
