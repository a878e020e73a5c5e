import { expect, test } from './notebook-page';

test('presenting shows one cell in full screen, large, with its sliders and live controls', async ({
  notebook,
  page,
}) => {
  const { keyboard } = page;
  const shown = page.locator('.cell:visible');
  const position = page.getByRole('navigation', { name: 'Slides' }).getByRole('status');
  const plot = notebook.figure('Relative error against n');
  const look = () =>
    plot.evaluate((figure) => ({
      type: parseFloat(getComputedStyle(figure.querySelector('.xtick text')).fontSize),
      line: parseFloat(getComputedStyle(figure.querySelector('.scatterlayer .js-line')).strokeWidth),
    }));
  const isFullScreen = () => page.evaluate(() => document.fullscreenElement === document.documentElement);
  await expect(plot.locator('.js-line').first()).toBeVisible();
  const small = await look();

  await notebook.button('Present').click();
  await expect(position).toHaveText('1 of 2');
  await expect(shown).toHaveCount(1);
  await expect(notebook.figure('The measure')).toBeVisible();
  await expect.poll(isFullScreen).toBe(true);

  // Escape closes a dialog first.
  await notebook.button('Catalogue').click();
  await expect(page.getByRole('dialog')).toBeInViewport();
  await keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await keyboard.press('ArrowRight');
  await expect(position).toHaveText('2 of 2');
  await expect(shown).toHaveCount(2);
  await expect(notebook.verdict).toBeInViewport({ ratio: 1 });
  await expect.poll(async () => (await look()).type / small.type).toBeGreaterThan(1.3);
  expect((await look()).line / small.line).toBeGreaterThan(1.5);

  // A slider, a field, a pole and the tabs keep their arrow keys.
  await page.getByRole('slider', { name: 'omega' }).press('ArrowLeft');
  await expect(notebook.field('Value of omega')).toHaveValue('1.09');
  await notebook.field('Integrand').press('ArrowLeft');
  await page.getByRole('tab').nth(1).press('ArrowLeft');
  await expect(page.getByRole('tab').first()).toBeFocused();
  await notebook.pole('-2.18').press('ArrowLeft');
  await expect(position).toHaveText('2 of 2');

  // A pole stays under the pointer that drags it.
  const { x, y } = await notebook.hold(notebook.pole('1.09'), 30, -60);
  await page.mouse.up();
  const dragged = await notebook.centreOf(page.getByRole('button', { name: /^Pole at 1\.\d+ \+ / }));
  expect(Math.hypot(dragged.x - x, dragged.y - y)).toBeLessThan(3);

  await keyboard.press('PageUp');
  await expect(position).toHaveText('1 of 2');
  await keyboard.press('Escape');
  await expect(shown).toHaveCount(3);
  await expect(notebook.button('Present')).toBeFocused();
  await expect.poll(isFullScreen).toBe(false);
  await expect.poll(look).toEqual(small);
});

test('the handout is light, has every plot at the width of the paper, and no controls', async ({ notebook, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  const unseen = notebook.figure('The rule');
  await expect(unseen.locator('.main-svg')).toHaveCount(0);

  // In place of the browser's dialog, which stays open until the PDF is made.
  await page.evaluate(() => {
    window.print = () => dispatchEvent(new Event('beforeprint'));
    addEventListener('beforeprint', () => (document.title = 'printing'));
  });
  await page.keyboard.press('Control+p');
  await expect(page).toHaveTitle('printing');

  // An A4 page within its margins.
  await page.setViewportSize({ width: 680, height: 990 });
  const plots = await page.locator('.plot').evaluateAll((plots) =>
    plots.map((plot) => ({
      fits: Math.abs(Number(plot.querySelector('.main-svg').getAttribute('width')) - plot.clientWidth) <= 1,
      ink: getComputedStyle(plot.querySelector('.xtitle')).fill,
    })),
  );
  expect(plots).toEqual(Array(3).fill({ fits: true, ink: 'rgb(31, 30, 27)' }));
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(page.locator('button:visible:not(.pole, .thumbnail)')).toHaveText(['Nodes and weights']);
  await expect(page.getByRole('slider').or(page.getByRole('checkbox'))).toHaveCount(0);

  const pdf = await page.pdf({ format: 'A4' });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  await expect(notebook.button('Present')).toBeVisible();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(22, 24, 28)');
});
