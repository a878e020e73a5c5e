/**
 * A series whose terms are a Laplace transform, as an integral. If a[k] is the integral of g(t) exp(-k t) over t > 0,
 * then the sum of z^(k-1) a[k] is that of g(t)/(exp(t) - z), by the geometric series. For a[k] = F(k), g is the
 * original f of F; for a[k] = -F'(k) it is t f.
 *
 * @see Gautschi 2006, section 20; Gautschi and Milovanović 1985, section 4.
 */
import { upperMagnitude } from '../../arithmetic/ball';
import * as big from '../../arithmetic/bigfloat';
import { nearbyFraction } from '../../arithmetic/fractions';
import { type Quantity, type Rung, largest } from '../../arithmetic/ladder';
import { Refusal, refuse } from '../../failure';
import { formula } from '../../formula/bind';
import { evaluate, isFinite } from '../../formula/evaluate';
import * as ex from '../../formula/expression';
import type { Expr } from '../../formula/expression';
import { coefficientsOf } from '../../formula/polynomial';
import { compare, isReal, signOf } from '../../formula/values';
import { integration } from '../../rules/reference';
import { measureOfWeight } from './gauss-sums';

export interface Series {
  original: Expr;
  /** Whether the terms are -F'(k). */
  derivative: boolean;
  /** z, in the closed unit disc. */
  ratio: Expr;
}

export type Integral = (rung: Rung) => Quantity;

export const HALF_LINE: Expr[] = [ex.ZERO, ex.call('inf')];

/** g, whose transform the terms are. */
export const sourceOf = ({ original, derivative }: Series): Expr =>
  derivative ? ex.product(ex.VARIABLE, original) : original;

/** Whether z is 1, so that 1/(exp(t) - z) has a pole at t = 0. */
export const isPlain = ({ ratio }: Series): boolean => signOf(ex.call('abs', ex.difference(ratio, ex.ONE))) === 0;

/** 1/(1 - z exp(-t)), in a form that does not cancel at t = 0. */
export function geometricSum(series: Series): Expr {
  return formula(isPlain(series) ? '-1/expm1(-t)' : '1/(1 - z exp(-t))', 't', { z: series.ratio });
}

/** log2 of places: where a growing original has overflowed, and the range that is probed before exp(-t) underflows. */
const [BEYOND, NEAREST, FARTHEST] = [200, -60, 40];
/** A tail is dropped when it is so many bits below the goal. */
const TAIL_MARGIN = 64;

/** log2 of a bound on |x| near t = 2^place; Infinity where it has no value. */
function sizeNear(x: Expr, place: number): number {
  const value = evaluate(x, { offset: big.fromLog2(place + 0.3) }, { bits: 8 });
  return isFinite(value) ? Math.max(upperMagnitude(value.re), upperMagnitude(value.im)) : Infinity;
}

/**
 * The end of the range, for a goal in bits. An original such as I0(sqrt(t)) overflows far out, where exp(-t) has long
 * since made it nothing. The range of such a one ends an octave after the last at which the integrand matters.
 */
function farEnd(series: Series, integrand: Expr): (goal: number) => number {
  const damped = ex.product(sourceOf(series), formula('exp(-t)', 't'));
  if (sizeNear(damped, BEYOND) < Infinity) return () => Infinity;
  const places = Array.from({ length: FARTHEST - NEAREST + 1 }, (_, k) => NEAREST + k);
  const shares = places.map((place) => sizeNear(integrand, place) + place);
  const peak = Math.max(...shares);
  return (goal) => {
    const last = shares.findLastIndex((share) => share >= peak - goal - TAIL_MARGIN);
    return Number.isFinite(peak) && last + 2 < places.length ? 2 ** places[last + 2] : Infinity;
  };
}

