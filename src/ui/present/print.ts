/** Printing. The page takes the paper's width and colours on the screen first, because plots are drawn by script. */
import './print.css';
import { flushSync } from 'react-dom';
import { isAnyCellBusy } from '../frame/cellElements';
import { loadPlotly } from '../plots/painter';
import { useShowing } from './medium';

/** Past this the handout goes ahead, with the old results of the cells that are still at work. */
const LONGEST_WAIT_MS = 15_000;
/** Plots are drawn one to a frame, so a few frames without a change mean that all are done. */
const QUIET_FRAMES = 5;

let scrolledTo = 0;
let hasBegun = false;

function setPrinting(printing: boolean): void {
  if (printing === useShowing.getState().printing) return;
  if (printing) scrolledTo = scrollY;
  flushSync(() => useShowing.setState({ printing }));
  if (!printing) scrollTo(0, scrolledTo);
}

async function settled(): Promise<void> {
  const deadline = performance.now() + LONGEST_WAIT_MS;
  let quiet = 0;
  const observer = new MutationObserver(() => (quiet = 0));
  observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  while (quiet < QUIET_FRAMES && performance.now() < deadline) {
    await new Promise(requestAnimationFrame);
    quiet = isAnyCellBusy() ? 0 : quiet + 1;
  }
  observer.disconnect();
}

/** Waits for the results and their plots, and then opens the browser's dialog. */
export async function printHandout(): Promise<void> {
  if (useShowing.getState().printing) return;
  setPrinting(true);
  // If it cannot be had, the plots say so themselves.
  await loadPlotly().catch(() => undefined);
  await settled();
  hasBegun = false;
  print();
  // A sandboxed frame may not print, and is not told so.
  if (!hasBegun) setPrinting(false);
}

addEventListener('keydown', (event) => {
  if (event.key !== 'p' || !(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
  event.preventDefault();
  void printHandout();
});

// The browser's own menu does not wait, and gets what can be drawn at once.
addEventListener('beforeprint', () => {
  hasBegun = true;
  setPrinting(true);
});

addEventListener('afterprint', () => setPrinting(false));
