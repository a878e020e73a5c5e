/**
 * Stieltjes's procedure on pairs of doubles (Dekker 1971), which carry about 100 bits at a tenth of the cost of
 * BigInt floats. It serves results in doubles. Each point has an exponent of its own, so masses far below the range
 * of doubles still count once the polynomials have grown to meet them.
 */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { add, joined, low, mul, pair } from '../arithmetic/pairs';
import { announce, spend } from '../job';
import type { Discrete, Recurrence } from '../measures/measure';

export const PAIRED_BITS = 100;
/** The cost of one point at one degree, in microseconds. */
export const PAIRED_COST = 0.06;
export const RESCALE = 200;
export const LARGE = 2 ** RESCALE;
/** With a smaller beta, against the extent of the points, the next values could overflow. */
const SMALLEST_BETA = 2 ** -300;

/** The values of two successive polynomials at all points. */
export interface Sweep {
  /** The sums of m p^2 and of m t p^2. The second is not needed if `halved`. */
  moments(halved: boolean): [norm: BigFloat, moment: BigFloat];
  advance(alpha: BigFloat, coupling: BigFloat, scale: number): void;
}

/** A way to hold a number in several doubles: the bits that it serves, and the cost of one point at one degree. */
export interface Words {
  bits: number;
  cost: number;
  /** Points are given over 2^`extent`, and masses over 2^`heaviest`. */
  Sweep: new (points: BigFloat[], masses: BigFloat[], extent: number, heaviest: number) => Sweep;
}

/** Each array interleaves high and low parts. */
class PairedSweep implements Sweep {
  readonly points: Float64Array;
  /** The masses, with the exponents that have been moved out of the values. */
  readonly masses: Float64Array;
  readonly exponents: Float64Array;
  current: Float64Array;
  previous: Float64Array;

  constructor(
    points: BigFloat[],
    private readonly source: BigFloat[],
    extent: number,
    heaviest: number,
  ) {
    const column = (): Float64Array => new Float64Array(2 * points.length);
    [this.points, this.masses, this.current, this.previous] = [column(), column(), column(), column()];
    this.exponents = new Float64Array(points.length).fill(heaviest);
    points.forEach((x, j) => {
      this.points[2 * j] = pair(x, extent);
      this.points[2 * j + 1] = low[0];
      this.current[2 * j] = 1;
      this.loadMass(j);
    });
  }

  private loadMass(j: number): void {
    this.masses[2 * j] = pair(this.source[j], this.exponents[j]);
    this.masses[2 * j + 1] = low[0];
  }

  moments(): [norm: BigFloat, moment: BigFloat] {
    const { points, masses, current } = this;
    // Destructuring would box these.
    let norm = 0;
    let normLow = 0;
    let moment = 0;
    let momentLow = 0;
    for (let j = 0; j < points.length; j += 2) {
      const square = mul(current[j], current[j + 1], current[j], current[j + 1]);
      const term = mul(square, low[0], masses[j], masses[j + 1]);
      const termLow = low[0];
      norm = add(norm, normLow, term, termLow);
      normLow = low[0];
      const lever = mul(term, termLow, points[j], points[j + 1]);
      moment = add(moment, momentLow, lever, low[0]);
      momentLow = low[0];
    }
    return [joined(norm, normLow), joined(moment, momentLow)];
  }

  advance(alpha: BigFloat, coupling: BigFloat, scale: number): void {
    const { points, current, previous } = this;
    const [a, aLow] = [-pair(alpha, 0), -low[0]];
    const [c, cLow] = [-pair(coupling, 0), -low[0]];
    for (let j = 0; j < points.length; j += 2) {
      const gap = add(points[j], points[j + 1], a, aLow);
      const lead = mul(gap, low[0], current[j], current[j + 1]);
      const leadLow = low[0];
      const lag = mul(c, cLow, previous[j], previous[j + 1]);
      previous[j] = add(lead, leadLow, lag, low[0]) * scale;
      previous[j + 1] = low[0] * scale;
      if (Math.abs(previous[j]) > LARGE) {
        for (const values of [current, previous]) for (const part of [j, j + 1]) values[part] /= LARGE;
        this.exponents[j / 2] -= 2 * RESCALE;
        this.loadMass(j / 2);
      }
    }
    [this.current, this.previous] = [previous, current];
  }
}

export const PAIRS: Words = { bits: PAIRED_BITS, cost: PAIRED_COST, Sweep: PairedSweep };

/**
 * Like `stieltjes`, for positive masses. Undefined if the points span too many orders of magnitude.
 *
 * @param stretch A factor on the points, which is undone afterwards. Runs with different factors round differently.
 */
export function stieltjesInWords(
  words: Words,
  { points, masses }: Discrete,
  n: number,
  halved: boolean,
  stretch: number,
): Recurrence | undefined {
  const bits = words.bits + 10;
  let heaviest = 0;
  masses.forEach((m, j) => (heaviest = m.exponent > masses[heaviest].exponent ? j : heaviest));
  const origin = halved ? big.ZERO : points[heaviest];
  const factor = big.fromNumber(stretch);
  const moved = points.map((x) =>
    stretch === 1 ? big.sub(x, origin, bits) : big.mul(big.sub(x, origin, bits), factor, bits),
  );
  const extent = moved.reduce((most, x) => Math.max(most, big.magnitude(x)), -(2 ** 40));
  const unit = big.div(big.scale(big.ONE, extent), factor, bits);
  const sweep = new words.Sweep(moved, masses, extent, masses[heaviest].exponent);

  const result: Recurrence = { alpha: [], beta: [] };
  let [lastNorm, lastScale] = [big.ONE, 0];
  for (let k = 0; k < n; k++) {
    announce(`Stieltjes's procedure on ${points.length} points`, k / n);
    spend(words.cost * points.length);
    const [norm, moment] = sweep.moments(halved);
    const alpha = halved ? big.ZERO : big.div(moment, norm, bits);
    const coupling = big.scale(big.div(norm, lastNorm, bits), -lastScale);
    const beta = big.scale(coupling, -lastScale);
    if (!big.isFinite(beta) || big.toNumber(beta) < SMALLEST_BETA) return undefined;
    result.alpha.push(big.add(origin, big.mul(alpha, unit, bits), Math.max(bits, origin.length)));
    result.beta.push(
      k === 0 ? big.scale(norm, masses[heaviest].exponent) : big.mul(beta, big.mul(unit, unit, bits), bits),
    );
    [lastNorm, lastScale] = [norm, -(norm.exponent >> 1)];
    if (k < n - 1) sweep.advance(alpha, coupling, 2 ** lastScale);
  }
  return result;
}
