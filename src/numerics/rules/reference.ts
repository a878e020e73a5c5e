/** An integral by double-exponential sums of the whole integrand, which share nothing with a Gauss rule. */
import * as big from '../arithmetic/bigfloat';
import { type Quantity, type Rung, largest } from '../arithmetic/ladder';
import { Refusal } from '../failure';
import { formula } from '../formula/bind';
import { type Expr, ONE, VARIABLE, call, power, product, rewrite, sum, whole } from '../formula/expression';
import { coefficientsOf } from '../formula/polynomial';
import { parityOf } from '../formula/symmetry';
import { isReal } from '../formula/values';
import { reweighted } from '../measures/atoms';
import { requireConvergence } from '../measures/layout';
import type { Sum } from '../measures/mass';
import type { Atoms, Component, Discrete, Measure } from '../measures/measure';
import { readyFor } from '../measures/segments';
import { isSymmetric } from '../measures/support';
import { Discretizer } from '../recurrences/discretizer';
import type { Refined } from '../recurrences/refine';
import { convergedMass } from '../recurrences/sums';
import { WeightGrids } from '../recurrences/weights';
import { summation } from './apply';

/** The component times a real function. A divergence is refused here. */
function times(component: Component, f: Expr, field: string): Component {
  if (component.kind === 'atoms') return f === ONE ? component : reweighted(component, f, true, field);
  if (component.kind === 'implicit') return { ...component, times: product(component.times, f), signed: true, field };
  const weight = product(f, component.weight);
  const part = f === ONE ? component : ({ ...component, weight, signed: true, subject: 'integrand', field } as const);
  requireConvergence(part);
  return part;
}

/** The mass of a component, kept for the two runs that share a goal. */
function massOf(component: Component): (rung: Rung) => Required<Quantity> {
  let last: { goal: number; depth: number; refined: Refined<Discrete, Sum> } | undefined;
  return ({ goal, role, fellShort }) => {
    if (last?.goal !== goal) {
      const grids = component.kind === 'density' ? new WeightGrids(component, goal, 0) : undefined;
      const alone: Measure = { components: [component], signed: true, field: component.field };
      const refined = convergedMass(grids?.discretize(0) ?? new Discretizer(alone, 0).discretize(goal, 0, false), goal);
      last = { goal, depth: grids?.depth ?? 0, refined };
    }
    const { rough, best, shortfall } = last.refined;
    const cancelled = best.result.size - big.log2Of(best.result.total);
    if (shortfall) fellShort({ ...shortfall, bits: Math.max(0, shortfall.bits - cancelled) });
    const { total, size } = (role === 'rough' ? rough : best).result;
    return { values: [total, big.ZERO], scale: size, terms: { size, depth: last.depth } };
  };
}

/** Writes exp(i t) and its like with cosines and sines, in which form their oscillation is recognized. */
function withPhases(f: Expr): Expr {
  return rewrite(f, (part) => {
    const coefficients = part.kind === 'call' && part.name === 'exp' ? coefficientsOf(part.args[0], 4) : undefined;
    if (!coefficients || coefficients.every(isReal)) return undefined;
    const [a, b] = ['re', 'im'].map((name) =>
      sum(...coefficients.map((c, k) => product(call(name, c), power(VARIABLE, whole(k))))),
    );
    return formula('exp(a) (cos(b) + i sin(b))', 't', { a, b });
  });
}

/** More points than these are taken in blocks, which are short enough to be collected young. */
const MOST_AT_ONCE = 10_000;
const BLOCK = 500;

function sumOverAtoms(atoms: Atoms, f: Expr, field: string): (rung: Rung) => Quantity {
  const apply = summation(f, field);
  const blocks = Math.ceil(atoms.size / BLOCK);
  const start = (k: number): number => Math.round((k * atoms.size) / blocks);
  return (rung) => {
    const { bits } = rung.arithmetic;
    if (atoms.size <= MOST_AT_ONCE) return apply({ ...atoms.at(bits), placeOf: atoms.place }, rung);
    const block = (from: number, to: number): Quantity =>
      apply({ ...atoms.slice(bits, from, to), placeOf: (j) => atoms.place(from + j) }, rung);
    const total = sumOf(
      Array.from({ length: blocks }, (_, k) => block(start(k), start(k + 1))),
      rung,
    );
    // Rounding errors add up from block to block as they do within one.
    if (total.terms) total.terms.size += Math.log2(blocks) / 2;
    return total;
  };
}

/** Tries `f` as a real function, and takes its two parts in turn if it is not one. */
function integralOver(component: Component, f: Expr, field: string, real: boolean): (rung: Rung) => Quantity {
  if (component.kind === 'atoms' && component.size < Infinity) return sumOverAtoms(component, f, field);
  let parts: ((rung: Rung) => Required<Quantity>)[] | undefined;
  return (rung) => {
    try {
      parts ??= [massOf(times(component, f, field))];
      if (parts.length === 1) return parts[0](rung);
    } catch (error) {
      if (real || !(error instanceof Refusal) || error.notice.code !== 'not-real') throw error;
      parts = ['re', 'im'].map((part) => massOf(times(component, call(part, withPhases(f)), field)));
    }
    const [re, im] = parts.map((part) => part(rung));
    return sumOf([re, { ...im, values: im.values.toReversed() }], rung);
  };
}

/** Of complex numbers that come as their real and imaginary parts. */
export function sumOf(quantities: Quantity[], { arithmetic: { bits } }: Rung): Quantity {
  const values = [0, 1].map((k) => quantities.reduce((total, one) => big.add(total, one.values[k], bits), big.ZERO));
  const size = Math.max(...quantities.map((one) => one.terms?.size ?? largest(one.values)));
  return {
    values,
    scale: largest(values),
    terms: { size, depth: Math.max(0, ...quantities.map(({ terms }) => terms?.depth ?? 0)) },
  };
}

/**
 * Returns the function that integrates `f` on a rung. The integral comes as its real and imaginary parts. A measure
 * that is known only through its recurrence has nothing but its Gauss rules, which are taken until they converge.
 *
 * @param real Refuses an integrand that is not real on a range.
 */
export function integration(measure: Measure, f: Expr, field: string, real = false): (rung: Rung) => Quantity {
  const parts = measure.components
    .flatMap((one) => readyFor(one, f, true, field))
    .map((one) => integralOver(one, f, field, real));
  const odd = parityOf(f) < 0 && isSymmetric(measure);
  return (rung) => {
    const total = sumOf(
      parts.map((part) => part(rung)),
      rung,
    );
    return odd ? { values: [big.ZERO, big.ZERO] } : total;
  };
}
