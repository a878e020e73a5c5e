/** Ten times the cells: the main thread's processor time to scroll through them all, and its heap afterwards. */
import { longNotebook, settle } from './page.js';

const COUNTS = [50, 500];

/** Runs in the page. Goes to every other cell, and waits until it is shown and computed. */
async function readThrough(count) {
  const cells = globalThis.document.querySelector('main').children;
  for (let index = 0; index < count; index += 2) {
    cells[index].scrollIntoView();
    do await new Promise((resolve) => setTimeout(resolve, 100));
    while (cells[index].dataset.sleep || cells[index].ariaBusy === 'true');
  }
}

async function costOf(page, count) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(longNotebook(count));
  await page.locator('.cell').last().waitFor();
  await page.evaluate(readThrough, count);
  await settle(page);
  const { metrics } = await session.send('Performance.getMetrics');
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await page.context().close();
  return { seconds: metrics.find(({ name }) => name === 'TaskDuration').value, megabytes: usedSize / 1e6 };
}

export async function growth(newPage) {
  const [small, large] = [await costOf(await newPage(), COUNTS[0]), await costOf(await newPage(), COUNTS[1])];
  const change = (key) =>
    `${small[key].toFixed(1)} → ${large[key].toFixed(1)}, ${(large[key] / small[key]).toFixed(1)} times`;
  return { cells: COUNTS.join(' → '), seconds: change('seconds'), 'heap, MB': change('megabytes') };
}
