/** The task `polynomial-values`: the polynomials and their derivatives at a point, to the task's precision. */
import * as v from 'valibot';
import * as big from '../arithmetic/bigfloat';
import { type Quantities, climb, largest } from '../arithmetic/ladder';
import { atField } from '../failure';
import { realValue, scaleBits } from '../formula/values';
import { LIMITS } from '../limits';
import { Orthogonalizer } from '../recurrences/orthogonalizer';
import { NORMALIZATIONS, monicValues, normalizers } from '../recurrences/polynomials';
import type { PolynomialValuesTask } from './contract';
import { handler } from './handler';
import { readMeasure } from './measures/read';
import { Output } from './output';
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
    const at = scope.read(task.at, 'none', 'at');
    const source = new Orthogonalizer(given, n);
    const output = new Output(task);
    const climbed = climb(output.aim(expectedLoss(n)), (rung) => {
      const { bits } = rung.arithmetic;
      const recurrence = source.recurrence({ n, nextBeta: true }, rung);
      const t = atField('at', () => realValue(at, bits));
      const scales = normalizers(given, recurrence, normalization, bits);
      const rows = monicValues(recurrence, t, derivatives, bits);
      const quantities: Quantities = {};
      rows.forEach((row, d) =>
        row.forEach((x, k) => {
          // At a zero the two terms of the recurrence cancel. Those that symmetry gives are exact.
          const exact = k <= d || (source.symmetric && t === big.ZERO);
          const lag = k > 1 ? big.mul(recurrence.beta[k - 1], row[k - 2], 8) : big.ZERO;
          const size =
            largest([lag, k > 0 ? big.mul(t, row[k - 1], 8) : big.ZERO, rows[d - 1]?.[k - 1] ?? big.ZERO]) -
            big.log2Of(scales[k]);
          quantities[`${d} ${k}`] = {
            values: [big.div(x, scales[k], bits)],
            terms: exact ? undefined : { size, depth: scaleBits(at) },
          };
        }),
      );
      return quantities;
    });
    const value = (d: number, k: number): big.BigFloat => climbed.result[`${d} ${k}`]?.values[0] ?? big.NAN;
    const values = Array.from({ length: n + 1 }, (_, k) =>
      Array.from({ length: derivatives + 1 }, (__, d) => output.number(value(d, k), 'a value')),
    );
    return { values, ...output.accuracy(climbed) };
  },
);
