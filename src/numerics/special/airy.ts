/** The Airy function Ai of a real argument. */
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { bessel } from './bessel';
import { besselK } from './bessel-k';
import type { Definitions } from './definition';
import { gamma } from './gamma';
import { cached } from './memory';
import { sumSeries } from './series';
import { isInfinite, leadingBits, near, ofReals, piOf, twice, widened } from './working';

/** Up to this |x| the Maclaurin series loses under four bits, and spares the root that the Bessel forms need. */
const SERIES_REACH = 1.5;
/** For x > 0, exp(-zeta) underflows before zeta has this many bits before the point. */
const UNDERFLOW_BITS = 64;
/** The order 1/3 is given a multiple of this many bits, so that its gamma function is found in the cache. */
const ORDER_STEP = 64;

/** Ai(0) and -Ai'(0) are 3^-p / gamma(p) for p = 2/3 and 1/3 (DLMF 9.2.3 and 9.2.4); the argument is 3p. */
const initialValue = cached((c, thirds): ComplexBall => {
  const three = c.fromNumber(3);
  const p = c.div(thirds, three);
  return c.inverse(c.mul(c.pow(three, p), gamma(c, p)));
});

/** DLMF 9.4.1 near 0, and beyond that Bessel functions of the order 1/3 at zeta = (2/3) |x|^(3/2) (9.6.2, 9.6.6). */
function airyAi(c: ComplexBalls, x: ComplexBall): ComplexBall {
  if (isInfinite(x)) return c.zero;
  const thirds = (k: number, within = c): ComplexBall => within.div(c.fromNumber(k), c.fromNumber(3));
  if (Math.abs(near(x)) <= SERIES_REACH) {
    const z = c.div(c.powInt(x, 3), c.fromNumber(9));
    const [even, odd] = [2, 4].map((k) => sumSeries(c, { upper: [], lower: [c.one, thirds(k)], z }));
    return c.sub(c.mul(initialValue(c, c.fromNumber(2)), even), c.mul(c.mul(initialValue(c, c.one), x), odd));
  }
  const decays = near(x) > 0;
  const size = decays ? x : c.neg(x);
  // J may lose up to half of the bits to its series, and with them those of its arguments.
  const loss = decays ? 0 : Math.min(near(size) ** 1.5, c.real.functionBits / 2);
  const wide = widened(c, loss + Math.min(leadingBits(x, 1.5), decays ? UNDERFLOW_BITS : Infinity));
  const root = wide.sqrt(size);
  const zeta = wide.mul(twice(c, wide.mul(size, root)), thirds(1, wide));
  const nu = thirds(1, widened(c, ORDER_STEP * Math.ceil(loss / ORDER_STEP)));
  if (decays) return c.div(c.mul(root, besselK(c, nu, zeta)), c.mul(piOf(c), c.sqrt(c.fromNumber(3))));
  return c.mul(c.mul(root, nu), c.add(bessel(c, 'J', nu, zeta), bessel(c, 'J', c.neg(nu), zeta)));
}

export const AIRY: Definitions = { airyai: { apply: ofReals(airyAi), waves: -0.5, costly: true } };
