/**
 * The n-point Gauss rule of a functional that is known by 2n moments, and need not be positive.
 *
 * Chebyshev's algorithm would stop at a polynomial of lower degree that does not exist, although the rule may. So the
 * polynomial of degree n comes from its Hankel system, in n^3 operations. Euclid's algorithm on it and its derivative
 * has positive remainders just when its zeros are real and distinct (Sturm), and they then make a Jacobi matrix.
 */
import { bigFloats } from '../../arithmetic/arithmetic';
import { gaussRule } from '../../recurrences/gauss';
import { TWIN_GUARD, type Twin, type Twins, isNoise, solveSystem } from '../twins';

export interface FormalRule {
  nodes: Twin[];
  weights: Twin[];
}

/** Why there is no rule. With `stage`, that rests on a number which is noise, and more bits may get further. */
export interface Lack {
  reason: 'singular' | 'complex' | 'outside';
  stage?: string;
}

/** @param monic The coefficients from the highest, which is 1. */
function realZeros(f: Twins, monic: Twin[]): Twin[] | Lack {
  const n = monic.length - 1;
  const [alpha, beta] = [[] as Twin[], [f.one]];
  let [upper, lower] = [monic, monic.slice(0, n).map((c, j) => f.div(f.mul(c, f.fromNumber(n - j)), f.fromNumber(n)))];
  for (;;) {
    const divisor = [...lower, f.zero, f.zero];
    const a = f.sub(divisor[1], upper[1]);
    if (alpha.push(a) === n) break;
    const rest = upper.slice(2).map((c, j) => f.sub(f.sub(divisor[j + 2], f.mul(a, divisor[j + 1])), c));
    if (isNoise(rest[0])) return { reason: 'complex', stage: `remainder ${beta.length}` };
    if (rest[0][1].sign < 0) return { reason: 'complex' };
    beta.push(rest[0]);
    [upper, lower] = [lower, rest.map((c) => f.div(c, rest[0]))];
  }
  const [rough, best] = [0, 1].map((side) => {
    const recurrence = { alpha: alpha.map((x) => x[side]), beta: beta.map((x) => x[side]) };
    return gaussRule(bigFloats(f.bits + side * TWIN_GUARD), recurrence).points;
  });
  return best.map((x, k) => [rough[k], x]);
}

export function formalGauss(f: Twins, moments: Twin[], n: number): FormalRule | Lack {
  const hankel = Array.from({ length: n }, (_, j) => [...moments.slice(j, j + n), f.neg(moments[j + n])]);
  const low = solveSystem(f, hankel);
  if (typeof low === 'number') return { reason: 'singular', stage: `rank ${low}` };
  const monic = [f.one, ...low.reverse()];
  const nodes = realZeros(f, monic);
  if ('reason' in nodes) return nodes;
  // A weight is the functional of the Lagrange polynomial of its node.
  const weights = nodes.map((x) => {
    const quotient = [f.one];
    for (let j = 1; j < n; j++) quotient.push(f.add(monic[j], f.mul(x, quotient[j - 1])));
    const atNode = quotient.reduce((total, c) => f.add(f.mul(total, x), c));
    return f.div(f.dot(quotient.reverse(), moments), atNode);
  });
  return { nodes, weights };
}
