/** The range of integration as seen from the complex plane: distances from it, and the order of points by them. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { type ComplexFloat, type Near, cleared, sizeOf, toNear } from '../arithmetic/complex-float';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { extendedValue } from '../formula/values';
import { valueOf } from './numbers';

export interface Place {
  at: Expr;
  z: ComplexFloat;
  near: Near;
  /** From the range. */
  distance: BigFloat;
  /** log2 of the least difference from `z` that counts. */
  grain: number;
}

/** Bits computed beyond the resolution, so that rounding never decides a tie. */
const GUARD_BITS = 16;

function compareWithin(a: BigFloat, b: BigFloat, grain: number): number {
  const gap = big.sub(a, b, 8);
  return big.magnitude(gap) < grain ? 0 : gap.sign;
}

/** Nearest to the range first. Ties go by the modulus of the real part, then right before left, then upper before lower. */
export function byNearness(a: Place, b: Place): number {
  const grain = Math.max(a.grain, b.grain);
  return (
    compareWithin(a.distance, b.distance, grain) ||
    compareWithin(big.abs(a.z.re), big.abs(b.z.re), grain) ||
    compareWithin(b.z.re, a.z.re, grain) ||
    compareWithin(b.z.im, a.z.im, grain)
  );
}

export const conjugateOf = ({ at, z, near, distance, grain }: Place): Place => ({
  at: ex.call('conj', at),
  z: { re: z.re, im: big.neg(z.im) },
  near: { re: near.re, im: -near.im },
  distance,
  grain,
});

export class Range {
  readonly from: BigFloat;
  readonly to: BigFloat;
  /** The ends in doubles. */
  readonly left: number;
  readonly right: number;
  /** Its point nearest to 0, from which ties are counted. */
  readonly anchor: BigFloat;

  constructor(
    readonly ends: [Expr, Expr],
    private readonly resolution: number,
  ) {
    [this.from, this.to] = ends.map((end) => extendedValue(end, resolution + GUARD_BITS));
    [this.left, this.right] = [this.from, this.to].map(big.toNumber);
    this.anchor = this.from.sign > 0 ? this.from : this.to.sign < 0 ? this.to : big.ZERO;
  }

  /** Undefined if `at` has no finite value. */
  place(at: Expr): Place | undefined {
    const bits = this.resolution + GUARD_BITS;
    const value = valueOf(at, bits);
    if (!value) return undefined;
    const grain = sizeOf(value) - this.resolution;
    const z = cleared(value, grain);
    let beyond = big.ZERO;
    if (compareWithin(z.re, this.from, grain) < 0) beyond = big.sub(this.from, z.re, bits);
    if (compareWithin(z.re, this.to, grain) > 0) beyond = big.sub(z.re, this.to, bits);
    const distance = big.sqrt(big.add(big.mul(beyond, beyond, bits), big.mul(z.im, z.im, bits), bits), bits);
    return { at, z, near: toNear(z), distance, grain };
  }

  /** The point at a share of the way along; an infinite range is taken for its first unit. */
  inside(share: Expr): Expr {
    const [a, b] = this.ends;
    if (!big.isFinite(this.from)) return big.isFinite(this.to) ? ex.difference(b, share) : share;
    return ex.sum(a, big.isFinite(this.to) ? ex.product(share, ex.difference(b, a)) : share);
  }

  /** The signs of the real part less each end. */
  sides({ z, grain }: Place): [number, number] {
    return [compareWithin(z.re, this.from, grain), compareWithin(z.re, this.to, grain)];
  }

  /** Whether the place is on the range, and not at an end. */
  surrounds(place: Place): boolean {
    const [left, right] = this.sides(place);
    return place.z.im === big.ZERO && left > 0 && right < 0;
  }
}
