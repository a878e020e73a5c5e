import { compute } from '../numerics';

/** One result for one task, and an array for an array, in which a failure does not stop the rest. */
export function computeAll(input: unknown): { json: string; ok: boolean } {
  const tasks: unknown[] = Array.isArray(input) ? input : [input];
  const results = tasks.map((task) => compute(task));
  return {
    json: JSON.stringify(Array.isArray(input) ? results : results[0], listTypedArray, 2),
    ok: results.every((result) => result.ok),
  };
}

/** JSON would write a typed array as an object with numbered keys. */
function listTypedArray(_name: string, value: unknown): unknown {
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
}
