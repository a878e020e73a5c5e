/** Looking up functions, constants and parameters: by any word in the help, and by their first letters in a formula. */
import { glossary, type Term } from '../../numerics/formula/reading';

const TERMS = glossary();

/** The terms that have every word of the query in a spelling, their meaning or their group. */
export function searchTerms(query: string): Term[] {
  const words = query.toLowerCase().match(/[\p{L}\d]{1,30}/gu) ?? [];
  return TERMS.filter(({ name, aliases, meaning, group }) => {
    const text = [name, ...aliases, meaning].join(' ').toLowerCase();
    return words.every((word) => text.includes(word)) || group.toLowerCase() === words.join(' ');
  });
}

export interface Completion extends Pick<Term, 'usage' | 'meaning'> {
  /** The formula once this is taken, and the place of the caret in it. */
  text: string;
  caret: number;
}

/** One letter is most often a variable, or the start of too many names. */
const LEAST_LETTERS = 2;
const MOST_COMPLETIONS = 6;

/** The ways to finish the name that ends at the caret. There are none for a name that is a value already. */
export function completionsAt(text: string, caret: number, parameters: readonly string[]): Completion[] {
  const [before, after] = [text.slice(0, caret), text.slice(caret)];
  const word = before.match(/\\?[A-Za-z]\w*/g)?.at(-1) ?? '';
  if (word.length < LEAST_LETTERS || !before.endsWith(word) || /^\w/.test(after)) return [];

  const own = parameters.map((name) => ({ name, usage: name, meaning: 'A parameter of this notebook', aliases: [] }));
  const begins = (spelling: string): boolean => spelling.toLowerCase().startsWith(word.toLowerCase());
  const isWhole = (spelling: string): boolean => spelling.toLowerCase() === word.toLowerCase();
  const byLength = TERMS.filter(({ name }) => begins(name)).sort((a, b) => a.name.length - b.name.length);
  const found = [
    ...new Set([
      ...own.filter(({ name }) => begins(name)),
      ...TERMS.filter(({ name, aliases }) => [name, ...aliases].some(isWhole)),
      ...byLength,
      ...TERMS.filter(({ aliases }) => aliases.some(begins)),
    ]),
  ];
  if (found.some(({ name, usage, aliases }) => name === usage && [name, ...aliases].some(isWhole))) return [];

  return found.slice(0, MOST_COMPLETIONS).map(({ name, usage, meaning }) => {
    const isFunction = usage !== name;
    const head = before.slice(0, -word.length) + name + (isFunction ? '(' : '');
    return { usage, meaning, text: head + (isFunction ? after.replace(/^\(/, '') : after), caret: head.length };
  });
}
