/**
 * The recurrence near one index. Scaling y[k] by any sequence changes neither which solution is minimal nor
 * q = 4 b[k] / (a[k] a[k-1]), and brings the characteristic roots to 1 + s and 1 - s, where s^2 = 1 - q.
 */
import * as big from '../../arithmetic/bigfloat';
import { type ComplexFloat, floats, scaled, sizeOf } from '../../arithmetic/complex-float';
import { type ThreeTerm, vanishes } from './sequence';

/** q; nothing where it is infinite. */
export function invariantAt({ a, b }: ThreeTerm, k: number, bits: number): ComplexFloat | undefined {
  const c = floats(bits);
  const below = c.mul(a.at(k, bits), a.at(k - 1, bits));
  return vanishes(below) ? undefined : scaled(c.div(b.at(k, bits), below), 2);
}

/** The root whose real part is not negative. Each part has its own relative accuracy. */
export function squareRoot(z: ComplexFloat, bits: number): ComplexFloat {
  if (vanishes(z)) return z;
  const modulus = big.sqrt(floats(bits).norm(z), bits);
  const large = big.sqrt(big.scale(big.add(modulus, big.abs(z.re), bits), -1), bits);
  const small = big.div(z.im, big.scale(large, 1), bits);
  if (z.re.sign >= 0) return { re: large, im: small };
  return { re: big.abs(small), im: z.im.sign < 0 ? big.neg(large) : large };
}

/**
 * s, with the term q/(4k^2) added to its square. That term makes the rate right at a double root too, where the
 * solutions are powers of k: it tells 1 from k in y[k+1] - 2 y[k] + y[k-1] = 0.
 */
export function halfGap(q: ComplexFloat, k: number, bits: number): ComplexFloat {
  const c = floats(bits);
  const real = big.magnitude(q.im) < big.magnitude(q.re) - bits + 16 ? c.lift(q.re) : q;
  const twice = c.fromNumber(2 * k);
  return squareRoot(c.add(c.sub(c.one, real), c.div(real, c.mul(twice, twice))), bits);
}

/** log2 of the ratio of the two roots' moduli: the bits by which the solutions draw apart in one step. */
export function separationRate(q: ComplexFloat, s: ComplexFloat): number {
  const c = floats(64);
  // |1 + s|^2 - |1 - s|^2 = 4 Re s, and (1 + s)(1 - s) = q.
  const excess = 2 + big.log2Of(s.re) + 2 * (sizeOf(c.add(c.one, s)) - sizeOf(q));
  return (excess > 60 ? excess : Math.log1p(2 ** excess) / Math.LN2) / 2;
}
