import { expect, test } from './notebook-page';

test.beforeEach(({ notebook }) => notebook.choose('Notebooks', 'New notebook'));

test('a Fit cell expands a formula, fits a file under a constraint, and refuses at the field', async ({
  notebook,
  page,
}) => {
  await notebook.addCell('Fit');
  const cell = notebook.cell('Fit F');
  const field = (name: string) => notebook.field(name, cell);
  // The integral of exp(-t^2)/(1 + t^2) over the half line is e erfc(1) pi/2, and the mass is sqrt(pi)/2.
  await expect(notebook.figure('Coefficients')).toContainText('0.71345801621183');
  await expect(notebook.figure('Decay of the coefficients').locator('.point')).toHaveCount(9);

  await field('What to fit').selectOption('table');
  const buffer = Buffer.from('\ufeffx;y\r\n0;1,5\r\n1;2\r\n2;4,5\r\n', 'utf16le');
  await cell.locator('input[type=file]').setInputFiles({ name: 'data.csv', mimeType: 'text/csv', buffer });
  await cell.getByRole('tab', { name: 'Powers of t' }).click();
  const powers = notebook.figure('In powers of t').locator('tbody tr');
  await expect(powers).toHaveText([/^01\.5/, /^1-0\.5/, /^21/]);

  await field('n').fill('3');
  await expect(field('n')).toHaveAccessibleDescription(/3 distinct points.*at most 2/);

  // The line through the origin has the slope 11/5.
  await field('n').fill('1');
  await notebook.button('Add a constraint', cell).click();
  await expect(powers).toHaveText([/^00/, /^12\.2/]);
  await notebook.button('Add a constraint', cell).click();
  await field('Place of constraint 2').fill('0');
  await field('Value of constraint 2').fill('1');
  await expect(page.locator('.constraint').last().getByRole('alert')).toContainText('contradicts constraint 1');
  await notebook.button('Add a constraint', cell).click();
  await expect(field('n')).toHaveAccessibleDescription(/3 constraints.*only 2 coefficients/);

  await field('Table').fill('0 1\n1 oops\n2 3');
  await expect(field('Table')).toHaveAccessibleDescription(/Line 2/);
});

test('a Spline cell finds its knots, and says when there are none', async ({ notebook, page }) => {
  await notebook.addCell('Spline');
  const knots = notebook.figure('Knots and coefficients');
  await expect(knots).toContainText(/0\.33840959606.*0\.25049355111/);

  await notebook.field('Degree').fill('2');
  await expect(notebook.field('n')).toHaveAccessibleDescription(/outside the range\. There is one for n = 4/);
  await expect(page.getByText(/no spline for n\s=\s2, 5, 8/)).toBeVisible();

  await notebook.choose('Examples', /^On an interval/);
  await expect(knots).toContainText('0.28798061410');
  await expect(notebook.figure('The polynomial part')).toContainText('-0.42637744638');
  await notebook.field('Upper end').fill('-1');
  await expect(notebook.field('Upper end')).toHaveAccessibleDescription(/reversed/);
});
