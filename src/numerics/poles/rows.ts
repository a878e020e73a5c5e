/** Which members of an endless row of values a part of a formula can take near the range. */
import * as big from '../arithmetic/bigfloat';
import type { Near } from '../arithmetic/complex-float';
import { unlessRefused } from '../attempt';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { coefficientsOf } from '../formula/polynomial';
import { valueOf } from './numbers';
import type { Range } from './range';
import { exponential, logSketch, plane } from './sketch';
import { cornersOf } from './winding';

/** Samples on each side of the neighbourhood of the range. */
const SIDE_SAMPLES = 96;
/** An infinite range is followed this far, in steps that grow geometrically. */
const FAR = 2 ** 20;
/** Steps aside from the anchor, in turn, where the part has no value there. They are arbitrary. */
const DETOURS = [0, 0.618, -0.382];

/** The whole number nearest to `index`, a formula, at the anchor of the range. */
export function indexAtAnchor(index: Expr, range: Range, bits: number): bigint {
  for (const detour of DETOURS) {
    const point = ex.sum(ex.dyadic(range.anchor), ex.fromNumber(detour));
    const value = unlessRefused(() => valueOf(ex.substitute(index, point), bits));
    if (value && big.magnitude(value.re) < bits) return big.toBigInt(big.nearestInteger(value.re));
  }
  return 0n;
}

/** Whether the solutions lie evenly on a horizontal or a vertical line, and so recede from the anchor in order. */
export function isUpright(index: Expr): boolean {
  const slope = coefficientsOf(index, 1)?.[1];
  const value = slope && valueOf(slope, 60);
  return value !== undefined && (value.re === big.ZERO || value.im === big.ZERO);
}

/**
 * Whether every real value that `index` takes within `distance` of the range lies between `low` and `high`. The
 * extreme ones are taken on the border of that neighbourhood, which is sampled, unless `index` has a pole within.
 */
export function staysBetween(index: Expr, low: number, high: number, range: Range, distance: number): boolean {
  if (distance === Infinity) return false;
  const anchor = big.toNumber(range.anchor);
  const [left, right] = [Math.max(range.left, anchor - FAR), Math.min(range.right, anchor + FAR)];
  const margin = distance + (right - left > FAR / 2 ? 1 : right - left) / FAR;
  const corners = cornersOf({ left: left - margin, right: right + margin, bottom: -margin, top: margin });
  const logOf = logSketch(index);
  const between = (a: number, b: number, share: number): number =>
    Math.sinh(Math.asinh(a) * (1 - share) + Math.asinh(b) * share);
  const values = corners.flatMap((from, side) => {
    const to = corners[(side + 1) % corners.length];
    return Array.from({ length: SIDE_SAMPLES }, (_, k): Near => {
      const share = (k + 0.5) / SIDE_SAMPLES;
      const re = anchor + between(from.re - anchor, to.re - anchor, share);
      return exponential(logOf({ re, im: between(from.im, to.im, share) }));
    });
  });
  return values.every((value, k) => {
    const next = values[(k + 1) % values.length];
    if (value.im * next.im > 0) return true;
    const crossing = value.re + plane.sub(next, value).re * (value.im / (value.im - next.im) || 0);
    return low <= crossing && crossing <= high;
  });
}
