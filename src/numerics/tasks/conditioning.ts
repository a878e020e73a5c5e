/** The task `conditioning`: how many digits each method keeps at a pinned working precision. */
import * as v from 'valibot';
import { BITS_PER_DIGIT } from '../arithmetic/decimal';
import { agreements, climb, pinnedRung } from '../arithmetic/ladder';
import { during } from '../job';
import { LIMITS } from '../limits';
import { measured } from '../recurrences/measured';
import { DISCRETE_METHODS } from '../recurrences/methods';
import { Orthogonalizer } from '../recurrences/orthogonalizer';
import type { ConditioningTask } from './contract';
import { handler } from './handler';
import { readMeasure } from './measures/read';
import { Output } from './output';
import { listOf, measure, oneOf, wholeNumber } from './schemas';

/** The reference has so many bits more than the pinned arithmetic. */
const SPARE_BITS = 12;

export const conditioningTask = handler<ConditioningTask>(
  {
    measure,
    n: wholeNumber(1, LIMITS.comparedDegree),
    methods: v.optional(listOf(oneOf(DISCRETE_METHODS), 1, DISCRETE_METHODS.length)),
  },
  (task, scope) => {
    const { n, methods = DISCRETE_METHODS, workingDigits = 'double' } = task;
    const source = new Orthogonalizer(readMeasure(task.measure, scope), n);
    const pinned = pinnedRung(workingDigits);
    const reference = climb({ bits: pinned.arithmetic.bits + SPARE_BITS }, (rung) =>
      measured(source.recurrence({ n }, rung)),
    );
    const most = Math.min(pinned.arithmetic.bits, reference.bits);
    const curves = methods.map((method, index) => {
      const progress = { stage: `Method ${index + 1} of ${methods.length}`, fraction: index / methods.length };
      const { alpha, beta } = during(progress, () => source.recurrence({ n, method }, pinned));
      const [alphas, betas] = [agreements(alpha, reference.result.alpha), agreements(beta, reference.result.beta)];
      const digits = alphas.map((bits, k) => Math.floor((100 * Math.min(bits, betas[k], most)) / BITS_PER_DIGIT) / 100);
      return { method, digits };
    });
    const output = new Output({ digits: Math.floor(pinned.arithmetic.bits / BITS_PER_DIGIT) || 1 });
    return {
      curves,
      workingDigits: pinned.arithmetic.bits / BITS_PER_DIGIT,
      ...output.accuracy(reference),
    };
  },
);
