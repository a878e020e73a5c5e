import { expect, test } from './notebook-page';

test.beforeEach(({ notebook }) => notebook.choose('Notebooks', 'New notebook'));

test('a Values cell tabulates and plots a formula, and shows a constant as one number', async ({ notebook, page }) => {
  await notebook.addCell('Values');
  await expect(notebook.figure('Values')).toContainText('0.76519768655796');
  await expect(notebook.figure('The curve').locator('.point')).toHaveCount(9);

  await notebook.field('Formula').fill('gamma(t)');
  await notebook.field('Points').selectOption('listed');
  await notebook.field('List of points').fill('0, 1/2');
  await notebook.field('Precision').selectOption('30 digits');
  await expect(notebook.figure('Values').getByRole('row')).toHaveText([
    /f\(t\)/,
    /no finite value/,
    /1\.77245385090551602729816748334/,
  ]);

  await notebook.field('Formula').fill('zeta(3)');
  await expect(page.locator('.quantity')).toContainText('1.20205690315959428539973816151');
  await expect(notebook.figure('Values')).toHaveCount(0);
});

test('a Conditioning cell shows moments collapse, until the precision is raised', async ({ notebook, page }) => {
  await notebook.addCell('Conditioning');
  const method = (name: string) => page.locator('.method-line', { hasText: name });
  await expect(method('ordinary moments')).toContainText(/no digit left at k\s=\s1\d/);
  await expect(method('Lanczos')).toContainText(/1[345] digits or more/);
  await method('Stieltjes').getByRole('checkbox').uncheck();
  await expect(notebook.figure('Correct digits against k').locator('.trace')).toHaveCount(3);
  await notebook.field('Working precision').selectOption('50 digits');
  await expect(method('ordinary moments')).toContainText('digits or more');
});
