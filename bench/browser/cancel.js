/** A job of 1000 digits: how another cell fares beside it, and how soon Cancel frees its own. */
import { linkTo } from './page.js';

const CELLS = [
  { id: 'w', kind: 'measure', name: 'w', measure: { form: 'weight', weight: 'exp(-t^4)', on: ['0', 'inf'] } },
  { id: 'V', kind: 'values', name: 'V', f: 'sqrt(2)' },
  { id: 'Q', kind: 'rule', name: 'Q', measure: 'w', n: '200', digits: '1000' },
];

/** From the event that `act` causes until the page's text has `wanted`, in milliseconds. */
async function timed(page, event, act, wanted) {
  await page.evaluate(
    ([event, wanted]) => {
      const { document, MutationObserver } = globalThis;
      globalThis.elapsed = new Promise((resolve) => {
        let since;
        document.addEventListener(event, ({ timeStamp }) => (since = timeStamp), { capture: true, once: true });
        const look = () => document.body.textContent.includes(wanted) && resolve(performance.now() - since);
        new MutationObserver(look).observe(document.body, { subtree: true, childList: true, characterData: true });
      });
    },
    [event, wanted],
  );
  await act();
  return Math.round(await page.evaluate(() => globalThis.elapsed));
}

export async function cancel(newPage) {
  const page = await newPage();
  await page.goto(linkTo(CELLS));
  const button = page.getByRole('region', { name: 'Rule Q' }).getByRole('button', { name: 'Cancel' });
  await button.scrollIntoViewIfNeeded();
  await page.waitForTimeout(3000);
  const formula = page.getByRole('region', { name: 'Values V' }).getByRole('textbox').nth(1);
  return {
    'another cell ms': await timed(page, 'input', () => formula.fill('sqrt(3)'), '1.7320508'),
    'cancelled ms': await timed(page, 'click', () => button.click(), 'Cancelled'),
    'next answer ms': await timed(page, 'input', () => formula.fill('sqrt(5)'), '2.2360679'),
  };
}
