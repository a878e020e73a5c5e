import { expect, test } from './notebook-page';

test('an Adaptive cell judges, replays, zooms and inspects its runs', async ({ notebook, page }) => {
  await notebook.choose('Notebooks', 'New notebook');
  await notebook.addCell('Adaptive');
  const cell = notebook.cell('Adaptive A');
  const verdicts = cell.getByRole('group', { name: 'Verdicts' });
  // (2/3)(0.3^1.5 + 0.7^1.5)
  await expect(cell.locator('.quantity .number')).toHaveText(/^0\.499985857216935/);

  await notebook.field('Integrand', cell).fill('sqrt(t)');
  await notebook.field('Tolerance', cell).fill('1e-8');
  const simpson = verdicts.getByRole('row', { name: /Simpson/ });
  await expect(simpson).toContainText('Claims success, and is wrong: 1.9 times the tolerance');
  await expect(simpson).toContainText('126');
  await expect(verdicts.getByRole('row', { name: /Gonnet/ })).toContainText('Right');

  const figure = notebook.figure('Panels of Simpson');
  await expect(figure).toContainText('59 panels');
  await notebook.field('Evaluations so far').fill('0');
  await expect(figure).toContainText('1 panel so far');
  await notebook.button('Step forward').click();
  await expect(figure).toContainText('2 panels so far');
  await notebook.button('Play the run').click();
  await expect(figure).not.toContainText('2 panels so far');
  await notebook.button('Pause the run').click();
  await notebook.field('Evaluations so far').press('End');

  const tree = notebook.field('Tree of Simpson');
  const { width, height } = (await tree.boundingBox())!;
  await tree.click({ position: { x: 0.9 * width, y: 0.555 * height } });
  const errors = notebook.field('The selected panel’s errors');
  await expect(errors).toContainText('From 0 to 1, at depth 0');
  for (let step = 0; step < 13; step++) await tree.press('ArrowDown');
  await expect(errors).toContainText('The estimate is too small, by a factor of 7.2');
  await tree.press('Enter');
  await expect(figure.locator('.xtick').last()).toHaveText(/10.?−4/);

  await notebook.button('Close the panel').click();
  await notebook.button('Present').click();
  await expect(tree).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');

  await page.getByRole('tab', { name: 'Work against tolerance' }).click();
  await expect(notebook.figure('Work against tolerance').locator('.legend')).toContainText('silently wrong');

  await notebook.field('Integrand', cell).fill('1/abs(t - 0.25)^1.5');
  await expect(cell.locator('.message')).toContainText(/diverges.*0\.25/);
  await expect(simpson).toContainText('Gives up, and says so');
  await page.getByRole('tab', { name: 'Subdivision' }).click();
  await notebook.field('Integrand', cell).fill('1/sqrt(t)');
  await expect(cell).toContainText('There is no panel to draw for Simpson');
  await expect(figure).toHaveCount(0);

  await notebook.button('More fields of the integral', cell).click();
  await notebook.field('Exact value', cell).fill('2');
  await notebook.button('More fields of the integral', cell).click();
  await expect(cell).toContainText('exact value given');
  await notebook.field('Tolerance', cell).fill('-1');
  await expect(notebook.field('Tolerance', cell)).toHaveAttribute('aria-invalid', 'true');
});

test('a Reliability cell counts runs, and opens a failure as the same run', async ({ notebook, page }) => {
  await notebook.choose('Notebooks', 'New notebook');
  await notebook.addCell('Reliability');
  const cell = notebook.cell('Reliability R');
  const scores = cell.getByRole('group', { name: 'Scores', exact: true });
  await expect(
    scores
      .getByRole('row', { name: /Gonnet/ })
      .getByRole('cell')
      .first(),
  ).toHaveText('100');
  await notebook.settled();
  await cell.getByRole('region', { name: 'Wrong runs' }).getByRole('button', { name: /QAGS/ }).first().click();
  await expect(notebook.cell('Adaptive A').getByRole('row', { name: /QAGS/ })).toContainText(
    'Claims success, and is wrong',
  );

  await notebook.field('Test', cell).selectOption('own');
  await notebook.field('Draws', cell).fill('10000');
  await expect(cell).toContainText('So far');
  await notebook.button('Cancel', cell).click();
  await expect(cell).toContainText('Cancelled');

  await notebook.field('Draws', cell).fill('50');
  await notebook.field('Test', cell).selectOption('estimators');
  await expect(page.getByRole('row', { name: /Gonnet 2009, naive/ }).locator('.rates')).toHaveText(
    Array(7).fill(/^0 \(/),
  );
});
