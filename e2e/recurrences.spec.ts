import { expect, test } from './notebook-page';

test('a three-term recurrence gives Bessel functions, takes a preset, and says when it has no minimal solution', async ({
  notebook,
}) => {
  await notebook.addCell('Three-term recurrence');
  const cell = notebook.cell('Three-term recurrence T');
  const firstValue = notebook.figure('The minimal solution').getByRole('row').nth(1);
  await expect(cell).toContainText(/A minimal solution exists.*forward recursion has no digit left at k\s=\s18/);
  // J0(5)
  await expect(firstValue).toContainText('-0.177596771314338');

  await notebook.button('Examples', cell).click();
  await notebook.page.getByRole('menuitem', { name: /^Legendre Q/ }).click();
  await expect(notebook.cell('Parameter z')).toBeVisible();
  // log(5)/2
  await expect(firstValue).toContainText('0.80471895621705');

  const [a, b] = ['a', 'b'].map((name) => notebook.field(`Coefficient ${name}`, cell));
  await b.fill('1/(k - 4)');
  await expect(b).toHaveAccessibleDescription(/At k = 4, b has no finite value/);
  await b.fill('1');
  await a.fill('-1');
  await expect(a).toHaveAccessibleDescription(/no minimal solution/);
  await expect(cell).toContainText('The continued fraction does not settle');
});

test('Sobolev polynomials have Meijer’s zeros, lose them with the derivatives, and refuse a negative weight', async ({
  notebook,
}) => {
  await notebook.addCell('Sobolev polynomials');
  const cell = notebook.cell('Sobolev polynomials S');
  await expect(cell).toContainText('2 of the 6 zeros are real');
  // Gautschi 2006, Example 5
  await expect(notebook.figure('The zeros').getByRole('row').nth(1)).toContainText('-1.07013505956');

  const weight = notebook.field('Weight of order 1', cell);
  await weight.fill('t');
  await expect(weight).toHaveAccessibleDescription(/negative near/);
  await weight.fill('0');
  await expect(cell).toContainText('All 6 zeros are real');

  await notebook.button('Add a derivative', cell).click();
  await notebook.field('Measure of order 2', cell).selectOption('w');
  await notebook.settled();
  await expect(cell.getByRole('alert')).toHaveCount(0);
  await cell.getByRole('tab', { name: 'Hessenberg matrix' }).click();
  await expect(notebook.figure('Hessenberg matrix').getByRole('row')).toHaveCount(6);
});
