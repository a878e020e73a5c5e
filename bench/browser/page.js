/** What the browser's benchmarks share. */
import { gzipSync } from 'node:zlib';

export const FIRST_CURVE = '.scatterlayer .js-line';

export function percentile(values, share) {
  return Math.round(values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))]);
}

export async function settle(page) {
  await page.locator(FIRST_CURVE).first().waitFor({ state: 'attached' });
  for (let round = 0; round < 2; round++) {
    await page.waitForFunction(() => !globalThis.document.querySelector('.cell[aria-busy=true]'));
    await page.waitForTimeout(700);
  }
}

export function linkTo(cells) {
  const file = { app: 'quadrille', format: 1, title: 'Benchmark', cells };
  const data = gzipSync(JSON.stringify(file)).toString('base64url');
  return `./#notebook=1.${data.length}.${data}`;
}

export const LEGENDRE = {
  id: 'w',
  kind: 'measure',
  name: 'w',
  measure: { form: 'weight', weight: '1', on: ['-1', '1'] },
};

function cellAt(index) {
  const common = { id: `c${index}`, name: `c${index}`, measure: 'w', n: String(3 + (index % 9)) };
  return [
    { ...common, kind: 'polynomials' },
    { ...common, kind: 'rule', f: `exp(t/${index})` },
    { id: common.id, kind: 'text', markdown: `Cell ${index} has $\\int t^{${index}} dt$ in it.` },
  ][index % 3];
}

/** A link to so many cells: a measure, and then polynomials, rules and text in turn. */
export const longNotebook = (count) =>
  linkTo([LEGENDRE, ...Array.from({ length: count - 1 }, (_, index) => cellAt(index))]);

/** Notes the time between frames until the returned function is called, which gives those times. */
export async function watchFrames(page) {
  await page.evaluate(() => {
    const times = (globalThis.frameTimes = []);
    const note = (time) =>
      times === globalThis.frameTimes && times.push(time) && globalThis.requestAnimationFrame(note);
    globalThis.requestAnimationFrame(note);
  });
  return () =>
    page.evaluate(() => {
      const times = globalThis.frameTimes;
      globalThis.frameTimes = undefined;
      return times.slice(1).map((time, index) => time - times[index]);
    });
}
