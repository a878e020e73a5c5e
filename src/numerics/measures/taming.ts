/**
 * Replaces an endless oscillation by its mean, through a smooth window.
 *
 * Far out, a weight is its mean plus harmonics A(t) exp(2 pi i k turns(t)). Against a polynomial and a window that
 * rises like an error function over s turns, a harmonic integrates to about exp(-(pi s)^2) of its size. So the weight
 * is kept only up to the window, and its mean takes over from there. Both parts stay positive.
 */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { unlessRefused } from '../attempt';
import { evaluate } from '../formula/evaluate';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { indexOf } from '../formula/survey/chart';
import { type Glimpse, type Landmark, survey } from '../formula/survey/survey';
import { extendedValue } from '../formula/values';
import { endlessParts } from './endless';
import { momentCount } from './layout';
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

/** Turns are counted in doubles. */
const MOST_TURNS = 2 ** 44;
/** The window starts so many turns after the last obstacle, and farther for a higher degree. */
const FIRST_TURNS = 8;
/** A feature so many times wider than the window's half is no obstacle. */
const WIDE = 8;
const MOST_LANDMARKS = 200;
/** A landmark is looked around to 2^AROUND of its width. */
const AROUND = 10;

const at = (x: Expr, t: BigFloat): BigFloat => evaluate(x, { offset: t }, { bits: 60, mostBits: 2000 }).re.mid;

/** The place between `start` and the end where `turns` reaches `count`, by bisection on the logarithm of the distance. */
function placeOf(turns: Expr, count: number, start: BigFloat, end: BigFloat, bits: number): BigFloat {
  const along = (u: number): BigFloat =>
    big.isFinite(end)
      ? big.add(end, big.mul(big.sub(start, end, 53), big.fromLog2(-Math.abs(u)), 53), bits)
      : big.add(start, big.mul(big.fromNumber(end.sign), big.fromLog2(u), 53), bits);
  let [low, high] = [big.isFinite(end) ? 0 : -bits, bits];
  for (let k = 0; k < 60; k++) {
    const middle = (low + high) / 2;
    if (big.toNumber(at(turns, along(middle))) < count) low = middle;
    else high = middle;
  }
  return along(high);
}

/** Returns whether the weight, or its highest moment, is not negligible around a landmark. */
function mattering(glimpses: Glimpse[], { depth, degree }: Taming): (landmark: Landmark) => boolean {
  const peak = glimpses.reduce((a, b) => (b.size > a.size ? b : a));
  const moment = ({ x, size }: Glimpse): number => size + (2 * degree + 2) * big.log2Of(big.sub(x, peak.x, 53));
  const highest = glimpses.reduce((most, one) => Math.max(most, moment(one)), -Infinity);
  const matters = (one: Glimpse): boolean =>
    one.state === 'unknown' || one.size > peak.size - depth || moment(one) > highest - depth;
  return ({ x, width }) => {
    const [from, to] = [big.sub, big.add].map((move) =>
      indexOf(glimpses, move(x, big.fromLog2(width + AROUND), x.length + 64)),
    );
    return glimpses.slice(Math.max(0, from - 1), to + 1).some(matters);
  };
}

function tameEnd(density: Density, side: number, taming: Taming): Density[] {
  const oscillation = oscillationAt(density, side);
  if (!oscillation) return [density];
  const { turns, envelope, regularFrom = -Infinity } = oscillation;
  const { on } = density;
  const outwards = 2 * side - 1;

  // The window must lie beyond all that is not periodic, where the amplitudes are smooth on the scale of a period.
  const last = side === 0 ? on.slice(0, 2) : on.slice(-2);
  const { landmarks, glimpses, scale } = survey(envelope, last, 0, MOST_LANDMARKS);
  const bits = 200 + 2 * scale;
  const width = Math.sqrt(taming.bits * Math.LN2) / Math.PI;
  const reach = width * Math.sqrt(taming.bits * Math.LN2);
  const turnsAt = (x: BigFloat): number => big.toNumber(at(turns, x));
  const inTheWay = ({ x, width: own, singular }: Landmark): boolean =>
    singular || !(Math.abs(turnsAt(big.add(x, big.fromLog2(own), bits)) - turnsAt(x)) > WIDE * reach);
  const inner = [...landmarks, ...survey(turns, last, 0, MOST_LANDMARKS).landmarks].filter(
    ({ place }) => place !== last[side],
  );
  const counts = mattering(glimpses, taming);
  const blocking = inner.filter((one) => inTheWay(one) && (one.singular || counts(one)));
  const obstacles = (blocking.length > 0 ? blocking : inner).map(({ x }) => x);
  const nearerOneTurn = (a: Glimpse, b: Glimpse): Glimpse =>
    Math.abs(turnsAt(b.x) - 1) < Math.abs(turnsAt(a.x) - 1) || !Number.isFinite(turnsAt(a.x)) ? b : a;
  const start =
    obstacles.length > 0
      ? obstacles.reduce((a, b) => (big.compare(b, a) === outwards ? b : a))
      : glimpses.reduce(nearerOneTurn).x;
  const passed = Math.max(...[start, ...taming.poles].map(turnsAt).filter(Number.isFinite), regularFrom);
  const first = Math.ceil(
    (Number.isFinite(passed) ? passed : 0) + taming.stretch * (1.5 * taming.degree + FIRST_TURNS),
  );
  const centre = first + Math.ceil(reach);
  if (!(Math.abs(centre) < MOST_TURNS)) return [density];
  const place = (count: number): BigFloat => placeOf(turns, count + 0.1, start, extendedValue(last[side], bits), bits);
  const [from, to] = [place(first), place(centre + reach)];

  const peak = big.log2Of(at(envelope, place(first - FIRST_TURNS + 1)));
  const farther = glimpses.filter(({ x }) => big.compare(x, to) === outwards).map(({ size }) => size);
  const matters = [big.log2Of(at(envelope, to)), ...farther].some((size) => size > peak - taming.depth);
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

/** The terms of a sum as weights of their own, if each has all the moments of the whole. */
function termsOf(density: Density): Density[] | undefined {
  if (density.weight.kind !== 'sum') return undefined;
  const terms = density.weight.args.map((weight) => ({ ...density, weight, signed: true }));
  // A term is refused if it has a singularity that another cancels.
  return unlessRefused(() => {
    const { count } = momentCount(density, 0);
    return terms.every((term) => momentCount(term, 0).count >= count) ? terms : undefined;
  });
}

/** Weights whose sum has the moments of the given one, and of which none oscillates without end, as far as that can be done. */
export function tame(density: Density, taming: Taming): Density[] {
  // Terms of different periods each need a window of their own, and the features of one are no obstacle to another.
  const tangled = density.weight.args.filter(({ varies }) => varies).length > 1;
  const terms = tangled && [0, 1].some((side) => endlessParts(density, side).length > 0) ? termsOf(density) : undefined;
  if (terms) return terms.flatMap((term) => tame(term, taming));
  const [near, ...left] = tameEnd(density, 0, taming);
  return [...left, ...tameEnd(near, 1, taming)];
}
