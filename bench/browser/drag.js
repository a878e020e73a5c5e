/** Drags a pole of the first screen in a spiral, at 60 moves a second. */
import { percentile, settle, watchFrames } from './page.js';

const SECONDS = { warm: 1, timed: 8 };

/**
 * Runs in the page. Each pole text is dated by the move that made it, each task by its pole, and each drawing by the
 * newest answer that had come before its frame began.
 */
function instrument() {
  const { document, Worker, CanvasRenderingContext2D, MutationObserver } = globalThis;
  const log = (globalThis.log = { moves: [], handle: [], convergence: [], 'error-map': [] });
  const made = new Map();
  const answers = { convergence: [], 'error-map': [] };
  document.addEventListener('pointermove', ({ timeStamp }) => log.moves.push(timeStamp), true);
  const observe = (selector, attribute, note) =>
    new MutationObserver(note).observe(document.activeElement.closest(selector), {
      subtree: true,
      attributeFilter: [attribute],
    });
  observe('.figure', 'aria-label', () => log.handle.push({ at: performance.now() }));
  observe('.cell', 'value', (changes) => changes.forEach(({ target }) => made.set(target.value, log.moves.at(-1))));

  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message, ...rest) {
    const task = message.argumentList?.[0]?.value;
    const asOf = Math.max(...(task?.poles ?? []).map(({ at }) => made.get(at) ?? 0));
    const onAnswer = ({ data }) => {
      if (data.id !== message.id) return;
      answers[task.task].push({ asOf, at: performance.now() });
      this.removeEventListener('message', onAnswer);
    };
    if (asOf > 0 && task.task in answers) this.addEventListener('message', onAnswer);
    return post.call(this, message, ...rest);
  };
  const drawn = (kind) => {
    const answer = answers[kind].findLast(({ at }) => at <= document.timeline.currentTime);
    if (answer && answer.asOf !== log[kind].at(-1)?.asOf) log[kind].push({ asOf: answer.asOf, at: performance.now() });
  };
  const curves = document.querySelectorAll('.compare-stage .plot')[1];
  new MutationObserver(() => drawn('convergence')).observe(curves, { subtree: true, attributeFilter: ['d'] });
  const clear = CanvasRenderingContext2D.prototype.clearRect;
  CanvasRenderingContext2D.prototype.clearRect = function (...area) {
    queueMicrotask(() => drawn('error-map'));
    return clear.apply(this, area);
  };
}

export async function drag(newPage) {
  const page = await newPage();
  await page.goto('./');
  await settle(page);
  const box = await page.getByRole('button', { name: /^Pole at 1\.1/ }).boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y - 40, { steps: 4 });
  await page
    .getByRole('button', { name: /^Pole at/ })
    .first()
    .focus();
  await page.evaluate(instrument);

  const session = await page.context().newCDPSession(page);
  let step = 0;
  async function circle(seconds) {
    const start = performance.now();
    for (let move = 0; move < 60 * seconds; move++, step++) {
      const [angle, radius] = [step / 12, 40 - step / 25];
      const place = { x: x + 45 + radius * Math.cos(angle), y: y - 55 + radius * Math.sin(angle) };
      void session.send('Input.dispatchMouseEvent', { type: 'mouseMoved', button: 'left', buttons: 1, ...place });
      await new Promise((resolve) => setTimeout(resolve, start + ((move + 1) * 1000) / 60 - performance.now()));
    }
  }
  await circle(SECONDS.warm);
  const stop = await watchFrames(page);
  const from = await page.evaluate(() => performance.now());
  await circle(SECONDS.timed);
  const frames = await stop();
  const log = await page.evaluate(() => globalThis.log);

  const moves = log.moves.filter((time) => time >= from);
  const lag = (kind, share) =>
    percentile(
      moves.flatMap((time) => (log[kind].find(({ asOf }) => asOf >= time)?.at ?? NaN) - time || []),
      share,
    );
  const rate = (kind) => Number((log[kind].filter(({ at }) => at >= from).length / SECONDS.timed).toFixed(1));
  return {
    'frames/s': Math.round(frames.length / SECONDS.timed),
    'handle/s': rate('handle'),
    'curves/s': rate('convergence'),
    'curves ms, median': lag('convergence', 0.5),
    'curves ms, 95%': lag('convergence', 0.95),
    'shading/s': rate('error-map'),
    'shading ms, 95%': lag('error-map', 0.95),
  };
}
