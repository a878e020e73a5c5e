import { expect, test } from './notebook-page';

test('the app opens on a working comparison, with both plots wholly in view and numbers for each', async ({
  notebook,
  page,
}) => {
  await expect(notebook.verdict).toHaveText('With 8 nodes: rational Gauss 15 digits, polynomial Gauss 3');
  for (const name of ['Complex plane', 'Relative error against n']) {
    await expect(notebook.figure(name).locator('.main-svg').first()).toBeInViewport({ ratio: 1 });
  }
  await expect(notebook.page.locator('.quantity')).toContainText('4.4677736463877657892');

  const errors = notebook.figure('Relative error against n');
  await notebook.button('Show as a table', errors).click();
  await expect(errors.getByRole('row').nth(8)).toContainText('1.53e-3');
  for (const [tab, text] of [
    ['Sums', '4.467773646387766'],
    ['Recurrence', '0.3333333333333333'],
  ]) {
    await page.getByRole('tab', { name: tab }).click();
    await expect(page.getByRole('tabpanel')).toContainText(text);
  }
  await page.getByRole('tab', { name: 'Integrand' }).click();
  await notebook.button('Show as a table', notebook.figure('The integrand')).click();
  await expect(page.getByRole('tabpanel')).toContainText('10.1372');
});

test('the plots and the handles follow a slider as it is dragged or played, and one undo takes that back', async ({
  notebook,
  page,
}) => {
  const before = await notebook.verdict.textContent();
  await notebook.hold(page.getByRole('slider', { name: 'omega' }), 120, 0);
  await expect(notebook.verdict).not.toHaveText(before!);
  await page.mouse.up();
  await notebook.button('Undo').click();
  await expect(notebook.field('Value of omega')).toHaveValue('1.1');
  await expect(notebook.button('Undo')).toBeDisabled();

  await notebook.button('Play omega').click();
  await expect(notebook.verdict).not.toContainText('polynomial Gauss 3');
  await notebook.button('Pause omega').click();
  await notebook.settled();
  await notebook.button('Undo').click();
  await expect(notebook.field('Value of omega')).toHaveValue('1.1');

  await notebook.field('Value of omega').fill('2');
  await notebook.settled();
  const tick = notebook.figure('Complex plane').locator('.xtick text', { hasText: /^2$/ });
  const gap = async () => Math.abs((await notebook.centreOf(tick)).x - (await notebook.centreOf(notebook.pole('2'))).x);
  await expect.poll(gap).toBeLessThan(1.5);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('nothing is wider than the screen, a finger drags a pole, and a tap adds one', async ({
    notebook,
    page,
    context,
  }) => {
    const { x, y } = await notebook.centreOf(notebook.pole('2.2'));
    const screen = await context.newCDPSession(page);
    await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    for (const up of [20, 40, 60])
      await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x, y: y - up }] });
    await expect(notebook.field('Position of pole 3')).toHaveValue(/^2.2 \+ 1\.\d+i$/);
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });

    await page.getByRole('application').tap({ position: { x: 150, y: 40 } });
    await expect(notebook.field('Position of pole 4')).toHaveValue(/i$/);
    await notebook.settled();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  });
});
