/** Complex BigInt floats: their sizes, and their conversion to and from doubles and balls. */
import { bigFloats } from './arithmetic';
import { exact } from './ball';
import * as big from './bigfloat';
import type { BigFloat } from './bigfloat';
import { type Complex, ComplexField } from './complex';
import type { ComplexBall } from './complex-ball';

export type ComplexFloat = Complex<BigFloat>;
/** The nearest doubles. */
export type Near = Complex<number>;

export const floats = (bits: number): ComplexField<BigFloat> => new ComplexField(bigFloats(bits));
export const toNear = ({ re, im }: ComplexFloat): Near => ({ re: big.toNumber(re), im: big.toNumber(im) });
export const fromNear = ({ re, im }: Near): ComplexFloat => ({ re: big.fromNumber(re), im: big.fromNumber(im) });
export const toBall = ({ re, im }: ComplexFloat): ComplexBall => ({ re: exact(re), im: exact(im) });
export const midpoint = ({ re, im }: ComplexBall): ComplexFloat => ({ re: re.mid, im: im.mid });

/** z 2^power. */
export const scaled = ({ re, im }: ComplexFloat, power: number): ComplexFloat => ({
  re: big.scale(re, power),
  im: big.scale(im, power),
});

/** log2 |z|. */
export function sizeOf({ re, im }: ComplexFloat): number {
  const [a, b] = [big.log2Of(re), big.log2Of(im)];
  const larger = Math.max(a, b);
  return Number.isFinite(larger) ? larger + Math.log2(1 + 4 ** -Math.abs(a - b)) / 2 : larger;
}

/** log2 |a - b|. */
export const gapBetween = (a: ComplexFloat, b: ComplexFloat): number =>
  sizeOf({ re: big.sub(a.re, b.re, 53), im: big.sub(a.im, b.im, 53) });

/** The right bits of a ball, against its modulus. */
export function rightBits(z: ComplexBall): number {
  const radius = Math.max(z.re.radius, z.im.radius);
  return radius === -Infinity ? Infinity : sizeOf(midpoint(z)) - radius;
}

/** Sets to zero the parts that are below 2^level. */
export function cleared({ re, im }: ComplexFloat, level: number): ComplexFloat {
  const clear = (x: BigFloat): BigFloat => (big.magnitude(x) < level ? big.ZERO : x);
  return { re: clear(re), im: clear(im) };
}
