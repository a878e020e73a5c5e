/** Nests tokens by their brackets and absolute-value bars. */
import { refuse } from '../failure';
import { LIMITS } from '../limits';
import type { Token } from './tokens';

export interface Group {
  kind: 'group';
  /** The opening bracket. */
  text: string;
  items: Item[];
}

export type Item = Token | Group;

const CLOSING: ReadonlyMap<string, string> = new Map(
  ['()', '[]', '{}', '⌊⌋', '⌈⌉', '||'].map((pair) => [pair[0], pair[1]]),
);
const CLOSERS = new Set(CLOSING.values());

export function refuseDepth(): never {
  refuse('formula-too-deep', `The formula is nested more than ${LIMITS.formulaDepth} levels deep.`);
}

export function nest(tokens: Token[]): Item[] {
  const open: Group[] = [{ kind: 'group', text: '', items: [] }];
  for (const token of tokens) {
    const current = open[open.length - 1];
    const last = current.items.at(-1);
    const afterOperand = last !== undefined && (last.kind !== 'symbol' || last.text === '!');
    const closesBar = token.text === '|' && current.text === '|' && afterOperand;
    if (CLOSING.has(token.text) && !closesBar) {
      const group: Group = { kind: 'group', text: token.text, items: [] };
      current.items.push(group);
      if (open.push(group) > LIMITS.formulaDepth + 1) refuseDepth();
    } else if (CLOSERS.has(token.text)) {
      if (open.length === 1) refuse('unbalanced', `There is a “${token.text}” that closes nothing.`);
      if (CLOSING.get(current.text) !== token.text) {
        refuse('unbalanced', `A “${current.text}” is closed by “${token.text}”, not “${CLOSING.get(current.text)}”.`);
      }
      open.pop();
    } else current.items.push(token);
  }
  const { text, items } = open[open.length - 1];
  if (open.length > 1) refuse('unbalanced', `A “${text}” is never closed: a “${CLOSING.get(text)}” is missing.`);
  return items;
}
