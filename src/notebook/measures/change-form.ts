/** Changing the form of a Measure cell, which may then need other measures to be made from. */
import type { MeasureCell } from '../cells/measure';
import type { Cell } from '../cells/registry';
import type { Notebook } from '../document';
import { insertCell } from '../edits';
import { scopeOf } from '../scope';
import type { Measure } from './registry';

/** Gives the name of another measure, a new one at each call. If there is none left, `fallback` is given a cell. */
export type Other = (fallback?: Measure) => string;

const isSinglePoint = ({ measure }: MeasureCell): boolean => measure.form === 'points' && measure.points.length === 1;

/**
 * Its present base, then the nearest, those above before those below; and none that would close a cycle. A single point,
 * such as the example of a sum leaves behind, has no polynomials, and comes last.
 */
function usableBy(cells: readonly Cell[], index: number): MeasureCell[] {
  const scope = scopeOf(cells);
  const { measure } = cells[index] as MeasureCell;
  const rank = (cell: MeasureCell): number =>
    'base' in measure && measure.base === cell.name ? -1 : Number(isSinglePoint(cell));
  return [...cells.slice(0, index).reverse(), ...cells.slice(index + 1)]
    .filter((cell) => cell.kind === 'measure')
    .filter((cell) => !scope.dependencies(cell).some((used) => used === cells[index]))
    .sort((a, b) => rank(a) - rank(b));
}

/**
 * Gives the cell `id` of a draft a new measure. Where that needs another and the notebook has none, the cell's old
 * measure moves to a new cell above it, so that the example works and what was typed stays in view.
 *
 * @param cells The draft's cells as they were before this edit.
 */
export function changeForm(
  notebook: Notebook,
  cells: readonly Cell[],
  id: string,
  example: (other: Other) => Measure,
): void {
  let index = cells.findIndex((cell) => cell.id === id);
  const [old, draft] = [cells[index], notebook.cells[index]];
  if (old?.kind !== 'measure' || draft.kind !== 'measure') return;
  const usable = usableBy(cells, index);
  draft.measure = example((fallback) => {
    if (usable.length > 0) return usable.shift()!.name;
    if (!insertCell(notebook, 'measure', index)) return '';
    const added = notebook.cells[index++] as MeasureCell;
    Object.assign(
      added,
      fallback ? { measure: fallback } : { measure: old.measure, ...(old.signed && { signed: true }) },
    );
    return added.name;
  });
}
