/** The task `expansion`: a formula in the orthogonal polynomials of a measure. */
import * as v from 'valibot';
import { basisOf } from '../../approximation/fit/basis';
import { formulaTarget } from '../../approximation/fit/formula-target';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { LIMITS } from '../../limits';
import type { Recurrence } from '../../measures/measure';
import { NORMALIZATIONS, normalizers } from '../../recurrences/polynomials';
import type { ExpansionTask } from '../contract';
import { handler } from '../handler';
import { readMeasure } from '../measures/read';
import { expression, measure, oneOf, wholeNumber } from '../schemas';
import { answerFit, fitOptions } from './fit';

export const expansionTask = handler<ExpansionTask>(
  {
    measure,
    f: expression,
    n: wholeNumber(0, LIMITS.expansionDegree),
    normalization: v.optional(oneOf(NORMALIZATIONS)),
    ...fitOptions,
  },
  (task, scope) => {
    const { n, normalization = 'orthonormal' } = task;
    const given = readMeasure(task.measure, scope);
    const f = scope.read(task.f, 't', 'f');
    const basis = basisOf(given, n);
    const constraints = { independent: [], leastDegree: 0 };
    const problem = { n, basis, target: formulaTarget(given, f, n, 0), sobolev: [], constraints };
    const factors = (recurrence: Recurrence, bits: number): BigFloat[] => {
      const own = normalizers(given, recurrence, 'orthonormal', bits);
      return normalizers(given, recurrence, normalization, bits).map((x, k) => big.div(x, own[k], bits));
    };
    return answerFit(problem, task, scope, normalization === 'orthonormal' ? undefined : factors);
  },
);
