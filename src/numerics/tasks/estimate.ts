/** The task `estimate`: the error of a rule's sum, as a better rule sees it. */
import * as big from '../arithmetic/bigfloat';
import { climb } from '../arithmetic/ladder';
import { Refusal, refuse } from '../failure';
import { LIMITS } from '../limits';
import { summation } from '../rules/apply';
import { sumOf } from '../rules/reference';
import type { EstimateTask } from './contract';
import { handler } from './handler';
import { readMeasure } from './measures/read';
import { Output } from './output';
import { RuleSource, expectedLoss, ruleChoice } from './rule-source';
import { expression, measure, oneOf, wholeNumber } from './schemas';

/** `added-poles` takes a rule with half as many nodes again, and at least so many more. */
const LEAST_ADDED = 4;

export const estimateTask = handler<EstimateTask>(
  {
    measure,
    n: wholeNumber(1, LIMITS.n),
    f: expression,
    by: oneOf(['kronrod', 'anti-gauss', 'added-poles']),
    ...ruleChoice,
  },
  (task, scope) => {
    const { n, by, type = 'gauss' } = task;
    if (by !== 'added-poles' && type !== 'gauss') {
      refuse(
        'method-does-not-apply',
        'Kronrod and anti-Gauss rules estimate the error of a Gauss rule. For another, add poles.',
        'by',
      );
    }
    const given = readMeasure(task.measure, scope);
    const own = new RuleSource(given, task, scope, n);
    const size = by === 'added-poles' ? n + Math.max(LEAST_ADDED, Math.ceil(n / 2)) : n;
    const sameOmega = { nearest: task.nearest === undefined ? undefined : own.divisor(n).degree };
    const better = new RuleSource(
      given,
      by === 'added-poles' ? task : { ...task, ...sameOmega, type: by },
      scope,
      size,
    );
    const apply = summation(scope.read(task.f, 't', 'f'), 'f');
    const output = new Output(task);
    let nodes = 0;
    const climbed = climb(output.aim(expectedLoss(size)), (rung) => {
      const value = apply(own.rule(n, rung), rung);
      try {
        const rule = better.rule(size, rung);
        nodes = rule.points.length;
        const other = apply(rule, rung);
        const { values } = sumOf([other, { values: value.values.map(big.neg) }], rung);
        // The anti-Gauss rule errs as much as the Gauss rule, on the other side.
        const error = by === 'anti-gauss' ? values.map((x) => big.scale(x, -1)) : values;
        return {
          value,
          error: {
            values: error,
            scale: Math.max(value.scale ?? -Infinity, other.scale ?? -Infinity, ...error.map(big.magnitude)),
          },
        };
      } catch (error) {
        if (error instanceof Refusal) error.notice.field = 'by';
        throw error;
      }
    });
    const { value, error } = climbed.result;
    return {
      value: output.value(value.values, 'the value'),
      errorEstimate: output.value(error.values, 'the estimate'),
      nodes,
      ...output.accuracy(climbed),
    };
  },
);
