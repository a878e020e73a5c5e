/** The weights that make a rule with given nodes exact: those of interpolation, with derivatives where asked. */
import type { Arithmetic } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { announce, cost, reserve, spend } from '../job';
import type { Discrete } from '../measures/measure';

export interface Knot {
  x: BigFloat;
  /** The order to which the test polynomials of the other knots vanish here. */
  power: number;
  /** How many weights are wanted here: of f, f', and so on. */
  wanted: number;
}

export interface KnotWeights {
  weights: BigFloat[];
  /** log2 of the size of the terms that each was summed from. */
  sizes: number[];
}

function raised<T>(a: Arithmetic<T>, x: T, power: number): T {
  if (power <= 1) return power === 1 ? x : a.one;
  const half = raised(a, x, power >> 1);
  return power % 2 === 0 ? a.mul(half, half) : a.mul(a.mul(half, half), x);
}

/** Multiplies a truncated Taylor series in u by u + offset. */
function timesLinear<T>(a: Arithmetic<T>, series: T[], offset: T): void {
  for (let d = series.length - 1; d >= 0; d--)
    series[d] = d > 0 ? a.add(a.mul(series[d], offset), series[d - 1]) : a.mul(series[0], offset);
}

/**
 * For the knot x, the rule must integrate (t - x)^d q(t) for each d below `wanted`, where q vanishes at all other knots
 * to their powers. That is a triangular system. Even powers make the integrands keep their sign, so nothing cancels.
 * Costs O(N K) for K knots and N Gauss nodes.
 *
 * @param gauss A Gauss rule of the measure that is exact for those polynomials.
 * @see Gautschi 2006, section 13, and Exercises II.10 to II.13.
 */
export function hermiteWeights<T>(a: Arithmetic<T>, knots: Knot[], gauss: Discrete): KnotWeights[] {
  reserve(cost(7 * knots.length * gauss.points.length, a.bits));
  // Distances are in a unit that keeps long products near 1.
  const extent = big.sub(knots[knots.length - 1].x, knots[0].x, 53);
  const unit = a.from(extent === big.ZERO ? big.ONE : big.div(big.fromNumber(4), extent, 24));
  const places = knots.map(({ x }) => a.from(x));
  const gap = (t: T, j: number): T => a.mul(a.sub(t, places[j]), unit);

  const integrals = knots.map(({ wanted }) => Array.from({ length: wanted }, () => ({ sum: a.zero, size: -Infinity })));
  gauss.points.forEach((x, i) => {
    announce(`Finding the weights of ${knots.length} nodes`, i / gauss.points.length);
    spend(
      cost(
        knots.reduce((sum, { wanted }) => sum + 5 + 2 * wanted, 0),
        a.bits,
      ),
    );
    const t = a.from(x);
    const gaps = knots.map((_, j) => gap(t, j));
    const factors = gaps.map((one, j) => raised(a, one, knots[j].power));
    const after = new Array<T>(knots.length).fill(a.one);
    for (let j = knots.length - 2; j >= 0; j--) after[j] = a.mul(after[j + 1], factors[j + 1]);
    let before = a.from(gauss.masses[i]);
    integrals.forEach((row, j) => {
      let term = a.mul(before, after[j]);
      for (const [d, integral] of row.entries()) {
        if (d > 0) term = a.mul(term, gaps[j]);
        integral.sum = a.add(integral.sum, term);
        integral.size = Math.max(integral.size, big.magnitude(a.toBig(term)));
      }
      before = a.mul(before, factors[j]);
    });
  });

  return integrals.map((row, j) => {
    const series = row.map((_, d) => (d === 0 ? a.one : a.zero));
    knots.forEach(({ power }, other) => {
      for (let k = 0; k < power && other !== j && row.length > 0; k++) timesLinear(a, series, gap(places[j], other));
    });
    spend(cost(4 * knots.length * row.length * knots[j].power, a.bits));
    const solved = new Array<T>(row.length);
    const sizes = new Array<number>(row.length);
    for (let d = row.length - 1; d >= 0; d--) {
      let { sum, size } = row[d];
      for (let e = d + 1; e < row.length; e++) {
        sum = a.sub(sum, a.mul(solved[e], series[e - d]));
        size = Math.max(size, sizes[e] + big.magnitude(a.toBig(series[e - d])));
      }
      solved[d] = a.div(sum, series[0]);
      sizes[d] = size - big.log2Of(a.toBig(series[0]));
    }
    // From the Taylor coefficients in the unit to derivatives.
    let factor = a.one;
    const weights = solved.map((value, d) => {
      if (d > 0) factor = a.mul(factor, a.mul(unit, a.fromNumber(d)));
      sizes[d] -= big.log2Of(a.toBig(factor));
      return a.toBig(a.div(value, factor));
    });
    return { weights, sizes };
  });
}
