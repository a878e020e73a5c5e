/** The zeros near the range of a formula that cannot be inverted. */
import * as big from '../arithmetic/bigfloat';
import { type Near, fromNear } from '../arithmetic/complex-float';
import * as ex from '../formula/expression';
import { type Expr, constantsOf } from '../formula/expression';
import { hasRealConstants } from '../formula/symmetry';
import { type Sample, approximantZeros } from './aaa';
import { type Inquiry, SHARE } from './inquiry';
import { fromParts, nearValue } from './numbers';
import type { Range } from './range';
import { zerosIn } from './refine';
import { type Sketch, exponential, logSketch, modulus, plane, principal } from './sketch';
import { sourcesOf } from './sources';
import { type Box, holds, windingNumber } from './winding';

/** A solution of an equation. */
export interface Root {
  at: Expr;
  /** It is the last that was taken of a row that goes on. */
  last?: boolean;
  /** For a zero that could be neither refined nor examined: its right bits, what vanishes there, and to what order. */
  estimate?: { bits: number; zeroOf: Expr; order: number };
}

export interface Found {
  roots: Root[];
  /** No other zero lies within this distance of the range. */
  clearWithin: number;
  /** Whether a search for more zeros would look farther. */
  curable?: boolean;
  /** Why that is not farther, as a clause. */
  reason: string;
}

/** Borders and dividing lines stand at odd proportions, so that they miss the axes and the round numbers. */
const [FIRST_MARGIN, LOWER_MARGIN, DIVIDE] = [1.0377, 1.0213, 0.4871];
/** The rectangle grows by this factor, or by its square while it holds very few zeros. */
const GROWTH = 1.6;
/** The widest margin of a rectangle that is counted. */
const FARTHEST = 2 ** 20;
/** How far a search looks without counts, or along an infinite range, in units of the formula's largest constant. */
const BLIND_REACH = 16;
/** The first rectangle is so narrow that log g changes by about this across its margin. */
const FIRST_CHANGE = 8;
/** A constant beyond this is more likely a coefficient than a place. */
const LARGEST_UNIT = 64;
/** A box that cannot be counted is halved this often: its parts that are clear of the cut can be. */
const BLIND_DEPTH = 10;
/** A box that still lacks a zero after so many halvings is as small as doubles allow. */
const DEEPEST = 80;
/** Zeros within this share of the function's own scale form a cluster, which is split in higher precision. */
const CLUSTER = 2 ** -14;
/** Newton's method stops at a step of this share of a cluster's radius. */
const SETTLED = 2 ** -7;
/** In radii of a cluster: where the function must behave like a whole power, and by how much it may miss one. */
const RINGS = [4, 16];
const OFF_POWER = 0.15;
/** Newton's method gains 1/m of the distance at a zero of multiplicity m, so this serves up to about 8. */
const NEWTON_STEPS = 100;
/** Samples for the rational approximation: three for each support point that it may take. */
const SAMPLES = 120;
/** A zero that cannot be refined is kept if two approximations share so many bits; those that imitate a cut do not. */
const LEAST_BITS = 20;
/** Nor is more credited than the approximations were fitted to. */
const MOST_BITS = 40;
/** The agreement of two approximations may overstate their accuracy by this. */
const DOUBT_BITS = 7;

const UNCOUNTED = 'the zeros of a denominator could not be counted';

class Search {
  readonly logOf: Sketch;
  readonly clusters: { at: Near; radius: number; count: number }[] = [];
  readonly unit: number;
  readonly real: boolean;

  constructor(
    readonly g: Expr,
    readonly range: Range,
    readonly inquiry: Inquiry,
  ) {
    this.logOf = logSketch(g);
    this.real = hasRealConstants(g);
    const sizes = constantsOf(g).map((x) => modulus(nearValue(x)) || 1);
    this.unit = sizes.reduce((most, size) => Math.max(most, Math.min(LARGEST_UNIT, size)), 1);
  }

  get bounded(): boolean {
    return Number.isFinite(this.range.right - this.range.left);
  }

  around(margin: number): Box {
    const { left, right, anchor } = this.range;
    const reach = BLIND_REACH * this.unit;
    return {
      left: (Number.isFinite(left) ? left : big.toNumber(anchor) - reach) - margin * LOWER_MARGIN,
      right: (Number.isFinite(right) ? right : big.toNumber(anchor) + reach) + margin,
      bottom: -margin * LOWER_MARGIN,
      top: margin,
    };
  }

  distanceOf({ left, right, bottom, top }: Box): number {
    return Math.hypot(Math.max(0, this.range.left - right, left - this.range.right), Math.max(0, bottom, -top));
  }

  private distanceOfPoint({ re, im }: Near): number {
    return this.distanceOf({ left: re, right: re, bottom: im, top: im });
  }

  /** How fast log g changes at a unit distance from the range. */
  rate(): number {
    const re = big.toNumber(this.range.anchor);
    const [lower, upper] = [1, 1 + CLUSTER].map((im) => this.logOf({ re, im }));
    const rate = modulus(principal(plane.sub(upper, lower))) / CLUSTER;
    return Number.isFinite(rate) ? rate : 1;
  }

