/** One reading of a formula over a range: where it is singular or narrow, and what it looks like in between. */
import { EXACT_ZERO, accuracy } from '../../arithmetic/ball';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { announce, surveying } from '../../job';
import { type Expr, ZERO, varyingParts } from '../expression';
import { extendedValue, scaleBits } from '../values';
import { Chart, type Landmark } from './chart';
import { markLandmarks } from './landmarks';
import { repeats } from './levels';

export type { Landmark };

export interface Glimpse {
  x: BigFloat;
  /** `unknown` covers cancellation and overflow. */
  state: 'positive' | 'negative' | 'zero' | 'complex' | 'undefined' | 'unknown';
  /** log2 of the modulus, where it is positive or negative. */
  size: number;
}

export interface Survey {
  /** Ascending, with the finite ends and the given break points, which count as singular. */
  landmarks: Landmark[];
  /** The formula between the landmarks, ascending. */
  glimpses: Glimpse[];
  /** How many bits the constants of the formula and the range span. */
  scale: number;
  /** Some part repeats itself beyond where it was followed, so a deeper survey could find more. */
  partial: boolean;
  /** A place from which narrow spikes go on, too many to be found. */
  unseen?: BigFloat;
}

/** A coefficient of one of the outermost terms moves no feature by more than so many bits. */
const COEFFICIENT_BITS = 100;

/** Like `scaleBits`, but an outermost constant factor, such as 1/gamma(1000), counts for at most `most` bits. */
function shapeBits(f: Expr, most: number): number {
  const widest = (parts: readonly Expr[], bits: (part: Expr) => number): number =>
    Math.max(...[...new Set(parts)].map(bits));
  if (!f.varies) return Math.min(most, scaleBits(f));
  if (f.kind === 'product') return widest(f.args, (factor) => shapeBits(factor, most));
  if (f.kind === 'sum')
    return widest(f.args, (term) => (term.varies ? shapeBits(term, COEFFICIENT_BITS) : scaleBits(term)));
  if (f.kind === 'cases')
    return Math.max(
      scaleBits(f.args[0]),
      widest(f.args.slice(1), (branch) => shapeBits(branch, most)),
    );
  return scaleBits(f);
}

function read(f: Expr, on: Expr[], depth: number, mostLandmarks: number): Survey {
  announce('Reading the formula');
  const finite = on.filter((place) => big.isFinite(extendedValue(place, 8)));
  const scale = Math.max(shapeBits(f, 0), ...finite.map(scaleBits));
  const [from, to] = [on[0], on[on.length - 1]].map((end) => extendedValue(end, Chart.bitsFor(scale)));
  const chart = new Chart([...varyingParts(f)], from, to, scale);
  chart.mark(finite, true);
  chart.mark([ZERO], false);
  chart.fill();
  const { unseen, curtailed } = markLandmarks(chart, f, depth, mostLandmarks);

  const glimpses = chart.samples.flatMap((sample): Glimpse[] => {
    if (sample.landmark?.singular) return [];
    const { re, im } = chart.complexValue(f, sample);
    const glimpse = (state: Glimpse['state'], size = -Infinity): Glimpse[] => [{ x: sample.x, state, size }];
    if (re.mid === big.NAN || im.mid === big.NAN) return glimpse('undefined');
    if (im !== EXACT_ZERO && accuracy(im) > 1) return glimpse('complex');
    if (re === EXACT_ZERO) return glimpse('zero');
    if (accuracy(re) <= 1 || !big.isFinite(re.mid)) return glimpse('unknown');
    return glimpse(re.mid.sign > 0 ? 'positive' : 'negative', big.log2Of(re.mid));
  });
  return { landmarks: chart.landmarks, glimpses, scale, partial: curtailed && repeats(f), unseen };
}

/**
 * @param on The ends, with any break points between them.
 * @param depth See `markLandmarks`, as for `mostLandmarks`.
 */
export function survey(f: Expr, on: Expr[], depth: number, mostLandmarks: number): Survey {
  return surveying(() => read(f, on, depth, mostLandmarks));
}
