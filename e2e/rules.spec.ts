import { expect, type NotebookPage, test } from './notebook-page';

async function startWith(notebook: NotebookPage, cell: string, family: string): Promise<void> {
  await notebook.choose('Notebooks', 'New notebook');
  await notebook.addCell(cell);
  await notebook.field('Kind of measure').selectOption(family);
}

test('a Kronrod rule that does not exist is refused at its type, and the anti-Gauss rule works', async ({
  notebook,
  page,
}) => {
  await startWith(notebook, 'Rule', 'Hermite');
  await notebook.field('Type').selectOption('Kronrod');
  await expect(notebook.field('Type')).toHaveAccessibleDescription(/No real Kronrod extension.*anti-Gauss/);
  await notebook.field('Type').selectOption('anti-Gauss');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(notebook.figure('Nodes and weights').getByRole('row')).toHaveCount(1 + 9);
});

test('a rule shows its derivative weights, its degree, and its errors', async ({ notebook, page }) => {
  await startWith(notebook, 'Rule', 'Legendre');
  await notebook.field('n').fill('1');
  await notebook.field('Type').selectOption('Turán');
  // 2 f(0) + f''(0)/3.
  await expect(notebook.figure('Nodes and weights').getByRole('row').nth(1)).toContainText(/2\.0000.*0\.33333/);
  await page.getByRole('tab', { name: 'Exactness' }).click();
  await expect(page.getByRole('tabpanel')).toContainText('Exact to degree 3');

  await notebook.field('Type').selectOption('Gauss');
  await notebook.field('n').fill('2');
  await notebook.field('Integrand').fill('t^4');
  await page.getByRole('tab', { name: 'Error constant' }).click();
  // 1/135, which times 4! is the error 8/45.
  await expect(page.getByRole('tabpanel')).toContainText('0.0074074074');
  await page.getByRole('tab', { name: 'Error estimate' }).click();
  for (const name of [/^true error/, /^Kronrod/, /^anti-Gauss/]) {
    await expect(page.getByRole('row', { name })).toContainText('1.778e-1');
  }
  await page.getByRole('tab', { name: 'Circle theorem' }).click();
  await expect(notebook.figure('The circle theorem').locator('.point')).toHaveCount(2);
});

test('a million nodes are thinned in the plot and reachable in the table, with scaled weights', async ({
  notebook,
}) => {
  await startWith(notebook, 'Rule', 'Hermite');
  await notebook.field('n').fill('1000000');
  await expect(notebook.figure('The rule')).toContainText('150 of its 1,000,000 nodes');
  await expect(notebook.figure('The rule').locator('.point')).toHaveCount(150);
  await notebook.field('Scaled weights').check();
  const table = notebook.figure('Nodes and weights');
  await expect(table).toContainText('scaled');
  await table.getByLabel('Go to row').fill('500001');
  // In the middle the nodes are pi/sqrt(2n + 1) apart, and that is their scaled weight too.
  await expect(table.getByRole('row').nth(1)).toContainText(/^5000010\.00111072.*0\.00222144/);
  await table.getByRole('group').press('End');
  await expect(table.getByRole('row').last()).toContainText(/^10000001414\./);
  expect(await table.getByRole('row').count()).toBeLessThan(50);
});

test('a principal value has its error, and its pole moves by pointer and by key', async ({ notebook, page }) => {
  await startWith(notebook, 'Principal value', 'Legendre');
  await notebook.field('Integrand').fill('t^3');
  await notebook.field('n').fill('1');
  const cell = notebook.cell('Principal value C');
  // 2/3 + 1/2 - log(3)/8; one node misses the 2/3.
  await expect(cell).toContainText('1.02934013058315');
  await expect(notebook.field('Error of the rule')).toContainText('6.667e-1');

  const handle = page.getByRole('slider', { name: 'Pole' });
  await notebook.hold(handle, -150, 0);
  await page.mouse.up();
  const position = notebook.field('Position of the pole');
  await expect(position).toHaveValue(/^-0\.1/);
  await notebook.button('Undo').click();
  await handle.press('ArrowRight');
  await expect(position).toHaveValue('0.51');

  await position.fill('1');
  await expect(position).toHaveAccessibleDescription(/at an end of the support/);
  await position.fill('0');
  await notebook.field('n').fill('');
  await expect(cell).toContainText(/0\.666666666666666.*digits right/);
});
