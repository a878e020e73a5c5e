/** Puts the text of a file in place of each `tableFile` in a task. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeText } from '../notebook/files/decode-text';
import { refuse } from '../numerics/failure';
import { whyUnreadable } from './read-input';

/** Room for the longest table with 250 bytes to a row. Twice as much would not fit in a string. */
const MOST_MEGABYTES = 250;
/** Deeper than any valid task. What lies below is left for `compute` to refuse. */
const DEEPEST = 40;

function readTableFile(path: unknown, folder: string, field: string): string {
  if (typeof path !== 'string' || path === '') refuse('invalid-task', `${field} must be the path of a file.`, field);
  const places = [...new Set([resolve(folder, path), resolve(path)])];
  const found = places.find((place) => existsSync(place));
  try {
    const file = found ?? places[0];
    if (statSync(file).size <= MOST_MEGABYTES * 1e6) return decodeText(readFileSync(file));
  } catch (error) {
    refuse('unreadable-file', `Cannot read the table ${found ?? places.join(' or ')}: ${whyUnreadable(error)}.`, field);
  }
  refuse('limit', `The file of a table may have at most ${MOST_MEGABYTES} MB, and ${path} has more.`, field);
}

/** A relative path starts from `folder`, or failing that from the working directory. */
export function withTables(part: unknown, folder: string, path: string[] = []): unknown {
  if (typeof part !== 'object' || part === null || path.length > DEEPEST || path[0] === 'parameters') return part;
  const within = (value: unknown, name: string): unknown => withTables(value, folder, [...path, name]);
  if (Array.isArray(part)) return part.map((item, k) => within(item, String(k)));
  return Object.fromEntries(
    Object.entries(part).map(([name, value]) => {
      if (name !== 'tableFile') return [name, within(value, name)];
      const field = [...path, name].join('.');
      if ('table' in part) refuse('invalid-task', 'Give either table or tableFile, not both.', field);
      return ['table', readTableFile(value, folder, field)];
    }),
  );
}
