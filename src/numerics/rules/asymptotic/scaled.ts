/** The weights of a classical rule over the weight function at their nodes. */
import * as big from '../../arithmetic/bigfloat';
import { ln2 } from '../../arithmetic/constants';
import { log } from '../../arithmetic/elementary';
import { Pair } from '../../arithmetic/pairs';
import { realValue } from '../../formula/values';
import { announce, spend } from '../../job';
import { PAIR_BITS } from './equation';
import type { Frame } from './frame';
import type { Unrounded } from './unrounded';

const LN2 = Pair.from(ln2(PAIR_BITS));
/** The series of atanh gains 5 bits a term. It needs 90, since exponents up to 2^24 multiply the logarithms. */
const ODD_INVERSES = Array.from({ length: 18 }, (_, k) => new Pair(1).over(new Pair(2 * k + 1))).reverse();
/** The mass is only a factor, so its logarithm needs no more bits after the point than a double has. */
const MASS_BITS = 64;
/** In microseconds. */
const NODE_COST = 1;

/** log(x 2^exponent), as 2 atanh((m - 1) / (m + 1)) of a fraction m near 1, plus a multiple of log 2. */
function logOf(x: Pair, exponent = 0): Pair {
  const twos = Math.round(Math.log2(x.high));
  const fraction = x.copy().scale(2 ** -twos);
  const z = fraction.copy().plusNumber(-1).over(fraction.plusNumber(1));
  const square = z.copy().times(z);
  const series = new Pair();
  for (const inverse of ODD_INVERSES) series.times(square).plus(inverse);
  return series
    .times(z)
    .scale(2)
    .plusProduct(LN2, new Pair(twos + exponent));
}

/**
 * A weight and the weight function may both be far outside the range of doubles, so their logarithms are subtracted,
 * in pairs. Costs O(n). The error is that of one exponential and one product in doubles.
 */
export function scaledWeights({ classical, equation, stretch }: Frame, rule: Unrounded): Float64Array {
  const { family, n, p, q, r, symmetric } = equation;
  const size = big.mul(big.abs(stretch), realValue(classical.standardMass, MASS_BITS), PAIR_BITS);
  const constant = Pair.from(log(size, PAIR_BITS));
  // The standard Jacobi weight is on [-1, 1], and has 2^(p + q - 1) times the mass of the equation's.
  if (family === 'jacobi') constant.plusProduct(LN2, new Pair(1).minus(r));
  const minusExponents = [p, q].map((x) => new Pair(1).minus(x));

  const scaled = new Float64Array(n);
  for (let j = 0; j < (symmetric ? n / 2 : n); j++) {
    announce('Scaling the weights', symmetric ? (2 * j) / n : j / n);
    spend(NODE_COST);
    const [s, side] = [rule.s(j), rule.sides[j]];
    const sum = logOf(rule.weight(j), rule.exponent(j)).plus(constant);
    if (family === 'hermite') sum.plusProduct(s, s);
    else sum.plusProduct(minusExponents[side], logOf(s));
    if (family === 'laguerre') sum.plus(s);
    if (family === 'jacobi') sum.plusProduct(minusExponents[1 - side], logOf(new Pair(1).minus(s)));
    const leading = Math.exp(sum.high);
    scaled[j] = leading + leading * sum.low;
    if (symmetric) scaled[n - 1 - j] = scaled[j];
  }
  return scaled;
}
