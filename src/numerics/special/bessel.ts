/** The Bessel functions J and I, of a real order and a complex argument, on their principal branches. */
import { EXACT_ZERO, signOf } from '../arithmetic/ball';
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { asymptotic } from './asymptotic';
import type { Definitions } from './definition';
import { gamma } from './gamma';
import { sumSeries } from './series';
import { NOT_KNOWN, NO_VALUE, hides, isInfinite, isPositive, isZero, modulus, near, ofReals } from './working';
import { outside, piOf, plus, realPart, sizeOf, turn, twice, unrounded, wholeOf, widened } from './working';

type Kind = 'J' | 'I';

/** Beyond the order 2^40, its gamma function is near the end of the exponents of BigInt floats. */
export const HIGHEST_ORDER_BITS = 40;
/** Up to this argument the series of I, which never cancels, is preferred to an expansion that does. */
const LONG_SERIES = 50_000;

/** The sum of a[k](nu) / z^k in Hankel's expansions (DLMF 10.17.1), where it is accurate. */
export function hankelSum(c: ComplexBalls, nu: ComplexBall, z: ComplexBall): ComplexBall | undefined {
  const long = unrounded(c, nu);
  return asymptotic(c, plus(long, nu, 0.5), plus(long, c.neg(nu), 0.5), twice(c, z));
}

/** (z/2)^nu, with the further bits that its logarithm needs. */
export function leadingPower(c: ComplexBalls, nu: ComplexBall, z: ComplexBall): ComplexBall {
  return widened(c, Math.max(0, sizeOf(nu)) + Math.log2(1 + Math.abs(sizeOf(z)))).pow(c.half(z), nu);
}

/** DLMF 10.2.2 and 10.25.2. */
function bySeries(c: ComplexBalls, kind: Kind, nu: ComplexBall, z: ComplexBall): ComplexBall {
  const square = unrounded(c, z).powInt(c.half(z), 2);
  const order = unrounded(c, nu).add(nu, c.one);
  const sum = sumSeries(c, { upper: [], lower: [c.one, order], z: kind === 'J' ? c.neg(square) : square });
  return sum === NOT_KNOWN ? sum : c.mul(c.div(leadingPower(c, nu, z), gamma(c, order)), sum);
}

/** DLMF 10.40.5, with both exponentials, for Re z >= 0. */
function farI(c: ComplexBalls, nu: ComplexBall, z: ComplexBall): ComplexBall | undefined {
  const growing = hankelSum(c, nu, c.neg(z));
  const decaying = growing && hankelSum(c, nu, z);
  if (!growing || !decaying) return undefined;
  const phase = turn(c, plus(c, nu, 0.5));
  const multiplier = c.isReal(z) ? realPart(phase) : z.im.mid.sign < 0 ? c.conjugate(phase) : phase;
  const sum = c.add(c.mul(c.exp(z), growing), c.mul(c.mul(multiplier, c.exp(c.neg(z))), decaying));
  return c.mul(sum, c.inverse(c.sqrt(c.mul(twice(c, piOf(c)), z))));
}

/** For x > 0, the real part of Hankel's function (DLMF 10.17.5); off the axis, I turned by DLMF 10.27.6. */
function farJ(c: ComplexBalls, nu: ComplexBall, z: ComplexBall): ComplexBall | undefined {
  const turned = c.neg(c.timesI(z));
  if (!c.isReal(z)) {
    const below = z.im.mid.sign < 0;
    const modified = farI(c, nu, below ? c.neg(turned) : turned);
    return modified && c.mul(turn(c, c.half(below ? c.neg(nu) : nu)), modified);
  }
  const sum = hankelSum(c, nu, turned);
  if (!sum) return undefined;
  const phase = c.mul(c.exp(c.timesI(z)), turn(c, c.neg(c.half(plus(c, nu, 0.5)))));
  return c.div(realPart(c.mul(phase, sum)), c.sqrt(c.half(c.mul(piOf(c), z))));
}

/** The left half-plane and the imaginary axis are reached by DLMF 10.11.1, 10.34.1 and 10.27.6. */
export function bessel(c: ComplexBalls, kind: Kind, nu: ComplexBall, z: ComplexBall): ComplexBall {
  const whole = wholeOf(c, nu);
  if (sizeOf(nu) > HIGHEST_ORDER_BITS) return NOT_KNOWN;
  if (whole !== undefined && whole < 0) {
    const value = bessel(c, kind, c.fromNumber(-whole), z);
    return kind === 'J' && whole % 2 !== 0 ? c.neg(value) : value;
  }
  if (isZero(z)) return whole === 0 ? c.one : isPositive(nu) ? z : outside(nu);
  if (z.re.mid.sign < 0 || z.re === EXACT_ZERO) {
    const side = c.isReal(z) || whole !== undefined ? z.im.mid.sign || 1 : signOf(z.im);
    if (Number.isNaN(side)) return NOT_KNOWN;
    const angle = side < 0 ? c.neg(nu) : nu;
    if (isInfinite(z) && kind === 'I' && whole === undefined) return NO_VALUE;
    if (z.re !== EXACT_ZERO) return c.mul(bessel(c, kind, nu, c.neg(z)), turn(c, angle));
    return c.mul(bessel(c, kind === 'J' ? 'I' : 'J', nu, c.lift(c.real.abs(z.im))), turn(c, c.half(angle)));
  }
  if (isInfinite(z)) return kind === 'J' ? c.zero : z;
  const [size, order] = [modulus(z), Math.abs(near(nu))];
  const monotone = kind === 'I' && c.isReal(z);
  if (monotone && whole === undefined) hides(c, 2 * size);
  // The terms of the expansion rise to about exp(nu^2 / (2 |z|)).
  const isFar = size > order && (!monotone || order ** 2 < 4 * size || size > LONG_SERIES);
  return (isFar ? (kind === 'J' ? farJ : farI)(c, nu, z) : undefined) ?? bySeries(c, kind, nu, z);
}

export const BESSEL: Definitions = {
  besselj: {
    apply: ofReals((c, nu, z) => bessel(c, 'J', nu, z), 1),
    singularities: [{ at: 0 }],
    waves: 1.5,
    costly: true,
  },
  besseli: { apply: ofReals((c, nu, z) => bessel(c, 'I', nu, z), 1), singularities: [{ at: 0 }], costly: true },
};
