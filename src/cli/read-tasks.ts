import { decodeText } from '../notebook/files/decode-text';
import { firstJsonFault } from '../notebook/files/json-fault';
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

/** The most that is quoted of the text at fault. */
const QUOTED = 30;

function locateMistake(text: string): string | undefined {
  const fault = firstJsonFault(text);
  if (!fault) return undefined;
  const found = text.slice(fault.from, fault.to).slice(0, QUOTED);
  return `, ${fault.place}: ${fault.problem} at ${found ? `\`${found}\`` : 'the end of the text'}.`;
}
