/** The task `polynomial-values`: the polynomials and their derivatives at a point, to the task's precision. */
import * as v from 'valibot';
import * as big from '../arithmetic/bigfloat';
import { gather, spread } from '../arithmetic/cancelling';
import { climb, largest } from '../arithmetic/ladder';
import { realValue, scaleBits } from '../formula/values';
import { LIMITS } from '../limits';
import { scaleOf } from '../measures/scale';
import { Orthogonalizer } from '../recurrences/orthogonalizer';
import { NORMALIZATIONS, monicValues, normalizers } from '../recurrences/polynomials';
import type { PolynomialValuesTask } from './contract';
import { handler } from './handler';
import { readMeasure } from './measures/read';
import { Output } from './output';
import { readReal } from './read-real';
import { expectedLoss } from './rule-source';
import { expression, measure, oneOf, wholeNumber } from './schemas';

export const polynomialValuesTask = handler<PolynomialValuesTask>(
  {
    measure,
    n: wholeNumber(1, LIMITS.n),
    at: expression,
    normalization: v.optional(oneOf(NORMALIZATIONS)),
    derivatives: v.optional(wholeNumber(0, LIMITS.derivatives)),
  },
  (task, scope) => {
    const { n, normalization = 'orthonormal', derivatives = 0 } = task;
    const given = readMeasure(task.measure, scope);
    const at = readReal(task.at, scope, 'at');
    const source = new Orthogonalizer(given, n);
    const depth = Math.max(scaleBits(at), scaleOf(given));
    const output = new Output(task);
    const climbed = climb(output.aim(expectedLoss(n)), (rung) => {
      const { bits } = rung.arithmetic;
      const recurrence = source.recurrence({ n, nextBeta: true }, rung);
      const t = realValue(at, bits);
      const scales = normalizers(given, recurrence, normalization, bits);
      const rows = monicValues(recurrence, t, derivatives, bits);
      // At a zero the terms of the recurrence cancel. The zeros that symmetry gives are exact.
      const sizeOf = (d: number, k: number): number | undefined => {
        if (k <= d || (source.symmetric && t === big.ZERO)) return undefined;
        const lag = k > 1 ? big.mul(recurrence.beta[k - 1], rows[d][k - 2], 8) : big.ZERO;
        return largest([lag, big.mul(t, rows[d][k - 1], 8), rows[d - 1]?.[k - 1] ?? big.ZERO]) - big.log2Of(scales[k]);
      };
      return spread(
        'value',
        rows.map((row) => row.map((x, k) => big.div(x, scales[k], bits))),
        sizeOf,
        depth,
      );
    });
    const rows = gather('value', climbed.result);
    const values = rows[0].map((_, k) => rows.map((row) => output.number(row[k], 'a value')));
    return { values, ...output.accuracy(climbed) };
  },
);
