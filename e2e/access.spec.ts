import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from './notebook-page';

/** The serious and critical findings. In the dark only the colours differ, so only they are checked again. */
async function findings(page: Page, within = 'body'): Promise<string[]> {
  const found = [];
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.evaluate(() => new Promise(requestAnimationFrame));
    const axe = new AxeBuilder({ page }).options({ resultTypes: ['violations'], preload: false }).setLegacyMode();
    // Most of the page's elements are the insides of plots and formulas, and further rows like the first.
    axe.include(within).exclude('.plot, .katex, .table tr:nth-child(n + 3), .sheet section:nth-of-type(n + 2)');
    const { violations } = await (colorScheme === 'dark' ? axe.withRules('color-contrast') : axe).analyze();
    for (const { id, impact, nodes } of violations) {
      if (impact === 'serious' || impact === 'critical') found.push(`${colorScheme}: ${id} at ${nodes[0].html}`);
    }
  }
  return found;
}

test('every kind of cell passes axe, light and dark, and has help at each field', async ({ notebook, page }) => {
  test.slow();
  // The menu opens before its kinds have come, and must still find room for them.
  await page.route('**/registry-*.js', async (route) => {
    await page.getByText('Loading…').waitFor();
    await route.continue();
  });
  await notebook.button('Add a cell').click();
  const items = page.getByRole('menuitem');
  await expect(items.first()).toBeVisible();
  const titles = await items.locator('> span').allTextContents();
  expect(titles).toEqual(expect.arrayContaining(['Text', 'Compare', 'Principal value']));
  await expect(items.last()).toBeInViewport({ ratio: 1 });
  expect(await findings(page, '[role=menu]')).toEqual([]);
  await page.keyboard.press('Escape');

  const present = await notebook.cellNames();
  for (const [index, title] of titles.entries()) {
    if (present.some((name) => name.startsWith(`${title} `))) continue;
    await notebook.button('Add a cell').press('Enter');
    await items.nth(index).press('Enter');
  }
  await notebook.idle();
  await notebook.settled();
  expect(await findings(page)).toEqual([]);

  const unhelped = page.locator('.field > :is(input, select):not([aria-description])');
  expect(await unhelped.evaluateAll((fields) => fields.map(({ ariaLabel }) => ariaLabel))).toEqual([]);
});

test('the dialogs and the slides pass axe', async ({ notebook, page }) => {
  for (const name of ['Lessons', 'Notebooks', 'Share', 'Help', 'Catalogue']) {
    await notebook.button(name).press('Enter');
    if (name === 'Notebooks') await page.getByRole('menuitem', { name: /^All notebooks/ }).click();
    await expect(page.getByRole('dialog')).toBeVisible();
    expect(await findings(page, '[role=dialog]'), name).toEqual([]);
    await page.keyboard.press('Escape');
    await expect(notebook.button(name)).toBeFocused();
  }
  await notebook.button('Present').click();
  await notebook.field('Weight').pressSequentially('ex');
  expect(await findings(page, '.presenter, [role=listbox], .field')).toEqual([]);
});

test('the keyboard alone takes a weight to its rule, and copies it', async ({ notebook, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { keyboard } = page;
  async function reach(target: Locator, key = 'Tab'): Promise<void> {
    const element = await target.elementHandle();
    for (let presses = 0; presses < 30; presses++) {
      if (await element.evaluate((element) => element === document.activeElement)) break;
      await keyboard.press(key);
    }
    await expect(target).toBeFocused();
    await expect(target).toBeInViewport();
  }

  await reach(notebook.field('Weight'));
  await keyboard.type('1/sq');
  await keyboard.press('Tab');
  await keyboard.type('1 - t^2)');
  await reach(notebook.cell('Compare I'), 'Alt+PageDown');
  await reach(notebook.pole('1.1'));
  await keyboard.press('ArrowUp');
  await expect(notebook.pole('1.1 + 0.1i')).toBeFocused();

  await keyboard.press('Alt+PageUp');
  await reach(notebook.button('Menu of Measure w'));
  await keyboard.press('Enter');
  await reach(page.getByRole('menuitem', { name: /^Rule/ }), 'ArrowDown');
  await keyboard.press('Enter');
  const rule = notebook.cell('Rule Q');
  await reach(notebook.field('n', rule));
  await keyboard.type('3');
  await keyboard.press('ArrowUp');
  await reach(notebook.field('Precision', rule));
  await keyboard.type('30');
  await expect(rule).toContainText('30 digits right');
  await notebook.settled();
  await reach(rule.getByRole('button', { name: 'Copy the table' }));
  await keyboard.press('Enter');
  // Gauss–Chebyshev: every weight is π/4.
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(async () => (await copied()).match(/7\.?85398163397448309615660845820/g)).toHaveLength(4);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test('a finger takes a weight to its rule, drags a pole and turns slides', async ({ notebook, page, context }) => {
    const width = () => page.evaluate(() => document.documentElement.scrollWidth);
    await notebook.field('Weight').tap();
    await expect(page.locator('.help-line')).toBeInViewport({ ratio: 1 });
    await notebook.field('Weight').fill('1/s');
    await page.keyboard.type('q');
    await page.getByRole('option', { name: /^sqrt/ }).tap();
    await page.keyboard.type('1 - t^2)');
    await notebook.idle();

    const { x, y } = await notebook.centreOf(notebook.pole('1.1'));
    const screen = await context.newCDPSession(page);
    for (const [type, up] of [
      ['touchStart', 0],
      ['touchMove', 20],
      ['touchMove', 50],
    ] as const) {
      await screen.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y: y - up }] });
    }
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect(page.getByRole('group', { name: 'List of poles' })).toContainText('and its conjugate');

    await notebook.field('Integrand').fill('1 + t + t^2 + t^3 + t^4 + t^5 + t^6 + t^7 + t^8 + t^9 + exp(t) + cos(t)');
    await expect(page.locator('.compare-form .reading')).toHaveAttribute('tabindex', '0');

    await notebook.button('Add a cell').tap();
    await page.getByRole('menuitem').last().scrollIntoViewIfNeeded();
    await expect(page.getByRole('menuitem').last()).toBeInViewport({ ratio: 0.9 });
    await page.getByRole('menuitem', { name: /^Rule/ }).tap();
    const rule = notebook.cell('Rule Q');
    await notebook.button('Increase n', rule).tap();
    // Every weight is π/9.
    await expect(rule.getByRole('row').filter({ hasText: '0.34906585039886' })).toHaveCount(9);
    expect(await width()).toBe(390);

    await notebook.button('Present').tap();
    await notebook.button('Next slide').tap();
    await expect(notebook.verdict).toBeVisible();
    expect(await width()).toBe(390);
    await notebook.button('Stop presenting').tap();
    await expect(rule).toBeVisible();
  });
});
