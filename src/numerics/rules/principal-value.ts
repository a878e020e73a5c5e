/**
 * Principal values with the kernel 1/(t - x) or coth((t - x)/2).
 *
 * Nothing here takes care against cancellation: a divided difference is a formula like any other, so a node beside the
 * pole costs more bits, and a node on it gives the limit.
 */
import * as big from '../arithmetic/bigfloat';
import { brief } from '../arithmetic/decimal';
import { type Quantity, type Rung, largest } from '../arithmetic/ladder';
import { atField, refuse } from '../failure';
import { formula } from '../formula/bind';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { compare, evaluateAt, finite, realValue } from '../formula/values';
import type { Measure } from '../measures/measure';
import { multiplied } from '../measures/product';
import { intervalsOf } from '../measures/support';
import { gaussRule } from '../recurrences/gauss';
import { Orthogonalizer } from '../recurrences/orthogonalizer';
import { monicValues } from '../recurrences/polynomials';
import { summation } from './apply';
import { cauchyIntegrals } from './cauchy';
import { principalIntegration } from './folding';
import { sumOf } from './reference';

export interface Singular {
  measure: Measure;
  f: Expr;
  at: Expr;
  kernel: 'cauchy' | 'coth';
}

export const PRINCIPAL_METHODS = ['gauss', 'interpolatory', 'legendre'] as const;

const kernelOf = ({ at, kernel }: Singular): Expr =>
  formula(kernel === 'coth' ? 'coth((t - a)/2)' : '1/(t - a)', 't', { a: at });
/** The kernel times t - x, which is smooth and positive. */
const smoothPart = ({ at, kernel }: Singular): Expr =>
  kernel === 'coth' ? formula('(t - a) coth((t - a)/2)', 't', { a: at }) : ex.ONE;

function checkPlace({ measure, at }: Singular): void {
  const sides = intervalsOf(measure).map(({ from, to }) => [from ? compare(at, from) : 1, to ? compare(to, at) : 1]);
  const covered = [0, 1].map((side) => sides.some((signs) => signs[side] > 0 && signs[1 - side] >= 0));
  if (covered[0] && covered[1]) return;
  const where =
    covered[0] || covered[1]
      ? 'at an end of the support, where there is no other side to balance it'
      : 'outside the support, where the integral is an ordinary one';
  refuse(
    'pole-off-support',
    `The pole t = ${brief(realValue(at, 53), 10)} lies ${where}. A principal value needs it inside.`,
    'at',
  );
}

function times(measure: Measure, factor: Expr): Measure {
  if (factor === ex.ONE) return measure;
  const components = measure.components.flatMap((one) => multiplied(one, factor, measure.signed, one.field));
  return { components, signed: measure.signed, field: measure.field };
}

/** f(x) times the principal value of the kernel, plus a Gauss rule on the divided difference (Gautschi 2006, (15.3)). */
function withPoleAsNode(problem: Singular, n: number, inWeight: boolean): (rung: Rung) => Quantity {
  const { measure, f, at } = problem;
  const valueTo = (bits: number): big.BigFloat[] => {
    const { re, im } = atField('f', () =>
      finite(evaluateAt(f, at, { bits, componentwise: true }), () => 'At the pole, the integrand'),
    );
    return [re, im];
  };
  const [re, im] = valueTo(64).map((part, k) => (part === big.ZERO ? ex.ZERO : ex.real((bits) => valueTo(bits)[k])));
  const atPole = im === ex.ZERO ? re : ex.sum(re, ex.product(ex.call('i'), im));
  const divided = ex.quotient(ex.difference(f, atPole), ex.difference(ex.VARIABLE, at));
  const apply = summation(inWeight ? divided : ex.product(divided, smoothPart(problem)), 'f');
  const source = new Orthogonalizer(inWeight ? times(measure, smoothPart(problem)) : measure, n);
  const ofKernel = principalIntegration(measure, kernelOf(problem), at, 'at');
  return (rung) => {
    const { bits } = rung.arithmetic;
    const regular = apply(gaussRule(rung.arithmetic, source.recurrence({ n }, rung)), rung);
    const {
      values: [kernel],
      terms,
    } = ofKernel(rung);
    const factor = valueTo(bits);
    const singular = {
      values: factor.map((part) => big.mul(part, kernel, bits)),
      terms: terms && { ...terms, size: terms.size + largest(factor) },
    };
    return sumOf([regular, singular], rung);
  };
}

/** The principal value of the interpolant at the Gauss nodes, through its orthogonal expansion (Gautschi 2006, (15.10)). */
function ofInterpolant(problem: Singular, n: number): (rung: Rung) => Quantity {
  const measure = times(problem.measure, smoothPart(problem));
  const source = new Orthogonalizer(measure, n);
  const integrals = cauchyIntegrals(measure, problem.at, n - 1, 'at');
  const apply = summation(problem.f, 'f');
  return (rung) => {
    const a = rung.arithmetic;
    const recurrence = source.recurrence({ n }, rung);
    const { points, masses } = gaussRule(a, recurrence);
    let norm = a.one;
    const rho = integrals(rung);
    const shares = rho.map(({ values }, k) =>
      a.div(a.neg(a.from(values[0])), (norm = a.mul(norm, a.from(recurrence.beta[k])))),
    );
    const weights = points.map((x, j) => {
      const [values] = monicValues(recurrence, x, 0, a.bits);
      return a.toBig(
        a.mul(
          a.from(masses[j]),
          shares.reduce((sum, share, k) => a.add(sum, a.mul(share, a.from(values[k]))), a.zero),
        ),
      );
    });
    return apply({ points, masses: weights }, rung);
  };
}

/** Returns the function that gives the value on a rung: by a rule of n nodes, or without n the integral itself. */
export function principalValue(
  problem: Singular,
  n: number | undefined,
  method: (typeof PRINCIPAL_METHODS)[number],
): (rung: Rung) => Quantity {
  if (method === 'legendre' && problem.kernel !== 'coth') {
    refuse(
      'method-does-not-apply',
      'The method legendre is for the coth kernel. For the Cauchy kernel, gauss is the same thing.',
      'method',
    );
  }
  checkPlace(problem);
  if (n === undefined)
    return principalIntegration(problem.measure, ex.product(problem.f, kernelOf(problem)), problem.at, 'f');
  return method === 'interpolatory' ? ofInterpolant(problem, n) : withPoleAsNode(problem, n, method === 'gauss');
}
