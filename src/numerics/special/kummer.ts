/** Kummer's function M(a, b, x) = 1F1(a; b; x), for real arguments. */
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { asymptotic } from './asymptotic';
import type { Definitions } from './definition';
import { gammaRatio, isPole } from './gamma';
import { sumSeries } from './series';
import { NO_VALUE, hides, isInfinite, isPositive, isZero, leadingBits, lengthened, near, ofReals } from './working';
import { longFor, sinCosPi, widened } from './working';

/** exp(`shift`) M(a, b, x) for a large x > 0, from its two exponential parts (DLMF 13.2.41). `growth` is x + `shift`. */
function farKummer(
  c: ComplexBalls,
  [a, b, x]: ComplexBall[],
  [growth, shift]: [exponentOfDominant: ComplexBall, exponentOfRecessive: ComplexBall],
): ComplexBall | undefined {
  const long = longFor(c, a, b);
  const other = long.sub(b, a);
  const dominant = asymptotic(c, other, long.sub(c.one, a), c.neg(x));
  const recessive = dominant && asymptotic(c, a, long.sub(c.one, other), x);
  if (!dominant || !recessive) return undefined;
  const wide = lengthened(widened(c, leadingBits(other) + leadingBits(a)), leadingBits(x));
  const log = wide.log(x);
  const first = gammaRatio(wide, [b], [a], wide.sub(growth, wide.mul(other, log)));
  const second = gammaRatio(wide, [b], [other], wide.sub(shift, wide.mul(a, log)));
  return c.add(c.mul(first, dominant), c.mul(c.mul(second, sinCosPi(c, a)[1]), recessive));
}

/**
 * By its series (DLMF 13.2.2) or its expansion for large x. A negative x is turned positive by Kummer's
 * transformation (13.2.39), which removes the cancellation. A polynomial is summed as it stands.
 */
export function kummer(c: ComplexBalls, a: ComplexBall, b: ComplexBall, x: ComplexBall): ComplexBall {
  const series = (top: ComplexBall, z: ComplexBall): ComplexBall => {
    const degree = isPole(c, top) ? { terms: 1 - Math.round(near(top)) } : {};
    return sumSeries(c, { upper: [top], lower: [c.one, b], z, ...degree });
  };
  if (isPole(c, b) && !(isPole(c, a) && Math.round(near(a)) >= Math.round(near(b)))) return NO_VALUE;
  if (isPole(c, a)) return series(a, x);
  const opposite = c.neg(x);
  if (!isPositive(opposite)) return farKummer(c, [a, b, x], [x, c.zero]) ?? series(a, x);
  const other = longFor(c, a, b).sub(b, a);
  const far = isPole(c, other) ? undefined : farKummer(c, [other, b, opposite], [c.zero, x]);
  return far ?? c.mul(c.exp(x), series(other, opposite));
}

/** Only the limits 0 and 1 are given. */
function atInfinity(c: ComplexBalls, a: ComplexBall, b: ComplexBall, x: ComplexBall): ComplexBall {
  if (isZero(a)) return c.one;
  return near(x) < 0 && isPositive(a) && !isPole(c, b) ? c.zero : NO_VALUE;
}

export const KUMMER: Definitions = {
  hyp1f1: {
    apply: ofReals((c, a, b, x) => {
      if (isInfinite(x)) return atInfinity(c, a, b, x);
      if (!isPole(c, a)) hides(c, Math.abs(near(x)));
      return kummer(c, a, b, x);
    }),
    singularities: [{ argument: 1, at: 0, every: -1 }],
    costly: true,
  },
};
