/**
 * The three algorithms of Gautschi 1967, sections 3 and 4. Each finds the ratios r[k] = y[k+1]/y[k] and the sum s of
 * weights[k] y[k] / y[0] over k > 0, and none forms a number that could overflow on the way to the start index.
 */
import type { Arithmetic } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import { type Complex, ComplexField } from '../../arithmetic/complex';
import type { ComplexFloat } from '../../arithmetic/complex-float';
import { announce, cost, reserve, spend } from '../../job';
import { type Sequence, type ThreeTerm, magnitudeOf } from './sequence';
import type { Start } from './sweep';

export const MINIMAL_METHODS = ['backward', 'forward-tail', 'continued-fractions'] as const;
export type MinimalMethod = (typeof MINIMAL_METHODS)[number];

/** The recurrence, cut off at a start index, in one arithmetic. */
export class Truncated<T> {
  readonly c: ComplexField<T>;
  readonly last: number;

  constructor(
    readonly real: Arithmetic<T>,
    readonly problem: ThreeTerm,
    private readonly start: Start,
  ) {
    this.c = new ComplexField(real);
    this.last = start.index;
  }

  enter({ re, im }: ComplexFloat): Complex<T> {
    return { re: this.real.from(re), im: this.real.from(im) };
  }

  leave({ re, im }: Complex<T>): ComplexFloat {
    return { re: this.real.toBig(re), im: this.real.toBig(im) };
  }

  size(z: Complex<T>): number {
    return magnitudeOf(this.leave(z));
  }

  term(sequence: Sequence | undefined, k: number): Complex<T> {
    return sequence ? this.enter(sequence.at(k, this.real.bits)) : this.c.zero;
  }

  /** The start value r[last] only ever appears added to a[last]. */
  a(k: number): Complex<T> {
    const a = this.term(this.problem.a, k);
    return k === this.last && this.start.tail ? this.c.add(a, this.enter(this.start.tail.ratio)) : a;
  }

  b(k: number): Complex<T> {
    return this.term(this.problem.b, k);
  }

  /** A denominator of step k. Where it is zero, a tiny one gives a huge ratio and then a tiny one, whose product is right. */
  nonzero(z: Complex<T>, k: number): Complex<T> {
    if (this.real.sign(z.re) !== 0 || this.real.sign(z.im) !== 0) return z;
    const natural = Math.round(this.size(this.b(k)) / 2);
    return this.c.lift(this.real.from(big.scale(big.ONE, natural - 2 * this.real.bits)));
  }
}

interface Ratios<T> {
  ratios: Complex<T>[];
  sum: Complex<T>;
}

/** (3.9), from r and s at the index `from`. */
function descend<T>(cut: Truncated<T>, from: number, r: Complex<T>, s: Complex<T>): Ratios<T> {
  const { c, problem } = cut;
  const ratios: Complex<T>[] = [];
  for (let k = from; k > 0; k--) {
    if (k % 256 === 0) announce(`Recurring backwards from k = ${from}`, 1 - k / from);
    spend(cost(10, cut.real.bits));
    r = c.neg(c.div(cut.b(k), cut.nonzero(c.add(cut.a(k), r), k)));
    if (problem.weights) s = c.mul(r, c.add(cut.term(problem.weights, k), s));
    if (k <= problem.n) ratios.push(r);
  }
  return { ratios: ratios.reverse(), sum: s };
}

/**
 * r[from] and s[from] by going forward, as quotients of three solutions of one recurrence: (4.3), and (4.8) times the
 * product of the b. With an `anchor` only r is wanted, and its continued fraction may stop once it is beyond that index.
 */
function ascend<T>(cut: Truncated<T>, from: number, anchor?: number): [r: Complex<T>, s: Complex<T>] {
  const { c, problem, last, real } = cut;
  const weights = anchor === undefined ? problem.weights : undefined;
  let [earlier, later, product] = [[c.one, c.zero, c.zero], [c.zero, c.one, c.zero], c.one];
  for (let k = from + 1, settled = 0; k <= last && settled < 3; k++) {
    spend(cost(30, real.bits));
    const [a, b] = [cut.a(k), cut.b(k)];
    const next = later.map((x, j) => c.sub(c.mul(a, x), c.mul(b, earlier[j])));
    product = c.neg(c.mul(product, b));
    next[2] = c.add(next[2], c.mul(cut.term(weights, k), product));
    const unit = real.from(big.scale(big.ONE, -Math.max(cut.size(next[1]), cut.size(later[1]))));
    [earlier, later, [product]] = [later, next, [product]].map((row) => row.map((x) => c.scale(x, unit)));
    const change = cut.size(c.sub(c.mul(later[0], earlier[1]), c.mul(earlier[0], later[1])));
    const isSmall = change < cut.size(later[0]) + cut.size(earlier[1]) - real.bits + 4;
    settled = k > (anchor ?? Infinity) && isSmall ? settled + 1 : 0;
  }
  const below = cut.nonzero(later[1], Math.max(1, from));
  return [c.div(later[0], below), c.div(later[2], below)];
}

function forwardTail<T>(cut: Truncated<T>): Ratios<T> {
  const from = Math.min(cut.problem.n, cut.last);
  announce(`Recurring forwards to k = ${cut.last}`);
  return descend(cut, from, ...ascend(cut, from));
}

/** A ratio so many bits above its natural size has a value near zero under it. */
const NEAR_ZERO = 8;

/**
 * (4.13): every ratio from a continued fraction of its own. With a sum, that costs the square of the start index. The
 * two ratios around a value near zero are both inaccurate, so one is taken from the other, and their errors cancel.
 */
function byFractions<T>(cut: Truncated<T>, anchor: number): Ratios<T> {
  const { c, problem, last } = cut;
  const count = problem.weights ? last : Math.min(problem.n, last);
  reserve(cost(15 * count * Math.max(anchor - count / 2, 0), cut.real.bits));
  const ratios: Complex<T>[] = [];
  let [r, sum] = [c.zero, c.zero];
  for (let k = count; k > 0; k--) {
    announce(`Evaluating ${count} continued fractions`, 1 - k / count);
    const [a, b] = [cut.a(k), cut.b(k)];
    const isHuge = cut.size(r) > Math.max(cut.size(a), cut.size(b) / 2) + NEAR_ZERO;
    r = isHuge ? c.neg(c.div(b, c.add(a, r))) : ascend(cut, k - 1, anchor)[0];
    sum = c.mul(r, c.add(cut.term(problem.weights, k), sum));
    ratios.push(r);
  }
  return { ratios: ratios.reverse(), sum };
}

/** y[0..n]. Those beyond the start index are zero. */
export function minimalSolution<T>(cut: Truncated<T>, method: MinimalMethod, anchor: number): ComplexFloat[] {
  const { c, problem } = cut;
  const { ratios, sum } =
    method === 'backward'
      ? descend(cut, cut.last, c.zero, c.zero)
      : method === 'forward-tail'
        ? forwardTail(cut)
        : byFractions(cut, anchor);
  const total = cut.term(problem.total, 0);
  const values = [problem.weights ? c.div(total, c.add(cut.term(problem.weights, 0), sum)) : total];
  for (let k = 0; k < problem.n; k++) values.push(c.mul(values[k], ratios[k] ?? c.zero));
  return values.map((value) => cut.leave(value));
}
