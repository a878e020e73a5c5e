/** Measures that are made from others: sums, and a base times a function. */
import { bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import * as ex from '../../formula/expression';
import type { Expr } from '../../formula/expression';
import type { Measure } from '../../measures/measure';
import { multiplied } from '../../measures/product';
import { isSymmetric } from '../../measures/support';
import { gaussRule } from '../../recurrences/gauss';
import { certainCoefficients } from '../../recurrences/orthogonalizer';
import { type Context, type Form, measureOf } from './context';

export function readSum(spec: Form<'sum'>, context: Context): Measure {
  const parts = spec.sum.map((part, k) => context.inner(part, `sum.${k}`));
  if (parts.length === 1) return parts[0];
  const sum = measureOf(
    parts.flatMap(({ components }) => components),
    context,
  );
  return { ...sum, signed: parts.some(({ signed }) => signed) };
}

function productOf(base: Measure, times: Expr, field: string, context: Context): Measure {
  const signed = context.signed || base.signed;
  const components = base.components.flatMap((one) => multiplied(one, times, signed, field));
  return { ...measureOf(components, { ...context, signed }), modified: { base, times } };
}

export function readProduct(spec: Form<'times'>, context: Context): Measure {
  const field = `${context.field}.times`;
  return productOf(context.inner(spec.base, 'base'), context.scope.read(spec.times, 't', field), field, context);
}

/** The base times the square of its polynomial of some degree, which is written as a product over the zeros. */
export function readInduced({ base: spec, induced: degree }: Form<'induced'>, context: Context): Measure {
  const base = context.inner(spec, 'base');
  let known: { bits: number; zeros: BigFloat[] } = { bits: 0, zeros: [] };
  const zerosTo = (bits: number): BigFloat[] => {
    if (known.bits < bits) {
      const working = bits + 64;
      known = { bits, zeros: gaussRule(bigFloats(working), certainCoefficients(base, degree, working)).points };
    }
    return known.zeros;
  };
  const zeros =
    degree > 0 ? zerosTo(200).map((x, j) => (x === big.ZERO ? ex.ZERO : ex.real((bits) => zerosTo(bits)[j]))) : [];
  // Mirrored zeros are written as such, so that the symmetry stays evident.
  const mirrored = isSymmetric(base)
    ? zeros.map((x, j) => (2 * j + 1 < degree ? ex.negative(zeros[degree - 1 - j]) : x))
    : zeros;
  const times = ex.product(...mirrored.map((x) => ex.power(ex.difference(ex.VARIABLE, x), ex.whole(2))));
  return productOf(base, times, `${context.field}.induced`, context);
}
