/** Changes to the list of cells. Each works on an immer draft of the notebook. */
import { current } from 'immer';
import { renameInFormula } from '../numerics/formula/reading';
import type { Surroundings } from './cells/kind';
import { isExample } from './cells/measure';
import type { ParameterCell } from './cells/parameter';
import { type Cell, isNamed, type KindName, KINDS, slotsOf } from './cells/registry';
import { MOST_CELLS, type Notebook } from './document';
import { newId } from './ids';
import { freeName, renameProblem } from './names';
import type { CountRange } from './slots';

const indexOf = (notebook: Notebook, id: string): number => notebook.cells.findIndex((cell) => cell.id === id);

export function hasRoom(notebook: Notebook): boolean {
  return notebook.cells.length < MOST_CELLS;
}

/** Inserts a working example, after a measure for it if there is none. Gives its id; nothing if there is no room. */
export function insertCell(notebook: Notebook, kind: KindName, index: number): string | undefined {
  const { cells } = notebook;
  const added: Cell[] = [];
  const surroundings = (): Surroundings => ({
    id: newId(),
    freeName: (...wishes) => freeName(cells, wishes),
    measure: (own) => {
      const byNearness = [...cells.slice(0, index).reverse(), ...cells.slice(index)];
      const measures = byNearness.filter((cell) => cell.kind === 'measure');
      const nearest = measures.find((cell) => !own || !isExample(cell));
      if (nearest) return nearest.name;
      const measure = { ...KINDS.measure.example(surroundings()), ...(own && { measure: own }) };
      added.push(measure);
      return measure.name;
    },
  });
  const cell = KINDS[kind].example(surroundings());
  if (cells.length + added.length >= MOST_CELLS) return undefined;
  cells.splice(index, 0, ...added, cell);
  return cell.id;
}

/** Where a new slider for a count begins and ends, as far as the count allows. */
const COUNT_SLIDER = { value: 5, max: 20 };

function countSlider({ min, max }: CountRange): Partial<ParameterCell> {
  const within = (count: number): string => String(Math.max(min, Math.min(max, count)));
  return { value: within(COUNT_SLIDER.value), min: within(0), max: within(COUNT_SLIDER.max), step: '1' };
}

/** Gives an unknown name a slider, just above the cell that uses it. For a count it moves in whole steps. */
export function insertParameter(notebook: Notebook, name: string, userId: string): void {
  const index = indexOf(notebook, userId);
  const count = slotsOf(notebook.cells[index])
    .filter((slot) => slot.type === 'count')
    .find(({ text }) => text.trim() === name);
  if (insertCell(notebook, 'parameter', index))
    Object.assign(notebook.cells[index], { name }, count && countSlider(count));
}

export function duplicateCell(notebook: Notebook, id: string): void {
  const index = indexOf(notebook, id);
  if (index < 0 || !hasRoom(notebook)) return;
  const copy = { ...structuredClone(current(notebook).cells[index]), id: newId() };
  if (isNamed(copy)) copy.name = freeName(notebook.cells, [copy.name]);
  notebook.cells.splice(index + 1, 0, copy);
}

export function deleteCell(notebook: Notebook, id: string): void {
  notebook.cells = notebook.cells.filter((cell) => cell.id !== id);
}

export function moveCell(notebook: Notebook, id: string, by: number): void {
  const from = indexOf(notebook, id);
  const to = from + by;
  if (from < 0 || to < 0 || to >= notebook.cells.length) return;
  notebook.cells.splice(to, 0, ...notebook.cells.splice(from, 1));
}

/** Renames a cell and every mention of it. If another cell had the same name, the mentions stay with that one. */
export function renameCell(notebook: Notebook, id: string, name: string): void {
  const cell = notebook.cells[indexOf(notebook, id)];
  if (!cell || !isNamed(cell) || renameProblem(notebook.cells, id, name)) return;
  const old = cell.name;
  cell.name = name;
  if (notebook.cells.some((other) => isNamed(other) && other.name === old)) return;
  for (const slot of notebook.cells.flatMap(slotsOf)) {
    if (slot.type !== 'formula') {
      if (slot.text.trim() === old) slot.write(name);
    } else if (cell.kind === 'parameter' && !slot.locals?.includes(old))
      slot.write(renameInFormula(slot.text, old, name));
  }
}
