/** Estimates from the highest coefficients of an interpolant. Equations are those of Gonnet 2009. */
import { Matrix, QrDecomposition } from 'ml-matrix';
import type { Rule } from '../gauss-rules';
import { clenshawCurtis, interpolatory } from '../published/interpolant';
import { dot, norm } from '../published/legendre';
import { type Estimator, type Verdict, firstWithin, verdict } from './estimator';
import { compound, newtonCotes, onHalf, sumOf } from './rules';

/** With n + 1 nodes. */
const chebyshevRule = (n: number): Rule => interpolatory(clenshawCurtis(n).nodes);

/** Gives the coefficient of T[k] in the interpolant at the nodes of `chebyshevRule(n)` (2.28), up to its sign. */
function coefficientRule(n: number, k: number): Rule {
  const { nodes } = clenshawCurtis(n);
  const share = (j: number): number => (j % n === 0 ? 1 / 2 : 1);
  return { nodes, weights: nodes.map((_, j) => (2 / n) * share(j) * share(k) * Math.cos((Math.PI * j * k) / n)) };
}

/** The error of `chebyshevRule(n)` on T[n + 2], which is the first term of (2.32). */
const leadingError = (n: number): number => (16 * n) / ((n * n - 1) * (n * n - 9));

/**
 * Two 7-point Clenshaw-Curtis rules, first against the 9-point Newton-Cotes rule (2.23) and then by their highest
 * coefficients (2.24), times the panel's width. The thesis leaves out the test (2.22), which few panels pass.
 */
export function oHaraSmith(): Estimator {
  const [rough, rule, top] = [newtonCotes(9), chebyshevRule(6), coefficientRule(6, 6)];
  return {
    degree: 6,
    evaluations: 13,
    examine(f) {
      const value = compound(rule, 2, f);
      const difference = Math.abs(value - sumOf(rough, f));
      const highest = Math.abs(sumOf(top, onHalf(f, -1))) + Math.abs(sumOf(top, onHalf(f, 1)));
      return (tolerance) => ({ value, estimate: difference > tolerance ? difference : 4 * leadingError(6) * highest });
    },
  };
}

/** Oliver's factors of safety. */
const SIGMAS = [2, 4, 8, 16];

/**
 * Oliver's K_n(sigma): if the even coefficients fall at this rate, the series (2.32) for the error of the rule with
 * n + 1 nodes is at most sigma times its first term.
 */
export function safeRate(n: number, sigma: number): number {
  const [terms, bisections] = [400, 30];
  const integral = (k: number): number => 2 / (1 - k * k);
  // At the nodes, T[k] takes the values of a Chebyshev polynomial of degree at most n.
  const alias = (k: number): number => Math.abs(((k + n) % (2 * n)) - n);
  const errors = Array.from({ length: terms }, (_, r) => n + 2 * r + 2).map((k) =>
    Math.abs(integral(k) - integral(alias(k))),
  );
  let rate = 0;
  for (let step = 1; step <= bisections; step++) {
    const tried = rate + 2 ** -step;
    if (errors.reduceRight((total, error) => total * tried + error) <= sigma * errors[0]) rate = tried;
  }
  return rate;
}

/** The rule with n + 1 nodes and its estimate (2.55), times the panel's width; infinite if the decay is too slow. */
function oliverStage(n: number): (f: (x: number) => number) => Verdict {
  const rule = chebyshevRule(n);
  const highest = [n, n - 2, n - 4, n - 6].filter((k) => k >= 0).map((k) => coefficientRule(n, k));
  const rates = SIGMAS.map((sigma) => safeRate(n, sigma));
  return (f) => {
    const values = rule.nodes.map((x) => f(x));
    const c = highest.map(({ weights }) => Math.abs(dot(weights, values)));
    const rate = Math.max(...c.slice(1).map((lower, k) => ratio(c[k], lower)));
    const sigma = SIGMAS.find((_, k) => rate <= rates[k]);
    const next = Math.max(...c.slice(0, 3).map((size, k) => rate ** (k + 1) * size));
    return { value: dot(rule.weights, values), estimate: sigma ? 2 * sigma * leadingError(n) * next : Infinity };
  };
}

/** Taking 0/0 for 0. */
const ratio = (higher: number, lower: number): number => (higher === 0 ? 0 : higher / lower);

/** Oliver's estimate with 5 nodes and then with 9, where the change in the value stands in if the decay is too slow. */
export function oliver(): Estimator {
  const stages = [4, 8].map(oliverStage);
  return {
    degree: 9,
    evaluations: 9,
    examine(f) {
      const [first, { value, estimate }] = stages.map((stage) => stage(f));
      return firstWithin([first, { value, estimate: estimate < Infinity ? estimate : Math.abs(value - first.value) }]);
    },
  };
}

/** K of (2.111): so many ratios, of one more pair. */
const RATIOS = 3;
const NULL_CAUTION = 10;

/**
 * (2.105) to (2.108) on the 21-point Clenshaw-Curtis rule. For that rule (2.110) gives the exponent 1, with which the
 * weakly and the strongly asymptotic estimates are the same.
 */
export function nullRules(): Estimator {
  const { nodes, basis } = clenshawCurtis(20);
  const { weights } = interpolatory(nodes);
  // Orthogonalizing the polynomials' values by degree gives the null rules, from the lowest degree up.
  const { orthogonalMatrix } = new QrDecomposition(new Matrix(basis.map((row) => row.slice(0, nodes.length))));
  const rules = orthogonalMatrix.transpose().mul(norm(weights)).to2DArray().reverse();
  return {
    degree: 21,
    evaluations: nodes.length,
    examine(f) {
      const values = nodes.map((x) => f(x));
      const pairs = Array.from({ length: RATIOS + 1 }, (_, k) =>
        Math.hypot(dot(rules[2 * k], values), dot(rules[2 * k + 1], values)),
      );
      const rate = Math.max(...pairs.slice(1).map((lower, k) => ratio(pairs[k], lower)));
      return verdict(dot(weights, values), rate > 1 ? Math.max(...pairs) : NULL_CAUTION * rate * pairs[0]);
    },
  };
}
