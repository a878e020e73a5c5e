/**
 * What Markdown and mathematics the page will set. The parsers take quadratic time on several kinds of input, and TeX
 * with macros any time at all: a few thousand characters from a stranger could otherwise freeze the page.
 */

export const LONGEST_TEXT = 20_000;

/** At these, the worst inputs that we know take well under a second. */
const MOST = { marks: 2000, indent: 60, tableCells: 10_000, depth: 40, formula: 4000, mathematics: 8000, braces: 30 };

/** The search for the end of an address is the slowest of all. */
const MARKS_OF_ADDRESS = 10;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Why a text is shown as it was typed, if it is. */
export function textProblem(markdown: string): string | undefined {
  const split = 'Split it into several cells.';
  if (markdown.length > LONGEST_TEXT) return `It has over ${LONGEST_TEXT.toLocaleString('en-US')} characters. ${split}`;
  const lines = markdown.split(/\r\n?|\n/);
  const prefixes = lines.map((line) => /^(?:[\s>]|[-+*]\s|\d{1,9}[.)]\s|\[\^[^\]]*\]:)*/.exec(line)![0]);
  if (prefixes.some((prefix) => prefix.trim() && prefix.length > MOST.indent)) {
    return 'Its lists or quotations are nested too deeply.';
  }
  const marks =
    lines.length +
    count(prefixes.join(' '), /\S+/g) +
    count(markdown, /[*_~[\]<>|$`&@]|\\[()]/g) +
    MARKS_OF_ADDRESS * count(markdown, /www\.|:\/\//gi);
  // A table's short rows are filled up to the width of its head.
  const tableCells = lines.length * Math.max(...lines.map((line) => count(line, /\|/g)));
  return marks > MOST.marks || tableCells > MOST.tableCells ? `It has too much markup. ${split}` : undefined;
}

/** Commands that define others, write to the console, or belong to KaTeX's own workings. */
const FORBIDDEN =
  /\\(?:[egx]?def|let|futurelet|(?:new|renew|provide)command|show|(?:err)?message|[a-zA-Z]*@[a-zA-Z@]*)(?![a-zA-Z])/;

function formulaProblem(tex: string): string | undefined {
  if (tex.length > MOST.formula) return 'The formula is too long.';
  // `\\` ends a row, whatever follows it.
  const command = FORBIDDEN.exec(tex.replaceAll('\\\\', ' '))?.[0];
  if (command) return `${command} is not available. Write the formula out.`;
  if (/\\begin\s*\{align(ed)?at\*?\}(?!\s*\{\d\d?\})/.test(tex)) return 'alignat takes a number of columns below 100.';
  let depth = 0;
  for (const [bracket] of tex.matchAll(/[{}]|\\(?:left|right|begin|end)(?![a-z])/g)) {
    depth = Math.max(0, depth + (/[{]|left|begin/.test(bracket) ? 1 : -1));
    if (depth > MOST.braces) return 'The formula is nested too deeply.';
  }
  return undefined;
}

interface Node {
  type: string;
  value?: string;
  tagName?: string;
  properties?: Record<string, unknown>;
  children?: Node[];
}

const textOf = (node: Node): string => node.value ?? node.children?.map(textOf).join('') ?? '';

/** A rehype plugin, to come before KaTeX. It cuts deep nesting, and turns a formula that is refused into its source. */
export function rehypeLimits(): (tree: Node) => void {
  return (tree) => {
    let mathematics = 0;
    function visit(node: Node, depth: number): void {
      if (depth > MOST.depth && node.children) node.children = [{ type: 'text', value: textOf(node) }];
      if (!/\b(language-math|math-inline|math-display)\b/.test(String(node.properties?.className))) {
        return node.children?.forEach((child) => visit(child, depth + 1));
      }
      const tex = textOf(node);
      mathematics += tex.length;
      const problem = mathematics > MOST.mathematics ? 'This cell has too much mathematics.' : formulaProblem(tex);
      if (!problem) return;
      node.properties = { className: ['refused-formula'] };
      node.children = [{ type: 'text', value: `${tex} — ${problem}` }];
    }
    visit(tree, 0);
  };
}
