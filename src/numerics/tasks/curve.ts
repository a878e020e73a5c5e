/** The task `curve`: a formula, for a plot. */
import { BITS_PER_DIGIT } from '../arithmetic/decimal';
import { fromNumber } from '../formula/expression';
import { survey } from '../formula/survey/survey';
import type { CurveTask } from './contract';
import { handler } from './handler';
import { PLOT_BITS, curvePoints, orNull, plotValue } from './plotting';
import { expression, span } from './schemas';

const MOST_LANDMARKS = 600;

export const curveTask = handler<CurveTask>({ f: expression, window: span }, (task, scope) => {
  const f = scope.read(task.f, 't', 'f');
  const t = curvePoints(task.window, survey(f, task.window.map(fromNumber), PLOT_BITS, MOST_LANDMARKS).landmarks);
  const values = t.map((x) => plotValue(f, x));
  return {
    t,
    values: values.map(({ re }) => orNull(re)),
    ...(values.some(({ im }) => Math.abs(im) > 0) && { imaginary: values.map(({ im }) => orNull(im)) }),
    correctDigits: Math.floor(PLOT_BITS / BITS_PER_DIGIT),
  };
});
