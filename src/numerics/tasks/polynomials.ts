/** The task `polynomials`: curves and zeros, degree by degree. */
import * as v from 'valibot';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { TooFewBits, climb } from '../arithmetic/ladder';
import { refuse } from '../failure';
import { realValue } from '../formula/values';
import { LIMITS } from '../limits';
import type { Measure, Recurrence } from '../measures/measure';
import { readMeasure } from '../measures/read';
import { hullOf } from '../measures/support';
import { roughZeros } from '../recurrences/gauss';
import { Orthogonalizer, measured } from '../recurrences/orthogonalizer';
import { monicValues, norms } from '../recurrences/polynomials';
import type { Normalization, PolynomialsTask, Span } from './contract';
import { handler } from './handler';
import { Output } from './output';
import { defaultWindow, orNull, plottable, rangeOf, towardsEnds } from './plotting';
import { measure, oneOf, span, wholeNumber } from './schemas';

const CURVE_BITS = 96;

/** What each monic polynomial is divided by. */
function divisors(given: Measure, recurrence: Recurrence, normalization: Normalization, bits: number): BigFloat[] {
  const n = recurrence.alpha.length;
  if (normalization === 'monic') return new Array<BigFloat>(n + 1).fill(big.ONE);
  if (normalization === 'orthonormal') {
    if (recurrence.beta.length > n) return norms(recurrence, bits);
    const way = n > 1 ? `Take n = ${n - 1}, or` : 'Take';
    refuse(
      'no-norm',
      `The polynomial of degree ${n} has no finite, positive norm in this measure. ${way} another normalization.`,
      'n',
    );
  }
  const end = hullOf(given)[normalization === 'left' ? 'from' : 'to'];
  if (!end)
    refuse(
      'infinite-end',
      `The support has no ${normalization} end, so no polynomial can be 1 there.`,
      'normalization',
    );
  return monicValues(recurrence, realValue(end, bits), bits);
}

function zerosOf({ alpha, beta }: Recurrence, degree: number): number[] {
  if (degree === 0) return [];
  try {
    const leading = { alpha: alpha.slice(0, degree), beta: beta.slice(0, degree) };
    const zeros = roughZeros(leading, CURVE_BITS).map(({ x }) => big.toNumber(x));
    return leading.alpha.every(big.isZero) ? zeros.map((x, k) => (x - zeros[degree - 1 - k]) / 2) : zeros;
  } catch (error) {
    if (error instanceof TooFewBits) return []; // they are not all real
    throw error;
  }
}

/** The support, or on an infinite one a little more than the zeros. */
function windowOf(given: Measure, zeros: number[]): Span {
  const [from, to] = rangeOf(given);
  const [low, high] = zeros.length > 1 ? [zeros[0], zeros[zeros.length - 1]] : defaultWindow(given);
  const margin = (high - low) / 12;
  return plottable([low - from < 6 * margin ? from : low - margin, to - high < 6 * margin ? to : high + margin]);
}

export const polynomialsTask = handler<PolynomialsTask>(
  {
    measure,
    n: wholeNumber(1, LIMITS.plottedDegree),
    normalization: v.optional(oneOf(['orthonormal', 'monic', 'left', 'right'])),
    window: v.optional(span),
  },
  (task, scope) => {
    const { n, normalization = 'orthonormal' } = task;
    const given = readMeasure(task.measure, scope);
    const source = new Orthogonalizer(given, n);
    const output = new Output(task);
    const climbed = climb(output.aim(), (rung) => measured(source.recurrence({ n, nextBeta: true }, rung)));
    const { alpha, beta } = climbed.result;
    const recurrence = { alpha: alpha.values, beta: beta.values };

    const scales = divisors(given, recurrence, normalization, CURVE_BITS);
    const zeros = scales.map((_, degree) => zerosOf(recurrence, degree));
    const t = towardsEnds(task.window ?? windowOf(given, zeros[n]), Math.max(201, 6 * n + 1));
    const columns = t.map((x) => monicValues(recurrence, big.fromNumber(x), CURVE_BITS));
    const values = scales.map((scale, k) =>
      columns.map((column) => orNull(big.toNumber(big.div(column[k], scale, 53)))),
    );
    return {
      alpha: output.list(alpha, 'alpha'),
      beta: output.list({ values: beta.values.slice(0, n) }, 'beta'),
      zeros,
      curves: { t, values },
      correctDigits: output.correctDigits(climbed),
    };
  },
);
