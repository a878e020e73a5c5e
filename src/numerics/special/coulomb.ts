/** The regular Coulomb wave function F_L(eta, rho), for real L > -1, real eta and rho >= 0. */
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { asymptotic } from './asymptotic';
import type { Definitions } from './definition';
import { gammaParts, gammaRatio } from './gamma';
import { trySeries } from './series';
import { NOT_KNOWN, NO_VALUE, isInfinite, isPositive, isZero, leadingBits, ofReals, outside, piOf } from './working';
import { plus, realPart, turn, twice, unrounded, widened } from './working';

/**
 * The imaginary part of the outgoing wave H+ (DLMF 33.11.1) for a large rho, and otherwise Kummer's series (33.2.4),
 * whose terms rise to about exp(2 rho).
 */
function coulombF(c: ComplexBalls, l: ComplexBall, eta: ComplexBall, rho: ComplexBall): ComplexBall {
  const next = plus(unrounded(c, l), l, 1);
  if (!isPositive(next)) return outside(next);
  if (!isPositive(rho)) return isZero(rho) ? rho : outside(rho);
  if (isInfinite(rho)) return NO_VALUE;
  const a = { re: next.re, im: eta.re };
  const z = c.neg(c.timesI(twice(c, rho)));
  const far = asymptotic(c, a, { re: c.real.neg(l.re), im: eta.re }, z);
  const sum = far ?? trySeries(c, { upper: [a], lower: [twice(c, next), c.one], z });
  if (!sum) return NOT_KNOWN;

  const wide = widened(c, leadingBits(a));
  const { logarithm, divisor } = gammaParts(c, a);
  const size = c.lift(c.abs(divisor));
  const log = wide.log(twice(c, rho));
  const wave = c.mul(c.exp(c.timesI(rho)), sum);
  if (far) {
    const shift = c.exp(c.timesI(wide.sub(c.lift(logarithm.im), wide.mul(eta, log))));
    const phase = c.mul(c.mul(shift, c.div(size, divisor)), turn(c, c.neg(c.half(l))));
    return c.lift(c.mul(phase, wave).im);
  }
  // The constant of DLMF 33.2.5, times rho^(L + 1).
  const exponent = wide.sub(wide.add(realPart(logarithm), wide.mul(next, log)), wide.half(wide.mul(piOf(wide), eta)));
  return c.half(c.mul(c.div(gammaRatio(c, [], [twice(c, next)], exponent), size), realPart(wave)));
}

export const COULOMB: Definitions = {
  coulombf: { apply: ofReals(coulombF), singularities: [{ at: 0 }], waves: 1.5, costly: true },
};
