/** How well a rule integrates 1/(z - t), all over the plane, in doubles. */
import { bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { nearNumber } from '../formula/values';
import { cost, spend } from '../job';
import type { Divisor } from '../measures/divisor';
import type { Recurrence } from '../measures/measure';
import { type Rule, weightsAt } from './rule';

/** A continued fraction is given so many levels beyond those that the rule depends on, and then taken as periodic. */
export const EXTRA_LEVELS = 6;

export interface Levels extends Recurrence {
  /** There are no more: the measure has only so many points. */
  complete: boolean;
}

/** So many levels, the last repeated if they are too few. */
function padded({ alpha, beta, complete }: Levels, count: number): Recurrence {
  const fill = (list: BigFloat[], rest: BigFloat): BigFloat[] =>
    Array.from({ length: count }, (_, k) => list[k] ?? rest);
  return { alpha: fill(alpha, alpha[alpha.length - 1]), beta: fill(beta, complete ? big.ZERO : beta[beta.length - 1]) };
}

/** The coefficients of the product of t - node in the orthogonal polynomials. */
function expansion(nodes: BigFloat[], { alpha, beta }: Recurrence, bits: number): BigFloat[] {
  const r = bigFloats(bits);
  spend(cost(3 * nodes.length ** 2, bits));
  return nodes.reduce(
    (c, x) =>
      [...c, r.zero].map((own, k) =>
        r.add(r.add(c[k - 1] ?? r.zero, r.mul(r.sub(alpha[k], x), own)), r.mul(beta[k + 1], c[k + 1] ?? r.zero)),
      ),
    [r.one],
  );
}

/**
 * Returns log2 of |sum of c[k] rho[k](z)| at z = x + iy, where rho[k] are the Cauchy integrals and c starts at `first`.
 * Their ratios come from the continued fraction, whose tail is the smaller root of r = beta / (z - alpha - r).
 */
function cauchySum({ alpha, beta }: Recurrence, first: number, c: BigFloat[]): (x: number, y: number) => number {
  const [diagonal, couplings] = [alpha.map(big.toNumber), beta.map((b, k) => (k === 0 ? 1 : big.toNumber(b)))];
  const top = alpha.length - 1;
  // Each c[k] is given times the norm of its polynomial, against the largest such, and the ratios are scaled to suit.
  const norms = couplings.map((b) => Math.sqrt(Math.abs(b)) || 1);
  let size = 0;
  const sizes = c.map((x, j) => big.log2Of(x) + (size += j > 0 ? Math.log2(norms[first + j]) : 0));
  const unit = Math.max(...sizes);
  const scaled = c.map((x, j) => x.sign * 2 ** (sizes[j] - unit));
  const constant = unit + big.log2Of(beta[0]);

  return (x, y) => {
    const shift = x - diagonal[top];
    const [squareRe, squareIm] = [shift * shift - y * y - 4 * Math.abs(couplings[top]), 2 * shift * y];
    const modulus = Math.sqrt(squareRe * squareRe + squareIm * squareIm);
    const sumRe = shift + (shift < 0 ? -1 : 1) * Math.sqrt((modulus + squareRe) / 2);
    const sumIm = y + (y < 0 ? -1 : 1) * Math.sqrt((modulus - squareRe) / 2);
    const tail = (2 * Math.abs(couplings[top])) / (sumRe * sumRe + sumIm * sumIm || 1);
    let re = tail * sumRe;
    let im = -tail * sumIm;
    let hornerRe = 0;
    let hornerIm = 0;
    let square = 1;
    let bits = constant;
    for (let k = top; k >= 0; k--) {
      if (k >= first) {
        const scale = 1 / (norms[k + 1] ?? 1);
        const next = (scaled[k - first] ?? 0) + scale * (re * hornerRe - im * hornerIm);
        hornerIm = scale * (re * hornerIm + im * hornerRe);
        hornerRe = next;
      }
      const gapRe = x - diagonal[k] - re;
      const gapIm = y - im;
      const share = couplings[k] / (gapRe * gapRe + gapIm * gapIm || 1e-100);
      re = share * gapRe;
      im = -share * gapIm;
      if (k <= first) square *= re * re + im * im;
      if (square > 1e100 || square < 1e-100) {
        bits += Math.log2(square) / 2;
        square = 1;
      }
    }
    return bits + Math.log2(square * (hornerRe * hornerRe + hornerIm * hornerIm)) / 2;
  };
}

/** Returns log2 of the product of the distances from z = x + iy to some points. */
function distances(points: number[][]): (x: number, y: number) => number {
  const [re, im] = [0, 1].map((part) => Float64Array.from(points, (point) => point[part]));
  return (x, y) => {
    let bits = 0;
    let square = 1;
    for (let k = 0; k < re.length; k++) {
      square *= (x - re[k]) ** 2 + (y - im[k]) ** 2;
      if (square > 1e100 || square < 1e-100) {
        bits += Math.log2(square);
        square = 1;
      }
    }
    return (bits + Math.log2(square)) / 2;
  };
}

/**
 * Returns log10 of the relative error at z = x + iy, at most 0.
 *
 * If N is the polynomial of the nodes, the error is omega(z) / N(z) times the Cauchy integral of N in the measure over
 * omega. The higher the rule's degree, the fewer orthogonal polynomials N is made of: for Gauss, one. Nothing is
 * subtracted, so the shade is right far below the rounding level of the rule's own sum.
 *
 * @param divided The recurrence of the measure over omega, and `plain` that of the measure.
 */
export function cauchyError(
  rule: Rule,
  degree: number,
  divisor: Divisor,
  divided: Levels,
  plain: Levels,
  bits: number,
): (x: number, y: number) => number {
  const nodes = rule.points.flatMap((x, j) => weightsAt(rule, j).map(() => x));
  const first = Math.max(0, degree + 1 - nodes.length);
  const levels = padded(divided, nodes.length + EXTRA_LEVELS);
  const remainder = cauchySum(levels, first, expansion(nodes, levels, bits).slice(first));
  const integral = cauchySum(padded(plain, plain.alpha.length + 1), 0, [big.ONE]);
  const poles = divisor.roots.flatMap(({ re, im }) =>
    (im ? [1, -1] : [0]).map((side) => [nearNumber(re), im ? side * nearNumber(im) : 0]),
  );
  const poleUnit = poles.reduce((sum, [re, im]) => sum + Math.log2(Math.hypot(re, im) || 1), 0);
  const [toPoles, toNodes] = [distances(poles), distances(nodes.map((x) => [big.toNumber(x), 0]))];
  return (x, y) => {
    spend(0.01 * (3 * nodes.length + poles.length));
    return Math.min(0, (toPoles(x, y) - poleUnit - toNodes(x, y) + remainder(x, y) - integral(x, y)) * Math.log10(2));
  };
}
