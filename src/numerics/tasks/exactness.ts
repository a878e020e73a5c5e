/** The task `exactness`: a rule's error on each basis function, degree by degree. */
import { bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import { BITS_PER_DIGIT } from '../arithmetic/decimal';
import { BEST_GUARD, climb } from '../arithmetic/ladder';
import { LIMITS } from '../limits';
import { existence } from '../recurrences/existence';
import { monicValues, normalizers } from '../recurrences/polynomials';
import { weightsAt } from '../rules/rule';
import type { ExactnessTask } from './contract';
import { handler } from './handler';
import { readMeasure } from './measures/read';
import { Output } from './output';
import { RuleSource, expectedLoss, ruleChoice } from './rule-source';
import { measure, wholeNumber } from './schemas';

/** So many degrees beyond the rule's own are shown. */
const BEYOND = 5;

export const exactnessTask = handler<ExactnessTask>(
  { measure, n: wholeNumber(1, LIMITS.plottedDegree), ...ruleChoice },
  (task, scope) => {
    const { n } = task;
    const given = readMeasure(task.measure, scope);
    const [source, basis] = [undefined, BEYOND + 1].map((beyond) => new RuleSource(given, task, scope, n, { beyond }));
    const degree = source.family.degree(n);
    const m = source.divisor(n).degree;
    const output = new Output(task);
    const climbed = climb(output.aim(expectedLoss(degree)), (rung) => {
      const r = bigFloats(Math.max(rung.arithmetic.bits, rung.goal));
      const rule = source.ruleOverOmega(n, rung);
      const wanted = 2 * (degree + BEYOND) + 1;
      const count = Math.floor((Math.min(wanted, existence(given, m, wanted, rung.goal + BEST_GUARD).moments) - 1) / 2);
      const all = basis.recurrence(n, Math.max(1, count), rung, true);
      const recurrence = { alpha: all.alpha.slice(0, count), beta: all.beta.slice(0, count + 1) };
      const norms = normalizers(given, recurrence, 'orthonormal', r.bits);
      const errors = norms.map((_, k) => (k === 0 ? r.neg(recurrence.beta[0]) : r.zero));
      rule.points.forEach((x, j) => {
        const weights = weightsAt(rule, j);
        monicValues(recurrence, x, weights.length - 1, r.bits).forEach((row, d) =>
          row.forEach((value, k) => (errors[k] = r.add(errors[k], r.mul(weights[d], value)))),
        );
      });
      const values = errors.map((error, k) => r.div(error, r.mul(norms[0], norms[k])));
      // Those within the degree are measured against 1, and the others against themselves if they are larger.
      return {
        within: { values: values.slice(0, degree + 1), scale: 0 },
        beyond: { values: values.slice(degree + 1), scale: Math.max(0, ...values.map(big.magnitude)) },
      };
    });
    const { within, beyond } = climbed.result;
    const { roundingLevel } = output;
    const log10Error = [...within.values, ...beyond.values].map((error) =>
      Math.max(roundingLevel, big.log2Of(error) / BITS_PER_DIGIT),
    );
    return { degree, m, log10Error, roundingLevel, ...output.accuracy(climbed) };
  },
);
