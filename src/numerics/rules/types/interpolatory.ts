/** Rules whose nodes are chosen first, on a finite range, and whose weights make them exact to the degree n - 1. */
import { bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { pi } from '../../arithmetic/constants';
import { brief } from '../../arithmetic/decimal';
import { sinCos } from '../../arithmetic/elementary';
import { refuse } from '../../failure';
import { formula } from '../../formula/bind';
import type { Expr } from '../../formula/expression';
import { compare, realValue } from '../../formula/values';
import { recognizeClassical } from '../../measures/classical';
import { Divisor } from '../../measures/divisor';
import type { Density, Measure } from '../../measures/measure';
import { hasKnownEnds, hullOf } from '../../measures/support';
import { gaussRule } from '../../recurrences/gauss';
import { Orthogonalizer } from '../../recurrences/orthogonalizer';
import { hermiteWeights } from '../hermite-weights';
import type { Rule, RuleType, Workshop } from '../rule';

type Range = [from: Expr, to: Expr];

function rangeOf(measure: Measure, title: string): Range {
  const { from, to } = hasKnownEnds(measure) ? hullOf(measure) : {};
  if (from && to && compare(from, to) < 0) return [from, to];
  refuse('infinite-end', `A ${title} rule needs a finite range with known ends. The Gauss rule does not.`, 'type');
}

function withNodes(points: BigFloat[], { recurrence, rung: { arithmetic: a } }: Workshop): Rule {
  const exact = gaussRule(a, recurrence(Math.ceil(points.length / 2)));
  const rows = hermiteWeights(
    a,
    points.map((x) => ({ x, power: 1, wanted: 1 })),
    exact,
  );
  // Where a node is a Gauss node, all terms but one vanish; the scale of a weight is then set by its neighbours.
  const sizes = rows.map((_, j) => [Math.max(...rows.slice(Math.max(0, j - 1), j + 2).map((row) => row.sizes[0]))]);
  return { points, masses: rows.map(({ weights }) => weights[0]), sizes };
}

/** sin(pi p / (2q)) for |p| <= q. */
function sine(p: number, q: number, bits: number): BigFloat {
  const r = bigFloats(bits + 8);
  return Math.abs(p) === q
    ? big.fromNumber(Math.sign(p))
    : sinCos(r.div(r.mul(pi(r.bits), r.fromNumber(p)), r.fromNumber(2 * q)), bits)[0];
}

/** @param place The node of [-1, 1] that lies p/2 steps from the middle, for p from 1 - n to n - 1. */
function onFixedNodes(
  title: string,
  closed: boolean,
  place: (p: number, n: number, bits: number) => BigFloat,
): RuleType {
  return {
    prepare: (measure) => {
      const [from, to] = rangeOf(measure, title);
      const build = (workshop: Workshop): Rule => {
        const { n, rung } = workshop;
        const r = bigFloats(rung.arithmetic.bits + 8);
        const [a, b] = [from, to].map((end) => realValue(end, r.bits));
        const points = Array.from({ length: n }, (_, j) => {
          const x = n === 1 ? big.ZERO : place(2 * j + 1 - n, n, r.bits + 2 * Math.ceil(Math.log2(n)));
          return big.scale(r.add(r.mul(a, r.sub(r.one, x)), r.mul(b, r.add(r.one, x))), -1);
        });
        const ends = [[0, { place: from, inwards: 1 }] as const, [n - 1, { place: to, inwards: -1 }] as const];
        return {
          ...withNodes(points, workshop),
          fixed: new Map<number, (typeof ends)[number][1]>(closed && n > 1 ? ends : []),
        };
      };
      return { title, leastN: 1, degree: (n) => n - 1, build };
    },
  };
}

export const fejer = onFixedNodes('Fejér', false, sine);
export const secondFejer = onFixedNodes('Fejér', false, (p, n, bits) => sine(p, n + 1, bits));
export const clenshawCurtis = onFixedNodes('Clenshaw–Curtis', true, (p, n, bits) => sine(p, n - 1, bits));
export const newtonCotes = onFixedNodes('Newton–Cotes', true, (p, n, bits) =>
  big.div(big.fromNumber(p), big.fromNumber(n - 1), bits),
);

/**
 * On the rational Gauss-Chebyshev nodes: the Gauss nodes of the first-kind Chebyshev weight over omega squared, which
 * crowd towards the poles. Without poles it is Fejér's first rule.
 *
 * @see Zorzi 2024, section 2.4.
 */
export const rationalFejer: RuleType = {
  prepare: (measure) => {
    const title = 'rational Fejér';
    const [a, b] = rangeOf(measure, title);
    const weight = formula('1/sqrt((t - a)(b - t))', 't', { a, b });
    const density: Density = { kind: 'density', weight, on: [a, b], signed: false, subject: 'weight', field: 'type' };
    const chebyshev: Measure = {
      components: [density],
      known: recognizeClassical(density),
      signed: false,
      field: 'type',
    };
    let last: { n: number; of: Divisor; squared: Divisor; source: Orthogonalizer } | undefined;
    const build = (workshop: Workshop): Rule => {
      const { n, divisor, rung } = workshop;
      const between = divisor.roots.find(({ re, im }) => !im && compare(re, a) > 0 && compare(re, b) < 0);
      if (between) {
        refuse(
          'pole-on-support',
          `The pole at ${brief(realValue(between.re, 53), 10)} lies between the ends, where this rule has its nodes. The Gauss rule allows that.`,
          'poles',
        );
      }
      if (last?.n !== n || last.of !== divisor) {
        const squared = new Divisor(divisor.roots.flatMap((root) => [root, root]));
        last = { n, of: divisor, squared, source: new Orthogonalizer(chebyshev, n, squared) };
      }
      return withNodes(
        gaussRule(rung.arithmetic, last.source.recurrence({ n, divisor: last.squared }, rung)).points,
        workshop,
      );
    };
    return { title, leastN: 1, degree: (n) => n - 1, mostPoles: (n) => n - 1, build };
  },
};
