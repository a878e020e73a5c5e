import type { Arithmetic } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { announce, cost, spend } from '../job';
import type { Discrete, Recurrence } from '../measures/measure';

/** Powers of two c[l+1] / c[l], where c[l] is about the size of the lth basis polynomial. */
function columnRatios(moments: BigFloat[], basis?: Recurrence): BigFloat[] {
  const last = moments.findLastIndex((m) => m.length > 0);
  const growth = last > 0 ? (moments[last].exponent - moments[0].exponent) / last : 0;
  let size = 0;
  return moments.map((_, l) => {
    const before = Math.round(size);
    const coupling = basis?.beta[l + 1] ?? basis?.beta[l];
    size += coupling?.length ? big.log2Of(coupling) / 2 : growth;
    return big.scale(big.ONE, Math.round(size) - before);
  });
}

/**
 * Recurrence coefficients from modified moments, the integrals of the monic polynomials of `basis`; without a basis,
 * from ordinary moments, which is Chebyshev's own algorithm. M moments give M coefficients.
 *
 * Each row of the table of mixed moments is divided by its diagonal entry, and each column by the size of its basis
 * polynomial, so nothing underflows, and a moment that is zero does no harm. Costs 2 M^2 operations. Ordinary moments
 * lose about 1.5 digits a degree on [0, 1], whatever the algorithm; a basis near the measure loses almost none.
 *
 * @see Gautschi 2006, section 2, Algorithm 1; for the scaling, Dawson 1994, section 3.3.
 */
export function chebyshev<T>(a: Arithmetic<T>, moments: BigFloat[], basis?: Recurrence): Recurrence {
  const count = moments.length;
  const ratios = columnRatios(moments, basis);
  const ahead = ratios.map((ratio) => a.from(ratio));
  const centres = basis?.alpha.map((x) => a.from(x));
  const behind = basis?.beta.map((x, l) =>
    l > 0 && l < count ? a.from(big.div(x, ratios[l - 1], x.length + 1)) : a.zero,
  );

  let size = moments[0];
  let row = moments.map((moment, l) => {
    if (l > 0) size = big.mul(size, ratios[l - 1], Infinity);
    return a.from(big.div(moment, size, a.bits + 8));
  });
  let above = moments.map(() => a.zero);
  const result: Recurrence = { alpha: [], beta: [big.round(moments[0], a.bits)] };
  for (let k = 0; 2 * k + 1 < count; k++) {
    announce(`Chebyshev's algorithm on ${count} moments`, 1 - (1 - (2 * k) / count) ** 2);
    spend(cost((basis ? 9 : 6) * (count - 2 * k), a.bits));
    const lag = k > 0 ? ahead[k - 1] : a.zero;
    const alpha = a.add(centres?.[k] ?? a.zero, a.sub(a.mul(ahead[k], row[k + 1]), a.mul(lag, above[k])));
    result.alpha.push(a.toBig(alpha));
    if (2 * k + 2 >= count) break;

    let inverse = a.one;
    for (let l = k + 1; l < count - k - 1; l++) {
      const gap = centres ? a.sub(alpha, centres[l]) : alpha;
      let entry = a.sub(a.sub(a.mul(ahead[l], row[l + 1]), a.mul(gap, row[l])), a.mul(lag, above[l]));
      if (behind) entry = a.add(entry, a.mul(behind[l], row[l - 1]));
      if (l === k + 1) {
        result.beta.push(a.toBig(a.mul(ahead[k], entry)));
        inverse = a.div(a.one, entry);
      }
      above[l] = a.mul(entry, inverse);
    }
    [row, above] = [above, row];
  }
  return result;
}

/** The first moments of a discrete measure, modified or ordinary. `halved` is as in `stieltjes`, with a symmetric basis. */
export function momentsOf(
  { points, masses }: Discrete,
  count: number,
  bits: number,
  halved: boolean,
  basis?: Recurrence,
): BigFloat[] {
  const moments = new Array<BigFloat>(count).fill(big.ZERO);
  points.forEach((x, j) => {
    announce(`Summing ${count} moments`, j / points.length);
    spend(cost((basis ? 5 : 2) * count, bits));
    let [value, last] = [masses[j], big.ZERO];
    for (let l = 0; l < count; l++) {
      if (!halved || l % 2 === 0) moments[l] = big.add(moments[l], value, bits);
      const lead = big.mul(basis ? big.sub(x, basis.alpha[l], bits) : x, value, bits);
      [value, last] = [basis ? big.sub(lead, big.mul(basis.beta[l], last, bits), bits) : lead, value];
    }
  });
  return moments;
}
