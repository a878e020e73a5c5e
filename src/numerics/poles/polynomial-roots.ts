/** The distinct roots of a polynomial with constant expressions for coefficients. */
import { type Arithmetic, bigFloats, doubles } from '../arithmetic/arithmetic';
import { type ComplexFloat, gapBetween, sizeOf } from '../arithmetic/complex-float';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { type Cluster, gather, improveRoots, startingPoints } from './aberth';
import { type Inquiry, SHARE } from './inquiry';
import { isZero, valueOf } from './numbers';
import { zerosIn } from './refine';

/** A cluster is handed to Newton's method when all else, and 0, lie this many bits farther off than it is wide. */
const ISOLATION_BITS = 16;

/** Coefficients beyond 2 to this power, or below its reciprocal, may underflow unseen in doubles. */
const WIDEST_DOUBLE = 200;

function quadraticRoots([c, b, a]: Expr[]): Expr[] {
  const discriminant = ex.difference(ex.product(b, b), ex.product(ex.whole(4), a, c));
  const root = ex.power(discriminant, ex.HALF);
  const offsets = isZero(discriminant) ? [ex.ZERO] : [root, ex.negative(root)];
  return offsets.map((offset) => ex.quotient(ex.difference(offset, b), ex.product(ex.whole(2), a)));
}

const areIsolated = (clusters: Cluster[]): boolean =>
  clusters.every((one) =>
    clusters.every(
      (other) =>
        one.radius + ISOLATION_BITS < (other === one ? sizeOf(one.centre) : gapBetween(one.centre, other.centre)),
    ),
  );

/** Closed forms up to degree 2. Beyond it, Aberth's iteration in rising precision until the clusters stand apart. */
export function polynomialRoots(coefficients: Expr[], inquiry: Inquiry): Expr[] {
  if (coefficients.length < 2) return [];
  if (isZero(coefficients[0])) {
    return [ex.ZERO, ...polynomialRoots(coefficients.slice(coefficients.findIndex((a) => !isZero(a))), inquiry)];
  }
  if (coefficients.length === 2) return [ex.negative(ex.quotient(coefficients[0], coefficients[1]))];
  if (coefficients.length === 3) return quadraticRoots(coefficients);

  const horner = coefficients.reduceRight((total, a) => ex.sum(ex.product(total, ex.VARIABLE), a));
  let roots: ComplexFloat[] | undefined;
  for (let bits = doubles.bits; !inquiry.mustStop(); bits *= 2) {
    const values = coefficients.flatMap((a) => valueOf(a, bits) ?? []);
    if (values.length < coefficients.length) break;
    const moderate = values.every((a) => sizeOf(a) === -Infinity || Math.abs(sizeOf(a)) < WIDEST_DOUBLE);
    const arithmetic: Arithmetic<unknown> = bits === doubles.bits && moderate ? doubles : bigFloats(bits);
    const discs = improveRoots(values, roots ?? startingPoints(values), arithmetic);
    // Doubles may overflow, and then the next precision starts afresh.
    const usable = discs.every(({ centre, radius }) => Number.isFinite(sizeOf(centre) + radius));
    roots = usable ? discs.map(({ centre }) => centre) : undefined;
    const clusters = usable ? gather(discs, bits) : undefined;
    if (clusters && areIsolated(clusters)) {
      return clusters.flatMap((cluster) => (inquiry.mustStop(SHARE.placing) ? [] : zerosIn(horner, cluster, inquiry)));
    }
  }
  return [];
}
