/** Presets fill a cell's ordinary fields, and bring a slider for the number in them that is worth moving. */
import { current } from 'immer';
import type { Preset } from './cells/preset';
import type { Cell } from './cells/registry';
import type { Notebook } from './document';
import { hasRoom } from './edits';
import { newId } from './ids';
import { freeName } from './names';
import { scopeOf } from './scope';

/** Whether the cell just above is a parameter that this cell uses, and no other. */
function hasOwnSlider(cells: readonly Cell[], index: number): boolean {
  const above = cells[index - 1];
  if (above?.kind !== 'parameter') return false;
  const scope = scopeOf(cells);
  const users = cells.filter((cell) => scope.dependencies(cell).includes(above));
  return users.length === 1 && users[0] === cells[index];
}

/** Works on an immer draft. The new slider replaces the cell's own; in a full notebook the number is written in. */
export function applyPreset<C>(notebook: Notebook, id: string, { slider, fields }: Preset<C>): void {
  const { cells } = notebook;
  let index = cells.findIndex((cell) => cell.id === id);
  if (index < 0) return;
  const cell = cells[index];
  if (hasOwnSlider(current(notebook).cells, index)) cells.splice(--index, 1);
  const name = hasRoom(notebook) ? freeName(cells, [slider.name]) : undefined;
  Object.assign(cell, fields(name ?? slider.value));
  if (name) cells.splice(index, 0, { id: newId(), kind: 'parameter', step: '', scale: 'linear', ...slider, name });
}
