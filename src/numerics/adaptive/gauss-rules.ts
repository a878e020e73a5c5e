/** The Gauss and Kronrod rules of [-1, 1], in doubles. */
import { bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { Discrete, Recurrence } from '../measures/measure';
import { gaussRule } from '../recurrences/gauss';
import { kronrodMatrix } from '../rules/types/kronrod';

export interface Rule {
  nodes: number[];
  weights: number[];
}

/** Enough that nodes and weights round to the nearest doubles. */
export const RULE_BITS = 128;
const a = bigFloats(RULE_BITS);

export function legendreRecurrence(length: number): Recurrence {
  const beta = Array.from({ length }, (_, k) => a.div(a.fromNumber(k * k), a.fromNumber(4 * k * k - 1)));
  return { alpha: beta.map(() => a.zero), beta: beta.with(0, big.TWO) };
}

export const rounded = ({ points, masses }: Discrete): Rule => ({
  nodes: points.map(big.toNumber),
  weights: masses.map(big.toNumber),
});

export const gauss = (n: number): Rule => rounded(gaussRule(a, legendreRecurrence(n)));

/** The extension of the n-point Gauss rule to 2n + 1 nodes. */
export const kronrod = (n: number): Rule => rounded(gaussRule(a, kronrodMatrix(a, legendreRecurrence(2 * n + 1), n)));
