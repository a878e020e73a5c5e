/**
 * Radau and Lobatto rules, whose end nodes may take derivatives.
 *
 * The free nodes are the Gauss nodes of the measure times (t - a)^r for each fixed node a of multiplicity r, and their
 * weights are that rule's over the same factor. The fixed nodes' weights are integrals of squares, so the smallest
 * keeps its relative accuracy.
 *
 * @see Gautschi 2006, sections 11.2 and 11.3.
 */
import * as big from '../../arithmetic/bigfloat';
import { brief } from '../../arithmetic/decimal';
import { refuse } from '../../failure';
import { ONE } from '../../formula/expression';
import { compare, realValue } from '../../formula/values';
import type { Measure } from '../../measures/measure';
import { hasKnownEnds, hullOf } from '../../measures/support';
import { gaussRule } from '../../recurrences/gauss';
import { coefficientsLost, modify } from '../../recurrences/modification';
import { type Knot, hermiteWeights } from '../hermite-weights';
import type { FixedNode, Rule, RuleFamily, RuleOptions, RuleType, Workshop } from '../rule';

interface End extends FixedNode {
  multiplicity: number;
}

function defaultEnds(measure: Measure, count: number): FixedNode[] {
  if (!hasKnownEnds(measure))
    refuse(
      'unknown-end',
      'Moments and recurrences do not tell the ends of the support. Give the fixed nodes.',
      'fixed',
    );
  const { from, to } = hullOf(measure);
  const ends = [from && { place: from, inwards: 1 }, to && { place: to, inwards: -1 }].filter(
    (end) => end !== undefined,
  );
  if (ends.length >= count) return ends.slice(0, count);
  const instead = ends.length > 0 ? 'The Radau rule fixes the one end that there is.' : 'The Gauss rule needs none.';
  refuse(
    'infinite-end',
    `The support has ${ends.length > 0 ? 'only one' : 'no'} finite end at which to fix a node. ${instead}`,
    'type',
  );
}

function readEnds(measure: Measure, { fixed, multiplicity = 1 }: RuleOptions, count: number, title: string): End[] {
  const counted = (list: unknown[], field: string): void => {
    if (list.length !== count)
      refuse(
        'invalid-task',
        `A ${title} rule has ${count === 1 ? 'one fixed node' : 'two fixed nodes'}, not ${list.length}.`,
        field,
      );
  };
  const multiplicities = Array.isArray(multiplicity) ? multiplicity : new Array<number>(count).fill(multiplicity);
  counted(multiplicities, 'multiplicity');
  if (fixed) counted(fixed, 'fixed');
  const { from, to } = hullOf(measure);
  const ends =
    fixed?.map((place, k) => {
      if (from && compare(place, from) <= 0) return { place, inwards: 1 };
      if (to && compare(place, to) >= 0) return { place, inwards: -1 };
      const message = `The fixed node ${brief(realValue(place, 53), 10)} lies inside the range of the measure. It must be at an end or beyond.`;
      return refuse('fixed-node-inside', message, `fixed.${k}`);
    }) ?? defaultEnds(measure, count);
  if (count === 2 && ends[0].inwards === ends[1].inwards)
    refuse('fixed-node-inside', 'A Lobatto rule has a fixed node on each side of the support.', 'fixed');
  return ends.map((end, k) => ({ ...end, multiplicity: multiplicities[k] })).sort((a, b) => b.inwards - a.inwards);
}

function build(ends: End[], { n, recurrence, rung: { arithmetic: a }, divisor }: Workshop): Rule {
  for (const { place } of ends) {
    if (divisor.roots.some(({ re, im }) => !im && compare(re, place) === 0)) {
      refuse(
        'pole-on-support',
        `A pole lies at the fixed node ${brief(realValue(place, 53), 10)}. Move one of them.`,
        'poles',
      );
    }
  }
  const free = n - ends.length;
  const factor = {
    constant: ONE,
    factors: ends.map(({ place, multiplicity }) => ({ root: { re: place }, power: multiplicity })),
  };
  const base = recurrence(free + coefficientsLost(factor));
  const places = ends.map(({ place }) => realValue(place, a.bits + 8));
  const mirrored =
    ends.length === 2 && ends[0].multiplicity === ends[1].multiplicity && big.add(places[0], places[1], 8) === big.ZERO;
  const symmetric = mirrored && base.alpha.every(big.isZero);
  const modified = free > 0 ? modify(a, base, factor) : undefined;
  const inner = modified
    ? gaussRule(a, symmetric ? { ...modified, alpha: modified.alpha.map(() => big.ZERO) } : modified)
    : { points: [], masses: [] };

  const knots: Knot[] = inner.points.map((x) => ({ x, power: 2, wanted: 0 }));
  ends.forEach(({ inwards, multiplicity }, k) =>
    knots[inwards > 0 ? 'unshift' : 'push']({ x: places[k], power: multiplicity, wanted: multiplicity }),
  );
  const first = ends[0].inwards > 0 ? 1 : 0;
  const rows = hermiteWeights(a, knots, gaussRule(a, base)).map(({ weights }, j) => {
    if (weights.length > 0) return weights;
    let weight = a.from(inner.masses[j - first]);
    ends.forEach(({ multiplicity }, k) => {
      for (let r = 0; r < multiplicity; r++) weight = a.div(weight, a.sub(a.from(knots[j].x), a.from(places[k])));
    });
    return [a.toBig(weight)];
  });
  if (symmetric)
    rows
      .slice(0, n >> 1)
      .forEach((row, j) => (rows[n - 1 - j] = row.map((weight, d) => (d % 2 === 0 ? weight : big.neg(weight)))));
  return {
    points: knots.map(({ x }) => x),
    masses: rows.map(([weight]) => weight),
    higher: ends.some(({ multiplicity }) => multiplicity > 1) ? rows.map((row) => row.slice(1)) : undefined,
    fixed: new Map(ends.map((end) => [end.inwards > 0 ? 0 : n - 1, end])),
  };
}

function withEnds(title: string, count: number): RuleType {
  return {
    options: ['fixed', 'multiplicity'],
    prepare: (measure, options): RuleFamily => {
      const ends = readEnds(measure, options, count, title);
      const conditions = ends.reduce((sum, { multiplicity }) => sum + multiplicity, 0);
      return {
        title,
        leastN: count,
        degree: (n) => 2 * (n - count) + conditions - 1,
        build: (workshop) => build(ends, workshop),
      };
    },
  };
}

export const radau = withEnds('Radau', 1);
export const lobatto = withEnds('Lobatto', 2);
