/** Values of expressions as plain numbers: limits where a formula is 0/0, and refusals where it has no value. */
import { EXACT_ZERO } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import type { ComplexFloat } from '../arithmetic/complex-float';
import { brief } from '../arithmetic/decimal';
import { bitLength } from '../arithmetic/integers';
import { atField, refuse } from '../failure';
import { tally } from '../job';
import { type Demand, type Point, type Value, evaluate, isDefined, isFinite } from './evaluate';
import { type Expr, difference, dyadic, substitute, sum, ZERO } from './expression';

/** Each try at a limit squares the distance; this many reach a power as weak as t^(1/16). */
const LIMIT_TRIES = 6;
/** Points are followed to a few times the scale in bits, so a larger one would make every survey slow. */
const WIDEST_SCALE = 4000;

const sizeOf = ({ re, im }: Value): number => Math.max(big.magnitude(re.mid), big.magnitude(im.mid));

function agree(a: Value, b: Value, bits: number): boolean {
  const gap = (x: BigFloat, y: BigFloat): number => big.magnitude(big.sub(x, y, 32));
  return Math.max(gap(a.re.mid, b.re.mid), gap(a.im.mid, b.im.mid)) <= sizeOf(a) - bits;
}

/** How many bits the constants in `x` span, which bounds the scale of its finest and its widest features. */
export function scaleBits(x: Expr): number {
  const cap = (bits: number): number => (Number.isFinite(bits) ? Math.min(bits, WIDEST_SCALE) : 0);
  if (x.kind === 'rational') return cap(Math.max(bitLength(x.value.n), bitLength(x.value.d)));
  const within = [...new Set(x.args)].reduce((most, arg) => Math.max(most, scaleBits(arg)), 0);
  return x.varies ? within : Math.max(within, cap(Math.abs(sizeOf(evaluate(x, undefined, { bits: 8 })))));
}

/** The common limit from the given sides, found by evaluating ever nearer. A power of the distance has the limit 0. */
function limitAt(x: Expr, anchor: Expr, bits: number, from = [1, -1]): Value | undefined {
  let previous: Value[] = [];
  let falls = 0;
  for (let k = 0, depth = bits + 2 * scaleBits(x) + 16; k < LIMIT_TRIES; k++, depth *= 2) {
    const sides = from.map((side) =>
      evaluate(x, { anchor, offset: big.scale(big.fromNumber(side), -depth) }, { bits: bits + 8 }),
    );
    if (!sides.every((value) => value.accurate && isFinite(value))) return undefined;
    const vanished = sides.every((value) => sizeOf(value) === -Infinity);
    if (k > 0 && !vanished && [...sides, ...previous].every((value) => agree(sides[0], value, bits))) return sides[0];
    const falling = k > 0 && sides.every((value, side) => sizeOf(value) <= sizeOf(previous[side]) - depth / 256);
    falls = falling ? falls + 1 : 0;
    if (falls === 3) return { ...sides[0], re: EXACT_ZERO, im: EXACT_ZERO };
    previous = sides;
  }
  return undefined;
}

/** Like `evaluate`, but takes the limit where the formula is undefined at that one point. */
export function evaluateOrLimit(x: Expr, point: Point, demand: Demand): Value {
  const value = evaluate(x, point, demand);
  return isDefined(value) ? value : (limitAt(x, sum(point.anchor ?? ZERO, dyadic(point.offset)), demand.bits) ?? value);
}

/** The value at a place that is itself an expression; rational places are substituted exactly. A limit is from `sides`. */
export function evaluateAt(x: Expr, place: Expr, demand: Demand, sides?: number[]): Value {
  tally();
  const value = evaluate(substitute(x, place), undefined, demand);
  return isDefined(value) || !x.varies ? value : (limitAt(x, place, demand.bits, sides) ?? value);
}

/** The number in `value`, or a refusal that begins with `subject`. */
export function finite(value: Value, subject: () => string): ComplexFloat {
  if (!isFinite(value)) refuse('not-finite', `${subject()} has no finite value.`);
  if (!value.accurate) refuse('cannot-evaluate', `${subject()} cannot be evaluated: too many digits cancel.`);
  return { re: value.re.mid, im: value.im.mid };
}

/** A real constant, which may be infinite. */
export function extendedValue(x: Expr, bits: number): BigFloat {
  const value = evaluate(x, undefined, { bits, componentwise: true });
  if (value.im === EXACT_ZERO && value.re.mid.sign !== 0 && value.accurate) return value.re.mid;
  const { re, im } = finite(value, () => 'The formula');
  if (im !== big.ZERO) refuse('not-real', `A real number is needed here, but the imaginary part is ${brief(im)}.`);
  return re;
}

export function realValue(x: Expr, bits: number): BigFloat {
  const value = extendedValue(x, bits);
  return big.isFinite(value) ? value : refuse('not-finite', 'A finite number is needed here.');
}

/** The real value of `x` at a place, with the limit where it is 0/0. Refusals name `field` and the place. */
export function realAt(x: Expr, place: Expr, bits: number, field: string, variable = 't'): BigFloat {
  const subject = (): string => `At ${variable} = ${brief(realValue(place, 53), 10)} the formula`;
  return atField(field, () => {
    const { re, im } = finite(evaluateAt(x, place, { bits, componentwise: true }), subject);
    return im === big.ZERO ? re : refuse('not-real', `${subject()} is not real.`);
  });
}

export const signOf = (x: Expr): number => (x.kind === 'rational' ? x.value.compare(0) : extendedValue(x, 8).sign);
/** The sign of a - b, for finite constants. */
export const compare = (a: Expr, b: Expr): number => (a === b ? 0 : signOf(difference(a, b)));
export const nearNumber = (x: Expr): number => big.toNumber(extendedValue(x, 60));

export function isReal(x: Expr): boolean {
  const value = evaluate(x, undefined, { bits: 8, componentwise: true });
  return isFinite(value) && value.accurate && value.im === EXACT_ZERO;
}
