import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { withDollars } from './delimiters';
import Markdown from './Markdown';

/** Each formula that is set, with `D` before a display. */
function formulasOf(markdown: string): string[] {
  const html = renderToStaticMarkup(<Markdown>{markdown}</Markdown>);
  const found = html.matchAll(/<math[^>]*?( display="block")?>.*?x-tex">(.*?)<\/annotation>/gs);
  return [...found].map(([, display, tex]) => (display ? 'D ' : '') + tex.trim());
}

test.each([
  ['On \\([-1, 1]\\) and $a$.', ['[-1, 1]', 'a']],
  ['Then\n$$a + b$$\nand $c$.', ['D a + b', 'c']],
  ['$$a % first\n- b$$\n\nand $c$.', ['D a  - b', 'c']],
  ['Then \\[\na \\\\[1ex] b\n\\] for \\(c\\).', ['D a \\\\[1ex] b', 'c']],
  ['$$\na\n$$\n\n$$\nb\n$$', ['D a', 'D b']],
])('%j is set as LaTeX would', (markdown, formulas) => {
  expect(formulasOf(markdown)).toEqual(formulas);
});

test.each(['`\\(a\\)`', '```\n\\[ a \\]\n```', 'See \\[1\\].', '\\\\(a\\\\)', '> $$\n> a\n> $$', '\\( never closed'])(
  '%j stays as it is',
  (markdown) => {
    expect(withDollars(markdown)).toBe(markdown);
  },
);
