import { parameterNameProblem } from '../numerics/formula/reading';
import { type Cell, isNamed } from './cells/registry';

/** Why no cell can have this name. All cells share one set of names, and any of them could stand in a formula. */
export function nameProblem(name: string): string | undefined {
  return name ? parameterNameProblem(name) : 'A cell needs a name.';
}

/** Why the cell `id` cannot be given this name. */
export function renameProblem(cells: readonly Cell[], id: string, name: string): string | undefined {
  const taken = cells.some((cell) => cell.id !== id && isNamed(cell) && cell.name === name);
  return taken ? `Another cell is named “${name}”.` : nameProblem(name);
}

export function freeName(cells: readonly Cell[], wishes: readonly [string, ...string[]]): string {
  const isFree = (name: string): boolean => !cells.some((cell) => isNamed(cell) && cell.name === name);
  const stem = wishes[0].replace(/\d+$/, '');
  let name = wishes.find(isFree);
  for (let number = 2; name === undefined; number++) if (isFree(stem + number)) name = stem + number;
  return name;
}
