/** Rules on [-1, 1], in doubles. */
import { bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { RealFunction } from '../../formula/doubles';
import type { Discrete, Recurrence } from '../../measures/measure';
import { gaussRule } from '../../recurrences/gauss';
import { stieltjes } from '../../recurrences/stieltjes';
import { kronrodMatrix } from '../../rules/types/kronrod';
import { stencilOf } from '../published/interpolant';
import { once } from '../published/run';

export interface Rule {
  nodes: number[];
  weights: number[];
}

/** Enough that nodes and weights round to the nearest doubles. */
const a = bigFloats(128);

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

export const interpolatory = (nodes: number[]): Rule => ({
  nodes,
  weights: stencilOf(nodes).solver[0].map((x) => Math.SQRT2 * x),
});

export function newtonCotes(count: number): Rule {
  return interpolatory(Array.from({ length: count }, (_, k) => (2 * k + 1 - count) / (count - 1)));
}

export const SIMPSON: Rule = { nodes: [-1, 0, 1], weights: [1 / 3, 4 / 3, 1 / 3] };

function legendre(length: number): Recurrence {
  const beta = Array.from({ length }, (_, k) => a.div(a.fromNumber(k * k), a.fromNumber(4 * k * k - 1)));
  return { alpha: beta.map(() => a.zero), beta: beta.with(0, big.TWO) };
}

const rounded = ({ points, masses }: Discrete): Rule => ({
  nodes: points.map(big.toNumber),
  weights: masses.map(big.toNumber),
});

export const gauss = (n: number): Rule => rounded(gaussRule(a, legendre(n)));

/** The extension of the n-point Gauss rule to 2n + 1 nodes. */
export const kronrod = (n: number): Rule => rounded(gaussRule(a, kronrodMatrix(a, legendre(2 * n + 1), n)));

const STRATA = 5;

/**
 * Laurie's stratified rules with 1, 3, 7, 15 and 31 nodes. Each keeps the nodes of the last with half their weights,
 * and adds the Gauss rule of the signed measure that is left. Their nodes are in the order of their adding.
 */
export const stratifiedRules = once(() => {
  const whole = gaussRule(a, legendre(2 ** STRATA));
  const rules = [gaussRule(a, legendre(1))];
  while (rules.length < STRATA) {
    const { points, masses } = rules[rules.length - 1];
    const kept = masses.map((mass) => big.scale(mass, -1));
    const rest = { points: [...whole.points, ...points], masses: [...whole.masses, ...kept.map(big.neg)] };
    const added = gaussRule(a, stieltjes(a, rest, points.length + 1, true));
    rules.push({ points: [...points, ...added.points], masses: [...kept, ...added.masses] });
  }
  return rules.map(rounded);
});
