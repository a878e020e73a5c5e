/** A notebook as the text of a file, and back. The file may come from anyone, and from any editor. */
import type { Failure } from '../../numerics/tasks/contract';
import { LONGEST_TITLE, type Notebook } from '../document';
import { type NotebookReading, readNotebook, refusal, writeNotebook } from '../format';
import { bytesPerLetter, decodeText, isUnicode } from './decode-text';
import { jsonExtent } from './json-extent';
import { firstJsonFault } from './json-fault';

export const MOST_BYTES = 50e6;

/** Our own cells nest 8 deep, and 500 of the fullest hold some 50,000 values. A table is one string. */
const MOST = { values: 200_000, depth: 32 };

export const tooLarge = (): Failure =>
  refusal('too-large', `This notebook is larger than the limit of ${MOST_BYTES / 1e6} MB.`);

export function readNotebookBytes(bytes: Uint8Array): NotebookReading {
  if (bytes.length > MOST_BYTES * bytesPerLetter(bytes)) return tooLarge();
  const read = readNotebookText(decodeText(bytes));
  // Nothing tells one code page from another, and a guess would garble the prose.
  if ((read.ok || read.error.code === 'damaged-notebook') && !isUnicode(bytes)) {
    return refusal('not-unicode', 'This notebook is damaged, or in a legacy encoding. Save it again as UTF-8.');
  }
  return read;
}

function readNotebookText(text: string): NotebookReading {
  const first = /\S/.exec(text)?.[0];
  if (!first) return refusal('not-a-notebook', 'This file is empty.');
  if (first !== '{') {
    return refusal('not-a-notebook', 'This is not a Quadrille notebook, which is JSON text that begins with “{”.');
  }
  const { values, depth, unfinished } = jsonExtent(text, MOST);
  if (depth > MOST.depth) {
    return refusal('too-deep', `This notebook nests its data more than ${MOST.depth} deep, which is the limit.`);
  }
  if (values > MOST.values) {
    const limit = MOST.values.toLocaleString('en-US');
    return refusal('too-large', `This notebook has more than ${limit} fields, which is the limit.`);
  }

  let file: unknown;
  try {
    file = JSON.parse(text.trim());
  } catch {
    return syntaxFault(text, unfinished);
  }
  const read = readNotebook(file);
  if (!read.ok || read.notebook.title.length <= LONGEST_TITLE) return read;
  const limit = LONGEST_TITLE.toLocaleString('en-US');
  return refusal('too-large', `This notebook’s title is longer than the limit of ${limit} characters.`);
}

function syntaxFault(text: string, unfinished: boolean): Failure {
  const fault = firstJsonFault(text);
  if (unfinished && fault && fault.to >= text.trimEnd().length) {
    return refusal('truncated-notebook', 'This notebook is cut short: its text ends in the middle. Get a whole copy.');
  }
  return refusal(
    'damaged-notebook',
    `This notebook is damaged: it is not valid JSON${fault ? ` at ${fault.place}` : ''}.`,
  );
}

export const fileText = (file: unknown): string => `${JSON.stringify(file, undefined, 2)}\n`;

export const notebookText = (notebook: Notebook): string => fileText(writeNotebook(notebook));

/** A name that every file system takes. */
export function notebookFileName(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['notebook'];
  return `${[...words.join('-')].slice(0, 50).join('').replace(/-$/, '')}.quadrille.json`;
}
