/** From a cold start to the first curve. The size is that of all files asked for until then, each under gzip. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { FIRST_CURVE, percentile } from './page.js';

const RUNS = 5;

export async function load(newPage) {
  const times = [];
  const files = new Set();
  for (let run = 0; run < RUNS; run++) {
    const page = await newPage();
    const note = (request) => request.url().startsWith('http') && files.add(new URL(request.url()).pathname);
    page.context().on('request', note);
    await page.goto('./', { waitUntil: 'commit' });
    const drawn = await page.waitForFunction(
      (curve) => globalThis.document.querySelector(curve) && performance.now(),
      FIRST_CURVE,
    );
    times.push(await drawn.jsonValue());
    await page.context().close();
  }
  const site = process.env.E2E_SITE ?? 'dist/site';
  const sizes = [...files].map((path) => gzipSync(readFileSync(site + path.replace(/\/$/, '/index.html'))).length);
  return {
    'ms, median': percentile(times, 0.5),
    'ms, worst': percentile(times, 1),
    kB: Math.round(sizes.reduce((a, b) => a + b) / 1000),
  };
}