/** The integral of g times a kernel. Where it diverges, `meaning` says what that means for the series. */
function against(series: Series, kernel: Expr, meaning: string): Integral {
  const integrand = ex.product(sourceOf(series), kernel);
  const endFor = farEnd(series, integrand);
  let last: { end: number; integrate: Integral } | undefined;
  return (rung) => {
    const end = endFor(rung.goal);
    const on = end < Infinity ? [ex.ZERO, ex.fromNumber(end)] : HALF_LINE;
    try {
      if (last?.end !== end)
        last = { end, integrate: integration(measureOfWeight(ex.ONE, on, 'original'), integrand, 'original') };
      return last.integrate(rung);
    } catch (error) {
      if (!(error instanceof Refusal) || !error.notice.code.endsWith('divergent')) throw error;
      refuse(error.notice.code, `${error.notice.message} ${meaning}`, 'original');
    }
  };
}

const NO_TRANSFORM =
  'The original needs a Laplace transform at k = 1: it must be integrable near 0, and grow more slowly than exp(t).';

/** a[k]. */
export function termIntegral(series: Series, k: number): Integral {
  return against(series, formula('exp(-k t)', 't', { k: ex.whole(k) }), NO_TRANSFORM);
}

/** The sum of q^(k-1) a[k] for k up to `count`, where 0 < q < 1. */
export function leadingIntegral(series: Series, q: Expr, count: number): Integral {
  const kernel = formula('exp(-t) (1 - q^m exp(-m t))/(1 - q exp(-t))', 't', { q, m: ex.whole(count) });
  return against(series, kernel, NO_TRANSFORM);
}

/** What is left of the sum after so many terms. */
export function remainderIntegral(series: Series, terms: number): Integral {
  const values = { z: series.ratio, m: ex.whole(terms), G: geometricSum(series) };
  const kernel = formula('z^m exp(-(m + 1) t) G', 't', values);
  const slow = 'The terms must fall faster than 1/k, and the original must grow more slowly than exp(t).';
  return against(series, kernel, isPlain(series) ? slow : NO_TRANSFORM);
}

/** The original is probed at t = 2^-depth. */
const DEPTHS = [200, 400, 800];
/** An exponent is tested against fractions whose denominators have so many bits. */
const DENOMINATOR_BITS = 20;
/** log2 of the rounding error in an exponent that is found from logarithms in doubles. */
const EXPONENT_NOISE = -44;

/**
 * The power s in (-1, 1) that leaves g/(exp(t) - z) with a whole power of t at 0. It is 0 where no power can be seen.
 * Any s > -1 gives rules for the same sum, so a misjudgement costs speed alone.
 */
export function powerAtZero(series: Series): Expr {
  const sizes = DEPTHS.map((depth) => {
    const value = evaluate(sourceOf(series), { offset: big.scale(big.ONE, -depth) }, { bits: 60 });
    const parts = [value.re.mid, value.im.mid];
    return value.accurate && isFinite(value) && largest(parts) > -Infinity ? Math.max(...parts.map(big.log2Of)) : NaN;
  });
  const [rough, slope] = [0, 1].map((k) => (sizes[k] - sizes[k + 1]) / (DEPTHS[k + 1] - DEPTHS[k]));
  // A logarithm in the original makes the two slopes differ by about the error of the second.
  const doubt = Math.max(EXPONENT_NOISE, Math.log2(2 * Math.abs(slope - rough)));
  const exponent = slope - Number(isPlain(series));
  if (!(doubt < -4)) return ex.ZERO;
  const fraction = nearbyFraction(big.fromNumber(exponent), doubt, DENOMINATOR_BITS);
  if (!fraction) return exponent > -1 ? ex.fromNumber(exponent % 1) : ex.ZERO;
  return fraction.gt(-1) ? ex.rational(fraction.mod(1)) : ex.ZERO;
}

/** The c in (0, 1) for which the original is written with a factor exp(c t), which no polynomial follows; otherwise 0. */
export function growthOf({ original }: Series): Expr {
  const factors = original.kind === 'product' ? original.args : [original];
  const exponential = factors.find((x) => x.varies && x.kind === 'call' && x.name === 'exp');
  const rate = exponential && coefficientsOf(exponential.args[0], 1)?.[1];
  return rate && isReal(rate) && signOf(rate) > 0 && compare(rate, ex.ONE) < 0 ? rate : ex.ZERO;
}
