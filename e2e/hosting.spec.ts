/** The built site on a plain static host: in a subfolder, and with no header of ours. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';

const FOLDER = '/courses/numerical-analysis/';

const files = sirv(process.env.E2E_SITE ?? 'dist/site', { dev: true });
const host = createServer((request, response) => {
  if (!request.url!.startsWith(FOLDER)) return response.writeHead(404).end();
  request.url = request.url!.slice(FOLDER.length - 1);
  files(request, response);
});
let site: string;

test.beforeAll(async () => {
  await once(host.listen(0, '127.0.0.1'), 'listening');
  site = `http://127.0.0.1:${(host.address() as AddressInfo).port}${FOLDER}`;
});

test.afterAll(() => void host.close());

test('computes and plots from a subfolder, and asks for nothing outside it', async ({ page, context }) => {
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
});

test('carries its content security policy in the page', async ({ page }) => {
  await page.goto(site);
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

test('says so at the cells when the worker script is missing', async ({ page, context }) => {
  await context.route('**/worker-*.js', (route) => route.fulfill({ status: 404 }));
  await page.goto(site);
  await expect(page.getByText('its script could not be loaded').first()).toBeVisible();
});
