/** The differential equation of a classical orthogonal polynomial, and the constants of its Gauss rule. */
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { Pair } from '../../arithmetic/pairs';
import type { Classical } from '../../measures/measure';

/** A BigInt float of so many bits holds a pair. */
export const PAIR_BITS = 112;
/** Running values are scaled down by 2^RESCALE when they pass it, far from where their squares would overflow. */
export const RESCALE = 128;
export const LARGE = 2 ** RESCALE;

/** The rising factorial x (x + 1) ... (x + count - 1), for x > 0. */
type Rising = [x: Pair, count: number];

function rising([x, count]: Rising): BigFloat {
  const [product, factor] = [new Pair(1), new Pair()];
  let exponent = 0;
  for (let k = 0; k < count; k++) {
    if (product.times(factor.set(x).plusNumber(k)).high < LARGE) continue;
    product.scale(1 / LARGE);
    exponent += RESCALE;
  }
  return product.toBig(exponent);
}

function ratio(above: Rising[], below: Rising[]): BigFloat {
  const [top, bottom] = [above, below].map((list) =>
    list.map(rising).reduce((a, b) => big.mul(a, b, PAIR_BITS), big.ONE),
  );
  return big.div(top, bottom, PAIR_BITS);
}

/** log2 of a product of rising factorials, to within 1 for each, by Stirling's formula. */
function roughSize(factors: Rising[]): number {
  const logGamma = (x: number): number => (x + 0.5) * Math.log(x + 1) - x - Math.log(x);
  return factors.reduce((sum, [{ high }, count]) => sum + logGamma(high + count) - logGamma(high), 0) / Math.LN2;
}

const SIGMA = { jacobi: [0, 1, -1], laguerre: [0, 1, 0], hermite: [1, 0, 0] };
/** Beyond 2^1200 either way, even a rough size shows that a number is no double. */
const BEYOND_DOUBLES = 1200;

/**
 * sigma(s) y'' + (p - r s) y' + lambda[0] y = 0, for the polynomial y of degree n whose n-th derivative is the product
 * of lambda[0], ..., lambda[n - 1]. Derivative k solves the same with k sigma' added to p - r s, and lambda[k].
 *
 * | Family   | Weight                              | sigma     | r     |
 * | -------- | ----------------------------------- | --------- | ----- |
 * | Jacobi   | s^(p - 1) (1 - s)^(q - 1) on [0, 1] | s (1 - s) | p + q |
 * | Laguerre | s^(p - 1) exp(-s)                   | s         | 1     |
 * | Hermite  | exp(-s^2), with p = 0               | 1         | 2     |
 *
 * An end lies at s = 0, and p is its exponent plus 1, so nothing cancels near the end or as the exponent nears -1.
 */
export class Equation {
  /** The coefficients of sigma, from the constant up. */
  readonly sigma0: number;
  readonly sigma1: number;
  readonly sigma2: number;
  readonly r: Pair;

  constructor(
    readonly family: Classical['family'],
    readonly n: number,
    readonly p: Pair,
    readonly q: Pair,
    /** The weight is even about the middle of its range. */
    readonly symmetric: boolean,
  ) {
    [this.sigma0, this.sigma1, this.sigma2] = SIGMA[family];
    this.r = family === 'jacobi' ? p.copy().plus(q) : new Pair(family === 'laguerre' ? 1 : 2);
  }

  /** Jacobi's equation in the variable 1 - s. */
  mirrored(): Equation {
    return new Equation(this.family, this.n, this.q, this.p, this.symmetric);
  }

  lambda(k: number, out: Pair): Pair {
    return out
      .set(this.r)
      .plusNumber(-this.sigma2 * (this.n + k - 1))
      .timesNumber(this.n - k);
  }

  sigma(s: Pair, out: Pair): Pair {
    return this.sigma0 === 1 ? out.assign(1) : out.set(s).scale(this.sigma2).plusNumber(1).times(s);
  }

  /** sigma'. */
  sigmaSlope(s: Pair, out: Pair): Pair {
    return out
      .set(s)
      .scale(2 * this.sigma2)
      .plusNumber(this.sigma1);
  }

  /** p - r s. */
  tau(s: Pair, out: Pair): Pair {
    return out.set(this.r).times(s).scale(-1).plus(this.p);
  }

  /** The weight at a zero, for a mass of 1, is this over sigma y'^2 (Szegő 1975, section 15.3). Costs O(n). */
  christoffel(): BigFloat {
    const { above, below, twos } = this.christoffelFactors();
    return big.scale(ratio(above, below), twos);
  }

  private christoffelFactors(): { above: Rising[]; below: Rising[]; twos: number } {
    const { family, n, p, q, r } = this;
    const factorial: Rising = [new Pair(1), n];
    if (family === 'hermite') return { above: [factorial], below: [], twos: n + 1 };
    if (family === 'laguerre') return { above: [factorial, [p, n]], below: [], twos: 0 };
    return { above: [factorial, [p, n], [q, n]], below: [[r, n - 1]], twos: 0 };
  }

  /**
   * beta[0] ... beta[n] / (2n)! of the measure with that mass, in a variable that moves by `stretch` as s moves by 1.
   * Undefined, at no cost, where it is far outside the range of doubles.
   */
  errorConstant(mass: BigFloat, stretch: BigFloat): BigFloat | undefined {
    const { family, n, r, sigma2 } = this;
    const { above, below, twos } = this.christoffelFactors();
    below.push([new Pair(1), 2 * n], [r.copy().plusNumber(-sigma2 * (2 * n - 1)), 1]);
    const leading: Rising = [r.copy().plusNumber(n - 1), n];
    if (family === 'jacobi') below.push(leading, leading);
    const power = big.scale(big.powInt(stretch, 2 * n, PAIR_BITS), twos - (family === 'hermite' ? 2 * n : 0));
    const factor = big.mul(mass, power, PAIR_BITS);
    if (Math.abs(factor.exponent + roughSize(above) - roughSize(below)) > BEYOND_DOUBLES) return undefined;
    return big.mul(factor, ratio(above, below), PAIR_BITS);
  }
}

/** Takes the zeros of y, in any order. Of a symmetric rule it is given the lower half and the middle. */
export interface ZeroSink {
  /**
   * @param index From 0, in ascending order of s.
   * @param mirrored `s` is measured from the upper end: the zero is 1 - s.
   * @param weight Times 2^exponent, for a mass of 1. The pairs are only lent.
   */
  take(index: number, mirrored: boolean, s: Pair, weight: Pair, exponent: number): void;
}
