import type { Arithmetic } from '../arithmetic/arithmetic';
import { announce, cost, spend } from '../job';
import type { Discrete, Recurrence } from '../measures/measure';

/**
 * The first n coefficients of a discrete measure, by orthogonal reduction: each point joins the Jacobi matrix of those
 * before it, and plane rotations chase the bulge down the band.
 *
 * The rotations are kept as their squared sines and cosines, so no square root is taken. A chase never looks ahead,
 * so rows past the nth are not kept. Costs 12 N n operations, and is stable up to n = N.
 *
 * @see Gragg and Harrod 1984, as cited in Gautschi 1994, section 4.2.
 */
export function lanczos<T>(a: Arithmetic<T>, { points, masses }: Discrete, n: number): Recurrence {
  const alpha: T[] = [];
  const beta: T[] = [];
  points.forEach((point, j) => {
    announce(`Lanczos's method on ${points.length} points`, j / points.length);
    spend(cost(14 * alpha.length, a.bits));
    const x = a.from(point);
    if (alpha.length < n) {
      alpha.push(x);
      beta.push(a.zero);
    }
    let bulge = a.from(masses[j]);
    let [cosSquared, sinSquared, shift] = [a.one, a.zero, a.zero];
    for (let k = 0; k < alpha.length; k++) {
      const coupling = beta[k];
      const total = a.add(coupling, bulge);
      const lastSinSquared = sinSquared;
      beta[k] = a.mul(cosSquared, total);
      const turns = a.sign(total) !== 0;
      cosSquared = turns ? a.div(coupling, total) : a.one;
      sinSquared = turns ? a.div(bulge, total) : a.zero;
      const nextShift = a.sub(a.mul(sinSquared, a.sub(alpha[k], x)), a.mul(cosSquared, shift));
      alpha[k] = a.sub(alpha[k], a.sub(nextShift, shift));
      shift = nextShift;
      bulge = a.sign(sinSquared) === 0 ? a.mul(lastSinSquared, coupling) : a.div(a.mul(shift, shift), sinSquared);
    }
  });
  return { alpha: alpha.map((x) => a.toBig(x)), beta: beta.map((x) => a.toBig(x)) };
}
