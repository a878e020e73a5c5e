/** The values of orthogonal polynomials, from their recurrence. */
import { bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { cost, spend } from '../job';
import type { Recurrence } from '../measures/measure';

/** The monic polynomials of degrees 0 to n at t, where n counts the alphas. */
export function monicValues({ alpha, beta }: Recurrence, t: BigFloat, bits: number): BigFloat[] {
  const r = bigFloats(bits);
  spend(cost(4 * alpha.length, bits));
  const values = [r.one];
  alpha.forEach((a, k) =>
    values.push(r.sub(r.mul(r.sub(t, a), values[k]), k > 0 ? r.mul(beta[k], values[k - 1]) : r.zero)),
  );
  return values;
}

/** The norms of the monic polynomials, one for each beta. For a measure that changes sign, of their moduli. */
export function norms({ beta }: Recurrence, bits: number): BigFloat[] {
  let square = big.ONE;
  return beta.map((b) => big.sqrt(big.abs((square = big.mul(square, b, bits))), bits));
}
