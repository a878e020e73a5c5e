/** How a formula behaves at an end: the power of the distance that it resembles there. */
import * as big from '../../arithmetic/bigfloat';
import { evaluate, isDefined } from '../evaluate';
import type { Expr } from '../expression';

export interface PowerLaw {
  /** Of the distance from a finite place, or of t at infinity. Infinite where no power fits; NaN if unknown. */
  power: number;
  /** How far `power` may be off: logarithms and oscillation blur it. */
  blur: number;
}

/** A logarithm shifts the power by about 1/depth. */
const LEAST_DEPTH = 256;

/**
 * Measures the slope of log |f| against log distance twice, very far out.
 *
 * @param anchor The finite place; none for infinity.
 * @param side 1 to the right of the place or at plus infinity, and -1 otherwise.
 * @param scale How many bits the constants of the formula span.
 */
export function powerLaw(f: Expr, anchor: Expr | undefined, side: number, scale: number): PowerLaw {
  const depth = (LEAST_DEPTH + 4 * scale) * (anchor ? -1 : 1);
  const [near, middle, far] = [1, 2, 3].map((multiple) => {
    const offset = big.scale(big.fromNumber(side), multiple * depth);
    const value = evaluate(f, { anchor, offset }, { bits: 48, mostBits: 12 * Math.abs(depth) });
    if (!value.accurate || !isDefined(value)) return NaN;
    return Math.max(big.log2Of(value.re.mid), big.log2Of(value.im.mid));
  });
  if (Math.abs(far) === Infinity) return { power: far / depth, blur: 0 };
  const [first, second] = [(middle - near) / depth, (far - middle) / depth];
  const drift = Math.abs(second - first);
  return drift > 1 ? { power: (second - first) * Infinity, blur: 0 } : { power: second, blur: 4 * drift + 1e-11 };
}
