/** Estimates that extrapolate the errors of several rules nonlinearly. Equations are those of Gonnet 2009. */
import { gauss, kronrod } from '../gauss-rules';
import { dot } from '../published/legendre';
import { type Estimator, type Verdict, compared, firstWithin, noiseOf, verdict } from './estimator';
import { SIMPSON, compound, newtonCotes, stratifiedRules, sumOf } from './rules';

/** (2.46): Simpson's rule once, twice and four times, supposing that the differences fall geometrically. */
export const rowlandVarol = (): Estimator => ({
  degree: 3,
  evaluations: 9,
  examine(f) {
    const [coarse, middle, fine] = [1, 2, 4].map((parts) => compound(SIMPSON, parts, f));
    const noise = noiseOf([-1, -1 / 2, 0, 1 / 2, 1].map((x) => f(x)));
    if (Math.abs(middle - coarse) <= noise) return compared(middle, fine);
    return verdict(fine, (fine - middle) ** 2 / (middle - coarse));
  },
});

/** Venter and Laurie subdivide when a difference is more than this share of the one before (2.51). */
const HINT = 0.1;

/** (2.50): the same supposition for stratified rules of up to 31 nodes. */
export function venterLaurie(): Estimator {
  const rules = stratifiedRules();
  const { nodes } = rules[rules.length - 1];
  return {
    degree: 19,
    evaluations: nodes.length,
    examine(f) {
      const values = nodes.map((x) => f(x));
      const sums = rules.map(({ weights }) => dot(weights, values));
      const changes = sums.slice(1).map((sum, k) => Math.max(Math.abs(sum - sums[k]), Number.EPSILON));
      const stages: Verdict[] = [];
      for (let k = 1; k < changes.length; k++) {
        const rate = changes[k] / changes[k - 1];
        stages.push({ value: sums[k + 1], estimate: rate > HINT ? Infinity : rate * changes[k] });
        if (rate > HINT) break;
      }
      return firstWithin(stages);
    },
  };
}

const TRAPEZOID_SUMS = 7;

/**
 * (2.70): the epsilon algorithm on the trapezoidal sums with 1 to 64 parts. The estimate is the distance of the table's
 * tip from the two last entries of the even column before it. Where two neighbours agree to rounding the table ends: in
 * an even column they are the limit, and in an odd one the even column before is the last.
 */
export function kahanerStoer(): Estimator {
  const [trapezoid, { nodes }] = [newtonCotes(2), newtonCotes(9)];
  return {
    degree: 5,
    evaluations: 2 ** (TRAPEZOID_SUMS - 1) + 1,
    examine(f) {
      const noise = noiseOf(nodes.map((x) => f(x)));
      let even = Array.from({ length: TRAPEZOID_SUMS }, (_, k) => compound(trapezoid, 2 ** k, f));
      let [odd, before] = [even.map(() => 0), even];
      const next = (column: number[], last: number[]): number[] =>
        column.slice(1).map((entry, k) => last[k + 1] + 1 / (entry - column[k]));
      while (even.length > 1) {
        const tie = even.findIndex((entry, k) => k > 0 && Math.abs(entry - even[k - 1]) <= noise);
        if (tie > 0) return compared(even[tie - 1], even[tie]);
        odd = next(even, odd);
        const following = next(odd, even);
        if (!following.every(Number.isFinite)) {
          before = even.slice(0, -1);
          break;
        }
        [before, even] = [even, following];
      }
      const value = even[even.length - 1];
      return verdict(
        value,
        before.slice(-2).reduce((total, entry) => total + Math.abs(value - entry), 0),
      );
    },
  };
}

/** (2.77): the 10-point Gauss rule and its Kronrod extension, each once and twice, if (2.78) and (2.80) hold. */
export function laurie(): Estimator {
  const [rough, better] = [gauss(10), kronrod(10)];
  return {
    degree: 19,
    evaluations: 63,
    examine(f) {
      const values = better.nodes.map((x) => f(x));
      const [rough1, rough2] = [sumOf(rough, f), compound(rough, 2, f)];
      const [better1, better2] = [dot(better.weights, values), compound(better, 2, f)];
      const noise = noiseOf(values);
      const [gap1, gap2, roughStep, step] = [
        better1 - rough1,
        better2 - rough2,
        rough2 - rough1,
        better2 - better1,
      ].map((difference) => (Math.abs(difference) <= noise ? 0 : difference));
      const closing = gap1 === 0 || (gap2 / gap1 >= 0 && gap2 / gap1 < 1);
      if (closing && step === 0) return verdict(better2, 0);
      const valid = closing && Math.abs(step) < Math.abs(roughStep);
      return verdict(better2, valid ? (gap2 * step) / (roughStep - step) : Infinity);
    },
  };
}

/** A candidate meets its own condition with equality, so rounding must not exclude it. */
const SLACK = 1 + 1e-9;

/**
 * The largest |t| that (2.92) to (2.95) allow, where t places the integral on the line on which the four rules lie at
 * 0, 1, `gamma` and `delta`, from the best to the worst. At that t one of the conditions is an equality.
 */
export function farthestIntegral(gamma: number, delta: number): number {
  const allowed = (t: number): boolean =>
    [1, gamma, delta].every((other) => other === 0 || t / other <= 1 / 2) &&
    Math.abs(t * (t - delta)) <= SLACK * Math.abs((t - 1) * (t - gamma));
  if (gamma >= 0 && delta >= 0 && delta <= 1 + gamma) return Infinity;
  const sum = 1 + gamma + delta;
  const root = sum + (sum < 0 ? -1 : 1) * Math.sqrt(sum * sum - 8 * gamma);
  const candidates = [1 / 2, gamma / 2, delta / 2, gamma / (1 + gamma - delta), root / 4, (2 * gamma) / root];
  return Math.max(0, ...candidates.filter((t) => Number.isFinite(t) && allowed(t)).map(Math.abs));
}

/** (2.96) and its like: the Gauss rules with 7 and 10 nodes, and their Kronrod extensions. */
export function favatiLottiRomani(): Estimator {
  const [best, ...others] = [kronrod(10), kronrod(7), gauss(10), gauss(7)];
  return {
    degree: 21,
    evaluations: 35,
    examine(f) {
      const values = best.nodes.map((x) => f(x));
      const value = dot(best.weights, values);
      const [unit, gamma, delta] = others.map((rule) => sumOf(rule, f) - value);
      if (Math.abs(unit) <= noiseOf(values)) return verdict(value, unit);
      return verdict(value, unit * farthestIntegral(gamma / unit, delta / unit));
    },
  };
}
