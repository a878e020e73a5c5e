/** The Gauss rules that sum a series. They differ in how much of g(t)/(exp(t) - z) is their weight. */
import * as big from '../../arithmetic/bigfloat';
import { Refusal, refuse } from '../../failure';
import { formula } from '../../formula/bind';
import * as ex from '../../formula/expression';
import type { Expr } from '../../formula/expression';
import { evaluateAt, finite, isReal, signOf } from '../../formula/values';
import { Divisor, type Root } from '../../measures/divisor';
import { HALF_LINE, type Series, geometricSum, isPlain, sourceOf } from './series';
import { type Sums, gaussSums, measureOfWeight } from './gauss-sums';

/** The factor t^power exp(growth t) of g, which a rule takes into its weight. */
interface Factor {
  power: Expr;
  growth: Expr;
}

/** Prepares the rules of up to `most` nodes. */
type Method = (series: Series, factor: Factor, most: number) => Sums;

/** The zeros of exp(t) - z, nearest to 0 first. Each that is not real stands for its conjugate too, and 0 is left out. */
function kernelPoles(series: Series, count: number): Root[] {
  const z = series.ratio;
  if (signOf(ex.call('abs', z)) === 0) return [];
  const modulus = ex.call('abs', z);
  const re = signOf(ex.difference(modulus, ex.ONE)) === 0 ? ex.ZERO : ex.call('log', modulus);
  const pole = (text: string, k: number): Root => ({ re, im: formula(text, 'none', { z, k: ex.whole(k) }) });
  const row = (text: string): Root[] => Array.from({ length: count }, (_, k) => pole(text, k + 1));
  if (!isReal(z)) return row('abs(abs(arg(z)) - (-1)^k * 2 pi floor(k/2))');
  if (signOf(z) < 0) return row('(2 k - 1) pi');
  return [...(isPlain(series) ? [] : [{ re }]), ...row('2 k pi')];
}

function laguerreSums(
  series: Series,
  { power: s, growth: c }: Factor,
  most: number,
  poles?: Parameters<typeof gaussSums>[3],
): Sums {
  const measure = measureOfWeight(formula('t^s exp((c - 1) t)', 't', { s, c }), HALF_LINE, 'original');
  const f = formula('g t^(-s) exp(-c t) h', 't', { g: sourceOf(series), s, c, h: geometricSum(series) });
  return gaussSums(measure, f, most, poles);
}

/** The rule of n nodes matches n or n + 1 poles; for a complex z as many again, which are only their conjugates. */
const rational: Method = (series, factor, most) => {
  const real = isReal(series.ratio);
  const matched = (n: number): number => (real ? n + 1 : 2 * n);
  const divisor = new Divisor(new Divisor(kernelPoles(series, most)).upTo(matched(most)).roots);
  return laguerreSums(series, factor, most, { divisor, matched });
};

/** Einstein's weight t/(exp(t) - 1) or Fermi's 1/(exp(t) + 1), and their like for any real z. */
const einsteinFermi: Method = (series, { power: s, growth: c }, most) => {
  if (!isReal(series.ratio)) refuse('not-real', 'The weight 1/(exp(t) − z) needs a real z.', 'ratio');
  const p = isPlain(series) ? ex.sum(s, ex.ONE) : s;
  const measure = measureOfWeight(
    formula('t^p exp((c - 1) t) h', 't', { p, c, h: geometricSum(series) }),
    HALF_LINE,
    'original',
  );
  return gaussSums(measure, formula('g t^(-p) exp(-c t)', 't', { g: sourceOf(series), p, c }), most);
};

/** A place where an original is unlikely to vanish, at which its constant phase is taken out. */
const PROBE = ex.decimal('0.7310585');

/**
 * With u = exp(-t) the sum is the integral of 1/(1 - z u) against g(log(1/u)) on (0, 1), whose moments are the terms.
 * The Gauss sums are the convergents of the continued fraction of that Cauchy integral.
 *
 * @see Gautschi 2006, section 20.4.
 */
const continuedFraction: Method = (series, _, most) => {
  const g = sourceOf(series);
  const { re, im } = finite(evaluateAt(g, PROBE, { bits: 8, componentwise: true }), () => 'The original');
  const phase = im === big.ZERO ? ex.whole(re.sign || 1) : ex.substitute(g, PROBE);
  const weight = ex.substitute(ex.quotient(g, phase), formula('-log(t)', 't'));
  const sums = gaussSums(
    measureOfWeight(weight, [ex.ZERO, ex.ONE], 'original'),
    formula('c/(1 - z t)', 't', { c: phase, z: series.ratio }),
    most,
  );
  return (n, rung) => {
    try {
      return sums(n, rung);
    } catch (error) {
      if (!(error instanceof Refusal) || !['negative-weight', 'not-real'].includes(error.notice.code)) throw error;
      refuse(error.notice.code, 'The original is this rule’s weight, and so must keep one sign.', 'original');
    }
  };
};

export const SERIES_METHODS = {
  laguerre: (series, factor, most) => laguerreSums(series, factor, most),
  rational,
  'einstein-fermi': einsteinFermi,
  'continued-fraction': continuedFraction,
} satisfies Record<string, Method>;
