import { expect, test } from './notebook-page';

test('a formula is completed as it is typed, and help is a key or a glance away', async ({ notebook, page }) => {
  const { keyboard } = page;
  const integrand = notebook.field('Integrand');
  const options = page.getByRole('listbox', { name: 'Completions' }).getByRole('option');
  const line = page.locator('.help-line');
  const first = await integrand.inputValue();

  await test.step('the line of help comes to a resting mouse and to the keyboard, and moves nothing', async () => {
    const before = await notebook.verdict.boundingBox();
    await notebook.field('Upper end').hover();
    await expect(line).toContainText('Where the range ends');
    expect(await notebook.verdict.boundingBox()).toEqual(before);
    await notebook.field('Weight').focus();
    await keyboard.press('Tab');
    await expect(line).toContainText('Where the range begins');
    await expect(notebook.field('Lower end')).toHaveAccessibleDescription(/Where the range begins/);
    await keyboard.press('Escape');
    await expect(line).toHaveCount(0);
  });

  await test.step('completion', async () => {
    await integrand.fill('bes');
    await expect(options).toHaveCount(0);
    await keyboard.type('s');
    await expect(options).toHaveText([/^besselj\(nu, z\)/, /^besseli/, /^besselk/]);
    await keyboard.press('ArrowDown');
    await keyboard.press('Enter');
    await keyboard.type('0, t)');
    await expect(integrand).toHaveValue('besseli(0, t)');

    await keyboard.press('ArrowLeft');
    await keyboard.type('/om');
    await keyboard.press('Tab');
    await keyboard.type(' + ca');
    await options.filter({ hasText: 'Catalan' }).click();
    await expect(integrand).toHaveValue('besseli(0, t/omega + catalan)');

    await keyboard.type(' + lo');
    await keyboard.press('Escape');
    await expect(options).toHaveCount(0);
    await keyboard.type('g');
    await expect(options.first()).toContainText('natural logarithm');
    await keyboard.press('Control+z');
    await expect(options).toHaveCount(0);
    while (await notebook.button('Undo').isEnabled()) await keyboard.press('Control+z');
    await expect(integrand).toHaveValue(first);
  });

  await test.step('the sheet', async () => {
    await keyboard.press('F1');
    const sheet = page.getByRole('dialog', { name: 'Help' });
    await sheet.getByRole('searchbox').fill('incomplete');
    await expect(sheet.locator('.help-list dt')).toHaveText(['gammainc(a, x)', 'betainc(a, b, x)']);
    await sheet.getByRole('tab', { name: 'Keyboard' }).click();
    await expect(sheet).toContainText('Undo, redo');
    await keyboard.press('Escape');
    await expect(integrand).toBeFocused();
  });

  await test.step('a pole off the real line says that it stands for two', async () => {
    const poles = page.getByRole('group', { name: 'List of poles' });
    await notebook.field('Position of pole 1').fill('sqrt(-2)');
    await notebook.field('Position of pole 2').fill('2 pi i k');
    await expect(poles).toContainText(/and its conjugate.*and conjugates/);
    await notebook.field('Position of pole 1').fill('2 i^2');
    await expect(poles).not.toContainText('and its conjugate');
  });
});
