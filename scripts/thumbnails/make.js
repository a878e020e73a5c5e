/**
 * Makes the gallery's thumbnails: opens each lesson in the built site, downloads the figure that `figures.json` names,
 * and writes its miniature to `public/thumbnails`.
 *
 *     node scripts/thumbnails/make.js [--site DIR] [ID...]
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { requireBrowser } from '../browser.js';
import { TOKENS } from './colours.js';
import { miniature } from './miniature.js';
import { readShapes } from './shapes.js';

/** @import { Page } from '@playwright/test' */
/** @typedef {{ cell: string, figure: string, sliders?: Record<string, string> }} Choice */

const PUBLIC = new URL('../../public/', import.meta.url);
const TIMEOUT_MS = 120_000;
/** Between one task of a cell and the next, the page is idle for less than this. */
const QUIET_MS = 700;

/** @param {URL} file */
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/**
 * The lesson with its sliders set, and with only the chosen cell and those that it can refer to.
 * @param {string} id @param {Choice} choice
 */
function notebookFor(id, { cell, sliders = {} }) {
  /** @type {{ cells: { kind: string, name: string }[] }} */
  const lesson = readJson(new URL(`lessons/${id}.json`, PUBLIC));
  const cells = lesson.cells
    .filter(({ kind, name }) => name === cell || kind === 'parameter' || kind === 'measure')
    .map((kept) => ({ ...kept, published: undefined, ...(kept.name in sliders && { value: sliders[kept.name] }) }));
  return { ...lesson, title: id, cells };
}

/** @param {Page} page @param {'light' | 'dark'} colorScheme */
async function themeOf(page, colorScheme) {
  await page.emulateMedia({ colorScheme });
  return page.evaluate((names) => {
    const style = getComputedStyle(document.documentElement);
    return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(`--${name}`).trim().split(/\s+/)]));
  }, TOKENS);
}

/**
 * @param {Page} page @param {string} id @param {Choice} choice
 * @returns {Promise<string>} The figure as the notebook exports it.
 */
async function exportFigure(page, id, choice) {
  await page.route(`**/lessons/${id}.json`, (route) => route.fulfill({ json: notebookFor(id, choice) }));
  await page.goto(`#lesson=${id}`);
  await page.waitForFunction((title) => document.title.startsWith(title), id);
  const figure = page.getByRole('figure', { name: choice.figure, exact: true });
  await figure.locator('.plot svg').first().waitFor();
  const busy = page.locator('.cell[aria-busy=true], .figure [data-stale=true]');
  for (let quiet = 0; quiet < 2; quiet = (await busy.count()) === 0 ? quiet + 1 : 0) {
    await page.waitForTimeout(QUIET_MS / 2);
  }
  await figure.getByRole('button', { name: 'Download the figure' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: 'SVG' }).click(),
  ]);
  return readFileSync(await download.path(), 'utf8');
}

const { values, positionals } = parseArgs({
  options: { site: { type: 'string', default: 'dist/site' } },
  allowPositionals: true,
});
/** @type {Record<string, Choice>} */
const choices = readJson(new URL('figures.json', import.meta.url));
const ids = positionals.length > 0 ? positionals : Object.keys(choices);
const unknown = ids.find((id) => !Object.hasOwn(choices, id));
if (unknown) throw new Error(`scripts/thumbnails/figures.json names no figure for “${unknown}”.`);

const server = await preview({
  configFile: false,
  build: { outDir: values.site },
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await chromium.launch({ executablePath: requireBrowser(), args: ['--disable-gpu'] });
try {
  const context = await browser.newContext({
    baseURL: server.resolvedUrls?.local[0],
    viewport: { width: 1366, height: 1600 },
    serviceWorkers: 'block',
  });
  context.setDefaultTimeout(TIMEOUT_MS);
  const [easel, page] = [await context.newPage(), await context.newPage()];
  await page.goto('./');
  const themes = { dark: await themeOf(page, 'dark'), light: await themeOf(page, 'light') };
  mkdirSync(new URL('thumbnails', PUBLIC), { recursive: true });
  for (const id of ids) {
    await easel.setContent(await exportFigure(page, id, choices[id]));
    const svg = miniature(await easel.evaluate(readShapes), choices[id].figure === 'Complex plane', themes);
    writeFileSync(new URL(`thumbnails/${id}.svg`, PUBLIC), svg);
    console.log(`${id}: ${svg.length} bytes`);
  }
} finally {
  await browser.close();
  await server.close();
}
