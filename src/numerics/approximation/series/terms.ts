/** The terms of a series: their sums, and whether a typed term is what its original gives. */
import * as big from '../../arithmetic/bigfloat';
import { type ComplexFloat, floats } from '../../arithmetic/complex-float';
import { BITS_PER_DIGIT, brief } from '../../arithmetic/decimal';
import { type Quantity, type Rung, largest } from '../../arithmetic/ladder';
import { unlessRefused } from '../../attempt';
import { atField, refuse } from '../../failure';
import * as ex from '../../formula/expression';
import type { Expr } from '../../formula/expression';
import { evaluateAt, finite } from '../../formula/values';
import { insist } from './insist';
import { type Integral, type Series, leadingIntegral, termIntegral } from './series';
import type { Sums } from './gauss-sums';

const scaleOf = ({ re, im }: ComplexFloat): number => largest([re, im]);

function valueAt(x: Expr, k: number, bits: number): ComplexFloat {
  return atField('term', () => finite(evaluateAt(x, ex.whole(k), { bits }), () => `At k = ${k} the term`));
}

/** The sums of ratio^(k-1) a[k] up to each k = n. */
function runningSums(ratio: Expr, termAt: (k: number, rung: Rung) => Quantity): Sums {
  const known = new Map<number, { power: ComplexFloat; total: ComplexFloat; size: number }[]>();
  return (n, rung) => {
    const { bits } = rung.arithmetic;
    const c = floats(bits);
    const sums = known.get(bits) ?? [{ power: c.one, total: c.zero, size: -Infinity }];
    known.set(bits, sums);
    for (let k = sums.length; k <= n; k++) {
      const { power, total, size } = sums[k - 1];
      const { values, terms } = termAt(k, rung);
      sums.push({
        power: c.mul(power, valueAt(ratio, k, bits)),
        total: c.add(total, c.mul(power, { re: values[0], im: values[1] })),
        size: Math.max(size, scaleOf(power) + (terms?.size ?? largest(values))),
      });
    }
    const { total, size } = sums[n];
    return { values: [total.re, total.im], scale: scaleOf(total), terms: { size, depth: 0 } };
  };
}

function typedSums(term: Expr, ratio: Expr): Sums {
  return runningSums(ratio, (k, { arithmetic }) => {
    const { re, im } = valueAt(term, k, arithmetic.bits);
    return { values: [re, im] };
  });
}

/** Without a formula for it, each term is an integral of the original. */
export function partialSums(series: Series, term: Expr | undefined): Sums {
  if (term) return typedSums(term, series.ratio);
  const integrals: Integral[] = [];
  return runningSums(series.ratio, (k, rung) => (integrals[k] ??= termIntegral(series, k))(rung));
}

/** The terms are compared in one sum, with the powers of this as weights, so that their errors do not cancel. */
const MIXING_RATIO = ex.decimal('0.93');
/** Bits that two equal numbers may seem to differ by. */
const SLACK = 4;

interface Comparison {
  typed: ComplexFloat;
  actual: ComplexFloat;
  /** The leading bits in which they agree; Infinity if in all that are known. */
  agreement: number;
  /** The bits that are known of both. */
  known: number;
}

function compared(typedSum: (rung: Rung) => Quantity, integral: Integral, bits: number): Comparison {
  const [one, other] = [typedSum, integral].map((sum) => insist({ bits }, sum));
  const [typed, actual] = [one, other].map(({ result }) => ({
    re: result.value.values[0],
    im: result.value.values[1],
  }));
  const gap = floats(bits).sub(typed, actual);
  const agreement = Math.max(scaleOf(typed), scaleOf(actual)) - scaleOf(gap);
  const known = Math.min(bits, one.bits, other.bits);
  return { typed, actual, known, agreement: agreement < known - SLACK ? agreement : Infinity };
}

function written({ re, im }: ComplexFloat, digits: number): string {
  const imaginary = im === big.ZERO ? '' : ` ${im.sign < 0 ? '-' : '+'} ${brief(big.abs(im), digits)}i`;
  return brief(re, digits) + imaginary;
}

/** The terms that a slip is tried on. */
const TRIED = [1, 2, 3];
const TRIED_BITS = 30;

/** A common slip that would explain a mismatch. */
function slipIn(series: Series, term: Expr): string | undefined {
  const compare = (typed: Expr, to: Series, k: number): Comparison =>
    compared((rung) => typedSums(ex.substitute(typed, ex.whole(k)), ex.ONE)(1, rung), termIntegral(to, k), TRIED_BITS);
  const fits = (typed: Expr, to = series): boolean =>
    unlessRefused(() => TRIED.every((k) => compare(typed, to, k).agreement === Infinity)) ?? false;
  if (fits(term)) return 'If a constant is rounded, write it as a formula.';
  if (fits(term, { ...series, derivative: !series.derivative }))
    return `The term is ${series.derivative ? 'F(k)' : '−F′(k)'} of this original: choose that transform.`;
  if (fits(ex.product(term, ex.power(ex.MINUS_ONE, ex.sum(ex.VARIABLE, ex.ONE)))))
    return 'Leave the sign out of the term, and make the series alternating: that is the ratio −1.';
  const { typed, actual } = compare(term, series, 1);
  if (scaleOf(typed) === -Infinity || scaleOf(actual) === -Infinity || typed.im.sign !== 0 || actual.im.sign !== 0)
    return undefined;
  const factor = big.div(typed.re, actual.re, 60);
  return fits(ex.quotient(term, ex.dyadic(factor))) ? `Multiply the original by ${brief(factor, 8)}.` : undefined;
}

/** Refuses a term whose first `count` values are not those of the original, to so many bits. Gives the bits that could be compared. */
export function checkTerm(series: Series, term: Expr, count: number, bits: number): number {
  const sums = typedSums(term, MIXING_RATIO);
  const leading = (upTo: number): Comparison =>
    compared((rung) => sums(upTo, rung), leadingIntegral(series, MIXING_RATIO, upTo), bits);
  const all = leading(count);
  if (all.agreement === Infinity) return all.known;

  const differs = (upTo: number): boolean => leading(upTo).agreement < Infinity;
  let [last, k] = differs(1) ? [0, 1] : [1, count];
  while (k - last > 1) {
    const middle = (last + k) >> 1;
    [last, k] = differs(middle) ? [last, middle] : [middle, k];
  }
  const alone = typedSums(ex.substitute(term, ex.whole(k)), ex.ONE);
  const { typed, actual, agreement } = compared((rung) => alone(1, rung), termIntegral(series, k), bits);
  const digits = Math.floor(Math.min(bits, Math.max(0, agreement)) / BITS_PER_DIGIT);
  const [a, b] = [typed, actual].map((value) => written(value, Math.max(6, digits + 2)));
  const fault = a === b ? `they differ after about ${digits} digits` : `the term is ${a}, but the original gives ${b}`;
  const remedy = (k <= TRIED.length && slipIn(series, term)) || 'Correct one of them, or leave the term out.';
  refuse('term-mismatch', `The term and the original do not match: at k = ${k} ${fault}. ${remedy}`, 'term');
}
