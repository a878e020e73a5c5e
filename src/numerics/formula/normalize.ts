/**
 * Rewrites what people type and paste as text that mathjs reads the way they meant it.
 *
 * Every name is replaced by `n0`, `n1`, ..., which keeps it clear of mathjs's units and keywords. The product in
 * `t(1 - t)`, which mathjs takes for a call, is written `.*` so that the parser can still tell it from a typed `*`.
 */
import { refuse } from '../failure';
import { type Group, type Item, nest } from './groups';
import { type Meaning, asLetters, meaningOf, refuseName } from './names';
import type { Names } from './syntax';
import { type Token, tokenize } from './tokens';
import { WORDS, standardName } from './vocabulary';

export interface Normalized {
  text: string;
  /** What `n0`, `n1`, ... stand for. */
  meanings: Meaning[];
  /** What to tell the user of each place that could be read in two ways. */
  doubts: Set<string>;
}

const OPERATORS = new Set('+ - * / ^ ! < <= > >= == != ? : and or not'.split(' '));
const BRACKET_FUNCTIONS: Record<string, string | undefined> = { '|': 'abs', '⌊': 'floor', '⌈': 'ceil' };
const HINTS: Record<string, string | undefined> = {
  '=': 'A formula cannot assign a value. Leave out the “=”, or compare with “==”.',
  '%': 'The sign “%” has no meaning here. Write 5/100 for a percentage, or mod(a, b) for a remainder.',
  ',': 'A comma stands outside the arguments of a function. Write decimals with a point, as in 0.5.',
  '±': 'A formula has one value, so choose a sign for the “±”. A pole off the real line stands for its conjugate too.',
  "'": 'A prime has no meaning here. Write the derivative out.',
};

const isSymbol = (item: Item | undefined, text: string): boolean => item?.kind === 'symbol' && item.text === text;
const isBracket = (item: Item | undefined): item is Group & { text: '(' | '[' | '{' } =>
  item?.kind === 'group' && !BRACKET_FUNCTIONS[item.text];

function splitAtCommas(items: Item[]): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (isSymbol(item, ',')) parts.push([]);
    else parts[parts.length - 1].push(item);
  }
  return parts;
}

/** Whether a comma stands between two digits, as a decimal comma would. */
function hasTightComma(items: Item[]): boolean {
  return items.some((comma, k) => {
    const [before, after] = [items[k - 1], items[k + 1]];
    if (!isSymbol(comma, ',') || before?.kind !== 'number' || after?.kind !== 'number') return false;
    return after.from - before.to === 1 && /^\d+$/.test(before.text) && !after.text.includes('.');
  });
}

class Writer {
  readonly meanings: Meaning[] = [];
  readonly doubts = new Set<string>();

  constructor(
    private readonly names: Names,
    private readonly latex: boolean,
  ) {}

  /** The other methods take their items from the end of `rest`, which holds the row in reverse. */
  row(items: Item[]): string {
    if (items.length === 0) refuse('syntax', 'Something is missing between two brackets or commas.');
    const rest = items.toReversed();
    const written: string[] = [];
    while (rest.length > 0) written.push(this.next(rest));
    return written.join(' ');
  }

  private placeholder(meaning: Meaning): string {
    return `n${this.meanings.push(meaning) - 1}`;
  }

  private call(name: string, ...args: string[]): string {
    return `${this.placeholder({ kind: 'function', name })}(${args.join(', ')})`;
  }

  private next(rest: Item[]): string {
    const item = rest.pop() ?? refuse('syntax', 'The formula ends too early.');
    if (item.kind === 'group') {
      const name = BRACKET_FUNCTIONS[item.text];
      return name ? this.call(name, this.row(item.items)) : `(${this.row(item.items)})`;
    }
    if (item.kind === 'name') return this.name(item, rest);
    if (item.kind === 'number') {
      if (rest.at(-1)?.kind === 'number') refuse('syntax', `Two numbers stand side by side after ${item.text}.`);
      return item.text;
    }
    if (item.text === '\\frac') return `(${this.latexArgument(rest)} / ${this.latexArgument(rest)})`;
    if (item.text === '√') return this.root(rest);
    if (item.text === '!' && isSymbol(rest.at(-1), '!')) refuse('syntax', 'The double factorial “!!” is not known.');
    if (OPERATORS.has(item.text)) return item.text;
    return refuse('syntax', HINTS[item.text] ?? `The character “${item.text}” has no meaning in a formula.`);
  }

  /** One thing, without the product that may follow it. */
  private atom(rest: Item[]): string {
    const sign = isSymbol(rest.at(-1), '-') ? this.next(rest) : '';
    return `(${sign}${this.next(rest).replace(/ \.\*$/, '')})`;
  }

  /** In `\frac12`, each digit is an argument. */
  private latexArgument(rest: Item[]): string {
    const item = rest.at(-1);
    if (item?.kind !== 'number' || !/^\d+$/.test(item.text)) return this.atom(rest);
    rest.pop();
    if (item.text.length > 1) rest.push({ ...item, text: item.text.slice(1) });
    return item.text[0];
  }

