/** The task `orthogonality`: how far the polynomials of the coefficients, as they are given out, are from orthonormal. */
import { bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { BITS_PER_DIGIT, fromDecimal } from '../arithmetic/decimal';
import { climb } from '../arithmetic/ladder';
import { cost, spend, warn } from '../job';
import { LIMITS } from '../limits';
import type { Discrete, Recurrence } from '../measures/measure';
import { Discretizer } from '../recurrences/discretizer';
import { measured } from '../recurrences/measured';
import { Orthogonalizer } from '../recurrences/orthogonalizer';
import { monicValues, normalizers } from '../recurrences/polynomials';
import { refine } from '../recurrences/refine';
import type { Decimal, OrthogonalityTask } from './contract';
import { handler } from './handler';
import { readMeasure } from './measures/read';
import { Output } from './output';
import { measure, wholeNumber } from './schemas';

/** The inner products are computed to so many bits more than the coefficients have. */
const SPARE_BITS = 12;

/** The lower triangle of the matrix of inner products, by rows. */
function gram({ points, masses }: Discrete, recurrence: Recurrence, norms: BigFloat[], bits: number): BigFloat[] {
  const r = bigFloats(bits);
  const sums = norms.flatMap((_, k) => new Array<BigFloat>(k + 1).fill(big.ZERO));
  points.forEach((x, index) => {
    const values = monicValues(recurrence, x, 0, bits)[0].map((value, k) => r.div(value, norms[k]));
    spend(cost(2 * sums.length, bits));
    let at = 0;
    values.forEach((value, k) => {
      const weighted = r.mul(value, masses[index]);
      for (let j = 0; j <= k; j++, at++) sums[at] = r.add(sums[at], r.mul(weighted, values[j]));
    });
  });
  return sums;
}

export const orthogonalityTask = handler<OrthogonalityTask>(
  { measure, n: wholeNumber(1, LIMITS.writtenDegree) },
  (task, scope) => {
    const { n } = task;
    const given = readMeasure(task.measure, scope);
    const source = new Orthogonalizer(given, n);
    const output = new Output(task);
    const climbed = climb(output.aim(), (rung) => measured(source.recurrence({ n }, rung)));
    const goal = output.aim().bits + SPARE_BITS;
    const reread = (x: Decimal): BigFloat => (typeof x === 'number' ? big.fromNumber(x) : fromDecimal(x, 2 * goal));
    const [alpha, beta] = (['alpha', 'beta'] as const).map((name) =>
      output.list(climbed.result[name], name).map(reread),
    );
    const recurrence = { alpha: alpha.slice(0, n - 1), beta };
    const norms = normalizers(given, recurrence, 'orthonormal', 2 * goal);

    // Another discretization than the one that gave the coefficients: finer, and never halved.
    const { best, shortfall } = refine(new Discretizer(given, n).discretize(goal, n - 1, false), goal, {
      solve: (discrete, bits, again) => gram(discrete, recurrence, norms, again ? bits : bits + 16),
      measure: (values) => ({ products: { values, scale: 0 } }),
      points: ({ points }) => points.length,
      leastPoints: n,
    });
    if (shortfall)
      warn(
        'rough-check',
        `The check itself has only about ${Math.floor(shortfall.bits / BITS_PER_DIGIT)} digits: ${shortfall.reason}.`,
      );
    const floor = -goal / BITS_PER_DIGIT;
    const defect = (j: number, k: number): number => {
      const product = best.result[(Math.max(j, k) * (Math.max(j, k) + 1)) / 2 + Math.min(j, k)];
      const gap = j === k ? big.sub(big.abs(product), big.ONE, 53) : product;
      return Math.round(100 * Math.max(floor, big.log2Of(gap) / BITS_PER_DIGIT)) / 100;
    };
    return {
      log10Defect: norms.map((_, j) => norms.map((__, k) => defect(j, k))),
      ...output.accuracy(climbed),
    };
  },
);
