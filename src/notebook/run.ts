/** Computes a whole notebook without a page. */
import type { Notice, Result, SuccessOf, Task } from '../numerics/tasks/contract';
import type { CellKind } from './cells/kind';
import { type Cell, isNamed, KINDS, type KnownCell } from './cells/registry';
import type { Notebook } from './document';
import { type Scope, scopeOf } from './scope';

export interface CellReport {
  /** Missing for a cell that cannot be read. */
  id?: string;
  kind: Cell['kind'];
  name?: string;
  ok: boolean;
  /** Why the cell could not be read, what is wrong in its fields, and why its tasks were refused. */
  errors: Notice[];
  /** About what was typed. Each result has its own. */
  warnings: Notice[];
  /** Results of tasks, refusals included, by the names that the kind gives them. */
  results: Record<string, object>;
}

export interface NotebookReport {
  ok: boolean;
  title: string;
  cells: CellReport[];
}

type Compute = (task: Task) => Result;

function runCell(cell: Cell, scope: Scope, compute: Compute): CellReport {
  if (cell.kind === 'unreadable') {
    const errors = [{ code: 'unreadable-cell', message: `This cell cannot be read. ${cell.reason}` }];
    return { kind: cell.kind, ok: false, errors, warnings: [], results: {} };
  }
  const { problems: errors, warnings } = scope.diagnose(cell);
  const results = new Map<string, object>();

  function solve<T extends Task>(name: string, task?: T, leftOut: readonly string[] = []): SuccessOf<T> | undefined {
    if (!task) return undefined;
    const result = compute(task);
    results.set(name, Object.fromEntries(Object.entries(result).filter(([field]) => !leftOut.includes(field))));
    if (result.ok) return result as SuccessOf<T>;
    if (!errors.some(({ message }) => message === result.error.message)) errors.push(result.error);
    return undefined;
  }

  try {
    // Measures nested past the limit must not even be written out as a task.
    if (!errors.some(({ code }) => code === 'limit'))
      (KINDS[cell.kind] as CellKind<KnownCell>).run?.(cell, scope, solve);
  } catch (error) {
    errors.push({ code: 'internal', message: `The cell failed unexpectedly: ${(error as Error).message}` });
  }
  const name = isNamed(cell) ? cell.name : undefined;
  const ok = errors.length === 0;
  return { id: cell.id, kind: cell.kind, name, ok, errors, warnings, results: Object.fromEntries(results) };
}

/** A cell that fails does not stop the others. `compute` is passed in, so that the page need not load the numerics. */
export function runNotebook({ title, cells }: Notebook, compute: Compute): NotebookReport {
  const scope = scopeOf(cells);
  const reports = cells.map((cell) => runCell(cell, scope, compute));
  return { ok: reports.every(({ ok }) => ok), title, cells: reports };
}
