/** The lines of a table, one at a time, so that a million of them are never held at once. */
import { refuse } from '../failure';
import { LIMITS } from '../limits';

/** Room for titles, headers and footers, when lines are counted before it is known which of them are rows. */
const MOST_TEXT_LINES = 10_000;
/** Room for a row of a thousand numbers of a thousand digits. */
const LONGEST_LINE = 2 ** 20;
const LONGEST_QUOTATION = 60;

const UNUSUAL = /[^\t -~]/;
/** Byte-order marks, spaces of no width, direction marks, and the Ctrl-Z that ends a DOS file. */
// eslint-disable-next-line no-control-regex
const INVISIBLE = /[\u001a\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
const MINUS = /[\u2010-\u2013\u2212\ufe63]/g;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const FULL_WIDTH_OFFSET = 0xfee0;

const COMMENT = /^(?:[#%!]|\/\/)/;
/** #N/A, #DIV/0!, their translations, and the ##### of a narrow column stand for a value, and begin no comment. */
const SPREADSHEET_ERROR =
  /^#(?:(?:N\/\p{Lu}|NV|Н\/Д|[¡¿]?[\p{Lu}/0_.]+[!?])(?:[,;\t]|\s*$|\s+[-+.\d])|#+[,;\t]\s*[-+.\d])/u;
/** A ruled line, also that of a Markdown table, or a code fence. */
const RULE = /^(?:```\w*\s*$|(?=.*(?:--|==|__))[-=_+|:\s]+$)/;

export type Filler = 'empty' | 'comment' | 'rule';

/** What a line is, if it can be told without knowing the delimiter that it holds no data. */
function fillerOf(line: string): Filler | undefined {
  const text = line.trimStart();
  if (/^-?\d/.test(text)) return undefined;
  if (/^[\s,;|]*$/.test(text)) return 'empty';
  if (COMMENT.test(text)) return SPREADSHEET_ERROR.test(text) ? undefined : 'comment';
  return RULE.test(text) ? 'rule' : undefined;
}

export function shortened(text: string): string {
  const trimmed = text.trim();
  return trimmed.length > LONGEST_QUOTATION ? `${trimmed.slice(0, LONGEST_QUOTATION)}…` : trimmed;
}

/** A user's text within a message. */
export const quoted = (text: string): string => `“${shortened(text).replace(/\s+/g, ' ')}”`;

export function refuseLength(): never {
  refuse('limit', `A table may have at most ${LIMITS.tableRows.toLocaleString('en')} rows, and this one has more.`);
}

export interface Line {
  /** From 1, as an editor counts. */
  number: number;
  text: string;
  filler?: Filler;
}

/** Not NFKC, which would turn 10² into 102. */
function normalized(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  return text
    .replace(INVISIBLE, '')
    .replace(MINUS, '-')
    .replace(FULL_WIDTH, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET));
}

export function* linesOf(source: string): Generator<Line> {
  const ends = /\r\n|[\n\r\u0085\u2028\u2029]/g;
  for (let number = 1, start = 0; start < source.length; number++) {
    const end = ends.exec(source)?.index ?? source.length;
    if (end - start > LONGEST_LINE) {
      refuse('limit', `Line ${number} has more than a million characters. Put each row on a line of its own.`);
    }
    const text = normalized(source.slice(start, end));
    start = end < source.length ? ends.lastIndex : end;
    yield { number, text, filler: fillerOf(text) };
  }
}

/** So many lines from the top, and up to twice as many from all over, show how a table is laid out. */
const SAMPLE_LINES = 100;

/** Lines that may hold data, in order. A table that is far too long is refused here, before any of it is kept. */
export function sampleOf(source: string): Line[] {
  const top: Line[] = [];
  let spread: Line[] = [];
  let [count, stride] = [0, 1];
  for (const line of linesOf(source)) {
    if (line.filler) continue;
    if (top.length < SAMPLE_LINES) top.push(line);
    else if (count++ % stride === 0) spread.push(line);
    if (spread.length === 2 * SAMPLE_LINES) [spread, stride] = [spread.filter((_, k) => k % 2 === 0), 2 * stride];
    if (count > LIMITS.tableRows + MOST_TEXT_LINES) refuseLength();
  }
  return [...top, ...spread];
}
