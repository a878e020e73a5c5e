/** Checks of answers that owe nothing to the library. Each throws if the answer is wrong. */
import { ok } from 'node:assert/strict';
import { readFileSync } from 'node:fs';

/** From mpmath: see peers/mpmath_weights.py. */
export const REFERENCES = JSON.parse(readFileSync(new URL('references.json', import.meta.url), 'utf8'));

export function checkNear(name, value, truth, tolerance) {
  ok(Math.abs(value - truth) <= tolerance, `${name} is ${value}, not ${truth}`);
}

/** A decimal in units of 1e-1200. */
function whole(decimal) {
  const [, before, after, power = 0] = /^(-?\d*)\.?(\d*)(?:e(.+))?$/.exec(String(decimal));
  return BigInt(before + after) * 10n ** BigInt(1200 + Number(power) - after.length);
}

const size = (x) => (x < 0n ? -x : x);

/** That so many digits are claimed, and that each listed number has them. `alpha` is measured against the largest. */
export function checkDigits(result, reference, count, digits) {
  ok(result.correctDigits >= digits, `only ${result.correctDigits} digits are claimed`);
  for (const [name, list] of Object.entries(reference)) {
    const truths = list.slice(0, count).map(whole);
    const largest = truths.map(size).reduce((a, b) => (a > b ? a : b));
    truths.forEach((truth, k) => {
      // Rounding to so many digits errs by up to five units of the next, against a leading 1.
      const error = size(whole(result[name][k]) - truth) * 10n ** BigInt(digits);
      ok(
        error <= 6n * (name === 'alpha' ? largest : size(truth)),
        `${name}[${k}] is ${result[name][k]}, not ${list[k]}`,
      );
    });
  }
}

const jacobi = (a, b, mass) => ({
  mass,
  alpha: (k) => (k === 0 ? (b - a) / (a + b + 2) : (b * b - a * a) / ((2 * k + a + b) * (2 * k + a + b + 2))),
  beta: (k) => (4 * k * (k + a) * (k + b) * (k + a + b)) / ((2 * k + a + b) ** 2 * ((2 * k + a + b) ** 2 - 1)),
});

/** The measure of each, and its recurrence in closed form. */
export const CLASSICAL = {
  legendre: { measure: { family: 'legendre' }, ...jacobi(0, 0, 2) },
  jacobi: { measure: { family: 'jacobi', alpha: '0.3', beta: '-0.6' }, ...jacobi(0.3, -0.6, REFERENCES.jacobiMass) },
  hermite: { measure: { family: 'hermite' }, mass: Math.sqrt(Math.PI), alpha: () => 0, beta: (k) => k / 2 },
  laguerre: { measure: { family: 'laguerre' }, mass: 1, alpha: (k) => 2 * k + 1, beta: (k) => k * k },
};

/** Sturm's count of the zeros below t. */
function zerosBelow({ alpha, beta }, n, t) {
  let count = 0;
  for (let k = 0, ratio = 1; k < n; k++) {
    ratio = t - alpha(k) - (k > 0 ? beta(k) / ratio : 0);
    if (ratio > 0) count++;
  }
  return count;
}

/** That nodes from end to end are the zeros of their index, and that the first 30 orthonormal polynomials sum rightly. */
export function checkClassical(family, n, { nodes, weights, correctDigits, correctDigitsInRange }) {
  ok(nodes.length === n && (correctDigitsInRange ?? correctDigits) >= 15, 'nodes or digits are missing');
  const margin = 1e-14 * Math.abs(nodes[n - 1]);
  for (let step = 0; step <= 10; step++) {
    const j = Math.round((step * (n - 1)) / 10);
    const [below, above] = [-margin, margin].map((side) => zerosBelow(family, n, nodes[j] + side));
    ok(below === j && above === j + 1, `node ${j} is no zero`);
  }
  const sums = new Float64Array(30);
  const centres = sums.map((_, k) => family.alpha(k));
  const couplings = Float64Array.from({ length: 31 }, (_, k) => (k > 0 ? Math.sqrt(family.beta(k)) : 0));
  for (let j = 0; j < n; j++) {
    for (let k = 0, value = weights[j] / family.mass, last = 0; k < sums.length; k++) {
      sums[k] += value;
      const next = ((nodes[j] - centres[k]) * value - couplings[k] * last) / couplings[k + 1];
      last = value;
      value = next;
    }
  }
  sums.forEach((sum, k) => checkNear(`the sum of polynomial ${k}`, sum, k === 0 ? 1 : 0, 1e-15 * Math.sqrt(n)));
}
