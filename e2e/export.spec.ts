import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from './notebook-page';

test.use({ permissions: ['clipboard-read', 'clipboard-write'], colorScheme: 'dark' });

async function saved(page: Page, control: Locator): Promise<{ name: string; bytes: Buffer; text: string }> {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: String(bytes) };
}

test('a 30-digit rule leaves as code, but never while it is out of date', async ({ notebook, page }) => {
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  const code = page.getByRole('group', { name: 'Exported code' });
  await page.getByRole('radio').last().check();
  await notebook.field('n').fill('2');
  await notebook.field('Precision').selectOption('30');
  await page.getByRole('tab', { name: 'Code' }).click();
  await expect(code).toContainText('Right digits: 30');
  await notebook.idle();

  // One over the square root of three.
  const node = '0.577350269189625764509148780502';
  await notebook.button('Copy the code').click();
  await expect.poll(clipboard).toContain(`mpf("-${node}")`);
  await notebook.field('Language').selectOption('C');
  await notebook.field('Arithmetic').selectOption('long double');
  const { name, text } = await saved(page, notebook.button('Download gauss_2.h'));
  expect(name).toBe('gauss_2.h');
  expect(text).toMatch(/^\/\/ Gauss rule, n = 2[^]*keeps only 18/);
  expect(text).toContain(`${node}L,`);

  await notebook.field('Precision').selectOption('');
  await page.getByRole('radio').first().check();
  await expect(code).toContainText('omega = 1.1');
  await page.evaluate(() => navigator.clipboard.writeText('untouched'));
  await page.getByRole('button', { name: /^Play/ }).click();
  await notebook.button('Copy the code').press('Enter');
  await expect(page.getByText('Not copied')).toBeVisible();
  await page.getByRole('button', { name: /^Download rational/ }).press('Enter');
  await expect(page.getByText('Not saved')).toBeVisible();
  await page.getByRole('tab', { name: 'Nodes and weights' }).click();
  await notebook.button('Copy the table').press('Enter');
  await expect(page.getByText('Not copied')).toBeVisible();
  expect(await clipboard()).toBe('untouched');
});

test('figures leave as SVG, PNG and CSV, light and with a label that stays text', async ({ notebook, page }) => {
  const label = '=1+1 <a href="x">&b</a>';
  await notebook.field('Label of rule 1').fill(label);
  await notebook.idle();
  async function figure(title: string, format: string) {
    await notebook.button('Download the figure', notebook.figure(title)).click();
    return saved(page, page.getByRole('menuitem', { name: new RegExp(`^${format}`) }));
  }
  const parsed = (svg: string) =>
    page.evaluate((svg) => {
      const picture = new DOMParser().parseFromString(svg, 'image/svg+xml');
      const count = (selector: string) => picture.querySelectorAll(selector).length;
      return {
        texts: [...picture.querySelectorAll('text')].map(({ textContent }) => textContent),
        foreign: count('parsererror, a, script, foreignObject'),
        poles: count('.pole'),
        bands: count('[fill-rule=evenodd] > path'),
        ground: picture.querySelector('rect')?.getAttribute('fill'),
      };
    }, svg);

  const curves = await figure('Relative error against n', 'SVG');
  expect(await parsed(curves.text)).toMatchObject({
    texts: expect.arrayContaining([label, 'polynomial Gauss', 'relative error']),
    foreign: 0,
    ground: '#ffffff',
  });
  // The light theme's first colour, and a font.
  expect(curves.text).toContain('rgb(0, 114, 178)');
  expect(curves.text).toContain('data:font/woff2;base64,d09GMg');

  const plane = await parsed((await figure('Complex plane', 'SVG')).text);
  expect(plane).toMatchObject({ texts: expect.arrayContaining([`nodes of ${label}`]), foreign: 0 });
  expect(plane.poles).toBe(await page.getByRole('button', { name: /^Pole at/ }).count());
  expect(plane.bands).toBeGreaterThan(5);

  const { name, bytes } = await figure('Complex plane', 'PNG');
  expect([name, bytes.toString('ascii', 1, 4), bytes.readUInt32BE(16)]).toEqual(['complex-plane.png', 'PNG', 2400]);

  const { text } = await figure('Relative error against n', 'CSV');
  expect(text).toMatch(/^# Relative error against n[^]*omega = 1\.1[^]*\nn,"'=1\+1 <a/);
  expect(text).toMatch(/\n12,.*,\d\.\d\de-\d+\n$/);
});
