/** Applies a routine in doubles to one part of a formula's range. */
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { refuse } from '../../failure';
import { type RealFunction, inDoubles, roundedOnce } from '../../formula/doubles';
import type { Expr } from '../../formula/expression';
import { extendedValue } from '../../formula/values';
import { warn } from '../../job';
import type { Tolerance } from '../method';
import { type Substitution, halfLine, unchanged } from './half-line';
import type { Options, Result, Routine } from './run';
import type { Extent } from './trouble';

export interface Method {
  routine: Routine;
  /**
   * What the substituted integrand is at an infinite end: 0 for a routine that needs a number there, and NaN for one
   * that does not. Absent if the routine takes infinite ends itself.
   */
  atInfinity?: number;
}

export type PartIntegrator = (
  from: Expr,
  to: Expr,
  tolerance: Tolerance,
  record: Options['record'],
) => Result<BigFloat>;

/** So many that an end rounds to its nearest double. */
const END_BITS = 128;
/** A point is isolated if the formula is finite at this share of the range, or of the point's size, to either side. */
const [BESIDE_IN_RANGE, BESIDE_IN_SIZE] = [2 ** -40, 2 ** -50];

function extentOf(from: Expr, to: Expr): Extent {
  const exact = [from, to].map((end) => extendedValue(end, END_BITS));
  const [a, b] = exact.map(big.toNumber);
  if (a >= b || exact.some((end) => big.isFinite(end) && !Number.isFinite(big.toNumber(end)))) {
    const message =
      'This method works in doubles, which cannot hold these ends or tell them apart. Use the method auto.';
    refuse('method-does-not-apply', message, 'method');
  }
  return { from: a, to: b };
}

function substitutionFor(extent: Extent, { atInfinity }: Method): Substitution {
  if (atInfinity === undefined || (Number.isFinite(extent.from) && Number.isFinite(extent.to)))
    return unchanged(extent);
  const message =
    'This method was published for finite ranges. The infinite end was first brought in by the substitution (1 - t)/t.';
  warn('beyond-publication', message, 'method');
  return halfLine(extent, atInfinity);
}

function isolationTest(f: RealFunction, { from, to }: Extent): (x: number) => boolean {
  return (x) => {
    const gap = Math.max(BESIDE_IN_RANGE * (to - from), BESIDE_IN_SIZE * Math.abs(x));
    return [x - gap, x + gap].every((beside) => beside <= from || beside >= to || Number.isFinite(f(beside)));
  };
}

/** A part may have one infinite end, or two if the method takes them itself. */
export function partsInDoubles(method: Method, formula: Expr): PartIntegrator {
  const f = inDoubles(formula);
  return (from, to, tolerance, record) => {
    const map = substitutionFor(extentOf(from, to), method);
    const { value, errorEstimate, evaluations, trouble } = method.routine(map.integrand(f), map.from, map.to, {
      relative: big.toNumber(tolerance.relative),
      absolute: big.toNumber(tolerance.absolute),
      record: record && ((visit) => record(map.restore(visit))),
      isolated: isolationTest(map.integrand(roundedOnce(formula)), map),
    });
    const place = (t: number | undefined): number | undefined => (t === undefined ? t : map.place(t));
    return {
      value: big.fromNumber(value),
      errorEstimate: big.fromNumber(errorEstimate),
      evaluations,
      trouble: trouble && { cause: trouble.cause, from: place(trouble.from), to: place(trouble.to) },
    };
  };
}
