/** Runs e2e/ against the built site, served by our own command line. `docs/development.md` lists the settings. */
import { defineConfig } from '@playwright/test';
import { BROWSER_FLAGS, requireBrowser } from './scripts/browser.js';

const { E2E_URL, E2E_PORT = '4179', E2E_SITE = 'dist/site', CI } = process.env;
const baseURL = E2E_URL ?? `http://127.0.0.1:${E2E_PORT}/`;

export default defineConfig({
  testDir: 'e2e',
  // A run empties its folder, so runs on different ports get different ones.
  outputDir: `test-results/${new URL(baseURL).port || 'remote'}`,
  reporter: 'list',
  forbidOnly: Boolean(CI),
  // One page leaves a core idle for a third of the time, and two leave none.
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL,
    viewport: { width: 1366, height: 768 },
    // It would copy the whole site in every test. Those about it turn it on.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: requireBrowser(),
      // A test's page is closed before the slowest optimizer has paid for itself.
      args: [...BROWSER_FLAGS, '--js-flags=--no-opt'],
    },
  },
  webServer: E2E_URL
    ? undefined
    : { command: `node dist/lib/cli.js --port ${E2E_PORT} --site "${E2E_SITE}"`, url: baseURL },
});
