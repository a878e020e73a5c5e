import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { CommandError } from './command-error';

const READ_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function whyUnreadable(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return READ_PROBLEMS[code] ?? message;
}

export const sourceName = (file: string): string => (file === '-' ? 'standard input' : file);

/** Reads a file, or standard input for `-`, and decodes it. */
export async function readInput<T>(file: string, decode: (bytes: Uint8Array) => T): Promise<T> {
  try {
    return decode(await (file === '-' ? buffer(process.stdin) : readFile(file)));
  } catch (error) {
    throw new CommandError(`Cannot read ${sourceName(file)}: ${whyUnreadable(error)}.`);
  }
}
