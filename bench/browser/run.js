/** Times the built site in Chromium: `npm run bench:browser -- [NAME ...]`. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { loadavg } from 'node:os';
import { chromium } from '@playwright/test';
import { BROWSER_FLAGS, requireBrowser } from '../../scripts/browser.js';
import { cancel } from './cancel.js';
import { drag } from './drag.js';
import { growth } from './growth.js';
import { load } from './load.js';
import { long } from './long.js';
import { memory } from './memory.js';

const BENCHMARKS = { load, drag, long, growth, cancel, memory };
const { E2E_PORT = '4180', E2E_SITE = 'dist/site' } = process.env;
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) throw new Error(`There is no benchmark ${unknown}. They are ${Object.keys(BENCHMARKS).join(', ')}.`);

const server = spawn(process.execPath, ['dist/lib/cli.js', '--port', E2E_PORT, '--site', E2E_SITE], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
await once(server.stdout, 'data');
const browser = await chromium.launch({ executablePath: requireBrowser(), args: BROWSER_FLAGS });

/** A page in a new profile, so with nothing cached or stored. */
async function newPage() {
  const baseURL = `http://127.0.0.1:${E2E_PORT}/`;
  const context = await browser.newContext({
    baseURL,
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
  });
  context.setDefaultTimeout(120_000);
  const page = await context.newPage();
  // A new window keeps the browser itself busy for a moment.
  await page.waitForTimeout(1500);
  return page;
}

try {
  console.log(`Chromium ${browser.version()}, load average ${loadavg()[0].toFixed(1)}`);
  for (const name of names) {
    console.table({ [name]: await BENCHMARKS[name](newPage) });
    for (const context of browser.contexts()) await context.close();
  }
} finally {
  await browser.close();
  server.kill();
}
