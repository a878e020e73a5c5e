/** The rows of a matrix that is written as code. */
import { refuse } from '../../failure';
import { type Line, quoted } from '../../tables/lines';

/** What may stand before the first bracket: a name that is assigned to, and a constructor such as np.array(. */
const OPENING =
  /^\s*(?:[\p{L}_][\p{L}\d_.]*\s*(?::?=|<-)\s*)?(?:(?:\w+\.)*(?:array|asarray|matrix|mat|tensor|sparse)\s*\(\s*)?(?=[[{(])/iu;
/** And after the last: the constructor's options and its end. */
const CLOSING = /^\s*(?:,\s*dtype\s*=\s*[\w.'"]+\s*)?\)?\s*;?\s*$/;
const LATEX = /\\begin\{(?:[pbB]?matrix|array)\}(?:\{[clr| ]*\})?([^]*?)\\end\{/;
const REMARK = /\s[%#](?:\s.*|\p{L}.*)?$/u;

/** Cuts `text`, which begins on `lines[first]`, at each `end`. A row has the number of the line where it begins. */
function cut(text: string, end: RegExp, lines: Line[], first: number): Line[] {
  const breaks = (part: string): number => part.split('\n').length - 1;
  let line = first;
  return text.split(end).flatMap((part, k) => {
    const { number } = lines[Math.min(lines.length - 1, line + breaks(/^\s*/.exec(part)?.[0] ?? ''))];
    line += breaks(part);
    const row = part
      .replace(/\.\.\.\s*\n/g, ' ')
      .replaceAll('\n', ' ')
      .trim()
      .replace(/^,|,$/g, '')
      .trim();
    return k % 2 === 0 && row ? [{ number, text: row }] : [];
  });
}

const linesBefore = (text: string, index: number): number => text.slice(0, index).split('\n').length - 1;

function latexRows(text: string, lines: Line[]): Line[] | undefined {
  const match = LATEX.exec(text);
  if (!match) return undefined;
  const body = match[1].replace(/\\[dt]?frac\{(-?\d+)\}\{(\d+)\}/g, '$1/$2').replaceAll('&', ';');
  return cut(body, /(\\\\)/, lines, linesBefore(text, match.index));
}

/** Nothing, if the text is a table. */
export function bracketedRows(lines: Line[]): Line[] | undefined {
  const text = lines.map((line) => line.text.replace(REMARK, '')).join('\n');
  const latex = latexRows(text, lines);
  if (latex) return latex;
  // R's display opens with a bracket too: [,1] over its columns.
  const opening = /^\s*\[,1\]/.test(text) ? null : OPENING.exec(text);
  if (!opening) {
    const prefix = /^[^[\n]*[*(]\s*(?=\[[\s[]*[-+.\d])/.exec(text);
    if (prefix)
      refuse('bad-matrix', `Only numbers can be read, and not ${quoted(prefix[0])} before the first bracket.`);
    // On a single line, a semicolon after several numbers ends a row.
    const bare = lines.length === 1 && /;\s*[-+\d.]/.test(text) && /\d[\s,]+[-+\d.]/.test(text.split(';', 1)[0]);
    return bare ? cut(text, /(;)/, lines, 0) : undefined;
  }

  const start = opening[0].length;
  let [depth, deepest, end] = [0, 0, start];
  for (const { 0: bracket, index } of text.slice(start).matchAll(/[[\]{}()]/g)) {
    deepest = Math.max(deepest, (depth += '[{('.includes(bracket) ? 1 : -1));
    if (depth === 0) end = start + index + 1;
    // One pair of brackets may follow another, a pair to a row.
    if (depth === 0 && !/^[\s,;]*[[{(]/.test(text.slice(end, end + 200))) break;
  }
  if (depth > 0) refuse('bad-matrix', 'A bracket is not closed. Paste the whole matrix.');
  const body = text.slice(start, end);
  // A title in brackets, above a table.
  if (/^.[^\])}\d]*\p{L}[^\])}]*[\])}]/u.test(body) && deepest === 1 && /\n.*\d/.test(text.slice(end)))
    return undefined;
  if (!CLOSING.test(text.slice(end)))
    refuse('bad-matrix', `Only numbers can be read, and not ${quoted(text.slice(end))} after the last bracket.`);
  const named = /(?<!\p{L})\p{L}+\([^)]{0,40}\)?/u.exec(body);
  if (named)
    refuse('bad-matrix', `Only numbers can be read, and not ${quoted(named[0])}. Write it as a decimal or a fraction.`);
  // Within inner brackets a row may be wrapped; without them a line break ends it, unless ... comes first.
  const ends = deepest > 1 ? /([[\]{}();])/ : /([[\]{}();]|\n(?<!\.\.\.\s*\n))/;
  return cut(body, ends, lines, linesBefore(text, start));
}
