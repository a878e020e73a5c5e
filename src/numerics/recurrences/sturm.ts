/** Whether the zeros of a polynomial are real, when some of its betas are negative. */
import { bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { agreements } from '../arithmetic/ladder';
import { cost, spend } from '../job';
import type { Recurrence } from '../measures/measure';

/** Euclid's algorithm on powers of t loses about so many bits a coefficient. */
const LOSS_PER_COEFFICIENT = 4;
const FIRST_COEFFICIENTS = 16;
const MOST_DOUBLINGS = 4;

/** The first `count` coefficients of p[n] in powers of t - centre, from the highest. */
function topCoefficients({ alpha, beta }: Recurrence, centre: BigFloat, count: number, bits: number): BigFloat[] {
  const r = bigFloats(bits);
  let [row, last]: BigFloat[][] = [[r.one], []];
  alpha.forEach((a, k) => {
    const shifted = r.sub(a, centre);
    spend(cost(4 * row.length, bits));
    const next = Array.from({ length: Math.min(count, k + 2) }, (_, j) =>
      r.sub(r.sub(row[j] ?? r.zero, r.mul(shifted, row[j - 1] ?? r.zero)), r.mul(beta[k], last[j - 2] ?? r.zero)),
    );
    [row, last] = [next, row];
  });
  return row;
}

/** The recurrence of the Sturm sequence of p[n] and its derivative, from the top, as far as `count` coefficients tell. */
function sturmSequence(recurrence: Recurrence, count: number, bits: number): Recurrence {
  const r = bigFloats(bits);
  const n = recurrence.alpha.length;
  const centre = big.div(
    recurrence.alpha.reduce((sum, a) => r.add(sum, a)),
    big.fromNumber(n),
    64,
  );
  let upper = topCoefficients(recurrence, centre, count, bits);
  let lower = upper.slice(0, n).map((c, j) => r.div(r.mul(c, r.fromNumber(n - j)), r.fromNumber(n)));
  const whole = count > n;
  const result: Recurrence = { alpha: [], beta: [r.one] };
  while (lower.length > (whole ? 0 : 2)) {
    spend(cost(4 * upper.length, bits));
    const a = r.sub(lower[1] ?? r.zero, upper[1]);
    const divisor = lower;
    const rest = upper.slice(2).map((c, j) => r.sub(r.sub(divisor[j + 2] ?? r.zero, r.mul(a, divisor[j + 1])), c));
    result.alpha.push(r.add(a, centre));
    if (rest.length > 0) result.beta.push(rest[0]);
    if (!(rest[0]?.sign > 0)) break;
    lower = rest.map((c) => r.div(c, rest[0]));
    upper = whole ? divisor : divisor.slice(0, lower.length);
  }
  return result;
}

/**
 * A recurrence with positive betas whose polynomial of degree n is the same, or 'complex' if there is none.
 *
 * By Sturm's theorem the zeros are real and distinct just when Euclid's algorithm on the polynomial and its derivative
 * gives positive betas. A negative one usually comes early, and needs only the highest coefficients, so those are tried
 * first. Costs O(n^2) at a precision that grows with n. Undefined if two zeros are too near to tell.
 */
export function positiveEquivalent(recurrence: Recurrence, bits: number): Recurrence | 'complex' | undefined {
  const n = recurrence.alpha.length;
  for (let count = FIRST_COEFFICIENTS, doublings = 0; doublings <= MOST_DOUBLINGS;) {
    const working = (bits + LOSS_PER_COEFFICIENT * Math.min(count, n)) * 2 ** doublings;
    const [rough, best] = [working, working + 32].map((length) => sturmSequence(recurrence, count, length));
    const last = best.beta[best.beta.length - 1];
    if (last.sign === 0 || agreements(rough.beta, { values: best.beta }).some((right) => right < bits)) doublings++;
    else if (last.sign < 0) return 'complex';
    else if (count > n) return best;
    else count *= 4;
  }
  return undefined;
}
