/** The task `rule`: nodes and weights, and their sum over an integrand. */
import * as v from 'valibot';
import { gather, spread } from '../arithmetic/cancelling';
import { climb, largest } from '../arithmetic/ladder';
import { LIMITS } from '../limits';
import { summation } from '../rules/apply';
import { errorConstant } from '../rules/rational';
import { weightsAt } from '../rules/rule';
import { scaling } from '../rules/scaled-weights';
import type { RuleTask } from './contract';
import { handler } from './handler';
import { largeRule, weightRemedy } from './large-rule';
import { readMeasure } from './measures/read';
import { Output } from './output';
import { RuleSource, expectedLoss, ruleChoice } from './rule-source';
import { expression, flag, measure, wholeNumber } from './schemas';

export const ruleTask = handler<RuleTask>(
  { measure, n: wholeNumber(1, LIMITS.classicalN), f: v.optional(expression), scaled: flag, ...ruleChoice },
  (task, scope) => {
    const { n, type = 'gauss' } = task;
    const given = readMeasure(task.measure, scope);
    const quick = largeRule(task, given, scope);
    if (quick) return quick;
    const source = new RuleSource(given, task, scope, n);
    const scale = task.scaled ? scaling(given) : undefined;
    const apply = task.f === undefined ? undefined : summation(scope.read(task.f, 't', 'f'), 'f');
    const output = new Output(task);
    const aim = output.aim(expectedLoss(n));
    let derivatives = false;
    const climbed = climb(aim, (rung) => {
      const rule = source.rule(n, rung, type === 'gauss');
      const constant =
        type === 'gauss' ? errorConstant(source.recurrence(n, n, rung, true), rung.arithmetic.bits) : undefined;
      derivatives = rule.higher !== undefined;
      return {
        ...spread(
          'weight',
          rule.points.map((_, j) => weightsAt(rule, j)),
          (j, d) => rule.sizes?.[j][d],
        ),
        nodes: { values: rule.points, scale: largest(rule.points) },
        scaled: scale?.(rule, rung),
        value: apply?.(rule, rung),
        constant: constant && output.holds(constant) ? { values: [constant] } : undefined,
      };
    });
    const { nodes, scaled, value, constant } = climbed.result;
    const rows = gather('weight', climbed.result);
    const masses = rows.map(([first]) => first);
    source.review({ points: nodes.values, masses }, Math.min(aim.bits, climbed.bits));
    const weights = (values: typeof masses): ReturnType<Output['list']> =>
      output.list({ values }, 'a weight', weightRemedy(task, given));
    return {
      nodes: output.list(nodes, 'a node'),
      weights: derivatives ? rows.map(weights) : weights(masses),
      ...(scaled && { scaledWeights: output.list(scaled, 'a scaled weight') }),
      ...(value && { value: output.value(value.values, 'the value') }),
      ...(constant && { errorConstant: output.number(constant.values[0], 'the error constant') }),
      ...(task.poles && { m: source.divisor(n).degree }),
      ...output.accuracy(climbed),
    };
  },
);
