/** Spots the forms that people read in two ways, such as 1/2t, e^-2t and t^1/2. */
import type { MathNode, OperatorNode } from './mathjs';
import type { Meaning } from './names';

const is = <Op extends string>(node: MathNode, op: Op, argumentCount = 2): node is OperatorNode & { op: Op } =>
  node.type === 'OperatorNode' && node.op === op && node.args.length === argumentCount;

/** A product without a typed sign. */
const isJuxtaposition = (node: MathNode): boolean => is(node, '.*') || (is(node, '*') && node.implicit);

/** The factor that stands last in a chain of products, quotients and signs. */
function lastFactor(node: MathNode): MathNode {
  const chained = is(node, '*') || is(node, '.*') || is(node, '/') || is(node, '-', 1);
  return chained ? lastFactor(node.args[node.args.length - 1]) : node;
}

function wholeNumber(node: MathNode): number {
  if (is(node, '-', 1)) return wholeNumber(node.args[0]);
  return node.type === 'ConstantNode' && /^\d{1,3}$/.test(node.value.literal) ? Number(node.value.literal) : NaN;
}

const coprime = (a: number, b: number): boolean => (b > 0 ? coprime(b, a % b) : b === 0 && a === 1);

/** What to tell the user about how this operation was read, if it is in doubt. */
export function ambiguityOf(
  node: OperatorNode,
  meaningOf: (node: MathNode) => Meaning | undefined,
): string | undefined {
  const [left, right] = node.args;
  if (is(node, '/') && isJuxtaposition(right)) {
    return 'The whole product after “/” is read as the denominator, as in a/(b c). Parentheses make that certain.';
  }
  if (!isJuxtaposition(node) && !is(node, '/')) return undefined;
  if (node.op !== '/' && (is(left, '/') || (is(left, '-', 1) && is(left.args[0], '/')))) {
    return 'Only the first factor after “/” is read as the denominator, as in (1/2) t. Parentheses make that certain.';
  }

  const power = lastFactor(left);
  if (!is(power, '^')) return undefined;
  const [base, exponent] = power.args;
  if (exponent.type === 'ParenthesisNode') return undefined;
  const exponential = base.type === 'ConstantNode' || meaningOf(base)?.name === 'e';
  if (node.op === '/') {
    const fractional = wholeNumber(right) > 1 && coprime(wholeNumber(exponent), wholeNumber(right));
    const plainDivisor = right.type === 'ConstantNode' || right.type === 'SymbolNode';
    if (!fractional && !(exponential && plainDivisor && Number.isNaN(wholeNumber(exponent)))) return undefined;
    return 'The exponent ends before the “/”, as in (t^1)/2. To divide within it, write t^(1/2).';
  }
  if (right.type === 'FunctionNode' || !(exponential || (is(exponent, '-', 1) && right.type === 'SymbolNode'))) {
    return undefined;
  }
  return 'The exponent ends after its first factor, as in (e^-2) t. For a product within it, write e^(-2t).';
}
