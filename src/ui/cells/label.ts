import { type Cell, isNamed } from '../../notebook/cells/registry';
import { clipped } from '../../notebook/document';

const MOST_CHARACTERS = 40;
const MOST_WORDS = 5;

/** Without the marks of Markdown and TeX. Only the beginning is read, since the text may be of any length. */
function firstWords(markdown: string): string {
  const [line] = markdown
    .slice(0, 10 * MOST_CHARACTERS)
    .trim()
    .split('\n');
  const words = line.match(/[\p{L}\p{M}\p{N}'’]+/gu) ?? [];
  return words.slice(0, MOST_WORDS).join(' ') + (words.length > MOST_WORDS ? '…' : '');
}

/** What a cell is called in menus, in notices and to a screen reader. `title` is that of its kind. */
export function cellLabel(cell: Cell, title: string): string {
  if (isNamed(cell)) return `${title} ${clipped(cell.name, MOST_CHARACTERS)}`;
  const words = cell.kind === 'text' ? firstWords(cell.markdown) : '';
  return words ? `${title} “${clipped(words, MOST_CHARACTERS)}”` : title;
}
