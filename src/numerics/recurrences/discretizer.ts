/** Turns a whole measure, over a divisor, into discrete ones. */
import { bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { brief } from '../arithmetic/decimal';
import { refuse } from '../failure';
import { type Expr, ONE, dyadic } from '../formula/expression';
import { degreeOf } from '../formula/polynomial';
import { realAt } from '../formula/values';
import type { Divisor } from '../measures/divisor';
import type { Atoms, Component, Density, Discrete, Implicit, Measure, Refinable } from '../measures/measure';
import { readyForPoles } from '../measures/segments';
import { rightHalf } from '../measures/support';
import { gaussRule } from './gauss';
import { WeightGrids, combined } from './weights';

/** A measure that is known only through its recurrence is stood in for by Gauss rules of at most so many nodes. */
const MOST_GAUSS_NODES = 600;

function over({ points, masses }: Discrete, bits: number, divisor?: Divisor): Discrete {
  return { points, masses: divisor ? masses.map((mass, j) => divisor.divide({ x: points[j], mass }, bits)) : masses };
}

/** Of a symmetric discrete measure: the points to the right, and half of the one at 0. */
function rightOf({ points, masses }: Discrete): Discrete {
  const kept = points.flatMap((x, j) => (x.sign >= 0 ? [j] : []));
  return { points: kept.map((j) => points[j]), masses: kept.map((j) => big.scale(masses[j], points[j].sign - 1)) };
}

/** The index by which the masses have begun to fall for good, give or take a factor of two. */
function pastPeak(atoms: Atoms): number {
  const size = (index: number): number => big.log2Of(realAt(atoms.mass(index), ONE, 24, atoms.field));
  let index = 8;
  while (index < 2 ** 20 && !(size(2 * index) < size(index) - 8)) index *= 2;
  return index;
}

function ofAtoms(atoms: Atoms, degree: number, divisor?: Divisor): Refinable {
  if (atoms.size < Infinity) return { exact: true, at: (_, bits) => over(atoms.at(bits), bits, divisor) };
  const first = Math.ceil(2 * pastPeak(atoms) + 3 * degree);
  return { at: (level, bits) => over(atoms.at(bits, first * 2 ** level), bits, divisor) };
}

/** Its Gauss rules: one is exact for a polynomial factor, and ever longer ones serve any other (Gautschi 1993, section 2.2). */
function ofImplicit(
  { known, times, signed, field }: Implicit,
  degree: number,
  goal: number,
  divisor?: Divisor,
): Refinable {
  const factor = (x: BigFloat, f: Expr, bits: number): BigFloat => {
    const value = realAt(f, dyadic(x), bits, field);
    return value.sign < 0 && !signed
      ? refuse('negative-weight', `The factor is negative near t = ${brief(x)}.`, field)
      : value;
  };
  const rule = (moments: number, bits: number): Discrete => {
    const { alpha, beta } = known.coefficients(moments, bits);
    // An odd count of moments leaves the last alpha free.
    const last = alpha.length < beta.length ? [alpha.at(-1) ?? big.ZERO] : [];
    const { points, masses } = gaussRule(bigFloats(bits), { alpha: [...alpha, ...last], beta });
    const weighted =
      times === ONE ? masses : masses.map((mass, j) => big.mul(mass, factor(points[j], times, bits), bits));
    return over({ points, masses: weighted }, bits, divisor);
  };
  const needed = 2 * degree + 1;
  if (!divisor && degreeOf(times) < Infinity)
    return { exact: true, at: (_, bits) => rule(needed + degreeOf(times), bits) };

  const first = 2 * Math.ceil(degree) + 16;
  const available = (wanted: number, bits: number): number =>
    Math.min(wanted, known.existence?.(wanted, bits).moments ?? Infinity);
  const given = available(4 * first, goal);
  if (given < 4 * first) {
    if (given < needed + 2) {
      refuse(
        'too-few-moments',
        `The ${given} moments that are given do not determine this: it needs many more, or a formula for them.`,
        field,
      );
    }
    // All that there are, against a quarter fewer.
    return {
      finest: 1,
      at: (level, bits) => rule(level > 0 ? given : Math.max(needed, given - 2 * Math.ceil(given / 8)), bits),
    };
  }
  const finest = Math.max(1, Math.floor(Math.log2((2 * MOST_GAUSS_NODES) / first)));
  const moments = (level: number, bits: number): number => {
    const wanted = first * 2 ** level;
    const had = available(wanted, bits);
    return had === wanted || had > wanted / 2 + 8
      ? had
      : refuse('too-few-moments', `The ${had} moments that are given are too few for this to converge.`, field);
  };
  return { finest, at: (level, bits) => rule(moments(level, bits), bits) };
}

/** Keeps the values of the weights, so that the rules of a whole convergence curve share them. */
export class Discretizer {
  private components?: Component[];
  private readonly halves = new Map<Density, Density | undefined>();
  private readonly grids = new Map<Density, { goal: number; grids: WeightGrids }>();

  /** The degree and the poles are the most that will be asked for. */
  constructor(
    private readonly measure: Measure,
    private readonly degree: number,
    private readonly poles?: Divisor,
  ) {}

  private part(
    component: Component,
    goal: number,
    degree: number,
    halved: boolean,
    divisor?: Divisor,
  ): Refinable | undefined {
    if (component.kind !== 'density') {
      const whole =
        component.kind === 'atoms' ? ofAtoms(component, degree, divisor) : ofImplicit(component, degree, goal, divisor);
      return halved ? { ...whole, at: (level, bits) => rightOf(whole.at(level, bits)) } : whole;
    }
    if (halved && !this.halves.has(component)) this.halves.set(component, rightHalf(component));
    const density = halved ? this.halves.get(component) : component;
    if (!density) return undefined;
    let known = this.grids.get(density);
    if (known?.goal !== goal)
      this.grids.set(density, (known = { goal, grids: new WeightGrids(density, goal, this.degree, this.poles) }));
    return known.grids.discretize(degree, divisor);
  }

  /**
   * For inner products of polynomials up to `degree`, which may be a half.
   *
   * @param halved Gives only the right half of a symmetric measure, with doubled masses.
   */
  discretize(goal: number, degree: number, halved: boolean, divisor?: Divisor): Refinable {
    this.components ??= this.measure.components.flatMap((one) => readyForPoles(one, this.poles));
    const parts = (divisor ? this.components : this.measure.components).map((one) =>
      this.part(one, goal, degree, halved, divisor),
    );
    const whole = combined(parts.filter((part) => part !== undefined));
    const doubled = ({ points, masses }: Discrete): Discrete => ({
      points,
      masses: masses.map((m) => big.scale(m, 1)),
    });
    return halved ? { ...whole, at: (level, bits) => doubled(whole.at(level, bits)) } : whole;
  }
}
