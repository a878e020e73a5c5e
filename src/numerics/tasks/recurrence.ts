/** The task `recurrence`: the coefficients of a measure's orthogonal polynomials. */
import * as v from 'valibot';
import { climb } from '../arithmetic/ladder';
import { LIMITS } from '../limits';
import { readMeasure } from './measures/read';
import { measured } from '../recurrences/measured';
import { DISCRETE_METHODS } from '../recurrences/methods';
import { Orthogonalizer } from '../recurrences/orthogonalizer';
import type { RecurrenceTask } from './contract';
import { handler } from './handler';
import { Output } from './output';
import { measure, oneOf, wholeNumber } from './schemas';

export const recurrenceTask = handler<RecurrenceTask>(
  { measure, n: wholeNumber(1, LIMITS.n), method: v.optional(oneOf(['auto', ...DISCRETE_METHODS, 'modification'])) },
  (task, scope) => {
    const { n, method } = task;
    const source = new Orthogonalizer(readMeasure(task.measure, scope), n);
    const output = new Output(task);
    const climbed = climb(output.aim(), (rung) => measured(source.recurrence({ n, method }, rung)));
    const { alpha, beta } = climbed.result;
    return {
      alpha: output.list(alpha, 'alpha'),
      beta: output.list(beta, 'beta'),
      ...output.accuracy(climbed),
    };
  },
);
