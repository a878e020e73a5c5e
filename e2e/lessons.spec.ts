import { readFileSync } from 'node:fs';
import { expect, test } from './notebook-page';

const lessons: { id: string; title: string; level: string }[] = JSON.parse(
  readFileSync(new URL('../public/lessons/index.json', import.meta.url), 'utf8'),
);

/** Taller than any lesson, so that every plot is in view and is drawn. */
const TALL = { width: 1000, height: 8000 };

/** Runs in the page. Settles when every cell of that notebook is computed and drawn, or as soon as one has failed. */
async function finished(title: string) {
  const isDone = () =>
    document.title.startsWith(title) &&
    document.querySelector('.prose h2') &&
    !document.querySelector('[data-sleep], .cell[aria-busy=true], .figure [data-stale=true], .plot:empty');
  // Between two tasks of a cell, the page is quiet for a moment.
  for (let quiet = 0; quiet < 3 && !document.querySelector('.message'); quiet = isDone() ? quiet + 1 : 0) {
    await new Promise((wake) => setTimeout(wake, 25));
  }
}

test('every lesson computes and draws with no message', async ({ notebook, page }) => {
  test.slow();
  // A published table is computed only while in view. The unit tests compute them all, and the next test shows one.
  await page.addStyleTag({ content: '.published { display: none !important }' });
  // The page is still laid out and its plots are built. Painting so tall a window would add a fifth to the cost.
  await page.addStyleTag({ content: 'body { visibility: hidden } * { animation: none !important }' });
  await page.setViewportSize(TALL);
  for (const { id, title } of lessons) {
    await test.step(title, async () => {
      await page.evaluate((id) => (location.hash = `lesson=${id}`), id);
      await page.evaluate(finished, title);
      expect(await page.locator('.message, .katex-error').allTextContents()).toEqual([]);
      expect(await page.locator('.scatterlayer .trace').count()).toBeGreaterThan(0);
    });
  }
  await expect(notebook.field('Notebook title')).toHaveValue(lessons.at(-1)!.title);
});

test('the gallery shows the course or one level, and opens a lesson with its table', async ({ notebook, page }) => {
  const gallery = page.getByRole('dialog', { name: 'Lessons' });
  const entries = gallery.getByRole('listitem').getByRole('button');
  const titlesOf = (level?: string) => lessons.filter((one) => !level || one.level === level).map(({ title }) => title);

  await page.route('**/lessons/index.json', (route) => route.fulfill({ body: '[{' }), { times: 1 });
  await notebook.button('Lessons').click();
  await expect(gallery.getByRole('alert')).toContainText('could not be loaded');
  await notebook.button('try again').click();
  await expect(entries).toContainText(titlesOf());
  await expect(entries.first().locator('img')).not.toHaveJSProperty('naturalWidth', 0);

  await gallery.getByRole('radio', { name: 'All' }).focus();
  await page.keyboard.press('ArrowRight', { delay: 50 });
  await expect(entries).toHaveCount(titlesOf('introductory').length);
  await gallery.getByRole('radio', { name: 'intermediate' }).click();
  await expect(entries).toContainText(titlesOf('intermediate'));

  const rys = gallery.getByRole('button', { name: 'Rys quadrature' });
  await page.route('**/lessons/rys.json', (route) => route.fulfill({ body: '{' }), { times: 1 });
  await rys.click();
  await expect(gallery.getByRole('alert')).toBeInViewport();
  await rys.click();
  const table = notebook.figure('Milovanović (2018), Table 4');
  await table.scrollIntoViewIfNeeded();
  await expect(table.locator('.live .number')).toHaveCount(8);
  await expect(table.locator('.marked').first()).toBeVisible();

  await notebook.button('Lessons').click();
  await expect(rys).toHaveAttribute('aria-current', 'true');
  await expect(entries).toHaveCount(titlesOf('intermediate').length);
});
