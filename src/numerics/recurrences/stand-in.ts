/** Gauss rules that stand in for a measure that is known only through its recurrence (Gautschi 1993, section 2.2). */
import { bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { brief } from '../arithmetic/decimal';
import { refuse } from '../failure';
import { ONE, call, dyadic, negative } from '../formula/expression';
import { degreeOf } from '../formula/polynomial';
import { type Landmark, survey } from '../formula/survey/survey';
import { realAt, realValue } from '../formula/values';
import type { Divisor } from '../measures/divisor';
import type { Discrete, Implicit, Refinable } from '../measures/measure';
import { gaussRule } from './gauss';

const MOST_NODES = 400;
/** Nodes see a feature of the factor if they are at most 2^SEEN of its width apart. */
const SEEN = 2;
const SURVEY_DEPTH = 64;
const SURVEY_LANDMARKS = 200;

/** The feature that is narrowest against the nodes around it, and by how many bits they are too far apart to see it. */
function leastSeen(points: BigFloat[], landmarks: Landmark[]): { x: BigFloat; excess: number } {
  const seen = landmarks.map(({ x, width }) => {
    const next = points.findIndex((point) => big.compare(point, x) > 0);
    return { x, excess: next > 0 ? big.log2Of(big.sub(points[next], points[next - 1], 53)) - width - SEEN : -Infinity };
  });
  return seen.reduce((a, b) => (b.excess > a.excess ? b : a));
}

function checkPoles(points: BigFloat[], divisor: Divisor, bits: number): void {
  for (const { re, im } of divisor.roots) {
    const x = realValue(re, bits);
    if (!im && big.compare(x, points[0]) >= 0 && big.compare(x, points[points.length - 1]) <= 0) {
      refuse(
        'pole-on-support',
        `The pole at ${brief(x, 10)} lies between the ends of the support. Move it off, or give it an imaginary part.`,
        'poles',
      );
    }
  }
}

/** One rule is exact for a polynomial factor. Ever longer ones serve any other, once they see its narrow features. */
export function standIn(
  { known, times, signed, weightAt, field }: Implicit,
  degree: number,
  goal: number,
  divisor?: Divisor,
): Refinable {
  const gauss = (moments: number, bits: number): Discrete => {
    const { alpha, beta } = known.coefficients(moments, bits);
    // An odd count of moments leaves the last alpha free.
    const last = alpha.length < beta.length ? [alpha.at(-1) ?? big.ZERO] : [];
    return gaussRule(bigFloats(bits), { alpha: [...alpha, ...last], beta });
  };
  const rule = (moments: number, bits: number): Discrete => {
    const { points, masses } = gauss(moments, bits);
    if (divisor && !weightAt) checkPoles(points, divisor, bits);
    const weighted = masses.map((mass, j) => {
      const factor = times === ONE ? big.ONE : realAt(times, dyadic(points[j]), bits, field);
      if (factor.sign < 0 && !signed)
        refuse('negative-weight', `The factor is negative near t = ${brief(points[j])}.`, field);
      const product = big.mul(mass, factor, bits);
      return divisor ? divisor.divideOnce(points[j], product, bits) : product;
    });
    return { points, masses: weighted };
  };
  const needed = 2 * degree + 1;
  const polynomial = degreeOf(times) < Infinity;
  const available = (wanted: number): number => Math.min(wanted, known.existence?.(wanted, goal).moments ?? Infinity);
  if (!divisor && polynomial) {
    const moments = needed + degreeOf(times);
    if (available(moments) < moments) {
      const message = `This needs ${moments} moments of the measure, and its moments or recurrence determine only ${available(moments)}.`;
      refuse('too-few-moments', message, field);
    }
    return { exact: true, at: (_, bits) => rule(moments, bits) };
  }

  const first = 2 * Math.ceil(degree) + 16;
  const given = available(2 * first);
  if (given < needed + 2) {
    refuse(
      'too-few-moments',
      `The ${given} moments that are given do not determine this: it needs many more, or a formula for them.`,
      field,
    );
  }
  // The counts of moments, level by level. Of a short list: a quarter fewer, and then all.
  const counts = [given < 2 * first ? Math.max(needed, given - 2 * Math.ceil(given / 8)) : first];
  const grows = (): boolean => {
    const last = counts[counts.length - 1];
    const next = available(2 * last);
    const worthwhile = counts.length === 1 || (next > 1.25 * last && next <= 2 * MOST_NODES);
    return worthwhile && counts.push(next) > 0;
  };
  grows();

  const infinity = call('inf');
  const { landmarks = [] } =
    polynomial || weightAt ? {} : survey(times, [negative(infinity), infinity], SURVEY_DEPTH, SURVEY_LANDMARKS);
  for (; landmarks.length > 0; counts.shift()) {
    const { x, excess } = leastSeen(gauss(counts[0], goal).points, landmarks);
    if (excess <= 0) break;
    if (counts[0] * 2 ** excess > MOST_NODES || !grows()) {
      const message = `The formula changes too fast near t = ${brief(x)} for a measure that is known only by its moments or recurrence. Give the measure by its weight.`;
      refuse('too-many-features', message, field);
    }
  }
  return {
    hasFiner: (level) => level + 1 < counts.length || grows(),
    at: (level, bits) => rule(counts[Math.min(level, counts.length - 1)], bits),
  };
}
