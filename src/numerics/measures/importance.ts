/**
 * Decides where a measure may be cut off, before its polynomials are known.
 *
 * A mass m at x changes an inner product of orthonormal polynomials up to degree n by at most m K(x), where K is the
 * sum of their squares. K can only grow when mass is taken away, so it is below the K of a constant weight w on any
 * interval where the measure exceeds that weight; and by Bernstein's inequality that is at most
 * (n + 1)^2 rho(x)^(2n) / (w times the length), with rho(x) the radius of the ellipse through x.
 */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';

/** The weight at a point of a coarse grid. */
export interface Probe {
  x: BigFloat;
  /** log2 of the weight. */
  density: number;
  /** log2 of the distance to the next point. */
  spacing: number;
}

/** More intervals would sharpen the bound by little. */
const MOST_INTERVALS = 12;

/** Returns log2 of a bound on K(x). The probes are ascending within each row, and each row is one piece. */
export function kernelBound(rows: Probe[][], degree: number): (x: BigFloat) => number {
  const intervals: { centre: BigFloat; radius: number; mass: number }[] = [];
  for (const row of rows) {
    const known = row.filter(({ density }) => Number.isFinite(density));
    const found = known.flatMap((probe) => {
      let [low, high] = [row.indexOf(probe), row.indexOf(probe)];
      while (row[low - 1]?.density >= probe.density - 1) low--;
      while (row[high + 1]?.density >= probe.density - 1) high++;
      const radius = big.log2Of(big.sub(row[high].x, row[low].x, 53)) - 1;
      const centre = big.scale(big.add(row[low].x, row[high].x, row[low].x.length + 64), -1);
      return radius > -Infinity ? [{ centre, radius, mass: probe.density + radius }] : [];
    });
    // The heaviest interval serves points nearby, and wider ones serve points far out at higher degrees.
    const exponents = degree === 0 ? [0] : [0, degree / 8, degree / 2, degree, 2 * degree];
    for (const exponent of found.length > 0 ? exponents : []) {
      intervals.push(found.reduce((a, b) => (b.mass + exponent * b.radius > a.mass + exponent * a.radius ? b : a)));
    }
  }
  const byMerit = (exponent: number): typeof intervals =>
    intervals
      .toSorted((a, b) => b.mass + exponent * b.radius - (a.mass + exponent * a.radius))
      .slice(0, MOST_INTERVALS / 2);
  const chosen = [...new Set([...byMerit(0), ...byMerit(2 * degree)])];

  return (x) => {
    let least = Infinity;
    for (const { centre, radius, mass } of chosen) {
      const reach = degree === 0 ? 0 : big.log2Of(big.sub(x, centre, 53)) - radius;
      const rho = reach <= 0 ? 0 : reach > 30 ? reach + 1 : Math.acosh(2 ** reach) / Math.LN2;
      least = Math.min(least, 2 * degree * rho - mass);
    }
    return least + 2 * Math.log2(Math.ceil(degree) + 1);
  };
}
