/**
 * Derivatives of a formula, by differences over a step so small, and with so many bits, that they are exact to the
 * working precision. That serves every function alike, the special ones and limits at 0/0 included.
 *
 * This gives numbers at one place. `approximation/fit/differentiate.ts` gives a derivative as a formula, and
 * `approximation/matrix/taylor.ts` bounds derivatives over an interval.
 */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import type { ComplexFloat } from '../arithmetic/complex-float';
import { brief } from '../arithmetic/decimal';
import { largest } from '../arithmetic/ladder';
import { refuse } from '../failure';
import { evaluate } from '../formula/evaluate';
import type { Expr } from '../formula/expression';
import { evaluateOrLimit, finite, realValue, scaleBits } from '../formula/values';

export interface Site {
  place: Expr;
  /** The sides from which it may be approached. */
  sides: number[];
  /** log2 of a distance that is not small for the problem, such as that to the next node. */
  unit: number;
}

/** Two ways to a derivative must share this part of the bits, or it does not exist. */
const SHARED = 0.5;

/** The derivatives of orders 0 to `order`. */
export function derivativesAt(f: Expr, { place, sides, unit }: Site, order: number, bits: number): ComplexFloat[] {
  const subject = (): string => `Near the node t = ${brief(realValue(place, 53), 10)}, the integrand`;
  const depth = bits + 8 + scaleBits(f);
  const differences = (side: number, fineness: number): ComplexFloat[] => {
    const step = Math.floor(unit) - fineness;
    const working = order * (fineness + 1) + bits + 8;
    let row = Array.from({ length: order + 1 }, (_, k) => {
      const offset = big.scale(big.fromNumber(side * (k + 1)), step);
      return finite(evaluateOrLimit(f, { anchor: place, offset }, { bits: working }), subject);
    });
    const slope = (to: BigFloat, from: BigFloat): BigFloat =>
      big.scale(side > 0 ? big.sub(to, from, working) : big.sub(from, to, working), -step);
    return row.map(() => {
      const [first] = row;
      row = row.slice(1).map((next, k) => ({ re: slope(next.re, row[k].re), im: slope(next.im, row[k].im) }));
      return first;
    });
  };
  const [one, other] = [differences(sides[0], depth), differences(sides[sides.length - 1], depth + 8)];

  const nearby = evaluate(
    f,
    { anchor: place, offset: big.scale(big.fromNumber(0.3 * sides[0]), Math.floor(unit)) },
    { bits: 8 },
  );
  const sizes = other.map(({ re, im }, d) => largest([re, im]) + d * unit);
  const size = Math.max(...sizes, nearby.re.mid.length > 0 ? nearby.re.mid.exponent : -Infinity);
  const rough = one.findIndex(
    ({ re, im }, d) =>
      largest([big.sub(re, other[d].re, 8), big.sub(im, other[d].im, 8)]) + d * unit > size - SHARED * bits,
  );
  if (rough >= 0) {
    const lack = rough === 0 ? 'is not continuous' : `has no derivative of order ${rough}`;
    refuse('not-differentiable', `${subject()} ${lack}, and this rule takes derivatives there.`);
  }
  return other.map(({ re, im }) => ({ re: big.round(re, bits), im: big.round(im, bits) }));
}
