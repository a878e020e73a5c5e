/**
 * Replaces an endless oscillation by its mean, through a smooth window.
 *
 * Far out, a weight is its mean plus harmonics A(t) exp(2 pi i k turns(t)). Against a polynomial and a window that
 * rises like an error function over s turns, a harmonic integrates to about exp(-(pi s)^2) of its size. So the weight
 * is kept only up to the window, and its mean takes over from there. Both parts stay positive.
 */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { evaluate } from '../formula/evaluate';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { survey } from '../formula/survey/survey';
import { extendedValue } from '../formula/values';
import type { Density } from './measure';
import { oscillationAt } from './oscillation';

export interface Taming {
  /** The bits to which the window must hide the harmonics, and below which the weight is negligible. */
  bits: number;
  depth: number;
  degree: number;
  /** The window must lie beyond these. */
  poles: BigFloat[];
  /** Moves the window outwards by this factor, so that two results can check each other. */
  stretch: number;
  /** The mean of a function on [0, 1], as a constant. */
  average(periodic: Expr): Expr;
}

/** More periods than this before the window are too many to resolve. */
const MOST_TURNS = 3000;
const MOST_LANDMARKS = 200;

const at = (x: Expr, t: BigFloat): BigFloat => evaluate(x, { offset: t }, { bits: 40, mostBits: 2000 }).re.mid;

/** The place between `start` and the end where `turns` reaches `count`, by bisection on the logarithm of the distance. */
function placeOf(turns: Expr, count: number, start: BigFloat, end: BigFloat, bits: number): BigFloat {
  const along = (u: number): BigFloat =>
    big.isFinite(end)
      ? big.add(end, big.mul(big.sub(start, end, 53), big.fromLog2(-Math.abs(u)), 53), bits)
      : big.add(start, big.mul(big.fromNumber(end.sign), big.fromLog2(u), 53), bits);
  let [low, high] = [big.isFinite(end) ? 0 : -bits, bits];
  for (let k = 0; k < 40; k++) {
    const middle = (low + high) / 2;
    if (big.toNumber(at(turns, along(middle))) < count) low = middle;
    else high = middle;
  }
  return along(high);
}

function tameEnd(density: Density, side: number, taming: Taming): Density[] {
  const oscillation = oscillationAt(density, side);
  if (!oscillation) return [density];
  const { turns, envelope } = oscillation;
  const { on } = density;
  const outwards = 2 * side - 1;

  // The window must lie beyond all that is not periodic, where the amplitudes are smooth on the scale of a period.
  const last = side === 0 ? on.slice(0, 2) : on.slice(-2);
  const { landmarks, glimpses, scale } = survey(envelope, last, 0, MOST_LANDMARKS);
  const inner = [...landmarks, ...survey(turns, last, 0, MOST_LANDMARKS).landmarks].filter(
    ({ place }) => place !== last[side],
  );
  const end = extendedValue(last[side], 200 + 2 * scale);
  const start = inner.map(({ x }) => x).reduce((a, b) => (big.compare(b, a) === outwards ? b : a));
  const obstacles = [start, ...taming.poles].map((x) => big.toNumber(at(turns, x))).filter(Number.isFinite);
  const width = Math.sqrt(taming.bits * Math.LN2) / Math.PI;
  const reach = width * Math.sqrt(taming.bits * Math.LN2);
  const first = Math.ceil(taming.stretch * (1.5 * Math.max(0, ...obstacles) + 1.5 * taming.degree + 4));
  const centre = first + Math.ceil(reach);
  if (centre + reach > MOST_TURNS) return [density];
  const [from, to] = [first, centre + reach].map((count) => placeOf(turns, count + 0.1, start, end, 200 + 2 * scale));

  const peak = big.log2Of(at(envelope, placeOf(turns, Math.max(0, ...obstacles) + 1, start, end, 200 + 2 * scale)));
  const matters = glimpses.some(({ x, size }) => big.compare(x, to) === outwards && size > peak - taming.depth);
  const mean = matters ? oscillation.mean(taming.average) : undefined;
  if (!mean) return [density];
  const beyond = ex.quotient(ex.difference(turns, ex.whole(centre)), ex.fromNumber(Math.fround(width)));
  const share = (x: Expr): Expr => ex.product(density.window ?? ex.ONE, ex.HALF, ex.call('erfc', x));
  const endsIn = (ends: Expr[], place: BigFloat, which: number): Expr[] =>
    ends.with(which * (ends.length - 1), ex.dyadic(place));
  return [
    { ...density, window: share(beyond), on: endsIn(on, to, side) },
    { ...density, weight: mean, window: share(ex.negative(beyond)), on: endsIn(last, from, 1 - side) },
  ];
}

/** Weights whose sum has the moments of the given one, and of which none oscillates without end. */
export function tame(density: Density, taming: Taming): Density[] {
  const [near, ...left] = tameEnd(density, 0, taming);
  return [...left, ...tameEnd(near, 1, taming)];
}
