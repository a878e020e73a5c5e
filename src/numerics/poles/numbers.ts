/** Complex numbers in the three forms that the pole finder uses: expressions, BigInt floats and doubles. */
import { bigFloats } from '../arithmetic/arithmetic';
import { accuracy, exact } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { type Complex, ComplexField } from '../arithmetic/complex';
import type { ComplexBall } from '../arithmetic/complex-ball';
import { evaluate, isFinite } from '../formula/evaluate';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { type ComplexFloat, finite, isReal } from '../formula/values';

export type Near = Complex<number>;

export const I = ex.call('i');
export const PI = ex.call('pi');
export const TWO_PI = ex.product(ex.whole(2), PI);

export const floats = (bits: number): ComplexField<BigFloat> => new ComplexField(bigFloats(bits));
export const toNear = ({ re, im }: ComplexFloat): Near => ({ re: big.toNumber(re), im: big.toNumber(im) });
export const fromNear = ({ re, im }: Near): ComplexFloat => ({ re: big.fromNumber(re), im: big.fromNumber(im) });
export const toBall = ({ re, im }: ComplexFloat): ComplexBall => ({ re: exact(re), im: exact(im) });
export const midpoint = ({ re, im }: ComplexBall): ComplexFloat => ({ re: re.mid, im: im.mid });
export const fromParts = (re: Expr, im: Expr): Expr => ex.sum(re, ex.product(I, im));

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

/** A constant to `bits` bits of its modulus; undefined if it has no finite value. Refuses if the bits cannot be had. */
export function valueOf(x: Expr, bits: number): ComplexFloat | undefined {
  const value = evaluate(x, undefined, { bits });
  if (!isFinite(value)) return undefined;
  const z = finite(value, () => 'The place of a singular point');
  return { re: accuracy(value.re) > 1 ? z.re : big.ZERO, im: z.im };
}

export const nearValue = (x: Expr): Near => toNear(valueOf(x, 60) ?? { re: big.NAN, im: big.NAN });

export function isZero(x: Expr): boolean {
  if (x.kind === 'rational') return x.value.n === 0n;
  const z = valueOf(x, 8);
  return z !== undefined && sizeOf(z) === -Infinity;
}

/** The same constant, computed once for all the expressions that will hold it. */
export function shared(x: Expr): Expr {
  if (x.args.length === 0) return x;
  const parts = (bits: number): ComplexFloat =>
    finite(evaluate(x, undefined, { bits, componentwise: true }), () => 'The place of a singular point');
  const signs = parts(8);
  const [re, im] = (['re', 'im'] as const).map((part) =>
    signs[part] === big.ZERO ? ex.ZERO : ex.real((bits) => parts(bits)[part]),
  );
  return im === ex.ZERO ? re : fromParts(re, im);
}

/** The largest parts of `f` that do not vary. */
export const constantsOf = (f: Expr): Expr[] =>
  f.varies ? [...ex.varyingParts(f)].flatMap(({ args }) => args.filter((arg) => !arg.varies)) : [f];

/** The constant whose logarithm a node takes, as 2^t does. */
function baseOf(x: Expr): Expr[] {
  if (x.kind === 'power') return x.args[0].varies ? [] : [x.args[0]];
  return x.kind === 'call' && x.name === 'log' ? x.args.filter((arg) => !arg.varies) : [];
}

/** If so, f(conj z) = conj f(z) away from the cuts. */
export function hasRealConstants(f: Expr): boolean {
  const logarithms = [...ex.varyingParts(f)].flatMap(baseOf).map((base) => ex.call('log', base));
  return [...constantsOf(f), ...logarithms].every((x) => x.kind === 'rational' || isReal(x));
}
