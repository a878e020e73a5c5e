/** The Gauss-Kronrod rule: n + 1 nodes added to the n Gauss nodes, for the degree 3n + 1. */
import type { Arithmetic } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import { TooFewBits } from '../../arithmetic/ladder';
import { Refusal, refuse } from '../../failure';
import { cost, spend } from '../../job';
import type { Recurrence } from '../../measures/measure';
import { gaussRule } from '../../recurrences/gauss';
import type { RuleType } from '../rule';

/**
 * The Jacobi matrix of order 2n + 1 whose Gauss rule is the Kronrod rule. Its leading three quarters are the measure's
 * own, and its trailing block of order n must have the Gauss nodes as eigenvalues.
 *
 * Let s(k, l) be the inner product, in the trailing block's measure, of its kth polynomial with the lth of the leading
 * block. It is 0 for l < k and for l = n, and the two recurrences tie each antidiagonal to the two before it. The first
 * n are swept outwards from the diagonal with known coefficients; the others inwards, each giving one more. Costs
 * 7 n^2 operations. A negative beta means a negative weight, or nodes that are not real.
 *
 * @see Laurie 1997, as cited in Gautschi 2006, section 12.
 */
export function kronrodMatrix<T>(a: Arithmetic<T>, given: Recurrence, n: number): Recurrence {
  const [alpha, beta] = [given.alpha, given.beta].map((list) => list.map((x) => a.from(x)));
  const [trailingAlpha, trailingBeta] = [alpha.slice(n + 1), beta.slice(n + 1)];
  let [last, beforeLast]: T[][] = [[a.one], []];
  for (let sum = 1; sum < 2 * n; sum++) {
    spend(cost(7 * Math.min(sum / 2, n - sum / 2), a.bits));
    // s(k, l + 1) - s(k + 1, l), where k + l + 1 is the sum.
    const step = (k: number): T => {
      const l = sum - 1 - k;
      const lag = k > 0 ? a.mul(trailingBeta[k], beforeLast[k - 1] ?? a.zero) : a.zero;
      const own = a.mul(a.sub(trailingAlpha[k], alpha[l]), last[k] ?? a.zero);
      return a.sub(a.add(own, lag), a.mul(beta[l], beforeLast[k] ?? a.zero));
    };
    const middle = sum >> 1;
    const current = new Array<T>(middle + 1).fill(a.zero);
    if (sum < n) {
      current[middle] = sum % 2 === 0 ? a.mul(trailingBeta[middle], beforeLast[middle - 1]) : step(middle);
      for (let k = middle - 1; k >= 0; k--) current[k] = a.add(current[k + 1], step(k));
    } else {
      for (let k = sum - n; k < middle; k++) current[k + 1] = a.sub(current[k], step(k));
      if (sum % 2 === 0) trailingBeta[middle] = a.div(current[middle], beforeLast[middle - 1]);
      else {
        const lag = middle > 0 ? a.mul(trailingBeta[middle], beforeLast[middle - 1]) : a.zero;
        trailingAlpha[middle] = a.add(alpha[middle], a.div(a.sub(current[middle], lag), last[middle]));
      }
    }
    [last, beforeLast] = [current, last];
  }
  const whole = (leading: T[], trailing: T[]): big.BigFloat[] =>
    [...leading.slice(0, n + 1), ...trailing.slice(0, n)].map((x) => a.toBig(x));
  return { alpha: whole(alpha, trailingAlpha), beta: whole(beta, trailingBeta) };
}

function explain(error: unknown, n: number): never {
  if (!(error instanceof TooFewBits)) throw error;
  throw new TooFewBits(() => {
    try {
      return error.failure();
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      const { code } = refusal.notice;
      const why =
        code === 'complex-nodes'
          ? 'some of the new nodes are not real'
          : 'its nodes run together, or a weight vanishes';
      return refuse(
        code,
        `No real Kronrod extension of this ${n}-point Gauss rule exists: ${why}. The anti-Gauss rule always does, and estimates the error as well.`,
        'type',
      );
    }
  }, error.likelyReal);
}

export const kronrod: RuleType = {
  prepare: () => ({
    title: 'Kronrod',
    leastN: 1,
    degree: (n) => 3 * n + 1,
    build: ({ n, recurrence, rung: { arithmetic } }) => {
      const given = recurrence(Math.floor((3 * n) / 2) + 1, n % 2 === 1);
      // An odd n needs one more beta; asking for the pair says why it is lacking.
      const enough = given.beta.length > Math.ceil((3 * n) / 2) ? given : recurrence(Math.ceil((3 * n) / 2) + 1);
      try {
        return gaussRule(arithmetic, kronrodMatrix(arithmetic, enough, n));
      } catch (error) {
        explain(error, n);
      }
    },
  }),
};
