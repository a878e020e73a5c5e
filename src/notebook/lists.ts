/** One line of typed text that holds a single formula or a list of them, such as `1, 1/2, 1/3`. */
import { readReal } from './literals';
import { formulaSlot, type Slot, type Variable } from './slots';

interface Entry {
  text: string;
  /** Where it begins in the line. */
  from: number;
}

const NUMBER = /^[-+−]?(\d+\.?\d*|\.\d+)([ed][-+]?\d+|\/\d+)?$/i;

/** Cuts at each `mark` outside brackets. */
function split({ text, from }: Entry, mark: string): Entry[] {
  const entries: Entry[] = [];
  let [depth, start] = [0, 0];
  for (let index = 0; index <= text.length; index++) {
    if (index === text.length || (text[index] === mark && depth === 0)) {
      const piece = text.slice(start, index);
      entries.push({ text: piece.trim(), from: from + start + piece.length - piece.trimStart().length });
      start = index + 1;
    } else if ('([{'.includes(text[index])) depth++;
    else if (')]}'.includes(text[index])) depth--;
  }
  return entries;
}

/**
 * Entries are parted by semicolons; failing those, by commas; and plain numbers by spaces alone, as in a pasted column.
 * The list may stand in brackets and end with a separator. Nothing is given for a single formula.
 */
function entriesOf(line: string): Entry[] | undefined {
  const bracketed = /^(\s*[[{])(.*)[\]}]\s*$/s.exec(line);
  const inside = bracketed && !/^[^[{]*[\]}]/.test(bracketed[2]);
  const body = inside ? { text: bracketed[2], from: bracketed[1].length } : { text: line, from: 0 };
  // LaTeX's thin spaces are no separators.
  const masked = { ...body, text: body.text.replace(/\\[,;]/g, '  ') };
  for (const mark of ';,') {
    const entries = split(masked, mark);
    if (entries.length > 1) return entries.at(-1)!.text ? entries : entries.slice(0, -1);
  }
  const words = [...body.text.matchAll(/\S+/g)].map((match) => ({ text: match[0], from: body.from + match.index }));
  return words.length > (inside ? 0 : 1) && words.every(({ text }) => NUMBER.test(text)) ? words : undefined;
}

/** The entries of a list, or else the formula. */
export function readList(line: string): string[] | string {
  return entriesOf(line)?.map(({ text }) => text) ?? line;
}

/** One slot for a formula in `variable`, or one for each entry of a list that is more than a number. */
export function listSlots<K extends string>(
  owner: Record<K, string>,
  key: K,
  field: string,
  variable: Variable,
): Slot[] {
  const entries = entriesOf(owner[key]);
  if (!entries) return [formulaSlot(owner, key, field, variable)];
  return entries.flatMap(({ text }, index): Slot[] => {
    if (readReal(text) !== undefined) return [];
    function write(changed: string): void {
      if (changed === text) return;
      // Writing an earlier entry may have moved this one.
      const { from } = entriesOf(owner[key])![index];
      owner[key] = owner[key].slice(0, from) + changed + owner[key].slice(from + text.length);
    }
    return [{ type: 'formula', variable: 'none', field: `${field}.${index}`, text, write }];
  });
}
