/** Which cells are slides, and what stands on each. */
import type { Cell } from '../../notebook/cells/registry';
import { scopeOf } from '../../notebook/scope';

/** The parameters that a cell depends on, directly or not. They stand on its slide. */
export function atHand(cells: readonly Cell[], id: string): Cell[] {
  const cell = cells.find((cell) => cell.id === id);
  const behind = cell ? scopeOf(cells).dependencies(cell) : [];
  return behind.filter((other) => other.kind === 'parameter' && other !== cell);
}

/** Every cell, but for the parameters that stand on another's slide. */
export function slidesOf(cells: readonly Cell[]): Cell[] {
  const scope = scopeOf(cells);
  const used = new Set<Cell>(cells.flatMap((cell) => (cell.kind === 'parameter' ? [] : scope.dependencies(cell))));
  return cells.filter((cell) => cell.kind !== 'parameter' || !used.has(cell));
}
