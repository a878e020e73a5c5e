/** Reads the README and the pages of docs/, for the tests that hold them to the code. */
import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

export const textOf = (page) => readFileSync(page, 'utf8').replaceAll('\r\n', '\n');

const FENCED = /^```(\w*)\n([^]*?)^```$/gm;

export const blocksOf = (page) =>
  [...textOf(page).matchAll(FENCED)].map(([, language, code]) => ({ page, language, code }));

/** The code of a page's blocks in one language. */
export const codeIn = (page, wanted) =>
  blocksOf(page).flatMap(({ language, code }) => (language === wanted ? code : []));

/** A page without its blocks of code. */
export const proseOf = (page) => textOf(page).replace(FENCED, '');

/** Whether a page has these words, wherever its lines break. */
export const says = (page, words) => proseOf(page).replace(/\s+/g, ' ').includes(words);

/** The pieces of code in some prose. */
export const spansOf = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, span]) => span);

const cellsOf = (line) =>
  line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim().replaceAll('\\|', '|'));

export function tablesOf(page) {
  return (proseOf(page).match(/(^\|.*\n)+/gm) ?? []).map((table) => {
    const [headings, , ...rows] = table.trimEnd().split('\n').map(cellsOf);
    return { headings, rows };
  });
}

/** The rows of the table that has these headings first. */
export function rowsOf(page, ...first) {
  const table = tablesOf(page).find(({ headings }) => first.every((heading, index) => headings[index] === heading));
  if (!table) throw new Error(`${page} has no table that begins with ${first.join(' | ')}.`);
  return table.rows;
}
