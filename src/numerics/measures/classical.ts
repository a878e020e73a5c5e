/** Recognizes a Jacobi, Laguerre or Hermite weight, shifted and scaled in any way, and gives its recurrence. */
import { type Arithmetic, bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { brief } from '../arithmetic/decimal';
import { formula } from '../formula/bind';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { coefficientsOf, factorsOf } from '../formula/polynomial';
import { compare, extendedValue, isReal, nearNumber, realValue, signOf } from '../formula/values';
import { cost, spend } from '../job';
import { type Classical, type Density, type KnownRecurrence, leading } from './measure';

/** |t - a|^left |b - t|^right exp(linear t + quadratic t^2), up to a constant. */
interface Shape {
  left: Expr;
  right: Expr;
  linear: Expr;
  quadratic: Expr;
}

/** Below this exponent, the gamma functions of the mass cannot overflow. */
const MODERATE_EXPONENT = 1e6;

/** The measure of a standard variable s, where t = centre + unit s. */
interface Standard extends Omit<Classical, 'mass'> {
  description: string;
  symmetric: boolean;
  /** A point inside the range, and the standard weight there. */
  probe: Expr;
  atProbe: Expr;
  /** alpha[k] and, for k > 0, beta[k] of the standard measure. */
  coefficients(a: Arithmetic<BigFloat>): (k: number) => [BigFloat, BigFloat];
}

function shapeOf(weight: Expr, a?: Expr, b?: Expr): Shape | undefined {
  const shape = { left: ex.ZERO, right: ex.ZERO, linear: ex.ZERO, quadratic: ex.ZERO };
  for (const { base, exponent } of factorsOf(weight)) {
    const exponential = base.kind === 'call' && base.name === 'exp';
    const coefficients = coefficientsOf(exponential ? base.args[0] : base, 2);
    if (!coefficients?.every(isReal) || !isReal(exponent)) return undefined;
    const [, linear = ex.ZERO, quadratic = ex.ZERO] = coefficients;
    if (exponential) {
      shape.linear = ex.sum(shape.linear, ex.product(exponent, linear));
      shape.quadratic = ex.sum(shape.quadratic, ex.product(exponent, quadratic));
      continue;
    }
    const [atLeft, atRight] = [a, b].map((end) => end !== undefined && signOf(ex.substitute(base, end)) === 0);
    if (Number(atLeft) + Number(atRight) !== coefficients.length - 1) return undefined;
    if (atLeft) shape.left = ex.sum(shape.left, exponent);
    if (atRight) shape.right = ex.sum(shape.right, exponent);
  }
  return shape;
}

const shown = (x: Expr): string => brief(realValue(x, 53), 6);

function jacobi(a: Expr, b: Expr, alpha: Expr, beta: Expr): Standard {
  const plain = signOf(alpha) === 0 && signOf(beta) === 0;
  return {
    family: 'jacobi',
    ends: [a, b],
    alpha,
    beta,
    description: plain ? 'the Legendre weight' : `the Jacobi weight with α = ${shown(alpha)} and β = ${shown(beta)}`,
    symmetric: compare(alpha, beta) === 0,
    centre: ex.product(ex.HALF, ex.sum(a, b)),
    unit: ex.product(ex.HALF, ex.difference(b, a)),
    probe: ex.ZERO,
    atProbe: ex.ONE,
    standardMass: plain
      ? ex.whole(2)
      : formula('2^(a+b+1) gamma(a+1) gamma(b+1) / gamma(a+b+2)', 'none', { a: alpha, b: beta }),
    coefficients: (r) => {
      // In terms of p = alpha + 1 and q = beta + 1 nothing cancels as the exponents near -1.
      const [p, q] = [alpha, beta].map((x) => realValue(ex.sum(x, ex.ONE), r.bits));
      const [gap, total] = [ex.difference(beta, alpha), ex.sum(alpha, beta)].map((x) => realValue(x, r.bits));
      const both = r.add(p, q);
      const plus = (x: BigFloat, k: number): BigFloat => r.add(x, r.fromNumber(k));
      return (k) => {
        if (k === 0) return [r.div(gap, both), r.zero];
        const s = plus(both, 2 * k - 2);
        const common = r.div(r.mul(plus(p, k - 1), plus(q, k - 1)), r.mul(r.mul(s, s), plus(s, 1)));
        const ratio = k === 1 ? r.one : r.div(plus(both, k - 2), plus(both, 2 * k - 3));
        return [r.div(r.mul(gap, total), r.mul(s, plus(s, 2))), r.mul(r.mul(common, ratio), r.fromNumber(4 * k))];
      };
    },
  };
}

function laguerre(end: Expr, rate: Expr, alpha: Expr): Standard {
  return {
    family: 'laguerre',
    alpha,
    beta: ex.ZERO,
    description: `the Laguerre weight with α = ${shown(alpha)}`,
    symmetric: false,
    centre: end,
    unit: ex.quotient(ex.MINUS_ONE, rate),
    probe: ex.ONE,
    atProbe: ex.call('exp', ex.MINUS_ONE),
    standardMass: ex.call('gamma', ex.sum(alpha, ex.ONE)),
    coefficients: (r) => {
      const p = realValue(ex.sum(alpha, ex.ONE), r.bits);
      return (k) => [r.add(p, r.fromNumber(2 * k)), r.mul(r.fromNumber(k), r.add(p, r.fromNumber(k - 1)))];
    },
  };
}

function hermite({ linear, quadratic }: Shape): Standard {
  return {
    family: 'hermite',
    alpha: ex.ZERO,
    beta: ex.ZERO,
    description: 'the Hermite weight',
    symmetric: true,
    centre: ex.quotient(linear, ex.product(ex.whole(-2), quadratic)),
    unit: ex.power(ex.negative(quadratic), ex.negative(ex.HALF)),
    probe: ex.ZERO,
    atProbe: ex.ONE,
    standardMass: ex.power(ex.call('pi'), ex.HALF),
    coefficients: (r) => (k) => [r.zero, r.fromNumber(k / 2)],
  };
}

function standardOf({ weight, on }: Density): Standard | undefined {
  const [a, b] = [on[0], on[on.length - 1]].map((end) => (big.isFinite(extendedValue(end, 8)) ? end : undefined));
  const shape = shapeOf(weight, a, b);
  if (!shape || [shape.left, shape.right].some((power) => compare(power, ex.MINUS_ONE) <= 0)) return undefined;
  const [linear, quadratic] = [signOf(shape.linear), signOf(shape.quadratic)];
  if (!a && !b) return quadratic < 0 ? hermite(shape) : undefined;
  if (quadratic !== 0) return undefined;
  if (a && b) return linear === 0 ? jacobi(a, b, shape.right, shape.left) : undefined;
  if (a) return linear < 0 ? laguerre(a, shape.linear, shape.left) : undefined;
  return b && linear > 0 ? laguerre(b, shape.linear, shape.right) : undefined;
}

export function recognizeClassical(density: Density): KnownRecurrence | undefined {
  const standard = standardOf(density);
  if (!standard) return undefined;
  const { family, alpha, beta, centre, unit, ends, standardMass } = standard;
  const height = ex.substitute(density.weight, ex.sum(centre, ex.product(unit, standard.probe)));
  const ratio = ex.quotient(height, standard.atProbe);
  const mass = ex.product(ratio, ex.call('abs', unit), standardMass);
  // The gamma functions of the mass cost as much as a small rule, and only huge exponents make them overflow.
  const moderate = [alpha, beta].every((power) => nearNumber(power) < MODERATE_EXPONENT);
  if (!isReal(moderate ? ratio : mass) || signOf(height) <= 0) return undefined;
  return {
    description: `This is ${standard.description}, whose recurrence is known in closed form.`,
    symmetric: standard.symmetric && signOf(centre) === 0,
    classical: { family, alpha, beta, centre, unit, ends, standardMass, mass },
    coefficients: (moments, bits) => {
      const n = Math.ceil(moments / 2);
      const r = bigFloats(bits + 8);
      const [shift, stretch] = [realValue(centre, r.bits), realValue(unit, r.bits)];
      const coefficients = standard.coefficients(r);
      const pairs = Array.from({ length: n }, (_, k) => coefficients(k));
      spend(cost(20 * n, bits));
      const all = {
        alpha: pairs.map(([alpha]) => big.add(shift, r.mul(stretch, alpha), bits)),
        beta: pairs.map(([, beta], k) =>
          k === 0 ? realValue(mass, bits) : big.mul(r.mul(stretch, stretch), beta, bits),
        ),
      };
      return leading(all, moments);
    },
  };
}
