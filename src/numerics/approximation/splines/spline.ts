/**
 * The spline p(t) + sum of a[v] (t[v] - t)_+^m that has the first moments of f.
 *
 * With u measured from the left end, moment j of a truncated power is j! m! / (j + m + 1)! times u[v]^(j + m + 1). So
 * the knots are the Gauss nodes of a functional whose moments are those of f over that factor. It is the paper's
 * measure, made of derivative m + 1 of f, integrated by parts; in this form f needs no derivative. On an interval of
 * length L, a p that the right end prescribes is first taken off f. A free p adds derivatives at L to the functional,
 * which the factor (L - u)^(m + 1) removes.
 *
 * @see Gautschi 2006, section 19.
 */
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { cost, spend } from '../../job';
import { type Twin, type Twins, isNoise, solveSystem } from '../twins';
import { type Lack, formalGauss } from './formal-gauss';

export interface Setting {
  /** The degree m. */
  degree: number;
  /** Of f, in powers of u. */
  moments: Twin[];
  /** Absent on the half line. */
  length?: Twin;
  /** The derivatives 0 to m of f at the right end, where the spline is to share them. */
  end?: Twin[];
}

export interface Spline<T = Twin> {
  /** Measured from the left end. */
  knots: T[];
  coefficients: T[];
  /** The derivatives 0 to m of p at the right end; none on the half line. */
  polynomial: T[];
}

/** With the first knot that is not within the range. */
export type Absence = Lack & { knot?: BigFloat };

/** Moment j of (u - L)^r / r! on [0, L]. */
function momentOfPower(f: Twins, length: Twin, r: number, j: number): Twin {
  const size = f.div(f.power(length, r + j + 1), f.falling(r + j + 1, r + 1));
  return r % 2 === 0 ? size : f.neg(size);
}

export function splineOf(f: Twins, { degree: m, moments, length, end }: Setting, n: number): Spline | Absence {
  const orders = Array.from({ length: m + 1 }, (_, r) => r);
  const ofPowers = (j: number): Twin[] => (length ? orders.map((r) => momentOfPower(f, length, r, j)) : []);
  const factor = (j: number): Twin => f.div(f.falling(j + m + 1, m + 1), f.falling(m, m));
  const free = end ? undefined : length;

  let functional = moments
    .slice(0, free ? 2 * n + m + 1 : 2 * n)
    .map((moment, j) => f.mul(factor(j), end ? f.sub(moment, f.dot(end, ofPowers(j))) : moment));
  for (let r = 0; free && r <= m; r++) {
    const before = functional;
    functional = before.slice(1).map((next, j) => f.sub(f.mul(free, before[j]), next));
  }
  const rule = formalGauss(f, functional, n);
  if ('reason' in rule) return rule;

  const knots = rule.nodes;
  for (const knot of knots) {
    const margins = length ? [knot, f.sub(length, knot)] : [knot];
    const edge = margins.findIndex(isNoise);
    if (edge >= 0) return { reason: 'outside', stage: `end ${edge}` };
    if (margins.some(([, margin]) => margin.sign < 0)) return { reason: 'outside', knot: knot[1] };
  }
  const coefficients = knots.map((knot, v) =>
    f.div(rule.weights[v], f.power(free ? f.mul(knot, f.sub(free, knot)) : knot, m + 1)),
  );
  if (!free) return { knots, coefficients, polynomial: end ?? [] };

  const system = orders.map((j) => {
    const truncated = f.dot(
      coefficients,
      knots.map((knot) => f.power(knot, j + m + 1)),
    );
    return [...ofPowers(j), f.sub(moments[j], f.div(truncated, factor(j)))];
  });
  const polynomial = solveSystem(f, system);
  // This system is never singular, and fails only for want of bits: the stage differs each time.
  if (typeof polynomial === 'number') return { reason: 'singular', stage: `polynomial ${f.bits}` };
  return { knots, coefficients, polynomial };
}

/** At a distance u from the left end. A step is taken to include its knot. */
export function splineValue(
  spline: Spline<BigFloat>,
  m: number,
  length: BigFloat,
  u: BigFloat,
  bits: number,
): BigFloat {
  const { knots, coefficients, polynomial } = spline;
  spend(cost((knots.length + 1) * (m + 3), bits));
  const past = big.sub(u, length, bits);
  let total = polynomial.reduceRight(
    (sum, derivative, r) => big.add(derivative, big.div(big.mul(sum, past, bits), big.fromNumber(r + 1), bits), bits),
    big.ZERO,
  );
  knots.forEach((knot, v) => {
    const reach = big.sub(knot, u, bits);
    if (reach.sign < 0) return;
    total = big.add(
      total,
      m === 0 ? coefficients[v] : big.mul(coefficients[v], big.powInt(reach, m, bits), bits),
      bits,
    );
  });
  return total;
}
