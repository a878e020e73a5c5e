import type { Arithmetic } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import { announce, cost, spend } from '../job';
import type { Discrete, Recurrence } from '../measures/measure';

/**
 * The first n coefficients of a discrete measure, by Stieltjes's procedure: the polynomials' values give inner
 * products, those give coefficients, and those give the next values.
 *
 * The values are rescaled by a power of two at each step, so they neither overflow nor need a square root, and the
 * masses may have either sign. Costs 9 N n operations. It is stable while no zero has settled on an isolated point,
 * which happens as n nears N, or at once for a point mass off the support; `lanczos` is for those.
 *
 * @param halved The points are the right half of a symmetric measure, with doubled masses; every alpha is 0.
 * @see Gautschi 1994, section 4.1.
 */
export function stieltjes<T>(a: Arithmetic<T>, discrete: Discrete, n: number, halved = false): Recurrence {
  const points = discrete.points.map((x) => a.from(x));
  const masses = discrete.masses.map((m) => a.from(m));
  let current = points.map(() => a.one);
  let previous = points.map(() => a.zero);
  let lastNorm = a.one;
  let lastScale = a.one;
  const result: Recurrence = { alpha: [], beta: [] };
  for (let k = 0; k < n; k++) {
    announce(`Stieltjes's procedure on ${points.length} points`, k / n);
    spend(cost(9 * points.length, a.bits));
    let norm = a.zero;
    let moment = a.zero;
    for (let j = 0; j < points.length; j++) {
      const term = a.mul(a.mul(current[j], current[j]), masses[j]);
      norm = a.add(norm, term);
      if (!halved) moment = a.add(moment, a.mul(term, points[j]));
    }
    const alpha = a.div(moment, norm);
    const coupling = a.div(a.div(norm, lastNorm), lastScale);
    result.alpha.push(a.toBig(alpha));
    result.beta.push(a.toBig(a.div(coupling, lastScale)));
    if (k === n - 1) break;

    const scale = a.from(big.scale(big.ONE, -Math.floor(a.toBig(norm).exponent / 2)));
    for (let j = 0; j < points.length; j++) {
      const gap = halved ? points[j] : a.sub(points[j], alpha);
      previous[j] = a.mul(a.sub(a.mul(gap, current[j]), a.mul(coupling, previous[j])), scale);
    }
    [current, previous, lastNorm, lastScale] = [previous, current, norm, scale];
  }
  return result;
}
