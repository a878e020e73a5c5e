/** One step of Newton's method in pairs of doubles, which spares a Gauss rule its first step in BigInt floats. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { add, low, mul, pair } from '../arithmetic/pairs';
import { spend } from '../job';
import type { Recurrence } from '../measures/measure';

/** An eigenvalue in doubles errs by less, against the largest. A longer step comes from overflow or cancellation. */
const LONGEST_STEP = 2 ** -44;
const LARGE = 2 ** 200;
/** Of one row, in microseconds. */
const ROW_COST = 0.02;

/**
 * Returns the step from a number towards the nearest zero, or 0 where that is in doubt. It is only a better start, and
 * nothing is claimed for it. Numbers are measured from `centre`, in units of 2^`size`.
 */
export function newtonStep({ alpha, beta }: Recurrence, centre: BigFloat, size: number): (t: number) => number {
  const rows = Float64Array.from(
    alpha.flatMap((x, k) => [
      -pair(big.sub(x, centre, 110), size),
      -low[0],
      ...(k === 0 ? [0, 0] : [-pair(beta[k], 2 * size), -low[0]]),
    ]),
  );
  return (t) => {
    spend(ROW_COST * alpha.length);
    let value = 1;
    let valueLow = 0;
    let last = 0;
    let lastLow = 0;
    let slope = 0;
    let lastSlope = 0;
    for (let k = 0; k < rows.length; k += 4) {
      const gap = add(t, 0, rows[k], rows[k + 1]);
      const lead = mul(gap, low[0], value, valueLow);
      const leadLow = low[0];
      const lag = mul(rows[k + 2], rows[k + 3], last, lastLow);
      const next = add(lead, leadLow, lag, low[0]);
      const nextSlope = value + gap * slope + rows[k + 2] * lastSlope;
      const extent = Math.abs(next) + Math.abs(value);
      const scale = extent > LARGE ? 1 / LARGE : extent < 1 / LARGE ? LARGE : 1;
      last = scale * value;
      lastLow = scale * valueLow;
      lastSlope = scale * slope;
      value = scale * next;
      valueLow = scale * low[0];
      slope = scale * nextSlope;
    }
    return Math.abs(value / slope) < LONGEST_STEP ? -value / slope : 0;
  };
}
