import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { textProblem } from './limits';
import Markdown from './Markdown';

const html = (markdown: string) => renderToStaticMarkup(<Markdown>{markdown}</Markdown>);

test('several pages of ordinary prose are set', () => {
  const section = `## Nodes\n\n${'The nodes $t_k$ are the **zeros** of $\\pi_n$, and every weight is positive. '.repeat(5)}\n\n`;
  expect(
    textProblem(`${section}- one\n  - two\n\n| n | error |\n| - | - |\n| 2 | 0.1 |\n\n`.repeat(20)),
  ).toBeUndefined();
});

test.each([
  [/characters/, 'word '.repeat(5000)],
  [/nested/, '- '.repeat(100)],
  [/nested/, `a\r${'> 1. '.repeat(100)}`],
  [/markup/, '!['.repeat(3000)],
  [/markup/, 'www.a_'.repeat(300)],
  [/markup/, `${'|a'.repeat(200)}\n${'|-'.repeat(200)}\n${'a\n'.repeat(200)}`],
])('text that would stall the parser is refused with %s', (message, markdown) => {
  expect(textProblem(markdown)).toMatch(message);
});

test.each([
  String.raw`\def\a#1{\a{#1#1}}\a x`,
  String.raw`\newcommand{\a}{xx\a}\a`,
  String.raw`\tag{xx\df@tag}`,
  String.raw`\errmessage{x}`,
  String.raw`\begin{alignat}{999999999}x\end{alignat}`,
  `${'x^{'.repeat(50)}${'}'.repeat(50)}`,
])('the formula %s is shown as it was typed, and its neighbour is set', (tex) => {
  for (const markdown of [`$${tex}$`, `$$\n${tex}\n$$`, `\`\`\`math\n${tex}\n\`\`\``]) {
    const shown = html(`${markdown}\n\n$\\left(y \\\\def\\right) \\leftarrow \\delta$`);
    expect(shown).toContain(tex);
    expect(shown.match(/class="(refused-formula|katex)"/g)).toEqual(['class="refused-formula"', 'class="katex"']);
  }
});

test('deep emphasis is cut, and its words stay', () => {
  const shown = html(`${'*'.repeat(300)}word${'*'.repeat(300)}`);
  expect(shown).toContain('word');
  expect(shown.match(/<strong>/g)!.length).toBeLessThan(50);
});

test('nothing in a text is loaded or run', () => {
  const shown = html(
    String.raw`![a](//example.org/a.png) <img src=//example.org/b.png> [c](javascript:alert(1)) $\includegraphics{//example.org/d.png} \href{//example.org}{e}$`,
  );
  expect(shown).not.toMatch(/<[^>]*\b(src|href)=/);
});
