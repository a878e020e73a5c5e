/** The tasks `principal-value` and `principal-curve`: a principal value, at one place of the pole or along a stretch. */
import * as v from 'valibot';
import * as big from '../arithmetic/bigfloat';
import { BITS_PER_DIGIT } from '../arithmetic/decimal';
import { climb } from '../arithmetic/ladder';
import { attempt } from '../attempt';
import { Refusal } from '../failure';
import { decimal } from '../formula/expression';
import { during } from '../job';
import { LIMITS } from '../limits';
import { PRINCIPAL_METHODS, principalValue } from '../rules/principal-value';
import type { PrincipalCurveTask, PrincipalValueTask } from './contract';
import { handler } from './handler';
import { readMeasure } from './measures/read';
import { Output } from './output';
import { defaultWindow, orNull, towardsEnds } from './plotting';
import { readReal } from './read-real';
import { expectedLoss } from './rule-source';
import { expression, measure, oneOf, span, wholeNumber } from './schemas';

const CURVE_POINTS = 61;
const CURVE_BITS = 20;
/** A point of the curve needs so many right bits to be drawn. */
const VISIBLE_BITS = 10;

const fields = {
  measure,
  f: expression,
  kernel: v.optional(oneOf(['cauchy', 'coth'])),
  n: v.optional(wholeNumber(1, LIMITS.n)),
  method: v.optional(oneOf(PRINCIPAL_METHODS)),
};

export const principalValueTask = handler<PrincipalValueTask>({ ...fields, at: expression }, (task, scope) => {
  const { n, kernel = 'cauchy', method = 'gauss' } = task;
  const given = readMeasure(task.measure, scope);
  const at = readReal(task.at, scope, 'at');
  const integrate = principalValue({ measure: given, f: scope.read(task.f, 't', 'f'), at, kernel }, n, method);
  const output = new Output(task);
  const climbed = climb(output.aim(4 + expectedLoss(n ?? 0)), (rung) => ({ value: integrate(rung) }));
  return { value: output.value(climbed.result.value.values, 'the value'), ...output.accuracy(climbed) };
});

export const principalCurveTask = handler<PrincipalCurveTask>(
  { ...fields, window: v.optional(span) },
  (task, scope) => {
    const { n, kernel = 'cauchy', method = 'gauss' } = task;
    const given = readMeasure(task.measure, scope);
    const f = scope.read(task.f, 't', 'f');
    const window = task.window ?? defaultWindow(given);
    // Short decimals keep the formulas that the pole is put into short.
    const places = Math.max(0, Math.min(100, 4 - Math.floor(Math.log10(window[1] - window[0]))));
    const at = towardsEnds(window, CURVE_POINTS + 2)
      .slice(1, -1)
      .map((x) => Number(x.toFixed(places)) || (places === 100 ? x : 0));
    const outcomes = at.map((x, k) =>
      attempt(() => {
        const integrate = principalValue({ measure: given, f, at: decimal(String(x)), kernel }, n, method);
        const { result, bits } = during({ stage: 'Moving the pole along the range', fraction: k / at.length }, () =>
          climb({ bits: CURVE_BITS, loss: expectedLoss(n ?? 0) }, (rung) => ({ value: integrate(rung) })),
        );
        return bits < VISIBLE_BITS ? null : orNull(big.toNumber(result.value.values[0]));
      }),
    );
    if (outcomes.every((one) => one instanceof Refusal)) throw outcomes[at.length >> 1];
    const values = outcomes.map((one) => (one instanceof Refusal ? null : one));
    return { at, values, correctDigits: Math.floor(VISIBLE_BITS / BITS_PER_DIGIT) };
  },
);
