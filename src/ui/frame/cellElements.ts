/** Finds cells in the page, and walks the focus through them. */

/** A selector would search the insides of every plot and formula too. */
function allCells(): HTMLElement[] {
  const parts = [...(document.querySelector('main')?.children ?? [])] as HTMLElement[];
  return parts.filter(({ classList }) => classList.contains('cell'));
}

const shownCells = (): HTMLElement[] => allCells().filter(({ hidden }) => !hidden);

export const cellElement = (id: string): HTMLElement | undefined => shownCells().find((cell) => cell.dataset.id === id);

export const isAnyCellBusy = (): boolean => allCells().some(({ ariaBusy }) => ariaBusy === 'true');

/** The first cell that reaches below the top quarter of the window; the very first, at the top of the page. */
export function cellInView(): HTMLElement | undefined {
  return shownCells().find((cell) => scrollY === 0 || cell.getBoundingClientRect().bottom > innerHeight / 4);
}

/** Alt with PageDown or PageUp passes over the dozens of controls that a cell may have. */
export function walkCells(event: KeyboardEvent): void {
  const step = { PageDown: 1, PageUp: -1 }[event.key];
  if (!step || !event.altKey || document.querySelector('[role=dialog], [role=menu]')) return;
  event.preventDefault();
  const cells = shownCells();
  const from = cells.findIndex((cell) => cell.contains(document.activeElement));
  const cell = from < 0 ? cellInView() : cells[from + step];
  cell?.focus({ preventScroll: true });
  cell?.scrollIntoView({ block: 'nearest' });
}
