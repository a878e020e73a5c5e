/** The cells of a long notebook are shown one by one, so that opening it never stalls the page. */
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { AT_ONCE, bulksOf } from '../../notebook/bulk';
import type { Cell } from '../../notebook/cells/registry';
import { cellElement, isAnyCellBusy } from '../frame/cellElements';
import { useShowing } from '../present/medium';
import { useNotebook } from '../state/store';

/** When a cell wakes: once the page is idle, once it comes near the window, or only when the user asks. */
export type Sleep = 'idle' | 'near' | 'asked';

/** The cost of the cells that wake without being scrolled to: about a hundred. */
const WHEN_IDLE = 4 * AT_ONCE;
const IDLE_STEP_MS = 100;

/** The sleeping cells, by id. Cells that are added later are awake. */
export const useSleepers = create<{ sleepers: ReadonlyMap<string, Sleep> }>(() => ({ sleepers: new Map() }));

/** Those that are near the window, in the order in which they came. */
const near = new Set<string>();
let timer: number | undefined;

function sleepersOf(cells: readonly Cell[]): Map<string, Sleep> {
  const sleepers = new Map<string, Sleep>();
  let sum = 0;
  bulksOf(cells).forEach(({ cost, excessive }, index) => {
    if (excessive) return sleepers.set(cells[index].id, 'asked');
    sum += cost;
    if (sum > AT_ONCE) sleepers.set(cells[index].id, sum > WHEN_IDLE ? 'near' : 'idle');
  });
  return sleepers;
}

export function wake(id: string): void {
  near.delete(id);
  const sleepers = new Map(useSleepers.getState().sleepers);
  sleepers.delete(id);
  const hadFocus = cellElement(id)?.contains(document.activeElement);
  flushSync(() => useSleepers.setState({ sleepers }));
  if (hadFocus) cellElement(id)?.focus({ preventScroll: true });
}

/** Whether a cell is waiting for the user to ask for it. */
export function isAnyHeldBack(): boolean {
  const { sleepers } = useSleepers.getState();
  return useNotebook.getState().notebook.cells.some(({ id }) => sleepers.get(id) === 'asked');
}

function step(): void {
  timer = undefined;
  const [nearest] = near;
  const idle = [...useSleepers.getState().sleepers].find(([, sleep]) => sleep === 'idle')?.[0];
  const next = nearest ?? (isAnyCellBusy() ? undefined : idle);
  if (next !== undefined) wake(next);
  if ((nearest ?? idle) !== undefined) schedule();
}

function schedule(): void {
  timer ??= window.setTimeout(step, near.size > 0 ? 0 : IDLE_STEP_MS);
}

export function setNear(id: string, isNear: boolean): void {
  if (isNear) near.add(id);
  else if (!useShowing.getState().printing) near.delete(id);
  schedule();
}

useNotebook.subscribe(({ id, notebook }, before) => {
  if (id === before.id) return;
  near.clear();
  useSleepers.setState({ sleepers: sleepersOf(notebook.cells) });
  schedule();
});

// A handout has every cell that may wake unasked.
useShowing.subscribe(({ printing }) => {
  if (!printing) return;
  for (const [id, sleep] of useSleepers.getState().sleepers) if (sleep !== 'asked') setNear(id, true);
});
