/** The task `rule`: nodes and weights, and their sum over an integrand. */
import * as v from 'valibot';
import { climb, largest } from '../arithmetic/ladder';
import { LIMITS } from '../limits';
import { readMeasure } from './measures/read';
import { summation } from '../rules/apply';
import { errorConstant } from '../rules/rational-gauss';
import { scaling } from '../rules/scaled-weights';
import type { RuleTask } from './contract';
import { handler } from './handler';
import { largeRule, weightRemedy } from './large-rule';
import { Output } from './output';
import { RuleSource, expectedLoss } from './rule-source';
import { expression, flag, measure, oneOf, poleOptions, wholeNumber } from './schemas';

export const ruleTask = handler<RuleTask>(
  {
    measure,
    n: wholeNumber(1, LIMITS.classicalN),
    type: v.optional(oneOf(['gauss'])),
    f: v.optional(expression),
    method: v.optional(oneOf(['auto', 'discretization'])),
    scaled: flag,
    ...poleOptions,
  },
  (task, scope) => {
    const { n } = task;
    const given = readMeasure(task.measure, scope);
    const quick = largeRule(task, given, scope);
    if (quick) return quick;
    const source = new RuleSource(given, task, scope, n);
    const scale = task.scaled ? scaling(given) : undefined;
    const apply = task.f === undefined ? undefined : summation(scope.read(task.f, 't', 'f'), 'f');
    const output = new Output(task);
    const climbed = climb(output.aim(expectedLoss(n)), (rung) => {
      const { rule, recurrence } = source.rule(n, rung, true);
      const constant = errorConstant(recurrence, rung.arithmetic.bits);
      return {
        nodes: { values: rule.points, scale: largest(rule.points) },
        weights: { values: rule.masses },
        scaled: scale?.(rule, rung),
        value: apply?.(rule, rung),
        constant: constant && output.holds(constant) ? { values: [constant] } : undefined,
      };
    });
    const { nodes, weights, scaled, value, constant } = climbed.result;
    return {
      nodes: output.list(nodes, 'a node'),
      weights: output.list(weights, 'a weight', weightRemedy(task, given)),
      ...(scaled && { scaledWeights: output.list(scaled, 'a scaled weight') }),
      ...(value && { value: output.value(value.values, 'the value') }),
      ...(constant && { errorConstant: output.number(constant.values[0], 'the error constant') }),
      ...(task.poles && { m: source.divisor(n).degree }),
      ...output.accuracy(climbed),
    };
  },
);
