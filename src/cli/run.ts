import { oneLine } from '../notebook/export/comments';
import { readNotebookBytes } from '../notebook/files/notebook-file';
import { runNotebook } from '../notebook/run';
import { compute } from '../numerics';
import { CommandError } from './command-error';
import { readInput, sourceName } from './read-input';
import { toJson } from './to-json';

/** `complaints` has a line for each cell that failed, for whoever has sent the JSON elsewhere. */
export async function runFile(file: string): Promise<{ json: string; ok: boolean; complaints: string[] }> {
  const reading = await readInput(file, readNotebookBytes);
  if (!reading.ok) throw new CommandError(`Cannot run ${sourceName(file)}. ${oneLine(reading.error.message)}`);
  const report = runNotebook(reading.notebook, compute);
  const complaints = report.cells.flatMap(({ name, kind, errors: [first] }, index) =>
    first ? oneLine(`Cell ${index + 1} (${name ?? kind}): ${first.message}`) : [],
  );
  return { json: toJson(report), ok: report.ok, complaints };
}
