import { readFileSync } from 'node:fs';
import { expect, test } from './notebook-page';

const lessons: { title: string }[] = JSON.parse(
  readFileSync(new URL('../public/lessons/index.json', import.meta.url), 'utf8'),
);

test('every lesson runs with no message, and fills its published tables', async ({ notebook, page }) => {
  test.slow();
  for (const { title } of lessons) {
    await test.step(title, async () => {
      await notebook.openLesson(title);
      await expect(page.locator('.prose h2')).toBeVisible();
      for (const table of await page.locator('.published').all()) {
        await table.scrollIntoViewIfNeeded();
        await expect(table.locator('.live .number')).toHaveCount(await table.locator('.live').count());
        await expect(table.locator('.marked').first()).toBeVisible();
      }
      await notebook.settled();
      await expect(page.locator('.figure').first()).toBeVisible();
      await expect(page.locator('.message, .katex-error')).toHaveText([]);
    });
  }
});
