/** An integral by double-exponential sums of the whole integrand, which share nothing with a Gauss rule. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { type Quantity, type Rung, largest } from '../arithmetic/ladder';
import { Refusal } from '../failure';
import { type Expr, ONE, call, product } from '../formula/expression';
import { parityOf } from '../formula/symmetry';
import { cost, spend } from '../job';
import { Grid } from '../measures/grid';
import { momentCount, refuseDivergence } from '../measures/layout';
import type { Density, Discrete, Measure } from '../measures/measure';
import { isSymmetric } from '../measures/support';
import { type Refined, refine } from '../recurrences/refine';
import { summation } from './apply';

interface Sum {
  total: BigFloat;
  /** log2 of the sum of the moduli. */
  size: number;
}

function sumOf({ masses }: Discrete, bits: number): Sum {
  spend(cost(2 * masses.length, bits));
  const size = big.log2Of(masses.reduce((sum, m) => big.add(sum, big.abs(m), 32), big.ZERO));
  return { total: masses.reduce((sum, m) => big.add(sum, m, bits + 24), big.ZERO), size };
}

/** The real part of the integrand, and its imaginary part if it has one. */
function realParts(density: Density, f: Expr): Density[] {
  const whole: Density =
    f === ONE
      ? density
      : { ...density, weight: product(f, density.weight), signed: true, subject: 'integrand', field: 'f' };
  const checked = (part: Density): Density => {
    const { count, where, how } = momentCount(part, 0);
    return count > 0
      ? part
      : refuseDivergence(part, where, part === density ? how : `${how}, so at best it converges conditionally`);
  };
  try {
    return [checked(whole)];
  } catch (error) {
    if (!(error instanceof Refusal) || error.notice.code !== 'not-real') throw error;
    return ['re', 'im'].map((part) => checked({ ...whole, weight: product(call(part, f), density.weight) }));
  }
}

/** Returns the function that integrates `f` on a rung. The integral comes as its real and imaginary parts. */
export function integration(measure: Measure, f: Expr): (rung: Rung) => Quantity {
  const densities = measure.components.flatMap((one) => (one.kind === 'density' ? [realParts(one, f)] : []));
  const odd = parityOf(f) < 0 && isSymmetric(measure);
  const apply = summation(f, 'f');
  const known = new Map<Density, { goal: number; depth: number; refined: Refined<Sum> }>();

  const integrate = (density: Density, { goal, role, fellShort }: Rung): Sum & { depth: number } => {
    let last = known.get(density);
    if (last?.goal !== goal) {
      const grid = new Grid(density, goal, 0);
      const measured = ({ total, size }: Sum): { sum: Quantity } => ({ sum: { values: [total], scale: size } });
      const refined = refine(grid.discretize(0), goal, { solve: sumOf, measure: measured, leastPoints: 0 });
      known.set(density, (last = { goal, depth: grid.depth, refined }));
    }
    const { rough, best, shortfall } = last.refined;
    const cancelled = best.result.size - big.log2Of(best.result.total);
    if (shortfall) fellShort({ ...shortfall, bits: Math.max(0, shortfall.bits - cancelled) });
    return { ...(role === 'rough' ? rough : best).result, depth: last.depth };
  };

  return (rung) => {
    const values = [big.ZERO, big.ZERO];
    const terms = { size: -Infinity, depth: 0 };
    const include = (k: number, total: BigFloat, size: number, depth: number): void => {
      values[k] = big.add(values[k], total, rung.arithmetic.bits);
      terms.size = Math.max(terms.size, size);
      terms.depth = Math.max(terms.depth, depth);
    };
    for (const atoms of measure.components.filter((one) => one.kind === 'atoms')) {
      const sum = apply(atoms.at(rung.arithmetic.bits), rung);
      sum.values.forEach((total, k) => include(k, total, sum.terms?.size ?? -Infinity, sum.terms?.depth ?? 0));
    }
    if (odd) return { values: [big.ZERO, big.ZERO] };
    for (const parts of densities) {
      parts.map((part) => integrate(part, rung)).forEach(({ total, size, depth }, k) => include(k, total, size, depth));
    }
    return { values, scale: largest(values), terms };
  };
}
