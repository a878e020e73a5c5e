/**
 * The integral of f(t) log|c t| from a to b. From 0 to an end x, the substitution t = x u leaves
 * x log|c x| f(x u) for the Legendre rule of (0, 1), less x f(x u) for the Gauss rule of log(1/u).
 *
 * @see Dawson 1994, Appendix A.2.
 */
import { formula } from '../../formula/bind';
import * as ex from '../../formula/expression';
import type { Expr } from '../../formula/expression';
import { compare, signOf } from '../../formula/values';
import { integration, sumOf } from '../../rules/reference';
import type { Integral } from './series';
import { type Sums, gaussSums, measureOfWeight } from './gauss-sums';

export interface LogKernel {
  f: Expr;
  /** Finite and distinct, in either order. */
  a: Expr;
  b: Expr;
  /** Not 0. */
  c: Expr;
}

const UNIT = [ex.ZERO, ex.ONE];

/** The whole integrand, with the sign that ascending ends need. */
function ascending({ f, a, b, c }: LogKernel): { integrand: Expr; on: Expr[] } {
  const direction = compare(b, a);
  const integrand = formula('d f log(abs(c t))', 't', { f, c, d: ex.whole(direction) });
  return { integrand, on: direction > 0 ? [a, b] : [b, a] };
}

export function logKernelIntegral(problem: LogKernel): Integral {
  const { integrand, on } = ascending(problem);
  return integration(measureOfWeight(ex.ONE, on, 'f'), integrand, 'f');
}

/** Gauss-Legendre on the whole integrand, which serves only where 0 is well outside the range. */
export function legendreSums(problem: LogKernel, most: number): Sums {
  const { integrand, on } = ascending(problem);
  return gaussSums(measureOfWeight(ex.ONE, on, 'f'), integrand, most);
}

/** The ends that are not 0, each with the sign of its integral from 0. */
export function splitEnds({ a, b }: LogKernel): { x: Expr; d: Expr }[] {
  return [
    { x: b, d: ex.ONE },
    { x: a, d: ex.MINUS_ONE },
  ].filter(({ x }) => signOf(x) !== 0);
}

/** Dawson's sums. They take f all the way from 0 to each end, also where that is outside the range. */
export function splitSums(problem: LogKernel, most: number): Sums {
  const parts = splitEnds(problem).map(({ x, d }) => ({
    x,
    g: ex.product(d, x, ex.substitute(problem.f, ex.product(x, ex.VARIABLE))),
  }));
  const smooth = parts.map(({ x, g }) => ex.product(g, ex.call('log', ex.call('abs', ex.product(problem.c, x)))));
  const sums = [
    gaussSums(measureOfWeight(ex.ONE, UNIT, 'f'), ex.sum(...smooth), most),
    gaussSums(
      measureOfWeight(formula('-log(t)', 't'), UNIT, 'f'),
      ex.negative(ex.sum(...parts.map(({ g }) => g))),
      most,
    ),
  ];
  return (n, rung) =>
    sumOf(
      sums.map((sum) => sum(n, rung)),
      rung,
    );
}
