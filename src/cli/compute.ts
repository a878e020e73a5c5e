import { type Result, compute } from '../numerics';
import { Refusal } from '../numerics/failure';
import { withTables } from './table-files';
import { toJson } from './to-json';

function computeOne(task: unknown, folder: string): Result {
  try {
    return compute(withTables(task, folder));
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, error: error.notice };
    throw error;
  }
}

/**
 * One result for one task, and an array for an array, in which a failure does not stop the rest.
 *
 * @param folder Where the files of tables are sought first.
 */
export function computeAll(input: unknown, folder: string): { json: string; ok: boolean } {
  const tasks: unknown[] = Array.isArray(input) ? input : [input];
  const results = tasks.map((task) => computeOne(task, folder));
  return {
    json: toJson(Array.isArray(input) ? results : results[0]),
    ok: results.every((result) => result.ok),
  };
}
