/** The task `polynomial-coefficients`: the first monic polynomials written out, in fractions where they are rational. */
import type Fraction from 'fraction.js';
import { bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import { fractions, nearbyFraction } from '../arithmetic/fractions';
import { gather, spread } from '../arithmetic/cancelling';
import { climb, largest } from '../arithmetic/ladder';
import { LIMITS } from '../limits';
import { scaleOf } from '../measures/scale';
import { measured } from '../recurrences/measured';
import { Orthogonalizer } from '../recurrences/orthogonalizer';
import { monicCoefficients } from '../recurrences/polynomials';
import type { PolynomialCoefficientsTask } from './contract';
import { handler } from './handler';
import { readMeasure } from './measures/read';
import { Output } from './output';
import { measure, wholeNumber } from './schemas';

/** A fraction is accepted when the digits confirm it by so many bits more than it takes to write. */
const CONFIRMATION = 100;
/** The precisions at which fractions are sought: the next only if the last found some and ran out. */
const SEARCHES = [160, 400, 900];

/** The leading alphas and betas that are fractions, as many of each. beta[0] plays no part, and is given as 1. */
function rationalCoefficients(source: Orthogonalizer, n: number): { alpha: Fraction[]; beta: Fraction[] } {
  // A term like 1e-80 t must not pass for nothing.
  const scale = scaleOf(source.measure);
  let found: { alpha: Fraction[]; beta: Fraction[] } = { alpha: [], beta: [] };
  for (const wanted of SEARCHES) {
    const { result, bits } = climb({ bits: wanted + scale }, (rung) => measured(source.recurrence({ n }, rung)));
    const right = Math.min(bits, wanted + scale);
    const recognize = (x: big.BigFloat, size: number): Fraction | undefined =>
      nearbyFraction(x, size - right, (right - scale - Math.max(0, size) - CONFIRMATION) / 2);
    const next: typeof found = { alpha: [], beta: [] };
    for (let k = 0; k < n; k++) {
      const alpha =
        result.alpha.values[k] === big.ZERO
          ? fractions.zero
          : recognize(result.alpha.values[k], result.alpha.scale ?? 0);
      const beta = k === 0 ? fractions.one : recognize(result.beta.values[k], big.magnitude(result.beta.values[k]));
      if (!alpha || !beta) break;
      next.alpha.push(alpha);
      next.beta.push(beta);
    }
    const gained = next.alpha.length > Math.max(found.alpha.length, source.symmetric ? 1 : 0);
    if (next.alpha.length >= found.alpha.length) found = next;
    if (!gained || found.alpha.length === n) break;
  }
  return found;
}

export const polynomialCoefficientsTask = handler<PolynomialCoefficientsTask>(
  { measure, n: wholeNumber(1, LIMITS.writtenDegree) },
  (task, scope) => {
    const { n } = task;
    const source = new Orthogonalizer(readMeasure(task.measure, scope), n);
    const output = new Output(task);
    const { alpha, beta } = rationalCoefficients(source, n);
    const exact = monicCoefficients(fractions, alpha, beta);
    const depth = scaleOf(source.measure);
    const climbed = climb(output.aim(n), (rung) => {
      const recurrence = source.recurrence({ n }, rung);
      const r = bigFloats(rung.arithmetic.bits);
      const moduli = monicCoefficients(
        r,
        recurrence.alpha.map((x) => big.neg(big.abs(x))),
        recurrence.beta.map((x) => big.neg(big.abs(x))),
      );
      const isZero = (k: number, j: number): boolean => exact[k]?.[j].equals(0) ?? false;
      const rows = monicCoefficients(r, recurrence.alpha, recurrence.beta).map((row, k) =>
        row.map((x, j) => (isZero(k, j) ? big.ZERO : x)),
      );
      return spread('coefficient', rows, (k, j) => (isZero(k, j) ? undefined : largest([moduli[k][j]])), depth);
    });
    const coefficients = gather('coefficient', climbed.result).map((values) =>
      output.list({ values }, 'a coefficient'),
    );
    return {
      coefficients,
      fractions: exact.map((row) => row.map((x) => x.toFraction())),
      ...output.accuracy(climbed),
    };
  },
);
