/**
 * Stieltjes's procedure in fixed point, where nothing is aligned or normalized: a quarter of the cost of BigInt floats.
 * It carries the polynomials' values times the square roots of the masses. Each point has an exponent of its own, so a
 * tiny mass keeps its relative accuracy until the polynomials have grown to meet it.
 */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { bitLength, count, powerOfTwo, shift, squareRoot } from '../arithmetic/integers';
import { announce, cost, spend } from '../job';
import type { Discrete, Recurrence } from '../measures/measure';

/** The unit of length is about the standard deviation. A beta may be 2^-GUARD of its square, which costs as many bits. */
const GUARD = 12;
/** Points farther out than 2^WIDEST units would make all numbers long. */
const WIDEST = 48;
/** The exponents of the points are multiples of this, so that neighbours share them. */
const GRAIN = 16;
/** Every so many steps, values that have grown are shortened. */
const STRIDE = 8;

/** The values of two successive polynomials at all points, with `bits` bits after the point. */
class Sweep {
  private current: bigint[] = [];
  private previous: bigint[];
  /** A value stands for 2^-depth of itself. */
  private readonly depths: Float64Array;

  /** @param heaviest The masses are below 4^heaviest, which is the unit of the sums. */
  constructor(
    private readonly points: bigint[],
    masses: BigFloat[],
    heaviest: number,
    private readonly bits: number,
  ) {
    this.previous = points.map(() => 0n);
    this.depths = new Float64Array(points.length);
    masses.forEach((mass, j) => {
      this.depths[j] = GRAIN * Math.floor((heaviest - mass.exponent / 2) / GRAIN + 0.75);
      const point = 2 * (bits + this.depths[j] - heaviest);
      this.current.push(squareRoot(big.toBigInt(mass, point), mass.exponent + point));
    });
  }

  /** The sums of m p^2 and, unless `halved`, of m t p^2. They have twice the bits of a value, and three times. */
  moments(halved: boolean): [norm: bigint, moment: bigint] {
    const { points, current, depths } = this;
    let norm = 0n;
    let moment = 0n;
    for (let j = 0; j < points.length;) {
      const depth = depths[j];
      let squares = 0n;
      let levers = 0n;
      for (; j < points.length && depths[j] === depth; j++) {
        const square = current[j] * current[j];
        squares += square;
        if (!halved) levers += square * points[j];
      }
      norm += squares >> count(2 * depth);
      moment += levers >> count(2 * depth);
    }
    return [norm, moment];
  }

  /** The next values are multiplied by 2^`scale`. */
  advance(alpha: bigint, coupling: bigint, scale: number): void {
    const { points, current, previous } = this;
    const point = BigInt(this.bits - scale);
    for (let j = 0; j < points.length; j++) {
      previous[j] = ((points[j] - alpha) * current[j] - coupling * previous[j]) >> point;
    }
    [this.current, this.previous] = [previous, current];
  }

  /** Moves growth out of the values and into their exponents. */
  shorten(): void {
    const { current, previous, depths, bits } = this;
    const [high, low] = [powerOfTwo(bits + 2 * GRAIN), -powerOfTwo(bits + 2 * GRAIN)];
    for (let j = 0; j < current.length; j++) {
      const value = current[j];
      if (depths[j] === 0 || (value < high && value > low)) continue;
      const drop = Math.min(depths[j], GRAIN * Math.floor((bitLength(value < 0n ? -value : value) - bits) / GRAIN));
      current[j] = value >> count(drop);
      previous[j] >>= count(drop);
      depths[j] -= drop;
    }
  }
}

/** Like `stieltjes` with `wanted` bits, for positive masses. Undefined if the measure has very different scales. */
export function fixedStieltjes(
  { points, masses }: Discrete,
  n: number,
  halved: boolean,
  wanted: number,
): Recurrence | undefined {
  const bits = wanted + GUARD;
  let top = 0;
  masses.forEach((m, j) => (top = m.exponent > masses[top].exponent ? j : top));
  const origin = halved ? big.ZERO : points[top];
  const moved = points.map((x) => big.sub(x, origin, bits + WIDEST));
  let [extent, unit] = [-Infinity, -Infinity];
  moved.forEach((x, j) => {
    extent = Math.max(extent, big.magnitude(x));
    unit = Math.max(unit, big.magnitude(x) - 1 + Math.floor((masses[j].exponent - masses[top].exponent) / 2));
  });
  if (!(extent - unit <= WIDEST) || !masses.every(big.isFinite)) return undefined;
  const heaviest = Math.ceil(masses[top].exponent / 2);
  const sweep = new Sweep(
    moved.map((x) => big.toBigInt(x, bits - unit)),
    masses,
    heaviest,
    bits,
  );

  const result: Recurrence = { alpha: [], beta: [] };
  let [lastNorm, lastScale] = [0n, 0];
  for (let k = 0; k < n; k++) {
    announce(`Stieltjes's procedure on ${points.length} points`, k / n);
    spend(cost(3 * points.length, wanted));
    const [norm, moment] = sweep.moments(halved);
    const coupling = k === 0 ? 0n : shift(norm, bits - lastScale) / lastNorm;
    const beta = big.fromBigInt(coupling, -bits - lastScale, wanted);
    if (k > 0 && big.magnitude(beta) < -GUARD) return undefined;
    const alpha = moment / norm;
    const offset = big.fromBigInt(alpha, unit - bits);
    result.alpha.push(big.add(origin, offset, Math.max(wanted, origin.length)));
    result.beta.push(k === 0 ? big.fromBigInt(norm, 2 * (heaviest - bits), wanted) : big.scale(beta, 2 * unit));
    [lastNorm, lastScale] = [norm, -((bitLength(norm) >> 1) - bits)];
    if (k === n - 1) break;
    sweep.advance(alpha, coupling, lastScale);
    if (k % STRIDE === STRIDE - 1) sweep.shorten();
  }
  return result;
}
