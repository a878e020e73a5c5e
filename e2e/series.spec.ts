import { expect, test } from './notebook-page';

test.beforeEach(({ notebook }) => notebook.choose('Notebooks', 'New notebook'));

test('a Slow series cell sums the Theodorus constant, and refuses a term that is not its original’s', async ({
  notebook,
  page,
}) => {
  await notebook.addCell('Slow series');
  const methods = page.getByRole('group', { name: 'Methods' });
  await expect(page.locator('.quantity')).toContainText('1.86002507922119');
  await expect(methods).toContainText(/rational Gauss: 15\sdigits/);
  await expect(methods).toContainText(/3\sdigits with\s106/);
  await expect(notebook.figure('Errors of the sums against n').locator('.trace')).toHaveCount(4);

  await notebook.field('Term').fill('2/(k^(3/2) + k^(1/2))');
  await expect(page.getByRole('alert')).toContainText('the term is 1, but the original gives 0.5');
  await expect(notebook.field('Term')).toHaveAttribute('aria-invalid', 'true');

  await notebook.choose('Examples', 'Plate contact R₂(0.99)');
  await expect(page.locator('.quantity')).toContainText('1.20207566477685');
  await notebook.field('Ratio z').fill('2');
  await expect(notebook.field('Ratio z')).toHaveAccessibleDescription(/at most 1 in modulus/);
});

test('a Matrix functional cell traps an entry of an inverse, and reads a pasted matrix', async ({ notebook, page }) => {
  await notebook.addCell('Matrix functional');
  const bounds = page.getByRole('group', { name: 'Bounds' });
  await expect(bounds).toContainText('0.28867454433089');
  await notebook.field('n').fill('2');
  await expect(bounds).toContainText(/Gauss: 0\.2857142857142857\slower\sbound/);
  await expect(bounds).toContainText(/Lobatto: 0\.28888888888888\d+\supper\sbound/);
  await expect(notebook.figure('Sums of the rules').locator('.trace')).toHaveCount(4);
  await notebook.button('Present').click();
  await expect(notebook.figure('Sums of the rules')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');

  await notebook.field('Lower end a').fill('3');
  await expect(bounds).toContainText('These are not bounds, as [a, b] does not hold the spectrum');
  await notebook.field('Lower end a').fill('');

  const matrix = notebook.field('Matrix');
  await notebook.field('Vector u').fill('1, 0');
  await matrix.fill('4;1,5\n0,5');
  await expect(matrix).toHaveAccessibleDescription(/Row 2 has 1 entry, but row 1 has 2/);
  await matrix.fill('4;1,5\n0,5;4');
  await expect(matrix).toHaveAccessibleDescription(/row 1, column 2 has 1.5, but row 2, column 1 has 0.5/);
  await notebook.field('Symmetrize').check();
  await expect(bounds).toContainText('0.26666666666666');
  await expect(bounds).toContainText('ends after 2 steps');
});

test('a Logarithmic kernel cell integrates across the singularity', async ({ notebook, page }) => {
  await notebook.addCell('Logarithmic kernel');
  await expect(page.locator('.quantity')).toContainText('0.0519148884243619');
  await expect(page.getByRole('group', { name: 'Methods' })).toContainText('Gauss–Legendre: no digit');
  await notebook.field('Factor c').fill('0');
  await expect(notebook.field('Factor c')).toHaveAccessibleDescription(/must not be 0/);
});
