/** The built site on a plain static host: in a subfolder, and with no header of ours. */
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';
import { NotebookPage } from './notebook-page';

const FOLDER = '/courses/numerical-analysis/';

const SITE = process.env.E2E_SITE ?? 'dist/site';
const SCRIPTS = readdirSync(`${SITE}/assets`).flatMap((file) => /^(.*)\.js$/.exec(file)?.[1] ?? []);
const SCRIPT = new RegExp(`(${SCRIPTS.join('|')})(?=\\.js)`, 'g');

/** Once `updated`, the host has another build, in which the scripts have new names and the old ones are gone. */
let state: 'up' | 'updated' | 'down' = 'up';

const files = sirv(SITE, { dev: true });
const host = createServer((request, response) => {
  if (state === 'down') return request.socket.destroy();
  if (!request.url!.startsWith(FOLDER)) return response.writeHead(404).end();
  request.url = request.url!.slice(FOLDER.length - 1);
  if (state === 'up' || !/(\/|\.js)$/.test(request.url)) return files(request, response);
  if (request.url.match(SCRIPT)) return response.writeHead(404).end();
  const isPage = request.url === '/';
  const text = readFileSync(SITE + (isPage ? '/index.html' : request.url.replace('.new.', '.')), 'utf8');
  response.setHeader('Content-Type', isPage ? 'text/html' : 'text/javascript').end(text.replace(SCRIPT, '$&.new'));
});
let site: string;

test.beforeAll(async () => {
  await once(host.listen(0, '127.0.0.1'), 'listening');
  site = `http://127.0.0.1:${(host.address() as AddressInfo).port}${FOLDER}`;
});

test.afterEach(() => void (state = 'up'));

test.afterAll(() => void host.close());

test('computes and plots from a subfolder, asks for nothing outside it, and carries its security policy', async ({
  page,
  context,
}) => {
  const problems: string[] = [];
  context.on('request', (request) => {
    if (/^https?:/.test(request.url()) && !request.url().startsWith(site)) problems.push(`outside: ${request.url()}`);
  });
  context.on('response', (response) => response.status() >= 400 && problems.push(`missing: ${response.url()}`));
  // The browser reports a breach of the policy here too.
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));

  await page.goto(site);
  await expect(page.locator('.js-plotly-plot .scatterlayer .point').first()).toBeAttached();
  await page.waitForLoadState('networkidle');
  expect(page.workers()).not.toEqual([]);
  expect(problems).toEqual([]);

  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', (event) => resolve(event.blockedURI));
        document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
      }),
  );
  expect(blocked).toBe('inline');
  await expect(page).not.toHaveTitle('ran');
});

test('opens the second link, if the address changes while the first is on its way', async ({ page }) => {
  const first = page.waitForRequest('**/fooling.json');
  const held = [];
  await page.route('**/lessons/{fooling,rys}.json', (route) => held.push(route));
  await page.goto(`${site}#lesson=fooling`, { waitUntil: 'commit' });
  await first;
  await page.evaluate(() => (location.hash = 'lesson=rys'));
  await expect.poll(() => held.length).toBe(2);
  for (const route of held) await route.continue();
  await expect(page.getByLabel('Notebook title')).toHaveValue('Rys quadrature');
  expect(await new NotebookPage(page).savedTitles()).toEqual(['Rys quadrature']);
});

test('says so when the worker script or another part is missing', async ({ page, context }) => {
  await context.route('**/{worker,Markdown}-*.js', (route) => route.fulfill({ status: 404 }));
  await page.goto(`${site}#lesson=near-poles`);
  await expect(page.getByText('its script could not be loaded').first()).toBeVisible();
  await expect(page.locator('.notice')).toContainText(/could not be loaded.*Reload/);
});

test('keeps a notebook whose views are missing, and computes what it can without the later tasks', async ({
  page,
  context,
}) => {
  const notebook = new NotebookPage(page);
  await context.route('**/{registry,numerics}-*.js', (route) => route.fulfill({ status: 404 }));
  await page.goto(`${site}#lesson=near-poles`);
  await expect(page.getByText('This cell could not be loaded').first()).toBeVisible();
  await expect(page.locator('.notice')).toContainText(/could not be loaded.*Reload/);
  await expect(notebook.verdict).toContainText('digits');
  await notebook.button('Find poles').first().click();
  await expect(page.getByText(/worker that computes this failed.*Reload the page/)).toBeVisible();
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('works offline after one visit, and an update neither reloads nor strands a page', async ({ page, context }) => {
    const notebook = new NotebookPage(page);
    const builds = () => page.evaluate(async () => (await caches.keys()).length);
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.message));
    await page.goto(site);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const { errors, url } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
    expect([errors, url]).toEqual([[], `${site}manifest.webmanifest`]);
    await notebook.choose('Notebooks', 'New notebook');
    await notebook.field('Notebook title').fill('Mine');

    // This page has loaded no worker, no plots and no Markdown when the update takes them off the host.
    state = 'down';
    await page.reload();
    await expect(notebook.field('Notebook title')).toHaveValue('Mine');
    // Not earlier: the first page may have had a request under way when the host went down.
    page.on('requestfailed', (request) => {
      const { errorText } = request.failure()!;
      // A reload aborts what is still loading.
      if (errorText !== 'net::ERR_ABORTED') problems.push(`${request.url()}: ${errorText}`);
    });
    state = 'updated';
    await page.evaluate(async () => {
      document.body.dataset.old = 'yes';
      await (await navigator.serviceWorker.ready).update();
    });
    await expect(page.locator('.notice')).toContainText('A new version');
    state = 'down';
    await notebook.openLesson('Poles near the interval');
    await expect(page.locator('.prose .katex').first()).toBeVisible();
    await expect(notebook.verdict).toContainText('digits');
    await notebook.verdict.scrollIntoViewIfNeeded();
    await expect(page.locator('.scatterlayer .point').first()).toBeAttached();
    await expect(page.locator('body')).toHaveAttribute('data-old', 'yes');
    expect(await builds()).toBe(2);

    await notebook.field('Notebook title').fill('Changed');
    await notebook.button('Reload').click();
    await expect(page.locator('script[src$=".new.js"]')).toBeAttached();
    await expect(notebook.field('Notebook title')).toHaveValue('Changed');
    await expect(notebook.verdict).toContainText('digits');
    await expect(page.locator('.notice')).toHaveCount(0);
    await expect.poll(builds).toBe(1);
    const fonts = await page.evaluate(async () => [...(await document.fonts.ready)].map(({ status }) => status));
    expect(fonts).toContain('loaded');
    expect(fonts).not.toContain('error');
    expect(problems).toEqual([]);
  });
});
