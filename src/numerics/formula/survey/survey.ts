/** One reading of a formula over a range: where it is singular or narrow, and what it looks like in between. */
import { EXACT_ZERO, accuracy } from '../../arithmetic/ball';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { announce } from '../../job';
import { type Expr, ZERO, varyingParts } from '../expression';
import { extendedValue, scaleBits } from '../values';
import { Chart, type Landmark } from './chart';
import { markLandmarks, repeats } from './landmarks';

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
  /** Some part repeats itself, so a deeper survey could find more. */
  repeats: boolean;
}

/**
 * @param on The ends, with any break points between them.
 * @param depth See `markLandmarks`, as for `mostLandmarks`.
 */
export function survey(f: Expr, on: Expr[], depth: number, mostLandmarks: number): Survey {
  announce('Reading the formula');
  const finite = on.filter((place) => big.isFinite(extendedValue(place, 8)));
  const scale = Math.max(...[f, ...finite].map(scaleBits));
  const [from, to] = [on[0], on[on.length - 1]].map((end) => extendedValue(end, Chart.bitsFor(scale)));
  const chart = new Chart([...varyingParts(f)], from, to, scale);
  chart.mark(finite, true);
  chart.mark([ZERO], false);
  chart.fill();
  markLandmarks(chart, f, depth, mostLandmarks);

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
  return { landmarks: chart.landmarks, glimpses, scale, repeats: repeats(f) };
}
