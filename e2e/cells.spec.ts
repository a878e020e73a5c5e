import { expect, test } from './notebook-page';

test('cells are duplicated, moved, deleted, brought back and renamed, but not to a name that is taken', async ({
  notebook,
  page,
}) => {
  await notebook.choose('Menu of Measure w', 'Duplicate');
  await notebook.choose('Menu of Measure w2', 'Move up');
  expect(await notebook.cellNames()).toEqual(['Parameter omega', 'Measure w2', 'Measure w', 'Compare I']);

  await notebook.choose('Menu of Measure w', 'Delete');
  await expect(notebook.field('Measure')).toHaveAccessibleDescription(/no measure named “w”/);
  await notebook.button('Bring it back').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await notebook.button('Undo').click();
  await expect(notebook.cell('Measure w')).toHaveCount(0);
  await notebook.button('Redo').click();
  await expect(notebook.cell('Measure w')).toBeVisible();

  await notebook.choose('Menu of Measure w', 'Delete');
  await expect(notebook.button('Bring it back')).toBeVisible();
  await notebook.button('Undo').click();
  await expect(notebook.button('Bring it back')).toHaveCount(0, { timeout: 5000 });

  const name = notebook.field('Name').first();
  await name.fill('w');
  await name.press('Enter');
  await expect(name).toHaveAccessibleDescription(/Another cell is named “w”/);
  await name.fill('mu');
  await name.press('Enter');
  await expect(notebook.field('Integrand')).toHaveValue('(pi t/mu)/sin(pi t/mu)');
  await expect(notebook.field('Position of pole 2')).toHaveValue('-k mu');
  await notebook.settled();
});

test('a rule is built from an empty notebook, to 30 digits, and copies cleanly', async ({
  notebook,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await notebook.choose('Notebooks', 'New notebook');
  await page.getByRole('button', { name: 'Find a rule' }).click();
  await notebook.field('Kind of measure').selectOption('Legendre');
  await notebook.field('n').fill('2');
  await notebook.field('Precision').selectOption('30 digits');
  // One over the square root of three.
  const node = '0.577350269189625764509148780502';
  const table = notebook.figure('Nodes and weights');
  await expect(table).toContainText(node);

  // As on plain http.
  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error('refused'))));
  await notebook.button('Copy the table', table).click();
  await expect(notebook.button('Copied', table)).toBeVisible();
  const rows = (await page.evaluate(() => navigator.clipboard.readText())).split('\n');
  expect(rows[1].split('\t').slice(0, 2)).toEqual(['1', `-${node}`]);
  await table.locator('.number').first().selectText();
  expect(await page.evaluate(() => String(getSelection()).trim())).toBe(`-${node}`);
});

test('the Polynomials cell follows its measure through every form, and the typed weight is kept', async ({
  notebook,
}) => {
  await notebook.choose('Notebooks', 'New notebook');
  await notebook.addCell('Polynomials');
  const coefficients = notebook.figure('Coefficients');
  await notebook.field('Weight').fill('t^3 exp(-t)');
  await expect(coefficients.getByRole('row').nth(1)).toContainText(/4\.0000.*6\.0000/);
  await notebook.field('Kind of measure').selectOption('Hermite');
  await expect(coefficients).toContainText('1.7724538509055');
  await notebook.field('Kind of measure').selectOption('Points with masses');
  await expect(coefficients).toContainText('256.0000');
  await notebook.figure('Zeros, degree by degree').scrollIntoViewIfNeeded();
  await expect(notebook.figure('Zeros, degree by degree').locator('.point')).toHaveCount(1 + 2 + 3 + 4 + 5);
  await notebook.field('Kind of measure').selectOption('Weight');
  await expect(notebook.field('Weight')).toHaveValue('t^3 exp(-t)');
});

test('long work can be cancelled, and holds up no other cell', async ({ notebook }) => {
  await notebook.choose('Menu of Compare I', /^Measure/);
  await notebook.addCell('Rule');
  const rule = notebook.cell('Rule Q');
  await notebook.field('n', rule).fill('300');
  await notebook.field('Precision', rule).selectOption('1000 digits');
  await expect(notebook.button('Cancel', rule)).toBeVisible();

  await notebook.field('n', notebook.cell('Compare I')).fill('5');
  await expect(notebook.verdict).toHaveText('With 5 nodes: rational Gauss 9 digits, polynomial Gauss 2');
  await notebook.button('Cancel', rule).click();
  await expect(notebook.button('Compute again', rule)).toBeVisible();
  await notebook.field('n', rule).fill('3');
  await notebook.field('Precision', rule).selectOption('double');
  await expect(rule.getByRole('row')).toHaveCount(4);
  await notebook.settled();
});

test('a new cell takes the focus, with its form in view', async ({ notebook }) => {
  await notebook.addCell('Compare');
  const cell = notebook.page.locator('.cell').last();
  await expect(cell.locator('.verdict')).toContainText('digits');
  await notebook.idle();
  await expect(cell).toBeFocused();
  await expect(notebook.field('Integrand', cell)).toBeInViewport({ ratio: 1 });

  // So is a measure that comes with it.
  await notebook.choose('Notebooks', 'New notebook');
  await notebook.addCell('Compare');
  await notebook.idle();
  expect(await notebook.page.evaluate(() => scrollY)).toBe(0);
});

test('a cell out of view follows its measure too', async ({ notebook, page }) => {
  await notebook.addCell('Rule');
  const rule = page.locator('.cell[data-kind=rule]');
  await notebook.field('n', rule).fill('1');
  await notebook.field('Weight').first().scrollIntoViewIfNeeded();
  await expect(rule).not.toBeInViewport();
  await notebook.field('Weight').first().fill('t^2');
  // The one weight is the mass, 2/3.
  await expect(rule.getByRole('figure', { name: 'Nodes and weights', exact: true })).toContainText('0.6666666666');
  await expect(rule).not.toBeInViewport();
});