  count(box: Box): number {
    return windingNumber(this.logOf, box, () => this.inquiry.mustStop());
  }

  /** The zeros of a rational approximation on a stretch of the real line. */
  estimates(left: number, right: number, count = SAMPLES): Near[] {
    const samples = Array.from({ length: this.real ? count : 0 }, (_, k): Sample => {
      const x = (left + right) / 2 - ((right - left) / 2) * Math.cos((Math.PI * (k + 0.5)) / count);
      const { re, im } = exponential(this.inquiry.mustStop() ? plane.lift(NaN) : this.logOf(plane.lift(x)));
      return { x, y: Math.abs(im) <= Math.abs(re) * CLUSTER ? re : NaN };
    });
    return approximantZeros(samples.filter(({ y }) => Number.isFinite(y)));
  }

  /** The m for which g is a multiple of (t - at)^m at a few radii on either side; NaN if other zeros are too near. */
  multiplicity(at: Near, radius: number): number {
    const powers = [radius, -radius].map((offset) => {
      const [inner, outer] = RINGS.map((ring) => this.logOf(plane.add(at, plane.lift(ring * offset))));
      return plane.scale(principal(plane.sub(outer, inner)), 1 / Math.log(RINGS[1] / RINGS[0]));
    });
    const m = Math.round(powers[0].re);
    return powers.every((power) => modulus(plane.sub(power, plane.lift(m))) < OFF_POWER) ? m : NaN;
  }

  /** Runs Newton's method from `start` while it stays in `box`, and notes the cluster that it ends in, if new. */
  pursue(start: Near, box: Box): void {
    let radius = CLUSTER * Math.min(1, Math.max(box.right - box.left, box.top - box.bottom));
    let z = start;
    for (let k = 0; k < NEWTON_STEPS && holds(box, z) && !this.inquiry.mustStop(); k++) {
      const at = z;
      if (this.clusters.some((known) => modulus(plane.sub(known.at, at)) < RINGS[1] * known.radius)) return;
      const step = plane.lift(radius * SETTLED);
      const here = this.logOf(z);
      const growth = plane.sub(exponential(plane.sub(this.logOf(plane.add(z, step)), here)), plane.one);
      const change = here.re === -Infinity ? plane.zero : plane.div(step, growth);
      z = plane.sub(z, change);
      if (!(modulus(change) < step.re)) continue;
      const centre = this.real && Math.abs(z.im) < radius ? plane.lift(z.re) : z;
      const count = this.multiplicity(centre, radius);
      if (count > 0) {
        const images = this.real && centre.im !== 0 ? [centre, plane.conjugate(centre)] : [centre];
        this.clusters.push(...images.map((image) => ({ at: image, radius, count })));
        return;
      }
      radius /= RINGS[1];
    }
  }

  /** The distances of the clusters from the range, ascending, a conjugate pair counting once. */
  distances(): number[] {
    return this.clusters
      .filter(({ at }) => !this.real || at.im >= 0)
      .map(({ at }) => this.distanceOfPoint(at))
      .sort((a, b) => a - b);
  }

  /** Halves boxes, nearest first, until each holds as many known zeros as it should. Gives the distance that is cleared. */
  exhaust(whole: Box, total: number, wanted: number): number {
    const pending = [{ box: whole, count: total, depth: 0 }];
    let cleared = Infinity;
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { box, count, depth } = next;
      const distance = this.distanceOf(box);
      if (distance > (this.distances()[wanted] ?? Infinity) || this.inquiry.mustStop()) {
        return Math.min(cleared, distance);
      }
      const isFull = (): boolean =>
        count === this.clusters.reduce((sum, known) => sum + (holds(box, known.at) ? known.count : 0), 0);
      if (isFull()) continue;
      const { left, right, bottom, top } = box;
      const [x, y] = [left + DIVIDE * (right - left), bottom + DIVIDE * (top - bottom)];
      const size = Math.max(right - left, top - bottom) / 2;
      this.pursue({ re: x, im: y }, { left: left - size, right: right + size, bottom: bottom - size, top: top + size });
      if (isFull()) continue;
      if (depth >= (count >= 0 ? DEEPEST : BLIND_DEPTH)) {
        cleared = Math.min(cleared, distance);
        continue;
      }
      const wide = right - left > top - bottom;
      const [one, other] = wide ? [{ right: x }, { left: x }] : [{ top: y }, { bottom: y }];
      const first = this.count({ ...box, ...one });
      const second = Number.isNaN(count - first) ? this.count({ ...box, ...other }) : count - first;
      pending.push(
        { box: { ...box, ...one }, count: first, depth: depth + 1 },
        { box: { ...box, ...other }, count: second, depth: depth + 1 },
      );
      pending.sort((a, b) => this.distanceOf(b.box) - this.distanceOf(a.box));
    }
    return cleared;
  }

  /** The zeros in the clusters that lie within a distance of the range. */
  roots(within: number): Root[] {
    return this.clusters.flatMap(({ at, radius, count }) => {
      const distance = this.distanceOfPoint(at);
      if ((this.real && at.im < 0) || distance - 2 * radius > within || this.inquiry.mustStop(SHARE.placing)) return [];
      const zeros = zerosIn(this.g, { centre: fromNear(at), radius: Math.log2(radius), count }, this.inquiry);
      const mirrored = this.real && at.im > 0 ? zeros.map((zero) => ex.call('conj', zero)) : [];
      return [...zeros, ...mirrored].map((zero) => ({ at: zero }));
    });
  }
}

