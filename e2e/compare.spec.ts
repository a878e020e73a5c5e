import { expect, type NotebookPage, test } from './notebook-page';

async function digits(notebook: NotebookPage): Promise<number[]> {
  await notebook.settled();
  return (await notebook.verdict.locator('strong').allTextContents()).map((text) => parseInt(text));
}

test('Find poles turns a typed integrand on the half line into a rule that beats the polynomial one', async ({
  notebook,
}) => {
  await notebook.button('Remove rule 1').click();
  await notebook.field('Weight').fill('exp(-t)');
  await notebook.field('Lower end').fill('0');
  await notebook.field('Upper end').fill('inf');
  await notebook.field('Integrand').fill('1/(exp(t-2)+1)');
  await notebook.button('Find poles').click();
  await expect(notebook.field('Position of pole 1')).toHaveValue('2 + 3.14159265358979323846i');
  await expect(notebook.verdict).toHaveText(/polynomial Gauss \d.digits, rational Gauss \d/);
  const [polynomial, rational] = await digits(notebook);
  expect(rational).toBeGreaterThan(polynomial + 3);

  // A pole that is added to a long list is shown without the rest of it.
  await notebook.button('Add a pole').click();
  const positions = notebook.field('List of poles').getByLabel(/^Position of pole/);
  await expect(positions).toHaveCount(4);
  await expect(positions.last()).toBeFocused();
  await notebook.button('Undo').click();
  await notebook.button('Undo').click();
  await expect(notebook.field('Position of pole 1')).toHaveValue('k omega');
});

test('poles follow a slider and a formula, until one is moved', async ({ notebook, page }) => {
  await notebook.field('Integrand').fill('exp(t)/(t - omega)^2');
  await notebook.field('Follow the integrand').check();
  const position = notebook.field('Position of pole 1');
  await expect(notebook.pole('1.1')).toHaveAccessibleName(/of order 2/);
  await notebook.hold(page.getByRole('slider', { name: 'omega' }), 60, 0);
  await expect(position).toHaveValue(await notebook.field('Value of omega').inputValue());
  await expect(notebook.verdict).toContainText(/rational Gauss 1[345]/);
  await page.mouse.up();

  await notebook.field('Integrand').fill('1/(t + 1.5)');
  await notebook.pole('-1.5').press('ArrowUp');
  await expect(notebook.field('Follow the integrand')).not.toBeChecked();
  await expect(position).toHaveValue(/^-1\.5 \+ 0\.0?1i$/);
});

test('with no poles to find, the list is kept, and a branch point is marked and explained', async ({
  notebook,
  page,
}) => {
  await notebook.field('Integrand').fill('sqrt(t + 1.5)');
  await notebook.button('Find poles').click();
  const list = notebook.field('List of poles');
  await expect(list).toContainText(/No poles were found.*branch point at −1\.5/);
  await expect(page.locator('.branch-point')).toHaveCount(1);
  await expect(notebook.field('Position of pole 1')).toHaveValue('k omega');
});

test('rules are compared at equal cost, with their rates, tolerances and nodes', async ({ notebook, page }) => {
  await notebook.button('Type and construction of rule 2').click();
  await notebook.field('Predicted rate').check();
  await expect(page.locator('.rates')).toContainText(/pole at −?1\.1.*1\.558.*0\.39 digits for each node/);
  await expect(notebook.figure('Complex plane').locator('ellipse')).toHaveCount(1);
  await page.getByRole('tab', { name: 'Tolerances' }).click();
  await expect(notebook.figure('Nodes needed').getByRole('row').nth(3).getByRole('cell')).toHaveText([
    '1e-6',
    '4',
    '17',
  ]);

  await notebook.field('Type of rule 2').selectOption('Kronrod');
  await expect(notebook.verdict).toHaveText('With at most 8 evaluations: rational Gauss 15 digits, Kronrod 3 (with 7)');
  await page.getByRole('tab', { name: 'Integrand' }).click();
  await notebook.figure('The integrand').scrollIntoViewIfNeeded();
  await expect(notebook.figure('The integrand').locator('.scatterlayer .point')).toHaveCount(8 + 7);
});

test('a rule that does not exist says why in its row, and the other goes on', async ({ notebook }) => {
  await notebook.field('Integrand').fill('1/(1 + t^2)');
  await notebook.field('Kind of measure').selectOption('Hermite');
  await notebook.button('Find poles').click();
  await notebook.button('Type and construction of rule 2').click();
  await notebook.field('Type of rule 2').selectOption('Kronrod');
  await expect(notebook.field('List of rules')).toContainText(/No rule for n = 3, 5\..*not real/);
  await expect(notebook.verdict).toContainText(/rational Gauss 15.digits, Kronrod does not exist/);
  await notebook.field('Type of rule 2').selectOption('Lobatto');
  await expect(notebook.field('Type of rule 2')).toHaveAccessibleDescription(/no finite end/);
  await expect(notebook.verdict).toContainText(/rational Gauss 15.digits, Lobatto fails/);
  await notebook.field('Show Lobatto').check();
  await expect(notebook.pole('1i')).toHaveAccessibleName(/not used/);
});

test('the keyboard alone moves a cell up and down, and keeps its place', async ({ notebook, page }) => {
  const menu = notebook.button('Menu of Measure w');
  await menu.focus();
  for (const [item, first] of [
    ['Move up', 'Measure w'],
    ['Move down', 'Parameter omega'],
  ]) {
    await page.keyboard.press('Enter');
    await expect(page.getByRole('menuitem', { name: item })).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(menu).toBeFocused();
    expect((await notebook.cellNames())[0]).toBe(first);
  }
});
