/** The delimiters of mathematics as they are typed in LaTeX, of which Markdown's parser knows only some. */

/** The first alternatives pass over what must stay as it is. */
const SPANS = new RegExp(
  [
    /\\[\\$`]/, // an escaped sign
    /(?<!`)(?<ticks>`+)(?!`)[^]*?(?<!`)\k<ticks>(?!`)/, // code
    /^~~~[^]*?^~~~/,
    /\$\$[ \t]*\n[^$]*\n[ \t>]*\$\$(?=[ \t]*$)/, // a display with its dollars on lines of their own
    /\\\[\w+\\\]/, // Markdown's way to write [1]
    /\$\$(?<dollars>(?:\\[^]|[^$\\])+)\$\$/,
    /\$(?:\\.|[^$\\\n])+\$/,
    /\\\[(?<brackets>(?:\\[^[\]]|[^\\])+)\\\]/,
    /\\\((?<inline>(?:\\[^()]|[^\\])+)\\\)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm',
);

/** Writes `\(…\)` between dollars, and `\[…\]` between double dollars. The parser needs each on one line. */
export function withDollars(markdown: string): string {
  return markdown.replace(SPANS, (span: string, ...rest: unknown[]) => {
    const { dollars, brackets, inline } = rest.at(-1) as Record<string, string | undefined>;
    const tex = (dollars ?? brackets ?? inline)?.replace(/(?<!\\)%.*\n|\n/g, ' ');
    if (tex === undefined) return span;
    return inline ? `$${tex}$` : `$$${tex}$$`;
  });
}

interface Node {
  type: string;
  position?: { start: { offset?: number } };
  data?: object;
  children?: Node[];
}

/** A remark plugin. Double dollars make a display also within a paragraph. */
export function remarkDisplays(): (tree: Node, file: { value: unknown }) => void {
  return (tree, { value }) => {
    const nodes = [tree];
    for (const node of nodes) {
      nodes.push(...(node.children ?? []));
      if (node.type === 'inlineMath' && String(value).startsWith('$$', node.position?.start.offset)) {
        node.data = { ...node.data, hProperties: { className: ['language-math', 'math-display'] } };
      }
    }
  };
}
