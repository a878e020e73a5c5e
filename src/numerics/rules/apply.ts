/** The sum of a rule over an integrand. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { brief } from '../arithmetic/decimal';
import { nearbyFraction } from '../arithmetic/fractions';
import { type Quantity, type Rung, largest } from '../arithmetic/ladder';
import { atField } from '../failure';
import type { Value } from '../formula/evaluate';
import { type Expr, rational, varyingParts } from '../formula/expression';
import { parityOf } from '../formula/symmetry';
import { evaluateAt, evaluateOrLimit, finite } from '../formula/values';
import type { Discrete } from '../measures/measure';
import { FUNCTIONS } from '../special/functions';

/** Nodes are tested against fractions whose denominators have so many bits. */
const DENOMINATOR_BITS = 16;

/**
 * The integrand at a node, which is known only to within rounding. That matters at a jump or a 0/0 point: a node that
 * is a simple fraction is taken as exactly that, and at any other the two runs of the ladder stand on either side, so
 * that they disagree about a jump.
 *
 * @param gap log2 of the distance to the nearest other node.
 */
function valueAtNode(f: Expr, jumps: boolean, x: BigFloat, gap: number, { goal, role, arithmetic }: Rung): Value {
  const demand = { bits: arithmetic.bits };
  const doubt = gap - goal + 2;
  const fraction = role === 'pinned' ? undefined : nearbyFraction(x, doubt, DENOMINATOR_BITS);
  if (fraction) return evaluateAt(f, rational(fraction), demand);
  const nudge = jumps && role !== 'pinned' ? big.scale(big.fromNumber(role === 'rough' ? -1 : 1), doubt) : big.ZERO;
  return evaluateOrLimit(f, { offset: big.add(x, nudge, x.length + goal) }, demand);
}

const mirror = (values: BigFloat[], sign: number): boolean =>
  values.every((x, j) => big.compare(sign < 0 ? big.neg(x) : x, values[values.length - 1 - j]) === 0);

/** Returns the function that applies a rule to `f`. The sum comes as its real and imaginary parts. */
export function summation(f: Expr, field: string): (rule: Discrete, rung: Rung) => Quantity {
  const odd = parityOf(f) < 0;
  const jumps = [...varyingParts(f)].some(
    (part) => part.kind === 'cases' || (part.kind === 'call' && FUNCTIONS[part.name].jumps),
  );
  return ({ points, masses }, rung) => {
    const a = rung.arithmetic;
    const sums = [a.zero, a.zero];
    const terms = { size: -Infinity, depth: 0 };
    points.forEach((x, j) => {
      const neighbours = [points[j - 1], points[j + 1]].filter((other) => other !== undefined);
      const gaps = neighbours.map((other) => big.magnitude(big.sub(other, x, 8)));
      const value = valueAtNode(f, jumps, x, gaps.length > 0 ? Math.min(...gaps) : big.magnitude(x), rung);
      const { re, im } = atField(field, () => finite(value, () => `At the node t = ${brief(x, 10)}, the integrand`));
      [re, im].forEach((part, k) => (sums[k] = a.add(sums[k], a.mul(a.from(masses[j]), a.from(part)))));
      terms.size = Math.max(terms.size, largest([re, im]) + big.magnitude(masses[j]) + Math.log2(points.length) / 2);
      terms.depth = Math.max(terms.depth, value.depth);
    });
    if (odd && mirror(points, -1) && mirror(masses, 1)) return { values: [big.ZERO, big.ZERO] };
    const values = sums.map((sum) => a.toBig(sum));
    return { values, scale: largest(values), terms };
  };
}
