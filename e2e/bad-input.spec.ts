import { expect, test } from './notebook-page';

test('bad input gets its cause at its field, and all recovers; an integral that diverges shows no errors', async ({
  notebook,
  page,
}) => {
  const cases: [field: string, text: string, message: RegExp][] = [
    ['Weight', 't', /negative/],
    ['Weight', 'exp(t', /\(|bracket|parenthes/],
    ['Upper end', '1 +', /./],
    ['Integrand', 'sin', /sin/],
    ['n', '2.5', /whole number from 1 to 200/],
    ['Position of pole 1', '0.5', /support/],
    ['Value of omega', '2 omega', /depends on itself/],
  ];
  for (const [name, text, message] of cases) {
    const field = notebook.field(name);
    const good = await field.inputValue();
    await field.fill(text);
    await expect(field).toHaveAccessibleDescription(message);
    await expect(field).toHaveAttribute('aria-invalid', 'true');
    await expect(field).toHaveValue(text);
    await expect(notebook.figure('Relative error against n').locator('.js-line').first()).toBeVisible();
    await field.fill(good);
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
  await expect(notebook.verdict).toContainText('rational Gauss 15 digits');

  await notebook.field('Integrand').fill('1/(1 - t)');
  await expect(page.getByText('could not be found independently')).toBeVisible();
  await expect(notebook.verdict).toBeEmpty();
  await expect(page.getByText('no errors to draw')).toBeVisible();
  await expect(notebook.figure('Relative error against n').locator('.js-line').first()).toBeHidden();
  await expect(page.locator('.quantity')).toHaveCount(0);
});

test('an unknown name offers to become a slider', async ({ notebook, page }) => {
  await notebook.field('Weight').fill('exp(-c t)');
  await notebook.button('Add a slider for c').click();
  await expect(page.getByRole('slider', { name: 'c', exact: true })).toBeVisible();
  await notebook.field('n').fill('N');
  await notebook.button('Add a slider for N').click();
  await notebook.field('Value of N').fill('21');
  await notebook.button('Extend the slider').click();
  await page.getByRole('slider', { name: 'N', exact: true }).press('ArrowLeft');
  await expect(notebook.verdict).toContainText('With 20 nodes');
  await notebook.settled();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('what a user types stays text, in plots and in prose', async ({ notebook, page }) => {
  const label = '<a href="#x">a</a><b>&amp;';
  await notebook.field('Label of rule 1').fill(label);
  await expect(notebook.figure('Relative error against n').locator('.legendtext').first()).toHaveText(label);

  await notebook.addCell('Text');
  // A new text is open, and typing replaces its example.
  await expect(notebook.field('Markdown')).toBeFocused();
  await page.keyboard.insertText('**bold** $x^2$ <i>raw</i> ![photo](icon.svg) [link](javascript:void(0))');
  const prose = page.locator('.prose');
  await expect(prose).toContainText('<i>raw</i> [photo] link');
  await expect(prose).not.toContainText('Gauss');
  await expect(prose.locator('strong, .katex')).toHaveCount(2);
  await expect(prose.locator('img, i, a[href]')).toHaveCount(0);
});

test('the rule of an earlier weight claims no digits, and is not copied', async ({ notebook, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await notebook.choose('Notebooks', 'New notebook');
  await notebook.addCell('Rule');
  const table = notebook.figure('Nodes and weights');
  await expect(table.getByText('digits right')).toBeVisible();
  await page.evaluate(() => navigator.clipboard.writeText('untouched'));

  await notebook.field('Weight').fill('-exp(-t)');
  await expect(table.getByText('out of date')).toBeVisible();
  await expect(table.getByText('digits right')).toBeHidden();
  await notebook.button('Copy the table', table).press('Enter');
  await expect(page.getByText('Not copied')).toBeVisible();
  expect(await clipboard()).toBe('untouched');

  await notebook.field('Weight').fill('exp(-t)');
  await notebook.button('Copy the table', table).click();
  await expect.poll(clipboard).toContain('0.17027963230510');
});

test('a rule that fails on a new integral shows nothing of the old one', async ({ notebook, page }) => {
  await notebook.field('Integrand').fill('cos(t)');
  await notebook.settled();
  await notebook.field('Upper end').fill('5');
  await expect(notebook.verdict).toContainText(/rational Gauss fails, polynomial Gauss \d/);
  await expect(notebook.figure('Relative error against n').locator('.scatterlayer .js-line')).toHaveCount(1);
  await expect(page.getByRole('button', { name: /^Pole at .*on the support/ })).toHaveCount(4);
  await expect(page.locator('.pole-warning:visible')).toHaveCount(1);
});
