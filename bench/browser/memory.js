/** The page's heap after a collection, and the memory of its whole process, while the first screen's slider plays. */
import { execFileSync } from 'node:child_process';
import { settle } from './page.js';

const MINUTES = 5;

export async function memory(newPage) {
  const page = await newPage();
  await page.goto('./');
  await settle(page);
  const session = await page.context().newCDPSession(page);
  const system = await page.context().browser().newBrowserCDPSession();
  await page.getByRole('button', { name: 'Play omega' }).click();
  const readings = {};
  for (let minute = 1; minute <= MINUTES; minute++) {
    await page.waitForTimeout(60_000);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    const { processInfo } = await system.send('SystemInfo.getProcessInfo');
    const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
    const kilobytes = Math.max(
      ...String(execFileSync('ps', ['-o', 'rss=', '-p', ids.join()]))
        .trim()
        .split(/\s+/),
    );
    readings[`${minute} min`] = `${Math.round(usedSize / 1e6)} / ${Math.round(kilobytes / 1e3)} MB`;
  }
  return readings;
}
