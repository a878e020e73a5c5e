/** The task `polynomials`: curves and zeros, degree by degree. */
import * as v from 'valibot';
import * as big from '../arithmetic/bigfloat';
import { TooFewBits, climb } from '../arithmetic/ladder';
import { refuse } from '../failure';
import { evaluateOrLimit, nearNumber } from '../formula/values';
import { LIMITS } from '../limits';
import type { Measure, Recurrence } from '../measures/measure';
import { readMeasure } from './measures/read';
import { roughZeros } from '../recurrences/gauss';
import { measured } from '../recurrences/measured';
import { Orthogonalizer } from '../recurrences/orthogonalizer';
import { NORMALIZATIONS, monicValues, normalizers } from '../recurrences/polynomials';
import type { PolynomialsTask, Span } from './contract';
import { handler } from './handler';
import { Output } from './output';
import { PLOT_BITS, defaultWindow, orNull, plottable, rangeOf, towardsEnds } from './plotting';
import { flag, measure, oneOf, span, wholeNumber } from './schemas';

const CURVE_BITS = 96;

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

/** The root of |w|, and NaN where that is not finite. It is no double: far out, it underflows as the polynomials overflow. */
function rootWeight({ components }: Measure): (t: number) => big.BigFloat {
  const densities = components.filter((one) => one.kind === 'density');
  if (densities.length === 0 || components.some(({ kind }) => kind === 'implicit')) {
    refuse('no-weight', 'This measure has no weight function to multiply the polynomials by.', 'weighted');
  }
  const pieces = densities.map(({ weight, on }) => ({ weight, ends: [on[0], on[on.length - 1]].map(nearNumber) }));
  return (t) => {
    const parts = pieces
      .filter(({ ends: [from, to] }) => from <= t && t <= to)
      .map(({ weight }) => evaluateOrLimit(weight, { offset: big.fromNumber(t) }, { bits: PLOT_BITS, mostBits: 2000 }));
    if (parts.some(({ accurate }) => !accurate)) return big.NAN;
    return big.sqrt(big.abs(parts.reduce((sum, { re }) => big.add(sum, re.mid, 53), big.ZERO)), 53);
  };
}

export const polynomialsTask = handler<PolynomialsTask>(
  {
    measure,
    n: wholeNumber(1, LIMITS.plottedDegree),
    normalization: v.optional(oneOf(NORMALIZATIONS)),
    derivative: v.optional(wholeNumber(0, LIMITS.derivatives)),
    weighted: flag,
    window: v.optional(span),
  },
  (task, scope) => {
    const { n, normalization = 'orthonormal', derivative = 0 } = task;
    const given = readMeasure(task.measure, scope);
    const factorAt = task.weighted ? rootWeight(given) : () => big.ONE;
    const source = new Orthogonalizer(given, n);
    const output = new Output(task);
    const climbed = climb(output.aim(), (rung) => measured(source.recurrence({ n, nextBeta: true }, rung)));
    const { alpha, beta } = climbed.result;
    const recurrence = { alpha: alpha.values, beta: beta.values };

    const scales = normalizers(given, recurrence, normalization, CURVE_BITS);
    const zeros = scales.map((_, degree) => zerosOf(recurrence, degree));
    const t = towardsEnds(task.window ?? windowOf(given, zeros[n]), Math.min(1601, Math.max(201, 12 * n + 1)));
    const columns = t.map((x) => monicValues(recurrence, big.fromNumber(x), derivative, CURVE_BITS)[derivative]);
    const factors = t.map(factorAt);
    const values = scales.map((scale, k) =>
      columns.map((column, j) => orNull(big.toNumber(big.div(big.mul(column[k], factors[j], CURVE_BITS), scale, 53)))),
    );
    return {
      alpha: output.list(alpha, 'alpha'),
      beta: output.list({ values: beta.values.slice(0, n) }, 'beta'),
      rootBeta: beta.values
        .slice(0, n)
        .map((x) => output.number(big.sqrt(big.abs(x), Math.max(x.length, output.aim().bits + 32)), 'beta')),
      zeros,
      curves: { t, values },
      ...output.accuracy(climbed),
    };
  },
);
