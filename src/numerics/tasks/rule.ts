/** The task `rule`: nodes and weights, and their sum over an integrand. */
import * as v from 'valibot';
import { climb, largest } from '../arithmetic/ladder';
import { LIMITS } from '../limits';
import { readMeasure } from './measures/read';
import { summation } from '../rules/apply';
import { errorConstant } from '../rules/rational-gauss';
import type { RuleTask } from './contract';
import { handler } from './handler';
import { Output } from './output';
import { RuleSource, expectedLoss } from './rule-source';
import { expression, measure, oneOf, poleOptions, wholeNumber } from './schemas';

export const ruleTask = handler<RuleTask>(
  {
    measure,
    n: wholeNumber(1, LIMITS.n),
    type: v.optional(oneOf(['gauss'])),
    f: v.optional(expression),
    method: v.optional(oneOf(['auto', 'discretization'])),
    ...poleOptions,
  },
  (task, scope) => {
    const { n } = task;
    const source = new RuleSource(readMeasure(task.measure, scope), task, scope, n);
    const apply = task.f === undefined ? undefined : summation(scope.read(task.f, 't', 'f'), 'f');
    const output = new Output(task);
    const climbed = climb(output.aim(expectedLoss(n)), (rung) => {
      const { rule, recurrence } = source.rule(n, rung, true);
      const constant = errorConstant(recurrence, rung.arithmetic.bits);
      return {
        nodes: { values: rule.points, scale: largest(rule.points) },
        weights: { values: rule.masses },
        value: apply?.(rule, rung),
        constant: constant && output.holds(constant) ? { values: [constant] } : undefined,
      };
    });
    const { nodes, weights, value, constant } = climbed.result;
    return {
      nodes: output.list(nodes, 'a node'),
      weights: output.list(weights, 'a weight'),
      ...(value && { value: output.value(value.values, 'the value') }),
      ...(constant && { errorConstant: output.number(constant.values[0], 'the error constant') }),
      ...(task.poles && { m: source.divisor(n).degree }),
      ...output.accuracy(climbed),
    };
  },
);
