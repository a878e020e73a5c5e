import { type ParseError, printParseErrorCode, visit } from 'jsonc-parser';
import { decodeText } from '../notebook/files/decode-text';
import { CommandError } from './command-error';
import { readInput, sourceName } from './read-input';

/** The JSON in a file, or on standard input for `-`. Whether it holds valid tasks is for `compute` to say. */
export async function readTasks(file: string): Promise<unknown> {
  const source = sourceName(file);
  const text = await readInput(file, decodeText);
  if (text.trim() === '')
    throw new CommandError(`Found nothing in ${source}. It should hold a JSON task or an array of them.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new CommandError(`Invalid JSON in ${source}${locateMistake(text) ?? `: ${(error as Error).message}.`}`);
  }
}

/** Node 20 gives no line for a syntax error, and often no position either. */
function locateMistake(text: string): string | undefined {
  let mistake: string | undefined;
  function onError(code: ParseError['error'], offset: number, length: number, line: number, column: number): void {
    const problem = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    const found = length > 0 ? `\`${text.slice(offset, offset + Math.min(length, 30))}\`` : 'the end of the text';
    mistake ??= `, line ${line + 1}, column ${column + 1}: ${problem} at ${found}.`;
  }
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // Nesting too deep for this parser: Node's own message will do.
  }
  return mistake;
}
