/** How a formula behaves at an end: the power of the distance that it resembles there. */
import * as big from '../../arithmetic/bigfloat';
import { surveying } from '../../job';
import { evaluate, isDefined } from '../evaluate';
import type { Expr } from '../expression';

export interface PowerLaw {
  /** Of the distance from a finite place, or of t at infinity. Infinite where no power fits; NaN if unknown. */
  power: number;
  /** How far `power` may be off: a second power, a slower factor or an oscillation blurs it. */
  blur: number;
  /** The power of the logarithm that multiplies it; 0 if none does. */
  logPower: number;
}

const LEAST_DEPTH = 128;
const DEEPEST_RETRY = 1500;
/** A fit that is blurred by less than this is good enough to refuse a weight by. */
export const SHARP = 0.01;

/**
 * Fits c + p d + q log(d) to log |f| at the distances 2^d, for three values of d far out, and again for three farther.
 *
 * @param anchor The finite place; none for infinity.
 * @param side 1 to the right of the place or at plus infinity, and -1 otherwise.
 * @param scale How many bits the constants of the formula span.
 */
export function powerLaw(f: Expr, anchor: Expr | undefined, side: number, scale: number): PowerLaw {
  const depth = (LEAST_DEPTH + 4 * scale) * (anchor ? -1 : 1);
  const law = fitted(f, anchor, side, depth);
  // One term may have overtaken another on the way, and farther out the winner stands alone.
  const deeper = law.blur > SHARP && Math.abs(depth) < DEEPEST_RETRY ? fitted(f, anchor, side, 8 * depth) : law;
  return deeper.blur < law.blur ? deeper : law;
}

function fitted(f: Expr, anchor: Expr | undefined, side: number, depth: number): PowerLaw {
  const sizes = [1, 2, 4, 8].map((multiple) => {
    const offset = big.scale(big.fromNumber(side), multiple * depth);
    const value = surveying(() => evaluate(f, { anchor, offset }, { bits: 48, mostBits: 32 * Math.abs(depth) }));
    if (!value.accurate || !isDefined(value)) return NaN;
    return Math.max(big.log2Of(value.re.mid), big.log2Of(value.im.mid));
  });
  if (Math.abs(sizes[3]) === Infinity) return { power: sizes[3] / depth, blur: 0, logPower: 0 };
  const steps = sizes.slice(1).map((size, k) => size - sizes[k]);
  const [first, power] = [(steps[1] - steps[0]) / depth, (steps[2] - steps[1]) / (2 * depth)];
  const drift = Math.abs(power - first);
  if (drift > 1) {
    // The slope runs away for an exponential, but only bends where one term overtakes another.
    const slope = steps[2] / (4 * depth);
    const runsAway = slope * Math.sign(power - first) > 1;
    return runsAway ? { power: slope * Infinity, blur: 0, logPower: 0 } : { power: slope, blur: 1, logPower: 0 };
  }
  const logPower = steps[2] - 4 * depth * power;
  return { power, blur: 2 * drift + 1e-11, logPower: Math.abs(logPower) > SHARP ? logPower : 0 };
}
