/** From text to a syntax tree: our normalization, mathjs's grammar, and an allow-list of what it may return. */
import { type Notice, Refusal, refuse } from '../failure';
import { LIMITS } from '../limits';
import { ambiguityOf } from './ambiguity';
import { refuseDepth } from './groups';
import { type MathNode, type OperatorNode, parseWithMathjs } from './mathjs';
import type { Meaning } from './names';
import { normalize } from './normalize';
import type { Comparison, Names, Syntax } from './syntax';

export interface Parsed {
  syntax: Syntax;
  /** The parameters that it uses. */
  parameters: string[];
  warnings: Notice[];
}

const CHAINS: Record<string, 'sum' | 'product' | undefined> = {
  '+': 'sum',
  '-': 'sum',
  '*': 'product',
  '.*': 'product',
  '/': 'product',
};
const COMPARISONS: Record<string, Comparison> = {
  smaller: '<',
  smallerEq: '<=',
  larger: '>',
  largerEq: '>=',
  equal: '==',
  unequal: '!=',
};
/** A level of brackets may hold a call, a sum, a product, a sign and a power. */
const NODES_PER_LEVEL = 5;

function convert(root: MathNode, meanings: Meaning[], doubts: Set<string>): Syntax {
  const named = (placeholder: string): Meaning =>
    meanings[Number(placeholder.slice(1))] ?? refuse('syntax', `“${placeholder}” needs a value on each side.`);
  const meaningOf = (node: MathNode): Meaning | undefined =>
    node.type === 'SymbolNode' ? named(node.name) : undefined;

  function chain(last: OperatorNode, kind: 'sum' | 'product', depth: number): Syntax {
    const items = [];
    let node: MathNode = last;
    while (node.type === 'OperatorNode' && node.args.length === 2 && CHAINS[node.op] === kind) {
      const doubt = ambiguityOf(node, meaningOf);
      if (doubt) doubts.add(doubt);
      items.push({ inverted: node.op === '-' || node.op === '/', operand: visit(node.args[1], depth) });
      node = node.args[0];
    }
    items.push({ inverted: false, operand: visit(node, depth) });
    return { kind, items: items.reverse() };
  }

  function operation(node: OperatorNode, depth: number): Syntax {
    const kind = CHAINS[node.op];
    if (kind && node.args.length === 2) return chain(node, kind, depth);
    const args = node.args.map((arg) => visit(arg, depth));
    if (node.op === '+') return args[0];
    if (node.op === '-') return { kind: 'negation', operand: args[0] };
    if (node.op === '^') return { kind: 'power', base: args[0], exponent: args[1] };
    if (/^[<>=]|!=/.test(node.op)) return { kind: 'comparison', operators: [node.op as Comparison], operands: args };
    return { kind: 'call', name: node.op === '!' ? 'factorial' : node.op, args };
  }

  function visit(node: MathNode, above: number): Syntax {
    if (node.type === 'ParenthesisNode') return visit(node.content, above);
    const depth = above + 1;
    if (depth > NODES_PER_LEVEL * LIMITS.formulaDepth) refuseDepth();
    const all = (nodes: MathNode[]): Syntax[] => nodes.map((child) => visit(child, depth));
    switch (node.type) {
      case 'ConstantNode':
        return { kind: 'number', text: node.value.literal };
      case 'SymbolNode':
        return named(node.name) as Syntax;
      case 'OperatorNode':
        return operation(node, depth);
      case 'FunctionNode':
        return { kind: 'call', name: named(node.fn.name).name, args: all(node.args) };
      case 'RelationalNode':
        return {
          kind: 'comparison',
          operators: node.conditionals.map((name) => COMPARISONS[name]),
          operands: all(node.params),
        };
      case 'ConditionalNode': {
        const [condition, whenTrue, whenFalse] = all([node.condition, node.trueExpr, node.falseExpr]);
        return { kind: 'choice', condition, whenTrue, whenFalse };
      }
      default:
        return refuse('syntax', 'A “:” belongs only in a choice, as in t < 0 ? 0 : t.');
    }
  }

  return visit(root, 0);
}

function explain(error: unknown): never {
  if (error instanceof Refusal) throw error;
  if (error instanceof RangeError || (error instanceof Error && error.name === 'InternalError')) refuseDepth(); // the stack overflowed
  if (!(error instanceof Error)) throw error;
  if (/conditional/i.test(error.message)) refuse('syntax', 'A choice needs both branches, as in t < 0 ? 0 : t.');
  if (/end of expression/i.test(error.message)) refuse('syntax', 'The formula ends with an operator.');
  refuse('syntax', 'An operator or a value is missing. Look for two operators, or two values, side by side.');
}

export function parse(text: string, names: Names): Parsed {
  if (text.length > LIMITS.formulaLength) {
    refuse('formula-too-long', `A formula may have at most ${LIMITS.formulaLength.toLocaleString('en')} characters.`);
  }
  try {
    const { text: plain, meanings, doubts } = normalize(text, names);
    const used = (kind: Meaning['kind']): string[] => [
      ...new Set(meanings.filter((meaning) => meaning.kind === kind).map(({ name }) => name)),
    ];
    if (used('variable').length > 1) refuse('wrong-variable', 'The formula has both t and x. Use one of them.');
    const syntax = convert(parseWithMathjs(plain), meanings, doubts);
    const message = [...doubts].join(' ');
    return { syntax, parameters: used('parameter'), warnings: message ? [{ code: 'ambiguous-formula', message }] : [] };
  } catch (error) {
    explain(error);
  }
}
