/** Sets a syntax tree in TeX, so that the user sees how a formula was read. */
import type { Comparison, Syntax } from './syntax';
import { CONSTANTS, GREEK, WORDS } from './vocabulary';

/** How tightly a piece of TeX holds together. It gets parentheses where more is needed. */
enum Binding {
  Logic,
  Comparison,
  Sum,
  Signed,
  Product,
  Power,
  Atom,
}

interface Piece {
  tex: string;
  binding: Binding;
  /** It ends in a divisor after a slash, which a further factor would seem to join. */
  slashed?: boolean;
}

const GREEK_NAMES = new Set(GREEK.values());
const RELATIONS: Record<Comparison, string> = {
  '<': '<',
  '<=': '\\le',
  '>': '>',
  '>=': '\\ge',
  '==': '=',
  '!=': '\\ne',
};

/** Tall contents get tall parentheses; plain ones keep the tighter spacing of ordinary parentheses. */
const parenthesized = (tex: string): string =>
  /\\frac|\\begin|\\binom/.test(tex) ? `\\left(${tex}\\right)` : `(${tex})`;
const atLeast = (binding: Binding, piece: Piece): string =>
  piece.binding < binding ? parenthesized(piece.tex) : piece.tex;

function symbol(name: string): string {
  const [, stem, index] = /^([A-Za-z]+)_?(.*)$/.exec(name) ?? ['', name, ''];
  const letter = GREEK_NAMES.has(stem) ? `\\${stem}` : stem.length > 1 ? `\\mathit{${stem}}` : stem;
  return index ? `${letter}_{${index.replaceAll('_', ',')}}` : letter;
}

function number(text: string): Piece {
  const [mantissa, exponent] = text.split('e');
  if (exponent === undefined) return { tex: text, binding: Binding.Atom };
  const power = `10^{${exponent.replace(/^\+?(-?)0*(?=\d)/, '$1')}}`;
  if (mantissa === '1') return { tex: power, binding: Binding.Power };
  return { tex: `${mantissa} \\cdot ${power}`, binding: Binding.Product };
}

function times(left: Piece, right: Piece): Piece {
  const factor = atLeast(Binding.Product, right);
  const sign = /^[\d.]|^\\frac/.test(factor)
    ? ' \\cdot '
    : /[a-z}]$/.test(left.tex) && /^\(|^\\left\(/.test(factor)
      ? '\\,'
      : ' ';
  return {
    tex: (left.slashed ? parenthesized(left.tex) : atLeast(Binding.Signed, left)) + sign + factor,
    binding: left.binding === Binding.Signed && !left.slashed ? Binding.Signed : Binding.Product,
  };
}

/** In an exponent, or within another fraction, a fraction is set with a slash to stay legible. */
function product(items: { inverted: boolean; operand: Syntax }[], small: boolean): Piece {
  const lastDivisor = items.findLastIndex(({ inverted }) => inverted);
  let result = set(items[0].operand, small || lastDivisor > 0);
  for (let k = 1; k < items.length; k++) {
    const next = set(items[k].operand, small || k <= lastDivisor);
    if (!items[k].inverted) {
      result = times(result, next);
    } else if (small || k < lastDivisor) {
      const tex = `${atLeast(Binding.Signed, result)}/${atLeast(Binding.Power, next)}`;
      result = { tex, binding: Binding.Signed, slashed: true };
    } else {
      const negative = result.binding === Binding.Signed && result.tex.startsWith('-');
      const fraction = `\\frac{${result.tex.slice(negative ? 1 : 0)}}{${next.tex}}`;
      result = negative
        ? { tex: `-${fraction}`, binding: Binding.Signed }
        : { tex: fraction, binding: Binding.Product };
    }
  }
  return result;
}

function call(name: string, args: Syntax[], small: boolean): Piece {
  if (name === 'pow') return set({ kind: 'power', base: args[0], exponent: args[1] }, small);
  const pieces = args.map((arg) => set(arg, small));
  if (name === 'factorial') return { tex: `${atLeast(Binding.Atom, pieces[0])}!`, binding: Binding.Power };
  if (['and', 'or', 'not'].includes(name)) {
    const operands = pieces.map((piece) => atLeast(Binding.Comparison, piece));
    return {
      tex: name === 'not' ? `\\text{not } ${operands[0]}` : operands.join(`\\text{ ${name} }`),
      binding: Binding.Logic,
    };
  }
  if (name === 'log' && args.length === 2) {
    return { tex: `\\log_{${pieces[1].tex}}${parenthesized(pieces[0].tex)}`, binding: Binding.Atom };
  }
  const list = pieces.map((_, k) => `#${k + 1}`).join(', ');
  const template = WORDS.get(name)?.tex ?? `\\operatorname{${name}}(${list})`;
  const fill = (text: string): string => text.replace(/#(\d+)/g, (_, k: string) => pieces[Number(k) - 1]?.tex ?? '');
  const [, head, inside] = /^(.*?)\((.*)\)$/.exec(template) ?? [];
  return { tex: head ? fill(head) + parenthesized(fill(inside)) : fill(template), binding: Binding.Atom };
}

function choice(node: Syntax): Piece {
  const rows = [];
  for (; node.kind === 'choice'; node = node.whenFalse) {
    rows.push(`${set(node.whenTrue, true).tex} & \\text{if } ${set(node.condition, true).tex}`);
  }
  rows.push(`${set(node, true).tex} & \\text{otherwise}`);
  return { tex: `\\begin{cases} ${rows.join(' \\\\ ')} \\end{cases}`, binding: Binding.Logic };
}

function set(node: Syntax, small: boolean): Piece {
  switch (node.kind) {
    case 'number':
      return number(node.text);
    case 'constant':
      return { tex: CONSTANTS.get(node.name) ?? '', binding: Binding.Atom };
    case 'variable':
    case 'parameter':
      return { tex: symbol(node.name), binding: Binding.Atom };
    case 'negation':
      return { tex: `-${atLeast(Binding.Product, set(node.operand, small))}`, binding: Binding.Signed };
    case 'sum': {
      const terms = node.items.map(({ inverted, operand }, k) => {
        const term = set(operand, small);
        if (k === 0) return atLeast(Binding.Sum, term);
        return `${inverted ? '-' : '+'} ${term.tex.startsWith('-') ? parenthesized(term.tex) : atLeast(Binding.Signed, term)}`;
      });
      return { tex: terms.join(' '), binding: Binding.Sum };
    }
    case 'product':
      return product(node.items, small);
    case 'power':
      return {
        tex: `${atLeast(Binding.Atom, set(node.base, small))}^{${set(node.exponent, true).tex}}`,
        binding: Binding.Power,
      };
    case 'call':
      return call(node.name, node.args, small);
    case 'comparison': {
      const [first, ...others] = node.operands.map((operand) => atLeast(Binding.Sum, set(operand, small)));
      const tex = others.reduce((chain, operand, k) => `${chain} ${RELATIONS[node.operators[k]]} ${operand}`, first);
      return { tex, binding: Binding.Comparison };
    }
    case 'choice':
      return choice(node);
  }
}

export function typeset(syntax: Syntax): string {
  return set(syntax, false).tex;
}
