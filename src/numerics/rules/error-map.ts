/** How well a Gauss rule integrates 1/(z - t), all over the plane, in doubles. */
import * as big from '../arithmetic/bigfloat';
import { nearNumber } from '../formula/values';
import { spend } from '../job';
import type { Divisor } from '../measures/divisor';
import type { Discrete, Recurrence } from '../measures/measure';

/** The continued fraction is given so many levels beyond the rule's, and then taken as periodic. */
export const EXTRA_LEVELS = 6;

/**
 * Returns log10 of the relative error at z = x + iy.
 *
 * The error is omega(z) rho(z) / p(z), where p is the nth polynomial of the measure over omega and rho its Cauchy
 * integral. That is a product of the continued fraction's tail and pivots, with no subtraction, so it is right far
 * below the rounding level of the rule's own sum. The tail is approximate, which changes a shade by little.
 *
 * @param recurrence Of the measure over omega, with as many of the extra levels as exist.
 * @param complete There are no levels beyond those given: the measure has finitely many points.
 */
export function cauchyError(
  rule: Discrete,
  recurrence: Recurrence,
  divisor: Divisor,
  complete: boolean,
): (x: number, y: number) => number {
  const n = rule.points.length;
  const mass = big.log2Of(recurrence.beta[0]);
  const [nodes, alpha, beta] = [rule.points, recurrence.alpha, recurrence.beta].map((list) => list.map(big.toNumber));
  const weights = rule.masses.map((w) => big.toNumber(big.div(w, rule.masses[n >> 1], 53)));
  const weightUnit = big.log2Of(rule.masses[n >> 1]);
  const poles = divisor.roots.flatMap(({ re, im }) =>
    (im ? [1, -1] : [0]).map((side) => [nearNumber(re), im ? side * nearNumber(im) : 0]),
  );
  const poleUnit = poles.reduce((sum, [re, im]) => sum + Math.log2(Math.hypot(re, im) || 1), 0);
  if (alpha.length === n && complete) return () => -Infinity;
  const levels = Math.max(alpha.length, n + 1);
  const level = (list: number[], k: number): number => list[Math.min(k, list.length - 1)];
  const constant =
    mass -
    poleUnit -
    weightUnit +
    Array.from({ length: n }, (_, k) => Math.log2(Math.abs(level(beta, k + 1)))).reduce((a, b) => a + b);

  return (x, y) => {
    spend(0.01 * (2 * levels + poles.length));
    let size = constant;
    let square = 1;
    const gather = (factor: number): void => {
      square *= factor;
      if (square > 1e100 || square < 1e-100) [size, square] = [size + Math.log2(square) / 2, 1];
    };
    for (const [re, im] of poles) gather((x - re) ** 2 + (y - im) ** 2);

    // Down to level n: q = beta[k] p[k-1] / p[k]. Meanwhile, the rule's own sum.
    let [qRe, qIm, sumRe, sumIm] = [0, 0, 0, 0];
    for (let k = 0; k < n; k++) {
      const re = x - alpha[k] - qRe;
      const im = y - qIm;
      const norm = re * re + im * im || 1e-100;
      gather(1 / norm / norm);
      qRe = (level(beta, k + 1) * re) / norm;
      qIm = (-level(beta, k + 1) * im) / norm;
      const share = weights[k] / ((x - nodes[k]) ** 2 + y * y || 1e-100);
      sumRe += share * (x - nodes[k]);
      sumIm -= share * y;
    }

    // Up to level n, from the smaller root of tail = beta / (z - alpha - tail).
    let [tailRe, tailIm] = complete ? [0, 0] : periodicTail(x - level(alpha, levels), y, Math.abs(level(beta, levels)));
    for (let k = levels - 1; k > n; k--) {
      const re = x - alpha[k] - tailRe;
      const im = y - tailIm;
      const share = beta[k] / (re * re + im * im || 1e-100);
      tailRe = share * re;
      tailIm = -share * im;
    }
    gather(1 / ((x - level(alpha, n) - qRe - tailRe) ** 2 + (y - qIm - tailIm) ** 2));
    const relative = size + Math.log2(square / (sumRe * sumRe + sumIm * sumIm)) / 2;
    // Against the integral, not the sum; where the error is as large as either, it is simply large.
    return Math.min(0, relative * Math.log10(2));
  };
}

function periodicTail(x: number, y: number, beta: number): [number, number] {
  const [re, im] = [x * x - y * y - 4 * beta, 2 * x * y];
  const modulus = Math.sqrt(re * re + im * im);
  const rootRe = (x < 0 ? -1 : 1) * Math.sqrt((modulus + re) / 2);
  const rootIm = (y < 0 ? -1 : 1) * Math.sqrt((modulus - re) / 2);
  const share = (2 * beta) / ((x + rootRe) ** 2 + (y + rootIm) ** 2);
  return [share * (x + rootRe), -share * (y + rootIm)];
}
