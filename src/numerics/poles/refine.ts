/** From a small disc that holds zeros of a formula to the zeros themselves, as numbers of any precision. */
import { bigFloats } from '../arithmetic/arithmetic';
import { Balls } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import { ComplexBalls } from '../arithmetic/complex-ball';
import {
  type ComplexFloat,
  cleared,
  floats,
  gapBetween,
  midpoint,
  rightBits,
  scaled,
  sizeOf,
  toBall,
} from '../arithmetic/complex-float';
import { unlessRefused } from '../attempt';
import { refuse } from '../failure';
import { interpret, isFinite } from '../formula/evaluate';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { cost, spend } from '../job';
import { type Cluster, gather, improveRoots, startingPoints } from './aberth';
import type { Inquiry } from './inquiry';
import { fromParts } from './numbers';

/** Bits kept beyond those that a step is expected to get right. */
const GUARD_BITS = 24;
/** Quadratic convergence reaches a million bits in fewer steps. */
const MOST_STEPS = 30;
/** How often the precision is raised against cancellation within the formula. */
const MOST_RAISES = 5;
/** The precision at which the members of a cluster are told apart, once it has been magnified. */
const SPLITTING_BITS = 128;

const lost = (): never => refuse('no-convergence', 'A zero of a denominator could not be found to this precision.');

/** The forward differences of `g` at `z`, of orders 0 to m, with the step 2^step. The last has `bits` right bits. */
function differences(g: Expr, z: ComplexFloat, step: number, m: number, bits: number): ComplexFloat[] {
  let working = Math.ceil(m * (Math.max(0, sizeOf(z)) - Math.min(0, step))) + bits + GUARD_BITS;
  for (let raise = 0; raise < MOST_RAISES; raise++, working *= 2) {
    spend(cost(8 * (m + 1) * (g.size + m), working));
    const c = new ComplexBalls(new Balls(working));
    const offset = (k: number): ComplexFloat => scaled(floats(working).fromNumber(k), step);
    let row = Array.from({ length: m + 1 }, (_, k) => interpret(g, c, c.add(toBall(z), toBall(offset(k)))));
    if (!row.every(isFinite)) break;
    const leading = row.map(() => {
      const [first] = row;
      row = row.slice(1).map((next, k) => c.sub(next, row[k]));
      return first;
    });
    if (rightBits(leading[m]) >= bits) return leading.map(midpoint);
  }
  return lost();
}

/**
 * The centre of a cluster of m zeros, to within 2^goal, by Newton's method on the derivative of order m - 1. That has
 * a simple zero there, so the convergence is quadratic whatever the multiplicities.
 *
 * @param known How many bits the start is believed to have.
 */
function centreOf(g: Expr, { centre, radius, count: m }: Cluster, goal: number, known = 0): ComplexFloat {
  let z = centre;
  let error = radius;
  for (let k = 0; k < MOST_STEPS; k++) {
    const gain = Math.ceil(Math.max(0, Math.min(radius - error + known, error - goal))) + GUARD_BITS;
    const step = Math.floor(Math.max(error, goal)) - gain;
    const [below, top] = differences(g, z, step, m, gain).slice(-2);
    const change = scaled(floats(gain).div(below, top), step);
    z = cleared(floats(Math.ceil(Math.max(sizeOf(z), error) - step) + GUARD_BITS).sub(z, change), step + 8);
    if (!(gapBetween(z, centre) < Math.max(radius, goal) + 2)) break;
    if (Math.max(sizeOf(change), step) <= goal) return z;
    // The next change will be about the square of this one, but is not trusted to be until it is seen.
    error = Math.max(step + 8, sizeOf(change) - Math.max(0, radius - sizeOf(change) + known));
  }
  return lost();
}

/** A zero that is known to within 2^grain, as an expression that refines it on demand. */
function onDemand(g: Expr, first: ComplexFloat, count: number, grain: number, known: number): Expr {
  let best: Cluster = { centre: first, radius: grain, count };
  const [re, im] = (['re', 'im'] as const).map((part) => {
    const size = big.magnitude(first[part]);
    if (size < grain + GUARD_BITS) return ex.ZERO;
    return ex.real((bits) => {
      const goal = size - bits - 2;
      if (goal < best.radius) best = { centre: centreOf(g, best, goal, known), radius: goal, count };
      return best.centre[part];
    });
  });
  return im === ex.ZERO ? re : fromParts(re, im);
}

/** The Taylor polynomial of degree m about the centre has the cluster's zeros, magnified; none if they coincide. */
function split(g: Expr, centre: ComplexFloat, m: number, grain: number): Cluster[] | undefined {
  const step = Math.floor(grain);
  const field = floats(SPLITTING_BITS);
  let factorial = field.one;
  const taylor = differences(g, centre, step, m, SPLITTING_BITS).map((difference, k) => {
    factorial = field.mul(factorial, field.fromNumber(Math.max(k, 1)));
    return field.div(difference, factorial);
  });
  // The radius of the cluster, in steps (Fujiwara 1916).
  const spread = Math.ceil(Math.max(...taylor.slice(0, m).map((a, k) => (sizeOf(a) - sizeOf(taylor[m])) / (m - k))));
  if (spread < GUARD_BITS) return undefined;
  const magnified = taylor.map((a, k) => scaled(a, spread * k));
  // What the polynomial leaves out shows at the rim of the cluster.
  const fine = floats(Math.ceil(Math.max(sizeOf(centre), step + spread) - step) + GUARD_BITS);
  const [value] = differences(g, fine.add(centre, scaled(field.one, step + spread + 2)), step, 0, SPLITTING_BITS);
  const model = magnified.reduceRight((total, a) => field.add(scaled(total, 2), a));
  const noise = Math.max(gapBetween(value, model) - sizeOf(model), GUARD_BITS - SPLITTING_BITS);
  const discs = improveRoots(magnified, startingPoints(magnified), bigFloats(SPLITTING_BITS), noise);
  const parts = gather(discs, SPLITTING_BITS);
  if (parts.length === 1) lost();
  return parts.map((part) => ({
    centre: fine.add(centre, scaled(part.centre, step + spread)),
    radius: part.radius + step + spread,
    count: part.count,
  }));
}

/** The distinct zeros of `g` in a cluster that lies well apart from its other zeros. */
export function zerosIn(g: Expr, cluster: Cluster, inquiry: Inquiry): Expr[] {
  const found = unlessRefused(() => {
    const { count, radius } = cluster;
    const fineness = inquiry.resolution + 3 * GUARD_BITS;
    let grain = Math.max(sizeOf(cluster.centre), radius) - fineness;
    let centre = centreOf(g, cluster, grain);
    // A zero much nearer to 0 than the disc was wide needs a finer grain.
    if (sizeOf(centre) > grain + GUARD_BITS && sizeOf(centre) - fineness < grain - GUARD_BITS) {
      grain = sizeOf(centre) - fineness;
      centre = centreOf(g, { centre, radius, count }, grain);
    }
    const parts = count > 1 ? split(g, centre, count, grain) : undefined;
    return parts?.flatMap((part) => zerosIn(g, part, inquiry)) ?? [onDemand(g, centre, count, grain, radius - grain)];
  });
  if (!found) inquiry.doubts.add('some zeros of a denominator could not be told apart');
  return found ?? [];
}
