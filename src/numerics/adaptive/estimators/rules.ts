/** The rules on [-1, 1] that only the estimators use, and sums by any rule. */
import { bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { RealFunction } from '../../formula/doubles';
import { gaussRule } from '../../recurrences/gauss';
import { stieltjes } from '../../recurrences/stieltjes';
import { RULE_BITS, type Rule, legendreRecurrence, rounded } from '../gauss-rules';
import { once } from '../once';
import { interpolatory } from '../published/interpolant';

export function sumOf({ nodes, weights }: Rule, f: RealFunction): number {
  let total = 0;
  for (let k = 0; k < nodes.length; k++) total += weights[k] * f(nodes[k]);
  return total;
}

/** The rule on each of so many equal parts, added up. */
export function compound(rule: Rule, parts: number, f: RealFunction): number {
  let total = 0;
  for (let k = 0; k < parts; k++) total += sumOf(rule, (x) => f((x + (2 * k + 1 - parts)) / parts));
  return total / parts;
}

/** `f` on the left (-1) or the right (1) half of the panel, stretched to [-1, 1]. */
export function onHalf(f: RealFunction, side: number): RealFunction {
  return (x) => f((x + side) / 2);
}

export function newtonCotes(count: number): Rule {
  return interpolatory(Array.from({ length: count }, (_, k) => (2 * k + 1 - count) / (count - 1)));
}

export const SIMPSON: Rule = { nodes: [-1, 0, 1], weights: [1 / 3, 4 / 3, 1 / 3] };

const STRATA = 5;

/**
 * Laurie's stratified rules with 1, 3, 7, 15 and 31 nodes. Each keeps the nodes of the last with half their weights,
 * and adds the Gauss rule of the signed measure that is left. Their nodes are in the order of their adding.
 */
export const stratifiedRules = once(() => {
  const a = bigFloats(RULE_BITS);
  const whole = gaussRule(a, legendreRecurrence(2 ** STRATA));
  const rules = [gaussRule(a, legendreRecurrence(1))];
  while (rules.length < STRATA) {
    const { points, masses } = rules[rules.length - 1];
    const kept = masses.map((mass) => big.scale(mass, -1));
    const rest = { points: [...whole.points, ...points], masses: [...whole.masses, ...kept.map(big.neg)] };
    const added = gaussRule(a, stieltjes(a, rest, points.length + 1, true));
    rules.push({ points: [...points, ...added.points], masses: [...kept, ...added.masses] });
  }
  return rules.map(rounded);
});
