import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import { expect, NotebookPage, test } from './notebook-page';

const STARTER = 'Rational against polynomial Gauss';

test('a link gives equal results in a fresh profile, and never replaces the reader’s work', async ({
  notebook,
  page,
  browser,
}) => {
  await notebook.field('Notebook title').fill('Für die Übung');
  await notebook.field('Value of omega').fill('1.25');
  await expect(notebook.verdict).not.toContainText('polynomial Gauss 3');
  await notebook.settled();
  await notebook.button('Share').click();
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  expect((await new AxeBuilder({ page }).include('.sheet').analyze()).violations).toEqual([]);
  const link = await notebook.field('Link').inputValue();

  const profile = await browser.newContext();
  const reader = new NotebookPage(await profile.newPage());
  const [title, omega] = [reader.field('Notebook title'), reader.field('Value of omega')];
  await reader.page.goto(link);
  await expect(title).toHaveValue('Für die Übung');
  for (const result of ['.verdict', '.quantity']) {
    await expect(reader.page.locator(result)).toHaveText(await page.locator(result).allTextContents());
  }
  await title.fill('My answer');
  await omega.fill('2');
  await reader.page.reload();
  await expect(omega).toHaveValue('2');

  // Pasted into the open tab: cut short, whole, and whole again after a reload.
  await reader.page.goto(link.slice(0, -7));
  await expect(reader.page.getByRole('alert')).toContainText('cut short by 7 characters');
  await expect(title).toHaveValue('My answer');
  await reader.page.goto(link);
  await expect(omega).toHaveValue('1.25');
  await reader.page.reload();
  await expect.poll(() => reader.savedTitles()).toEqual(['Für die Übung', 'My answer']);
  await profile.close();
});

function fragmentOf(text: string | Buffer): string {
  const data = gzipSync(text).toString('base64url');
  return `#notebook=1.${data.length}.${data}`;
}

test('a hostile notebook stays text, loads nothing and leaves the page usable', async ({ notebook, page }) => {
  await page.goto(`./${fragmentOf(Buffer.alloc(60e6, ' '))}`);
  await expect(page.getByRole('alert')).toContainText('limit of 50 MB');

  const texts = [
    String.raw`![a](http://127.0.0.1:1/a.png) <img src="http://127.0.0.1:1/b.png"> $\def\a#1{\a{#1#1}}\a x$`,
    '- '.repeat(5000),
  ];
  const points = Array(400).fill({ at: '1', mass: '1' });
  const chain = Array.from({ length: 497 }, (_, k) => ({ name: `p${k}`, value: k ? `p${k - 1} + 1` : '1' }));
  const cells = [
    ...texts.map((markdown, id) => ({ id: `t${id}`, kind: 'text', markdown })),
    { id: 'm', kind: 'measure', name: 'm', measure: { form: 'points', points } },
    ...chain.map((cell) => ({ ...cell, id: cell.name, kind: 'parameter', min: '0', max: '1' })),
  ];
  const title = '<b>"Hostile"</b>';
  await page.goto(`./${fragmentOf(JSON.stringify({ app: 'quadrille', format: 1, title, cells }))}`);
  await expect(page.locator('.prose').first()).toContainText(/<img src=.*\\def is not available/);
  await expect(page.getByText('nested too deeply')).toBeVisible();
  await expect(notebook.button('Show it anyway', notebook.cell('Measure m'))).toBeVisible();
  await notebook.button('Present').click();
  await expect(page.locator('.toast')).toContainText('before presenting');
  await expect(page.locator('.cell').last()).toHaveAttribute('data-sleep', 'near');
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await expect(page.locator('.cell').last().getByLabel('Value of p496')).toHaveValue('p495 + 1');
  expect(await notebook.shared('HTML for a course page')).not.toMatch(/<b>|"Hostile/);
});

test('a lesson has a short link, and works in another site’s frames without storing anything', async ({
  notebook,
  page,
  browser,
  baseURL,
}) => {
  await notebook.openLesson('Poles near the interval');
  const link = `${baseURL}#lesson=near-poles`;
  await expect(page).toHaveURL(link);
  expect(await notebook.shared()).toBe(link);
  const frame = await notebook.shared('HTML for a course page');
  await expect(notebook.verdict).toContainText('digits');
  await notebook.settled();
  const verdict = (await notebook.verdict.textContent())!;
  await notebook.choose('Notebooks', new RegExp(`^${STARTER}`));
  await expect(page).toHaveURL(baseURL!);

  const course = createServer((request, response) => {
    const sandbox = request.url === '/sandboxed' ? 'sandbox="allow-scripts"' : '';
    response.setHeader('Content-Type', 'text/html').end(frame.replace('<iframe', `<iframe ${sandbox}`));
  });
  await once(course.listen(0, '127.0.0.1'), 'listening');
  const profile = await browser.newContext({ serviceWorkers: 'allow' });
  const reader = await profile.newPage();
  const faults: string[] = [];
  reader.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  reader.on('pageerror', (error) => faults.push(error.message));
  const embed = reader.frameLocator('iframe');
  for (const path of ['sandboxed', 'plain']) {
    await reader.goto(`http://127.0.0.1:${(course.address() as AddressInfo).port}/${path}`);
    await expect(embed.locator('.verdict')).toHaveText(verdict);
    await expect(embed.getByRole('link', { name: 'Open in Quadrille' })).toHaveAttribute('href', link);
    await embed.getByLabel('n', { exact: true }).fill('2');
    await expect(embed.locator('.verdict')).toContainText('With 2 nodes');
    // The search for poles is among the tasks that a worker loads later.
    await embed.getByLabel('Predicted rate').check();
    await expect(embed.locator('.rates')).toContainText('ellipse ρ');
  }
  const stored = await reader
    .frames()[1]
    .evaluate(async () => [
      ...Object.keys({ ...localStorage, ...sessionStorage }),
      ...(await indexedDB.databases()),
      ...(await caches.keys()),
      ...(await navigator.serviceWorker.getRegistrations()),
    ]);
  expect([...stored, ...faults]).toEqual([]);

  const full = embed.getByRole('link', { name: 'Open in Quadrille' });
  await expect(full).toHaveAttribute('href', /#notebook=/);
  await page.goto((await full.getAttribute('href'))!);
  await expect(notebook.verdict).toContainText('With 2 nodes');
  await profile.close();
  course.close();
});
