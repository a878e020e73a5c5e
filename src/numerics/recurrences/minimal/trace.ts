/** What the two directions of recursion do at a pinned precision, and the convergents of the continued fraction. */
import { type ComplexFloat, floats } from '../../arithmetic/complex-float';
import { cost, spend } from '../../job';
import type { Truncated } from './algorithms';
import { type ThreeTerm, vanishes } from './sequence';

/** y[0..n] from y[0] and y[1], which are rounded first. */
export function forward<T>(cut: Truncated<T>, first: ComplexFloat[]): ComplexFloat[] {
  const { c, problem } = cut;
  const values = first.slice(0, 2).map((z) => cut.enter(z));
  for (let k = 1; k < problem.n; k++) {
    spend(cost(8, cut.real.bits));
    const [a, b] = [problem.a, problem.b].map((sequence) => cut.term(sequence, k));
    values.push(c.neg(c.add(c.mul(a, values[k]), c.mul(b, values[k - 1]))));
  }
  return values.map((z) => cut.leave(z));
}

/**
 * The convergents of -b[1]/(a[1] - b[2]/(a[2] - ...)), from the first. The one of order m is the y[1]/y[0] that the
 * start index m gives. One that is infinite is absent.
 *
 * @see Gautschi 1967, (1.3) and Theorem 1.1.
 */
export function convergents(problem: ThreeTerm, count: number, bits: number): (ComplexFloat | undefined)[] {
  const c = floats(bits);
  let [earlier, later] = [
    [c.one, c.zero],
    [c.zero, c.one],
  ];
  return Array.from({ length: count }, (_, j) => {
    spend(cost(14, bits));
    const [a, b] = [problem.a.at(j + 1, bits), problem.b.at(j + 1, bits)];
    [earlier, later] = [later, later.map((x, i) => c.sub(c.mul(a, x), c.mul(b, earlier[i])))];
    return vanishes(later[1]) ? undefined : c.div(later[0], later[1]);
  });
}
