/** The sum of a rule over an integrand. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { brief } from '../arithmetic/decimal';
import { nearbyFraction } from '../arithmetic/fractions';
import { type Quantity, ROUGH_GUARD, type Rung, TooFewBits, largest } from '../arithmetic/ladder';
import { atField, refuse } from '../failure';
import { type Value, isFinite } from '../formula/evaluate';
import { type Expr, dyadic, rational, varyingParts } from '../formula/expression';
import { parityOf } from '../formula/symmetry';
import { evaluateAt, evaluateOrLimit, finite } from '../formula/values';
import { FUNCTIONS } from '../special/functions';
import { type Site, derivativesAt } from './derivatives';
import { type Rule, weightsAt } from './rule';

/** Nodes are tested against fractions whose denominators have so many bits. */
const DENOMINATOR_BITS = 16;
/** At a low precision they have fewer, so that only one node in 4^RARELY passes for a fraction by chance. */
const RARELY = 12;
/** Moving nodes onto fractions counts as rounding if it leaves the sum this share of the goal's bits. */
const HARMLESS = 0.75;

/**
 * A node is known only to within rounding, which matters at a jump or a 0/0 point. One that is a simple fraction is
 * taken as exactly that. `gap` is log2 of the distance to the nearest other node.
 */
function simplePlace(x: BigFloat, gap: number, { goal, role }: Rung): Expr | undefined {
  const fraction =
    role === 'pinned' ? undefined : nearbyFraction(x, gap - goal + 2, Math.min(DENOMINATOR_BITS, goal / 2 - RARELY));
  return fraction && rational(fraction);
}

/** At any other node the two runs of the ladder stand on either side, so that they disagree about a jump. */
function valueNear(f: Expr, jumps: boolean, x: BigFloat, gap: number, { goal, role, arithmetic }: Rung): Value {
  const nudge =
    jumps && role !== 'pinned' ? big.scale(big.fromNumber(role === 'rough' ? -1 : 1), gap - goal + 2) : big.ZERO;
  return evaluateOrLimit(f, { offset: big.add(x, nudge, x.length + goal) }, { bits: arithmetic.bits });
}

/** log2 of how far `f` strays from its `value` at a place, at the distance 2^`radius` from it. */
function swingAround(f: Expr, place: Expr, value: Value, radius: number, bits: number): number {
  const swings = [-1, 1].map((side) => {
    const beside = evaluateOrLimit(f, { anchor: place, offset: big.scale(big.fromNumber(side), radius) }, { bits });
    if (!isFinite(value) || !isFinite(beside)) return Infinity;
    return largest([big.sub(beside.re.mid, value.re.mid, 8), big.sub(beside.im.mid, value.im.mid, 8)]);
  });
  return Math.max(...swings);
}

function doubtFraction(field: string): never {
  const message = 'A node lies too near a jump or a singular point of the integrand to tell on which side it is.';
  throw new TooFewBits(() => refuse('unsettled', message, field));
}

/** Returns the function that applies a rule to `f`. The sum comes as its real and imaginary parts. */
export function summation(f: Expr, field: string): (rule: Rule, rung: Rung) => Quantity {
  const odd = parityOf(f) < 0;
  const jumps = [...varyingParts(f)].some(
    (part) => part.kind === 'cases' || (part.kind === 'call' && FUNCTIONS[part.name].jumps),
  );
  return (rule, rung) => {
    const { points } = rule;
    const a = rung.arithmetic;
    const sums = [a.zero, a.zero];
    const terms = { size: -Infinity, depth: 0 };
    // Both runs of the ladder would move a node onto the same fraction, so what that may do is bounded here.
    let moved = -Infinity;
    points.forEach((x, j) => {
      const neighbours = [points[j - 1], points[j + 1]].filter((other) => other !== undefined);
      const gaps = neighbours.map((other) => big.magnitude(big.sub(other, x, 8)));
      const gap = gaps.length > 0 ? Math.min(...gaps) : big.magnitude(x);
      const fixed = rule.fixed?.get(j);
      const sides = fixed ? [fixed.inwards] : [1, -1];
      const fraction = fixed ? undefined : simplePlace(x, gap, rung);
      const place = fixed?.place ?? (fraction && (rule.placeOf?.(j) ?? fraction));
      const value = place ? evaluateAt(f, place, { bits: a.bits }, sides) : valueNear(f, jumps, x, gap, rung);
      const weights = weightsAt(rule, j);
      const central = x === big.ZERO && (rule.symmetric || points.length === 1);
      if (fraction && !central && rung.goal < (rule.trustedFrom?.() ?? 0)) {
        const swing = swingAround(f, fraction, value, gap - rung.goal + 2, a.bits);
        if (swing === Infinity) doubtFraction(field);
        moved = Math.max(moved, swing + big.magnitude(weights[0]));
      }
      atField(field, () => {
        const values = [finite(value, () => `At the node t = ${brief(x, 10)}, the integrand`)];
        const site = (): Site => ({ place: place ?? dyadic(x), sides, unit: Number.isFinite(gap) ? gap : 0 });
        if (weights.length > 1) values.push(...derivativesAt(f, site(), weights.length - 1, a.bits).slice(1));
        values.forEach(({ re, im }, d) => {
          [re, im].forEach((part, k) => (sums[k] = a.add(sums[k], a.mul(a.from(weights[d]), a.from(part)))));
          const size = Math.max(big.magnitude(weights[d]), rule.sizes?.[j][d] ?? -Infinity);
          terms.size = Math.max(terms.size, largest([re, im]) + size + Math.log2(points.length) / 2);
        });
      });
      terms.depth = Math.max(terms.depth, value.depth);
    });
    if (odd && rule.symmetric) return { values: [big.ZERO, big.ZERO] };
    const values = sums.map((sum) => a.toBig(sum));
    if (moved > largest(values) - HARMLESS * rung.goal) doubtFraction(field);
    terms.size = Math.max(terms.size, moved + rung.goal + ROUGH_GUARD);
    return { values, scale: largest(values), terms };
  };
}