/**
 * At least the `wanted` zeros of `g` nearest to the range, if it has so many. A rectangle around the range grows until
 * the argument principle counts enough in it. Newton's method finds them, from the zeros of a rational approximation
 * where values are dear or counts fail, and from the middles of ever smaller parts of the rectangle.
 */
export function searchPlane(g: Expr, range: Range, wanted: number, inquiry: Inquiry): Found {
  const search = new Search(g, range, inquiry);
  const entire = sourcesOf(g).length === 0;
  let margin = FIRST_MARGIN * (entire ? Math.min(1, FIRST_CHANGE / search.rate()) : BLIND_REACH * search.unit);
  let total = search.count(search.around(margin));
  while (entire && total < 2 * wanted && margin < FARTHEST && !inquiry.hasSpent(SHARE.growing)) {
    const wider = margin * GROWTH ** (total < wanted / 2 ? 2 : 1);
    const more = search.count(search.around(wider));
    if (Number.isNaN(more)) break;
    [margin, total] = [wider, more];
  }
  const box = search.around(margin);
  if (g.costly || !entire) {
    const stretch = entire ? box : search.around(FIRST_MARGIN);
    for (const estimate of search.estimates(stretch.left, stretch.right)) search.pursue(estimate, box);
  }
  const cleared = search.exhaust(box, entire ? total : NaN, wanted);
  const enough = search.distances()[wanted] ?? Infinity;
  const roots = search.roots(enough);
  if (!entire) return { roots, clearWithin: -1, reason: UNCOUNTED };
  if (!search.bounded) {
    const [from, to] = [box.left, box.right].map(Math.trunc);
    return { roots, clearWithin: -1, reason: `the search covered real parts from ${from} to ${to} only` };
  }
  const clearWithin = Math.min(cleared, margin, enough * (1 + CLUSTER));
  const reason =
    clearWithin > 0
      ? `the search is complete only to the distance ${Number(clearWithin.toPrecision(2))} from the range`
      : UNCOUNTED;
  return { roots, clearWithin, reason, curable: total >= 2 * wanted };
}

/**
 * Zeros of a formula that takes real arguments only, from rational approximations on the real line. Real zeros are
 * refined. A complex one cannot be, and has the bits on which two approximations from different samples agree.
 *
 * @param g The numerator of `zeroOf`.
 */
export function searchLine(g: Expr, zeroOf: Expr, range: Range, inquiry: Inquiry): Found {
  const search = new Search(g, range, inquiry);
  const areOne = (a: Near, b: Near): boolean => modulus(plane.sub(a, b)) < CLUSTER * (1 + modulus(a));
  const estimated: { at: Near; bits: number; order: number }[] = [];
  const whole = search.around(BLIND_REACH * FIRST_MARGIN);
  for (const margin of [FIRST_MARGIN, Math.sqrt(BLIND_REACH), BLIND_REACH]) {
    const [one, other] = [search.around(margin), search.around(margin * LOWER_MARGIN ** 8)];
    const seconds = search.estimates(other.left, other.right, SAMPLES - 1);
    const firsts = search.estimates(one.left, one.right);
    for (const at of firsts) {
      if (Math.abs(at.im) < Math.sqrt(CLUSTER)) search.pursue(plane.lift(at.re), whole);
      const gap = Math.min(...seconds.map((second) => modulus(plane.sub(second, at)))) / modulus(at);
      const bits = Math.min(-Math.log2(gap), MOST_BITS);
      if (at.im !== 0 && bits >= LEAST_BITS) {
        estimated.push({ at, bits, order: firsts.filter((other) => areOne(other, at)).length });
      }
    }
  }
  const kept = search.clusters.map(({ at }) => at);
  const roots = search.roots(Infinity);
  for (const { at, bits, order } of estimated.sort((a, b) => b.bits - a.bits)) {
    if (at.im < 0 || kept.some((other) => areOne(other, at))) continue;
    kept.push(at);
    const re = Math.abs(at.re) < modulus(at) * 2 ** (DOUBT_BITS / 2 - bits) ? 0 : at.re;
    for (const im of [at.im, -at.im]) {
      roots.push({
        at: fromParts(ex.fromNumber(re), ex.fromNumber(im)),
        estimate: { bits: bits - DOUBT_BITS, zeroOf, order },
      });
    }
  }
  return { roots, clearWithin: -1, reason: 'a denominator takes real arguments only, so its zeros cannot be counted' };
}
