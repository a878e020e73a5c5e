/** From a line to its cells. */

/** A space stands for any run of spaces and tabs. Where several would fit a table, the first is taken. */
export const DELIMITERS = ['\t', ';', '|', ',', ' '] as const;
export type Delimiter = (typeof DELIMITERS)[number];

/** A remark after the numbers of a row. Not with %, which may mean per cent. */
const REMARK = /\s(?:[#!] |\/\/).*/;
const STARTS_WITH_NUMBER = /^\s*[-+.]?\d/;
/** A no-break or thin space before three digits separates thousands, where plain spaces separate the cells. */
const SPACED_CELL = /(?:\d[\u00a0\u2009\u202f](?=\d{3}(?!\d))|\S)+/g;
const OTHER_QUOTES = /^['‘“„](.*)['’”“]$/;

function splitPlain(text: string, delimiter: Delimiter | null): string[] {
  if (delimiter !== ' ') return delimiter ? text.split(delimiter) : [text];
  return text.match(/[ \t]/.test(text.trim()) ? SPACED_CELL : /\S+/g) ?? [];
}

/** Quotes are as in RFC 4180, within one line. A cell whose quotes do not pair up keeps them, and so is no number. */
function splitQuoted(text: string, delimiter: Delimiter | null): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let k = 0, inside = false, opens = true; k <= text.length; k++) {
    const char = text.charAt(k);
    if (k === text.length || (!inside && (delimiter === ' ' ? /\s/.test(char) : char === delimiter))) {
      if (k > start || delimiter !== ' ') cells.push(text.slice(start, k).trim());
      [start, opens] = [k + 1, true];
    } else if (char === '"' && opens) inside = !inside;
    else if (!inside && char !== ' ') opens = false;
  }
  return cells.map((cell) => (/^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell));
}

/** Without quotes and surrounding spaces. With no delimiter, the line is one cell. */
export function cellsOf(text: string, delimiter: Delimiter | null): string[] {
  const cells = text.includes('"')
    ? splitQuoted(text, delimiter)
    : splitPlain(STARTS_WITH_NUMBER.test(text) ? text.replace(REMARK, '') : text, delimiter);
  // The bar that opens a row of a Markdown table begins no column.
  if (delimiter === '|' && text.trimStart().startsWith('|')) cells.shift();
  return cells.map((cell) => cell.trim().replace(OTHER_QUOTES, '$1'));
}

export const filled = (cells: string[]): string[] => cells.filter((cell) => cell !== '');
