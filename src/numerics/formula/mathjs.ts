/** mathjs as a parser only, with literals kept as their text. */
import * as mathjs from 'mathjs/number';

/** The fields of mathjs's nodes that we read. */
export type MathNode =
  | { type: 'ConstantNode'; value: { literal: string } }
  | { type: 'SymbolNode'; name: string }
  | { type: 'ParenthesisNode'; content: MathNode }
  | { type: 'OperatorNode'; op: string; args: MathNode[]; implicit: boolean }
  | { type: 'FunctionNode'; fn: { name: string }; args: MathNode[] }
  | { type: 'RelationalNode'; conditionals: string[]; params: MathNode[] }
  | { type: 'ConditionalNode'; condition: MathNode; trueExpr: MathNode; falseExpr: MathNode }
  | { type: 'RangeNode' };

export type OperatorNode = Extract<MathNode, { type: 'OperatorNode' }>;

let parser: ((text: string) => unknown) | undefined;

export function parseWithMathjs(text: string): MathNode {
  const createNumeric = mathjs.factory('numeric', [], () => (literal: string) => ({ literal }));
  parser ??= mathjs.create({ ...mathjs.parseDependencies, createNumeric }).parse;
  return parser(text) as MathNode;
}
