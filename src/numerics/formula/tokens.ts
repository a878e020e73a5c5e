/** Cuts a formula into tokens, and gives each Unicode or programming spelling its plain form. */
import { refuse } from '../failure';
import { GREEK } from './vocabulary';

export interface Token {
  kind: 'number' | 'name' | 'symbol';
  text: string;
  /** A name written as a LaTeX command, whose argument needs no parentheses. */
  command?: boolean;
  /** Where it stands in the text as typed. */
  from: number;
  to: number;
}

const spellings = (table: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(Object.entries(table).flatMap(([plain, others]) => others.split(' ').map((other) => [other, plain])));

const SYMBOLS = spellings({
  '-': '− – — ‐ ‑ ‒ －',
  '+': '＋',
  '*': '· ⋅ × ∗ ∙ • .* \\cdot \\times \\ast',
  '/': '÷ ∕ ⁄ ./ \\div',
  '^': '** .^ ˆ',
  '<=': '≤ ⩽ \\le \\leq \\leqslant',
  '>=': '≥ ⩾ \\ge \\geq \\geqslant',
  '!=': '≠ ~= \\ne \\neq',
  '<': '\\lt',
  '>': '\\gt',
  '==': '===',
  '|': '∣ \\lvert \\rvert \\vert',
  '(': '（ \\{',
  ')': '） \\}',
  '⌊': '\\lfloor',
  '⌋': '\\rfloor',
  '⌈': '\\lceil',
  '⌉': '\\rceil',
  '√': '\\sqrt',
  '\\frac': '\\frac \\dfrac \\tfrac \\cfrac',
  and: 'and && ∧ \\land',
  or: 'or ∨ \\lor',
  not: 'not ¬',
});

const NAMES = spellings({ inf: '∞', e: 'ℯ ⅇ', i: 'ⅈ', epsilon: '\\varepsilon', phi: '\\varphi', theta: '\\vartheta' });

/** Spaces of every width, and the LaTeX that changes only the looks. */
const IGNORED =
  /[\s\u200b-\u200f\u2060-\u2062\ufeff$`]+|\\[,;:! ()[\]]|\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle)(?![A-Za-z])/y;
const LIBRARY = /(?:(?:np|numpy|Math|math|cmath|mp|mpmath|sp|scipy|sympy|special|jnp|torch)\.|std::)+(?=[A-Za-z])/y;
const NUMBER = /(?:\d+(?:\.(?![*/^])\d*)?|\.\d+)(?:[eE][-+−]?\d+|(?<=\.\d*)[dD][-+]?\d+)?/y;
const UPRIGHT = /\\(?:operatorname|mathrm|text|mathit)\s*\{\s*([A-Za-z]\w*)\s*\}/y;
const COMMAND = /\\[A-Za-z]+|\\[{}]/y;
const NAME = /[A-Za-z](?:[A-Za-z0-9]|_(?=[A-Za-z0-9]))*/y;
const RAISED = /[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱᵃᵇᵏᵗˣᵅᵝ]+/y;
const VULGAR_FRACTION = /[¼-¾⅐-⅞]/y;
const OPERATOR = /===|[<>=!~]=|\*\*|\.[*/^]|&&|(?<=\s)\|\|(?=\s)|./suy;
const LOWER_INDEX = /[₀-₉]*/y;

/** `w(t) =`, `y =`, `@(t)`, `lambda t:` or `t ->` before a formula. */
const HEADING =
  /^[\s$]*(?:\\?(?!(?:abs|sin|cos|tan|exp|log|ln|sqrt)\b)\p{L}\w*\s*(?:\\left)?[([]\s*[txk]_?\s*(?:\\right)?[)\]]\s*:?=(?!=)|[wfgy]\s*:?=(?!=)|@\(\s*[txk]\s*\)|lambda\s+[txk]\s*:|\(?[txk]\)?\s*(?:->|=>|↦))/u;
/** A semicolon or a differential after a formula. After an operator, `dt` is a name. */
const ENDING = /(?:(?:\s|\\,)(d[tx])(?<![-+*/^]\s+d.)|\\(?:mathrm|text)\{d\}\s*[tx])[\s$]*$|;\s*$/;

/** @param parameters A closing `dt` is no differential if it is one of these. */
export function tokenize(text: string, parameters: readonly string[] = []): Token[] {
  const tokens: Token[] = [];
  const ending = ENDING.exec(text);
  const end = ending && !parameters.includes(ending[1]) ? ending.index : text.length;
  let at = HEADING.exec(text)?.[0].length ?? 0;
  let from = at;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const push = (kind: Token['kind'], plain: string, command?: boolean): void => {
    tokens.push({ kind, text: plain, command, from, to: at });
  };
  const pushWithin = (inner: string): void => {
    for (const token of tokenize(inner)) push(token.kind, token.text);
  };
  const pushName = (name: string, command?: boolean): void => {
    const index = take(LOWER_INDEX)?.[0].normalize('NFKC');
    push('name', index ? `${name}_${index}` : name, command);
  };
  const pushWord = (word: string): void => {
    const symbol = word === '||' ? 'or' : SYMBOLS.get(word);
    // Mathematical italics, as pasted from a typeset page, are letters in disguise.
    const letter = word.length === 2 && /\p{L}/u.test(word) && !/^[\\\w]/.test(word) ? word.normalize('NFKC') : word;
    const name = NAMES.get(word) ?? GREEK.get(letter) ?? /^\\?([A-Za-z]\w*)$/.exec(letter)?.[1];
    if (symbol) push('symbol', symbol);
    else if (name) pushName(name, word.startsWith('\\'));
    else push('symbol', word);
  };

  for (; at < end; from = at) {
    if (take(IGNORED) ?? take(LIBRARY)) continue;
    let match;
    if ((match = take(NUMBER))) {
      const rest = text.slice(at, at + 3);
      if (/^[eE][-+−]\p{L}/u.test(rest)) {
        const [number, sign] = [match[0], rest[1]];
        refuse(
          'ambiguous-formula',
          `“${number}${rest}” can be read in two ways. Write ${number}*e ${sign} ${rest[2]} or ${number}*e^(${sign}${rest[2]}).`,
        );
      }
      push('number', match[0].replace(/[dE]/i, 'e').replace('−', '-'));
    } else if ((match = take(UPRIGHT))) pushName(match[1], true);
    else if ((match = take(RAISED))) pushWithin(`^(${match[0].normalize('NFKC')})`);
    else if ((match = take(VULGAR_FRACTION))) {
      if (tokens.at(-1)?.kind === 'number' && tokens.at(-1)?.to === from) {
        refuse('ambiguous-formula', `Write + or * between the number and ${match[0]}.`);
      }
      pushWithin(`(${match[0].normalize('NFKC')})`);
    } else pushWord((take(COMMAND) ?? take(NAME) ?? take(OPERATOR))?.[0] ?? '');
  }
  return tokens;
}
