/** What the main thread needs of a formula: its reading, its names and its faults. Nothing here computes. */
import { type Failure, type Notice, Refusal } from '../failure';
import { parse } from './parse';
import type { Names } from './syntax';
import { type Token, tokenize } from './tokens';
import { typeset } from './typeset';
import { GREEK, WORDS } from './vocabulary';

export { glossary, type Term } from './glossary';
export { parameterNameProblem } from './names';

export interface Reading {
  ok: true;
  tex: string;
  /** The parameters that the formula uses. */
  names: string[];
  warnings: Notice[];
}

export function readFormula(text: string, names: Names): Reading | Failure {
  try {
    const { syntax, parameters, warnings } = parse(text, names);
    return { ok: true, tex: typeset(syntax), names: parameters, warnings };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, error: error.notice };
    throw error;
  }
}

/** Renames a parameter, in any of its spellings, and leaves the rest of the text as it was typed. */
export function renameInFormula(text: string, from: string, to: string): string {
  let tokens: Token[];
  try {
    tokens = tokenize(text, [from]);
  } catch {
    return text.replace(/[A-Za-z]\w*/g, (name) => (name === from ? to : name));
  }
  const takesOneArgument = WORDS.has(from) && !WORDS.get(from)?.arity;
  const uses = tokens.filter(
    (token, k) => token.kind === 'name' && token.text === from && !(takesOneArgument && tokens[k + 1]?.text === '('),
  );
  return uses.reduceRight((renamed, token) => {
    const [before, after] = [renamed.slice(0, token.from), renamed.slice(token.to)];
    const name = token.command && [...GREEK.values()].includes(to) ? `\\${to}` : to;
    // In 2πωt the names touch, which only single characters may.
    const opening = /[A-Za-z]\w*$/.test(before) || (/\d$/.test(before) && /^[de]/i.test(name)) ? ' ' : '';
    return before + opening + name + (/^[A-Za-z0-9]/.test(after) ? ' ' : '') + after;
  }, text);
}
