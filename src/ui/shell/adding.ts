import { flushSync } from 'react-dom';
import { MOST_CELLS, type Notebook } from '../../notebook/document';
import { fresh } from '../cells/fresh';
import { cellElement } from '../frame/cellElements';
import { editNotebook, useNotebook } from '../state/store';
import { toast } from '../state/toast';

/** Has `insert` add cells from `index` on, and takes the user to the one whose id it gives. */
export function addCells(index: number, insert: (draft: Notebook) => string | undefined): void {
  flushSync(() => editNotebook((notebook) => (fresh.id = insert(notebook))));
  const { id } = fresh;
  fresh.id = undefined;
  if (!id) return toast(`A notebook holds at most ${MOST_CELLS} cells.`);
  const cell = cellElement(id);
  // Before a menu closes, or it would hand the focus back to its button and scroll past the cell.
  if (!cell?.contains(document.activeElement)) cell?.focus({ preventScroll: true });
  cell?.scrollIntoView({ block: 'nearest' });
  // A measure that came with the cell is part of its integral, and must not go unseen.
  cellElement(useNotebook.getState().notebook.cells[index].id)?.scrollIntoView({ block: 'nearest' });
}
