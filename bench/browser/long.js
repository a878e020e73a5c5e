/** Typing and scrolling in a notebook of 100 cells. */
import { longNotebook, percentile, settle, watchFrames } from './page.js';

export async function long(newPage) {
  const page = await newPage();
  await page.goto(longNotebook(100));
  await page.locator('.cell').last().waitFor();
  await page.waitForFunction(() => !globalThis.document.querySelector('.cell[data-sleep=idle]'));
  await settle(page);
  const [plots, drawn] = [
    await page.locator('.plot').count(),
    await page.locator('.plot .main-svg:first-child').count(),
  ];

  // From each key's own time to the frame after it.
  await page.evaluate(() => {
    const lags = (globalThis.lags = []);
    const painted = (since) =>
      globalThis.requestAnimationFrame(() => setTimeout(() => lags.push(performance.now() - since)));
    globalThis.document.addEventListener('keydown', ({ timeStamp }) => painted(timeStamp), true);
  });
  async function type(label, text) {
    const field = page.getByLabel(label, { exact: true }).first();
    await field.press('End');
    await field.pressSequentially(text, { delay: 120 });
    await settle(page);
    return percentile(await page.evaluate(() => globalThis.lags.splice(0)), 0.95);
  }
  const own = await type('Integrand', ' + t^2/7 - 3t + 12.25 t^3');
  const shared = await type('Weight', '.25 + t^2/17.5');

  await page.mouse.move(60, 400);
  const stop = await watchFrames(page);
  for (let turn = 0; turn < 150; turn++) {
    await page.mouse.wheel(0, 60);
    await page.waitForTimeout(30);
  }
  const frames = await stop();
  return {
    plots,
    drawn,
    'key ms, 95%': own,
    'in what 66 cells use': shared,
    'scrolling frame ms, median': percentile(frames, 0.5),
    '95%': percentile(frames, 0.95),
  };
}
