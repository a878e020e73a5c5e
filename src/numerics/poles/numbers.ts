/** Complex constants as expressions, which is how the pole finder keeps places, and their values. */
import { accuracy } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import { type ComplexFloat, type Near, sizeOf, toNear } from '../arithmetic/complex-float';
import { evaluate, isFinite } from '../formula/evaluate';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { finite } from '../formula/values';

export const I = ex.call('i');
export const PI = ex.call('pi');
export const TWO_PI = ex.product(ex.whole(2), PI);

export const fromParts = (re: Expr, im: Expr): Expr => ex.sum(re, ex.product(I, im));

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
