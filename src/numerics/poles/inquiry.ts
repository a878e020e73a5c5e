/** What all stages of one search for poles share: how finely points are told apart, the work allowed, and the doubts. */
import * as big from '../arithmetic/bigfloat';
import type { Expr } from '../formula/expression';
import { extendedValue, scaleBits } from '../formula/values';
import { spentSoFar } from '../job';

/** Bits by which a probe is nearer to its point than any feature that products of two constants can make. */
const PROBE_MARGIN = 48;
/** Bits by which a point is known better than the probes around it, and than the digits that are given out. */
const PLACE_MARGIN = 64;
/** Microseconds of work for a few poles in doubles, and for each further pole. Beyond them the list is left short. */
const ALLOWANCE = 1.5e6;
const ALLOWANCE_PER_POLE = 5e3;
/** The allowance grows with the square of the bits beyond this many, up to a minute. */
const CHEAP_BITS = 600;
const LARGEST_ALLOWANCE = 60e6;

/** The share of the allowance after which each stage stops, so that the later ones have work left. */
export const SHARE = { widening: 0.1, growing: 0.15, solving: 0.6, placing: 0.8, examining: 1 };

export class Inquiry {
  /** How many bits the constants of the formula and the range span. */
  readonly scale: number;
  /** The function is probed at the distance 2^-depth from a point. */
  readonly depth: number;
  /** Points that share so many bits are one, and a part that is so much smaller than the other is zero. */
  readonly resolution: number;
  /** Why a pole may have been missed, each as a clause. */
  readonly doubts = new Set<string>();
  private readonly start = spentSoFar();
  private readonly allowance: number;

  constructor(
    f: Expr,
    ends: Expr[],
    readonly count: number,
    bits: number,
  ) {
    this.scale = Math.max(...[f, ...ends.filter((end) => big.isFinite(extendedValue(end, 8)))].map(scaleBits));
    this.depth = 2 * this.scale + PROBE_MARGIN;
    this.resolution = Math.max(this.depth, bits) + PLACE_MARGIN;
    const growth = Math.max(1, bits / CHEAP_BITS) ** 2;
    this.allowance = Math.min(LARGEST_ALLOWANCE, (ALLOWANCE + ALLOWANCE_PER_POLE * count) * growth);
  }

  /** Whether this share of the allowance is spent. */
  hasSpent(share: number): boolean {
    return spentSoFar() - this.start > share * this.allowance;
  }

  /** Like `hasSpent`, for a caller that will leave something undone. */
  mustStop(share = SHARE.solving): boolean {
    if (this.hasSpent(share)) this.doubts.add('the search reached its limit of work');
    return this.hasSpent(share);
  }
}