  private root(rest: Item[]): string {
    if (this.latex && rest.at(-1)?.text === '[') {
      const degree = this.atom(rest);
      return this.call('nthroot', this.atom(rest), degree);
    }
    const bare = rest.at(-1)?.kind !== 'group';
    const root = this.call('sqrt', this.atom(rest));
    if (bare && rest.at(-1)?.kind === 'name') this.doubts.add('The root covers only the first factor after it.');
    return root;
  }

  private name(token: Token, rest: Item[]): string {
    const name = this.withIndex(token, rest);
    const following = rest.at(-1);
    const argumentCount = isBracket(following) ? splitAtCommas(following.items).length : undefined;
    const logBase = /^log_(\d+)$/.exec(name)?.[1];
    const meaning = meaningOf(logBase ? 'log' : name, this.names, argumentCount);
    if (meaning?.kind === 'function') return this.application(meaning.name, token, rest, logBase);
    if (meaning) return this.placeholder(meaning) + (argumentCount === undefined ? '' : ' .*');

    const letters = this.latex && !token.command ? asLetters(name, this.names) : undefined;
    if (!letters) refuseName(name, this.names, argumentCount !== undefined);
    rest.push(...letters.reverse().map((text) => ({ ...token, text })));
    return this.next(rest);
  }

  /** Joins `a_{1}` and `\omega_0` into one name. */
  private withIndex({ text }: Token, rest: Item[]): string {
    if (!isSymbol(rest.at(-1), '_')) return text;
    const [index] = rest.splice(-2);
    const parts = index.kind === 'group' ? index.items : [index];
    const joined = parts.map((part) => part.text).join('');
    return text !== 'log' && this.names.parameters.includes(text + joined) ? text + joined : `${text}_${joined}`;
  }

  /** A function with its arguments, and the power that may stand between them, as in `sin^2(t)`. */
  private application(name: string, token: Token, rest: Item[], logBase?: string): string {
    const power = isSymbol(rest.at(-1), '^') && rest.pop() ? this.atom(rest) : undefined;
    const args = this.argumentsOf(name, token, rest);
    if (args.length === 1 && this.names.parameters.includes(token.text)) {
      this.doubts.add(`${token.text}(…) is read as the function. For the parameter, write ${token.text}*(…).`);
    }
    if (logBase) args.push(logBase);
    const inverse = standardName(`a${name}`);
    if (inverse && power?.replace(/[() ]/g, '') === '-1') {
      this.doubts.add(`${name}^-1 is read as the inverse function, ${inverse}.`);
      return this.call(inverse, ...args);
    }
    return power ? `(${this.call(name, ...args)} ^ ${power})` : this.call(name, ...args);
  }

  private argumentsOf(name: string, token: Token, rest: Item[]): string[] {
    const list = rest.at(-1);
    if (!isBracket(list)) {
      if (token.command || list?.kind === 'group') return [this.bareArgument(rest)];
      refuse('syntax', `${token.text} is a function: put its argument in parentheses, as in ${name}(t).`);
    }
    rest.pop();
    const parts = splitAtCommas(list.items);
    const [least, most] = WORDS.get(name)?.arity ?? [1, 1];
    const comma = hasTightComma(list.items) ? ' Write decimals with a point, as in 0.5.' : '';
    if (parts.length < least || parts.length > most) {
      const wanted = most === least ? least : most === Infinity ? `${least} or more` : `${least} or ${most}`;
      refuse('syntax', `${name} takes ${wanted} argument${most > 1 ? 's' : ''}, not ${parts.length}.${comma}`);
    }
    if (comma && most > least) this.doubts.add(`The comma in ${name}(…) separates two arguments.${comma}`);
    // Mathematica's Log[b, x] has the base first.
    if (name === 'log' && list.text === '[') parts.reverse();
    return parts.map((part) => this.row(part));
  }

  /** The argument in `\sin 2\pi t` or `\ln|t|`: the factors up to the next operator, bracket or function. */
  private bareArgument(rest: Item[]): string {
    if (rest.at(-1)?.kind === 'group') return this.next(rest);
    const factors = [this.atom(rest)];
    for (let item = rest.at(-1); item; item = rest.at(-1)) {
      if (isSymbol(item, '^')) factors.push(this.next(rest), this.atom(rest));
      else if (item.kind === 'name' && meaningOf(item.text, this.names)?.kind !== 'function') {
        factors.push(this.atom(rest));
      } else break;
    }
    if (isSymbol(rest.at(-1), '/')) this.doubts.add('The argument of a function without parentheses ends at the “/”.');
    return factors.join(' ');
  }
}

export function normalize(text: string, names: Names): Normalized {
  const tokens = tokenize(text, names.parameters);
  if (tokens.length === 0) refuse('empty-formula', 'The formula is empty.');
  const writer = new Writer(names, /[\\{$]/.test(text));
  return { text: writer.row(nest(tokens)), meanings: writer.meanings, doubts: writer.doubts };
}
